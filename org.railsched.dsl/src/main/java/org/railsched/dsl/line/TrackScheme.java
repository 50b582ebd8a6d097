package org.railsched.dsl.line;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.railsched.dsl.lowering.Proviso;
import org.railsched.dsl.text.Limits;

/**
 * A choice of what is built, decided only as far as a rule of the layout asks about it. So a rule
 * is written for one fixed line, and gives as many variants as it has different answers, however
 * many options the rest of the line has.
 */
final class TrackScheme {
  /** What a rule gives where a condition holds. */
  record Variant<T>(T value, Proviso where) {}

  /** The options of a line depend on each other in too many ways. */
  static final class TooManyVariants extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooManyVariants() {
      super(null, null, false, false);
    }
  }

  private final Deque<Proviso> untried = new ArrayDeque<>(List.of(Proviso.ALWAYS));
  private Proviso decided = Proviso.ALWAYS;

  private TrackScheme() {}

  /** Where it is still open, it is taken to hold, and the rule is run again for the rest. */
  boolean has(Proviso condition) {
    Proviso both = decided.and(condition);
    if (both.isNever()) {
      return false;
    }
    untried.addAll(decided.without(condition));
    decided = both;
    return true;
  }

  /**
   * No two of them are there together. Equal answers share a variant where one condition covers
   * them.
   */
  static <T> List<Variant<T>> variants(Function<TrackScheme, Optional<T>> rule) {
    TrackScheme scheme = new TrackScheme();
    Map<T, List<Proviso>> found = new LinkedHashMap<>();
    for (int tries = 0; !scheme.untried.isEmpty(); tries++) {
      if (tries == Limits.VARIANTS) {
        throw new TooManyVariants();
      }
      scheme.decided = scheme.untried.removeFirst();
      rule.apply(scheme)
          .ifPresent(
              value -> add(found.computeIfAbsent(value, key -> new ArrayList<>()), scheme.decided));
    }
    List<Variant<T>> variants = new ArrayList<>();
    found.forEach((value, all) -> all.forEach(where -> variants.add(new Variant<>(value, where))));
    return variants;
  }

  private static void add(List<Proviso> all, Proviso more) {
    for (int i = all.size() - 1; i >= 0; i--) {
      Optional<Proviso> either = all.get(i).or(more);
      if (either.isPresent()) {
        all.remove(i);
        add(all, either.get());
        return;
      }
    }
    all.add(more);
  }

  /** The conditions of which one holds exactly where the test does. */
  static List<Proviso> where(Predicate<TrackScheme> test) {
    return variants(scheme -> Optional.of(true).filter(any -> test.test(scheme))).stream()
        .map(Variant::where)
        .toList();
  }

  static boolean mayHold(Predicate<TrackScheme> test) {
    return !where(test).isEmpty();
  }
}
