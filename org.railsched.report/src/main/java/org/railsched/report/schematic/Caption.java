package org.railsched.report.schematic;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.railsched.report.Terminal;

/** A text in the picture, of one or two lines. It has the same size on the screen at any zoom. */
record Caption(List<String> lines, Rank rank) {
  /** Where two captions would meet, that of the earlier rank is shown. */
  enum Rank {
    STATION("name", true, 0),
    LANDMARK("name", true, 0),
    HALT("name", false, 0),
    ALARM("alarm", true, 0),
    /** It says where track goes on. */
    SEQUEL("aside", false, 0.25),
    LINE("line-name", false, 0),
    PART("", false, 0.4),
    /** What a line has numbered or named by itself. */
    DERIVED("", false, 0.8),
    FINE("", false, 1.3);

    final String styleClass;
    final boolean bold;

    /** From further off it is left out, even where it has room. */
    final double leastScale;

    Rank(String styleClass, boolean bold, double leastScale) {
      this.styleClass = styleClass;
      this.bold = bold;
      this.leastScale = leastScale;
    }
  }

  /** In pixels. */
  static final int FONT_SIZE = 11;

  static final int LINE_HEIGHT = 13;

  /** From the top of a line. */
  static final int BASELINE = 10;

  private static final int LONGEST = 28;
  private static final int LONGEST_OF_LINE = 60;
  private static final int LONGEST_UNBROKEN = 15;

  static Caption of(String text, Rank rank) {
    return new Caption(
        List.of(shortened(text, rank == Rank.LINE ? LONGEST_OF_LINE : LONGEST)), rank);
  }

  /** A long name is broken at the blank nearest to its middle. */
  static Caption broken(String text, Rank rank) {
    return IntStream.range(1, text.length() - 1)
        .filter(at -> text.charAt(at) == ' ' && text.length() > LONGEST_UNBROKEN)
        .boxed()
        .min(Comparator.comparingInt(at -> Math.abs(2 * at - text.length())))
        .map(
            at ->
                new Caption(
                    List.of(
                        shortened(text.substring(0, at), LONGEST),
                        shortened(text.substring(at + 1), LONGEST)),
                    rank))
        .orElseGet(() -> of(text, rank));
  }

  /** Names that were made by a program differ at their ends. */
  private static String shortened(String name, int longest) {
    String text = Terminal.harmless(name);
    return text.codePointCount(0, text.length()) <= longest
        ? text
        : text.substring(0, text.offsetByCodePoints(0, longest - 9))
            + "…"
            + text.substring(text.offsetByCodePoints(text.length(), -8));
  }

  boolean isEmpty() {
    return lines.get(0).isEmpty();
  }

  int height() {
    return lines.size() * LINE_HEIGHT;
  }

  /** The reader's font is not known, so it is that of a wide one, DejaVu Sans, or a little more. */
  int width() {
    double widest =
        lines.stream()
            .mapToDouble(line -> line.codePoints().mapToDouble(Caption::width).sum())
            .max()
            .orElseThrow();
    return (int) Math.ceil(widest * (rank.bold ? 1.14 : 1));
  }

  private static double width(int letter) {
    if ("iljI.,:;'|! ".indexOf(letter) >= 0) {
      return 3.6;
    } else if ("tfr()-/[]".indexOf(letter) >= 0) {
      return 4.6;
    } else if ("mwMW@%&…<>=+#".indexOf(letter) >= 0) {
      return 10.8;
    } else if (letter > 0x24f) {
      return letter >= 0x2000 ? 12 : 8.5;
    }
    return Character.isUpperCase(letter) ? 8.2 : 6.9;
  }
}
