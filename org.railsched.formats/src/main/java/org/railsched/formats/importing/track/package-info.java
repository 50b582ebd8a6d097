/**
 * Tracks, their ends, speed limits, gradients and features, in a form that is the same for every
 * format.
 */
package org.railsched.formats.importing.track;
