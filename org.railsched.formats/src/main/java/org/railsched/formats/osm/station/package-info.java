/** Finds the stations and their tracks, and the corridor between two of them. */
package org.railsched.formats.osm.station;
