package org.railsched.dsl.syntax;

import java.text.Normalizer;

/** How a name is written, and which name a written one is. */
public final class NameSyntax {
  private NameSyntax() {}

  /** The name that a token stands for: without quotes, in NFC, and with ordinary spaces. */
  public static String read(String written) {
    String name = unquote(written);
    for (int i = 0; i < name.length(); i++) {
      if (name.charAt(i) > 127) {
        return Normalizer.normalize(name, Normalizer.Form.NFC)
            .replace('\u00A0', ' ')
            .replace('\u2007', ' ')
            .replace('\u202F', ' ');
      }
    }
    return name;
  }

  /** The text between the quotes, if there are any. */
  public static String unquote(String written) {
    return written.length() >= 2 && written.startsWith("\"") && written.endsWith("\"")
        ? written.substring(1, written.length() - 1)
        : written;
  }

  /** Whether there is a way to write this name: it is not empty, and has no quote or line end. */
  public static boolean isWritable(String name) {
    return !name.isEmpty() && name.chars().noneMatch(c -> c == '"' || c == '\n' || c == '\r');
  }

  /** The name of a segment, node, train or network as it is written: in quotes only if need be. */
  public static String write(String name) {
    return write(name, true);
  }

  /** The name of a parameter, constant or label, which cannot be a bare number. */
  public static String writeWord(String name) {
    return write(name, false);
  }

  private static String write(String name, boolean mayBeNumber) {
    RailScanner scanner = new RailScanner(name);
    Token.Kind first = scanner.hasNext() ? scanner.next().kind() : Token.Kind.END;
    boolean bare =
        !scanner.hasNext()
            && switch (first) {
              case IDENTIFIER -> true;
              case INTEGER -> mayBeNumber;
              case KEYWORD -> !Vocabulary.isReserved(name);
              default -> false;
            };
    return bare ? name : '"' + name + '"';
  }
}
