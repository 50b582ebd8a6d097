package org.railsched.dsl.text;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;

/** Finds the word that was probably meant. */
public final class Spelling {
  private static final int LONGEST_WORD = 200;

  private Spelling() {}

  /** The candidate that differs least, if it differs little; of equals, the first. */
  public static Optional<String> closest(String word, Collection<String> candidates) {
    if (word.length() > LONGEST_WORD) {
      return Optional.empty();
    }
    String folded = fold(word);
    // A name of one character is as close to any other as to the one that was meant.
    int allowed = folded.length() < 2 ? 0 : Math.min(3, (folded.length() + 3) / 4);
    String best = null;
    for (String candidate : candidates) {
      if (Math.abs(candidate.length() - word.length()) <= allowed) {
        int distance = distance(folded, fold(candidate), allowed);
        if (distance <= allowed) {
          best = candidate;
          allowed = distance - 1;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Without capitals and accents. */
  private static String fold(String word) {
    String lower = word.toLowerCase(Locale.ROOT);
    if (Normalizer.isNormalized(lower, Normalizer.Form.NFD)) {
      return lower;
    }
    StringBuilder plain = new StringBuilder();
    Normalizer.normalize(lower, Normalizer.Form.NFD)
        .codePoints()
        .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
        .forEach(plain::appendCodePoint);
    return plain.toString();
  }

  /**
   * The number of characters to add, drop, change, or swap with the next, if it is within the
   * limit.
   */
  private static int distance(String a, String b, int limit) {
    int[] older = new int[b.length() + 1];
    int[] old = IntStream.rangeClosed(0, b.length()).toArray();
    for (int i = 1; i <= a.length(); i++) {
      int[] row = new int[b.length() + 1];
      row[0] = i;
      int least = i;
      for (int j = 1; j <= b.length(); j++) {
        int change = old[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(change, Math.min(old[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], older[j - 2] + 1);
        }
        least = Math.min(least, row[j]);
      }
      if (least > limit) {
        return least;
      }
      older = old;
      old = row;
    }
    return old[b.length()];
  }
}
