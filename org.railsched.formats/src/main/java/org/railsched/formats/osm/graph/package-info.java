/** The track as it is drawn: its geometry, its tags, and the ways through its switches. */
package org.railsched.formats.osm.graph;
