/** Puts a timetable's trips on a network that the user has. */
package org.railsched.formats.importing.timetable.match;
