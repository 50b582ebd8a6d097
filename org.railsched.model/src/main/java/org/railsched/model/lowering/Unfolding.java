package org.railsched.model.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;

/**
 * Copies the points of an acyclic graph, just so far that each has one outcome whatever way led to
 * it.
 */
final class Unfolding {
  /** Those that follow it come later in the list. */
  record Copy<T>(int original, T outcome, List<Integer> next) {}

  private Unfolding() {}

  /**
   * In the order of the originals.
   *
   * @param next for each point, the later ones that can follow it
   * @param carry what matters of a way after a point, from what mattered before it
   * @param outcome of a point, from what mattered before it
   */
  static <C, T> List<Copy<T>> forwards(
      List<List<Integer>> next,
      C nothing,
      BiFunction<Integer, C, C> carry,
      BiFunction<Integer, C, T> outcome) {
    List<Map<C, C>> carried = new ArrayList<>();
    next.forEach(point -> carried.add(new LinkedHashMap<>()));
    for (int point = 0; point < next.size(); point++) {
      int at = point;
      if (carried.get(at).isEmpty()) {
        carried.get(at).put(nothing, nothing);
      }
      carried.get(at).replaceAll((before, none) -> carry.apply(at, before));
      carried
          .get(at)
          .values()
          .forEach(after -> next.get(at).forEach(later -> carried.get(later).put(after, nothing)));
    }
    // Numbered from the end, so that copies with the same future can be one.
    Map<Copy<T>, Integer> numbers = new LinkedHashMap<>();
    Map<Integer, Map<C, Integer>> known = new HashMap<>();
    for (int point = next.size() - 1; point >= 0; point--) {
      Map<C, Integer> own = new HashMap<>();
      for (Map.Entry<C, C> way : carried.get(point).entrySet()) {
        Copy<T> copy =
            new Copy<>(
                point,
                outcome.apply(point, way.getKey()),
                next.get(point).stream()
                    .map(later -> known.get(later).get(way.getValue()))
                    .toList());
        numbers.putIfAbsent(copy, numbers.size());
        own.put(way.getKey(), numbers.get(copy));
      }
      known.put(point, own);
    }
    List<Copy<T>> copies = List.copyOf(numbers.keySet());
    int last = copies.size() - 1;
    return IntStream.rangeClosed(0, last)
        .mapToObj(i -> copies.get(last - i))
        .map(
            copy ->
                new Copy<>(
                    copy.original,
                    copy.outcome,
                    copy.next.stream().map(later -> last - later).toList()))
        .toList();
  }

  /** The same for an outcome that depends on the way ahead: the carry is what matters of that. */
  static <C, T> List<Copy<T>> backwards(
      List<List<Integer>> next,
      C nothing,
      BiFunction<Integer, C, C> carry,
      BiFunction<Integer, C, T> outcome) {
    int last = next.size() - 1;
    List<Copy<T>> copies =
        forwards(
            reversed(next),
            nothing,
            (point, after) -> carry.apply(last - point, after),
            (point, after) -> outcome.apply(last - point, after));
    List<List<Integer>> links = reversed(copies.stream().map(Copy::next).toList());
    return IntStream.range(0, copies.size())
        .mapToObj(
            i -> {
              Copy<T> copy = copies.get(copies.size() - 1 - i);
              return new Copy<>(last - copy.original, copy.outcome, links.get(i));
            })
        .toList();
  }

  private static List<List<Integer>> reversed(List<List<Integer>> next) {
    int last = next.size() - 1;
    List<List<Integer>> before = new ArrayList<>();
    next.forEach(point -> before.add(new ArrayList<>()));
    for (int point = last; point >= 0; point--) {
      for (int later : next.get(point)) {
        before.get(last - later).add(last - point);
      }
    }
    return before;
  }
}
