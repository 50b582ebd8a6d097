/** Reads XML, PBF and Overpass JSON, and keeps what bears on the railway. */
package org.railsched.formats.osm.read;
