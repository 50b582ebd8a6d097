/** Reads one day's rail trips from a feed in the General Transit Feed Specification. */
package org.railsched.formats.gtfs;
