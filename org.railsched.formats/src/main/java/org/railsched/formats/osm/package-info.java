/**
 * Imports OpenStreetMap. The work passes from {@code read} to {@code graph} and {@code station},
 * and ends as the tracks of {@code org.railsched.formats.importing}.
 */
package org.railsched.formats.osm;
