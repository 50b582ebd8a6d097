package org.railsched.dsl.line;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A name that is made from those of stations, such as "Linden - Harbour".
 *
 * @param pattern a format with one {@code %s} for each of the points
 * @param points the names of stations, halts and ends
 */
public record DerivedName(String pattern, List<String> points) {
  private static final Pattern LINK =
      Pattern.compile(" - |, | to | (entry|exit|crossover) (from|to) ");
  private static final Pattern ENDING =
      Pattern.compile(
          "( \\d+( buffer)?| end| via .+)?( wrong line)?( \\(\\d+(-\\d+)?\\))?( #\\d+)?");

  /** Reading tries every split, which is not worth it for a longer name. */
  private static final int LONGEST = 500;

  static DerivedName of(String pattern, String... points) {
    return new DerivedName(pattern, List.of(points));
  }

  /**
   * Finds the points in a name by its form alone, so that editors can follow it in a model that is
   * unfinished. Longer names of points are tried first.
   */
  public static Optional<DerivedName> read(String name, Predicate<String> isPoint) {
    for (int end = name.length(); end > 0 && name.length() <= LONGEST; end--) {
      String first = name.substring(0, end);
      if (!isPoint.test(first)) {
        continue;
      }
      String rest = name.substring(end);
      if (ENDING.matcher(rest).matches()) {
        return Optional.of(of("%s", first).plus(rest));
      }
      Matcher link = LINK.matcher(rest);
      for (int last = rest.length(); link.lookingAt() && last > link.end(); last--) {
        String second = rest.substring(link.end(), last);
        if (isPoint.test(second) && ENDING.matcher(rest.substring(last)).matches()) {
          return Optional.of(
              of("%s" + link.group() + "%s", first, second).plus(rest.substring(last)));
        }
      }
    }
    return Optional.empty();
  }

  DerivedName plus(String suffix) {
    return new DerivedName(pattern + suffix.replace("%", "%%"), points);
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    int from = 0;
    int point = 0;
    for (int at = pattern.indexOf('%'); at >= 0; at = pattern.indexOf('%', from)) {
      text.append(pattern, from, at)
          .append(pattern.charAt(at + 1) == '%' ? "%" : points.get(point++));
      from = at + 2;
    }
    return text.append(pattern, from, pattern.length()).toString();
  }

  /** What it becomes if its points are renamed. */
  public DerivedName renamed(UnaryOperator<String> renaming) {
    return new DerivedName(pattern, points.stream().map(renaming).toList());
  }
}
