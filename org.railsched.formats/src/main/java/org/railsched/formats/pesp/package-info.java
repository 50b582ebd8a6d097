/**
 * The periodic event scheduling problem (Serafini and Ukovich, 1989) in the format of PESPlib: its
 * problems as operations, and plans as its timetables.
 */
package org.railsched.formats.pesp;
