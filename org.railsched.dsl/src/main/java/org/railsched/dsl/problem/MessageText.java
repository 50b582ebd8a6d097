package org.railsched.dsl.problem;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Puts names and numbers into messages. */
public final class MessageText {
  private static final int LONGEST_QUOTE = 60;
  private static final int LONGEST_LIST = 6;

  private MessageText() {}

  /** The text in quotes, on one line, and cut short if it is long. */
  public static String quote(String text) {
    StringBuilder shown = new StringBuilder("'");
    for (int at = 0, count = 0; at < text.length() && count < LONGEST_QUOTE; count++) {
      int c = text.codePointAt(at);
      shown.appendCodePoint(Character.isISOControl(c) ? ' ' : c);
      at += Character.charCount(c);
    }
    return shown.append(shown.length() <= text.length() ? "...'" : "'").toString();
  }

  /** Such as {@code 'a', 'b' and 'c'}. */
  public static String all(List<String> names) {
    List<String> shown =
        new ArrayList<>(names.stream().limit(LONGEST_LIST).map(MessageText::quote).toList());
    if (names.size() > LONGEST_LIST) {
      shown.add((names.size() - LONGEST_LIST) + " more");
    }
    return list(shown, "and");
  }

  /** Such as {@code a, b or c}. */
  public static String list(List<String> items, String conjunction) {
    int last = items.size() - 1;
    return last <= 0
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " " + conjunction + " " + items.get(last);
  }

  /** A whole number with its thousands set off, whatever the locale. */
  public static String count(int value) {
    return String.format(Locale.ROOT, "%,d", value);
  }
}
