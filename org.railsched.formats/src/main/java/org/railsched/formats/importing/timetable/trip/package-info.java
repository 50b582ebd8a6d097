/** The form in which all timetable readers hand over what they read: trips with calls. */
package org.railsched.formats.importing.timetable.trip;
