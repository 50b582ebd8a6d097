/** Turns the trips of a published timetable, in whatever format, into trains and wishes. */
package org.railsched.formats.importing.timetable;
