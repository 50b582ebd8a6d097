/** Writes a schedule as a railML 2 timetable. */
package org.railsched.formats.railml.export;
