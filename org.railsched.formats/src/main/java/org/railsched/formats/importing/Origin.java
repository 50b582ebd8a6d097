package org.railsched.formats.importing;

/**
 * Something in an imported file, which a name comes from or a message is about. Its {@code
 * toString} is what a message calls it, such as {@code track "t1"}.
 */
public interface Origin {
  /** The format's word for its kind. */
  String tag();

  /** What tells it from others of the same name. */
  String key();

  /** The name that the file gives it; empty if there is none. */
  String givenName();

  /** 0 in a file without lines. */
  int line();

  /** The file within a zip file or folder that it stands in; otherwise empty. */
  default String member() {
    return "";
  }

  /** What to call it: its given name, or else its key. */
  default String name() {
    String given = givenName();
    return given.isEmpty() ? key() : given;
  }

  /** False if its name only describes it. Namesakes are then numbered, and not told by key. */
  default boolean hasOwnName() {
    return true;
  }
}
