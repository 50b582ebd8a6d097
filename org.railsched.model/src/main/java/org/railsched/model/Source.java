package org.railsched.model;

/**
 * A place in a user's file.
 *
 * @param file the path as the user would write it
 * @param line from 1; 0 if there is no place
 * @param column from 1, in characters as a person counts them
 */
public record Source(String file, int line, int column) {
  /** For what was built in code and stands in no file. */
  public static final Source NONE = new Source("", 0, 0);

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
