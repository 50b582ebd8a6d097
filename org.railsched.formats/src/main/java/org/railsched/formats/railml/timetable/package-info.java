/** Reads the trains of a railML 2 timetable as trips. */
package org.railsched.formats.railml.timetable;
