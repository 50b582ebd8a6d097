package org.railsched.engine;

import java.util.List;

/** Wherever the guard holds, so do all precedences of at least one of the options. */
record Alternatives(Guard guard, List<List<Precedence>> options) {
  static Alternatives anyOf(Guard guard, List<Precedence> precedences) {
    return new Alternatives(guard, precedences.stream().distinct().map(List::of).toList());
  }

  /** A quick test that this holds wherever the other, which has no guard, does. */
  boolean followsFrom(Alternatives other) {
    return other.options.stream()
        .allMatch(
            given ->
                options.stream()
                    .anyMatch(
                        option ->
                            option.stream()
                                .allMatch(needed -> given.stream().anyMatch(needed::followsFrom))));
  }
}
