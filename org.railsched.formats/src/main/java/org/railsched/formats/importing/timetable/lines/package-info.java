/** Guesses lines, running times and tracks from nothing but a timetable, and writes them. */
package org.railsched.formats.importing.timetable.lines;
