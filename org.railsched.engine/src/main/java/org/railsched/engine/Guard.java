package org.railsched.engine;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Route choices, by number, that must all be made for something to apply. Choice {@link #ALWAYS} is
 * made on every route.
 */
record Guard(List<Integer> choices) {
  static final int ALWAYS = 0;
  static final Guard NONE = new Guard(List.of());

  static Guard of(int first, int second) {
    if (first == ALWAYS || second == ALWAYS || first == second) {
      return of(Math.max(first, second));
    }
    return new Guard(List.of(Math.min(first, second), Math.max(first, second)));
  }

  static Guard of(int choice) {
    return choice == ALWAYS ? NONE : new Guard(List.of(choice));
  }

  static Guard of(IntStream choices) {
    return new Guard(
        choices.filter(choice -> choice != ALWAYS).distinct().sorted().boxed().toList());
  }

  boolean isAlways() {
    return choices.isEmpty();
  }

  boolean holds(BitSet made) {
    return choices.stream().allMatch(made::get);
  }
}
