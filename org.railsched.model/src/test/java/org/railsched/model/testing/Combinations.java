package org.railsched.model.testing;

import java.util.List;
import java.util.stream.Stream;

/** All ways to take one thing from each of some lists. */
final class Combinations {
  private Combinations() {}

  static <T> List<List<T>> of(List<List<T>> lists) {
    List<List<T>> combinations = List.of(List.of());
    for (List<T> list : lists) {
      combinations =
          combinations.stream()
              .flatMap(
                  some ->
                      list.stream()
                          .map(each -> Stream.concat(some.stream(), Stream.of(each)).toList()))
              .toList();
    }
    return combinations;
  }
}
