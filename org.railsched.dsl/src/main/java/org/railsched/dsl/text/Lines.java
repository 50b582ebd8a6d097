package org.railsched.dsl.text;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Finds the line and column of a place in a text. A line ends with LF, CRLF or CR. */
public final class Lines {
  private final String text;
  private final int[] starts;

  /** The second halves of surrogate pairs, which take no column of their own. */
  private final int[] halves;

  public Lines(String text) {
    this.text = text;
    IntStream.Builder found = IntStream.builder().add(0);
    int feed = text.indexOf('\n');
    int back = text.indexOf('\r');
    while (feed >= 0 || back >= 0) {
      if (back < 0 || (feed >= 0 && feed < back)) {
        found.add(feed + 1);
        feed = text.indexOf('\n', feed + 1);
      } else {
        if (feed != back + 1) {
          found.add(back + 1);
        }
        back = text.indexOf('\r', back + 1);
      }
    }
    starts = found.build().toArray();
    halves =
        text.codePointCount(0, text.length()) == text.length()
            ? new int[0]
            : IntStream.range(1, text.length())
                .filter(i -> Character.isSurrogatePair(text.charAt(i - 1), text.charAt(i)))
                .toArray();
  }

  /** From 1. */
  public int line(int offset) {
    int index = Arrays.binarySearch(starts, offset);
    return index >= 0 ? index + 1 : -index - 1;
  }

  /** From 1, in code points. */
  public int column(int offset) {
    int start = start(line(offset));
    return offset - start - (halvesBefore(offset) - halvesBefore(start)) + 1;
  }

  private int halvesBefore(int offset) {
    int index = Arrays.binarySearch(halves, offset);
    return index >= 0 ? index : -index - 1;
  }

  /** The offset at which a line begins. */
  public int start(int line) {
    return starts[line - 1];
  }

  /** The offset at which a line's text ends. */
  public int end(int line) {
    int end = line < starts.length ? starts[line] : text.length();
    while (end > start(line) && (text.charAt(end - 1) == '\n' || text.charAt(end - 1) == '\r')) {
      end--;
    }
    return end;
  }

  /** The line end that a text uses: that of its first line. */
  public static String endIn(String text) {
    int firstBreak = text.indexOf('\n');
    return firstBreak > 0 && text.charAt(firstBreak - 1) == '\r' ? "\r\n" : "\n";
  }
}
