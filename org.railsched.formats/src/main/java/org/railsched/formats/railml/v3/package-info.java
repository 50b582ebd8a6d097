/** Reads the tracks of railML 3, where equipment is located on a graph of net elements. */
package org.railsched.formats.railml.v3;
