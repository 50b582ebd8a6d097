package org.railsched.benchmarks;

/** The text of a generated model, as it is written. */
final class RailFile {
  private final StringBuilder text = new StringBuilder();

  /** Adds a line in which each {@code #} stands for the next value. */
  void line(String template, Object... values) {
    int next = 0;
    for (int i = 0; i < template.length(); i++) {
      char letter = template.charAt(i);
      text.append(letter == '#' ? values[next++] : letter);
    }
    text.append('\n');
  }

  /** Declares the unknown running times {@code p1} to {@code pN}. */
  void unknownBlocks(int count) {
    for (int i = 1; i <= count; i++) {
      line("parameter p# in [5, 15]", i);
    }
  }

  /** The running time of a block: unknown for the first few, then irregular but repeatable. */
  static String blockTime(int block, int unknownBlocks) {
    return block < unknownBlocks ? "p" + (block + 1) : Integer.toString(6 + (block * 5 + 2) % 9);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
