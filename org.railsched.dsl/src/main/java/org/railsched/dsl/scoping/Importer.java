package org.railsched.dsl.scoping;

import org.railsched.dsl.text.UnreadableException;

/** Where the files of one model come from. */
public interface Importer {
  /**
   * The file that an import names; the same object whenever it is the same file.
   *
   * @param path relative to the importing file
   */
  SourceFile open(SourceFile importing, String path) throws UnreadableException;
}
