package org.railsched.cli.command;

import java.nio.file.Path;
import java.util.Optional;
import org.railsched.api.FileImport;
import org.railsched.api.InvalidInputException;
import org.railsched.cli.runtime.Failure;

/** The options of {@code import} for one kind of file. Each is a picocli mixin. */
interface ImportArguments {
  /** What the kind is called in a message, as in "this is railML". */
  String title();

  /** Whether the file is to be read as this kind. The options are filled in by now. */
  boolean takes(FileImport detected);

  /**
   * The import that the options ask for.
   *
   * @param output where the result will be written; empty if it is printed
   */
  FileImport importOf(Path file, Optional<Path> output) throws Failure, InvalidInputException;
}
