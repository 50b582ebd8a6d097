package org.railsched.report;

/** Users' text as it may be printed: harmless, and of known width. */
public final class Terminal {
  /** First and last code point of the blocks that take two columns (East Asian Width, emoji). */
  private static final int[] WIDE = {
    0x1100, 0x115F, 0x2E80, 0x303E, 0x3041, 0x4DBF, 0x4E00, 0xA4CF, 0xA960, 0xA97F, 0xAC00, 0xD7A3,
    0xF900, 0xFAFF, 0xFE10, 0xFE19, 0xFE30, 0xFE6F, 0xFF01, 0xFF60, 0xFFE0, 0xFFE6, 0x1B000,
    0x1B2FF, 0x1F300, 0x1F64F, 0x1F680, 0x1F6FF, 0x1F7E0, 0x1F7EB, 0x1F900, 0x1F9FF, 0x1FA70,
    0x1FAFF, 0x20000, 0x3FFFD
  };

  private Terminal() {}

  /**
   * The text on one line, with {@code <U+001B>} in place of each character that could move the
   * cursor, colour the screen or reorder what follows.
   */
  public static String harmless(String text) {
    if (isLatin(text)) {
      return text;
    }
    StringBuilder safe = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      if (isControl(point)) {
        safe.append("<U+%04X>".formatted(point));
      } else {
        safe.appendCodePoint(point);
      }
    }
    return safe.toString();
  }

  /** Whether each character is a harmless one of one column, below the combining accents. */
  private static boolean isLatin(String text) {
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c < 0x20 || (c > 0x7E && c < 0xA0) || c >= 0x300) {
        return false;
      }
    }
    return true;
  }

  private static boolean isControl(int point) {
    return switch (Character.getType(point)) {
      case Character.CONTROL,
          Character.SURROGATE,
          Character.LINE_SEPARATOR,
          Character.PARAGRAPH_SEPARATOR ->
          true;
      default ->
          (point >= 0x202A && point <= 0x202E)
              || (point >= 0x2066 && point <= 0x2069)
              || point == 0xFFFE
              || point == 0xFFFF;
    };
  }

  /** How many columns harmless text takes in a fixed-width font. */
  public static int width(String text) {
    return isLatin(text) ? text.length() : text.codePoints().map(Terminal::width).sum();
  }

  private static int width(int point) {
    int type = Character.getType(point);
    if (type == Character.NON_SPACING_MARK
        || type == Character.ENCLOSING_MARK
        || (type == Character.FORMAT && point != 0xAD)
        || (point >= 0x1160 && point <= 0x11FF)) {
      return 0;
    }
    for (int i = 0; i < WIDE.length && point >= WIDE[i]; i += 2) {
      if (point <= WIDE[i + 1]) {
        return 2;
      }
    }
    return 1;
  }
}
