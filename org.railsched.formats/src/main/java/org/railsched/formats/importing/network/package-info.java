/**
 * Divides and joins tracks into the segments and nodes of a network, names them, and writes the
 * text.
 */
package org.railsched.formats.importing.network;
