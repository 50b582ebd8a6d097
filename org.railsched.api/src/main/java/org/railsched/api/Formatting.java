package org.railsched.api;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.railsched.dsl.RailFormatter;
import org.railsched.dsl.text.DecodedText;
import org.railsched.model.io.AtomicFiles;

/** One file in the standard layout, as {@code railsched format} leaves it. Immutable. */
public final class Formatting {
  private final Path file;
  private final DecodedText original;
  private final String text;

  private Formatting(Path file, DecodedText original, String text) {
    this.file = file;
    this.original = original;
    this.text = text;
  }

  /**
   * Reads a file, but none that it imports, and changes nothing.
   *
   * @throws InvalidInputException if it cannot be read, or has a syntax error
   */
  public static Formatting of(Path file) throws InvalidInputException {
    DecodedText original = ModelTexts.read(file);
    RailFormatter.Result result = RailFormatter.format(file, original.text());
    return new Formatting(
        file,
        original,
        result.text().orElseThrow(() -> new InvalidInputException(result.errors())));
  }

  public String text() {
    return text;
  }

  /** Whether the file has another layout. */
  public boolean changesFile() {
    return !text.equals(original.text());
  }

  /**
   * Replaces the file, whole or not at all, and keeps its encoding.
   *
   * @throws IOException also if the file has changed since it was read
   * @throws IllegalStateException if more than the layout would change, which is Railsched's fault
   */
  public void save() throws IOException {
    if (!changesFile()) {
      return;
    }
    if (!Files.isRegularFile(file)) {
      throw refusal("it is not an ordinary file");
    }
    if (!Arrays.equals(substance(original.text()), substance(text))) {
      throw new IllegalStateException(
          "Formatting would alter the text of "
              + file
              + ", so it is left as it is. This is a fault in Railsched.");
    }
    if (!Arrays.equals(original.encode(original.text()), Files.readAllBytes(file))) {
      throw refusal(
          DecodedText.read(file).equals(original)
              ? "some of its characters would be lost; save it as UTF-8 first"
              : "it has changed since it was read");
    }
    AtomicFiles.write(file, original.encode(text));
  }

  private IOException refusal(String reason) {
    return new FileSystemException(file.toString(), null, reason);
  }

  private static int[] substance(String text) {
    return text.codePoints().filter(Character::isLetterOrDigit).toArray();
  }
}
