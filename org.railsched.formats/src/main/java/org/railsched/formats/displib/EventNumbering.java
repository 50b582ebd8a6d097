package org.railsched.formats.displib;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.stream.IntStream;

/** Numbers the events of a graph of steps, in which the successors of a step share their start. */
final class EventNumbering {
  private EventNumbering() {}

  /** The start of each step; empty if a step would have to share it with one that it follows. */
  static Optional<int[]> of(List<List<Integer>> successors) {
    int count = successors.size();
    int[] leader = IntStream.range(0, count).toArray();
    for (List<Integer> rivals : successors) {
      for (int rival : rivals) {
        leader[find(leader, rival)] = find(leader, rivals.get(0));
      }
    }
    List<List<Integer>> later = new ArrayList<>();
    successors.forEach(step -> later.add(new ArrayList<>()));
    int[] waiting = new int[count];
    for (int step = 0; step < count; step++) {
      if (!successors.get(step).isEmpty()) {
        int end = find(leader, successors.get(step).get(0));
        later.get(find(leader, step)).add(end);
        waiting[end]++;
      }
    }
    int[] numbers = new int[count];
    int next = 0;
    PriorityQueue<Integer> ready = new PriorityQueue<>(List.of(0));
    while (!ready.isEmpty()) {
      int event = ready.poll();
      numbers[event] = next++;
      for (int end : later.get(event)) {
        if (--waiting[end] == 0) {
          ready.add(end);
        }
      }
    }
    return IntStream.of(waiting).anyMatch(left -> left > 0)
        ? Optional.empty()
        : Optional.of(IntStream.range(0, count).map(step -> numbers[find(leader, step)]).toArray());
  }

  private static int find(int[] leader, int step) {
    int found = step;
    while (leader[found] != found) {
      leader[found] = leader[leader[found]];
      found = leader[found];
    }
    return found;
  }
}
