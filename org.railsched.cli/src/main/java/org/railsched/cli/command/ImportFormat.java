package org.railsched.cli.command;

import java.nio.file.Path;
import java.util.Optional;
import org.railsched.cli.runtime.Failure;
import org.railsched.formats.importing.ImportResult;
import org.railsched.formats.importing.input.FileSample;

/** A format that {@code import} reads. Each is a picocli mixin, which holds its own options. */
interface ImportFormat {
  /** What the format is called in a message, as in "this is railML". */
  String title();

  /** Whether the file is of this format. The format's options are filled in by now. */
  boolean recognises(FileSample sample);

  /**
   * Converts the file.
   *
   * @param output where the result will be written; empty if it is printed
   */
  ImportResult convert(Path file, Optional<Path> output) throws Failure;
}
