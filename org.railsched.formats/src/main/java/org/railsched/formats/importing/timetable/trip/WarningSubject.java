package org.railsched.formats.importing.timetable.trip;

import org.railsched.formats.importing.Origin;

/** The subject of a warning that has no one place in the file. */
public record WarningSubject(String key) implements Origin {
  public static final WarningSubject TIMETABLE = new WarningSubject("the timetable");

  @Override
  public String tag() {
    return "";
  }

  @Override
  public String givenName() {
    return "";
  }

  @Override
  public int line() {
    return 0;
  }

  @Override
  public String toString() {
    return key;
  }
}
