package org.railsched.engine;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.railsched.model.Resource;
import org.railsched.model.exact.Rational;

/**
 * Where two trains may want the same resource, as alternatives of who goes first. Track on which
 * they can neither pass nor overtake is one block, with one order.
 */
final class Meetings {
  private record Meeting(Hold first, Hold second) {}

  /** A node that both trains pass, on routes that make the same choices. */
  private record Joint(int firstStop, int secondStop, Guard guard) {}

  private record Link(Guard guard, int from, int to) {}

  private final Problem problem;
  private final List<Map<Resource, List<Hold>>> holds = new ArrayList<>();

  Meetings(Problem problem) {
    this.problem = problem;
    for (Itinerary itinerary : problem.itineraries()) {
      holds.add(itinerary.holds().stream().collect(Collectors.groupingBy(Hold::resource)));
    }
  }

  /** The meetings of two trains, of those holds that are of interest. */
  List<Alternatives> between(
      int first, int second, Predicate<Hold> mine, BiPredicate<Hold, Hold> interesting) {
    List<Meeting> meetings = new ArrayList<>();
    for (Hold own : problem.itineraries().get(first).holds()) {
      if (mine.test(own)) {
        for (Hold other : holds.get(second).getOrDefault(own.resource(), List.of())) {
          if (interesting.test(own, other)) {
            meetings.add(new Meeting(own, other));
          }
        }
      }
    }
    if (!problem.task().uses(Reduction.BLOCKS)) {
      return meetings.stream().map(meeting -> meeting.first.apartFrom(meeting.second)).toList();
    }
    return joinIntervals(blocks(meetings).stream().map(Meetings::order).toList());
  }

  /**
   * While a train crosses a node it holds the segments on both sides. So if two trains share one of
   * them, the one that is first on the segment is first on the node.
   */
  private static Collection<List<Meeting>> blocks(List<Meeting> meetings) {
    Map<Joint, Integer> nodes = new HashMap<>();
    for (int i = 0; i < meetings.size(); i++) {
      Meeting meeting = meetings.get(i);
      if (meeting.first.resource().kind() == Resource.Kind.NODE) {
        nodes.put(
            new Joint(meeting.first.firstStop(), meeting.second.firstStop(), guard(meeting)), i);
      }
    }
    Partition partition = new Partition(meetings.size());
    for (int i = 0; i < meetings.size(); i++) {
      Meeting meeting = meetings.get(i);
      for (int own : new int[] {meeting.first.firstStop(), meeting.first.lastStop()}) {
        for (int other : new int[] {meeting.second.firstStop(), meeting.second.lastStop()}) {
          partition.join(i, nodes.getOrDefault(new Joint(own, other, guard(meeting)), i));
        }
      }
    }
    return partition.groups(meetings);
  }

  private static Guard guard(Meeting meeting) {
    return Guard.of(meeting.first.choice(), meeting.second.choice());
  }

  private static Alternatives order(List<Meeting> block) {
    List<Precedence> ahead = new ArrayList<>();
    List<Precedence> behind = new ArrayList<>();
    for (Meeting meeting : block) {
      addStrongest(ahead, meeting.first.before(meeting.second));
      addStrongest(behind, meeting.second.before(meeting.first));
    }
    return new Alternatives(guard(block.get(0)), List.of(ahead, behind));
  }

  /**
   * Precedences between the same two rigid runs follow each other, so only the last few are
   * compared.
   */
  private static void addStrongest(List<Precedence> kept, Precedence next) {
    for (int i = kept.size() - 1; i >= Math.max(0, kept.size() - 4); i--) {
      Precedence old = kept.get(i);
      if (old.from() == next.from() && old.to() == next.to()) {
        if (old.gap().neverBelow(next.gap())) {
          return;
        }
        if (next.gap().neverBelow(old.gap())) {
          kept.remove(i);
        }
      }
    }
    kept.add(next);
  }

  /**
   * A meeting of two rigid runs forbids an open interval of their offset; those that overlap are
   * one.
   */
  private static List<Alternatives> joinIntervals(List<Alternatives> orders) {
    List<Alternatives> joined = new ArrayList<>();
    Map<Link, List<Alternatives>> intervals = new LinkedHashMap<>();
    for (Alternatives order : orders) {
      if (isInterval(order)) {
        Precedence ahead = order.options().get(0).get(0);
        intervals
            .computeIfAbsent(
                new Link(order.guard(), ahead.from(), ahead.to()), key -> new ArrayList<>())
            .add(order);
      } else {
        joined.add(order);
      }
    }
    for (List<Alternatives> group : intervals.values()) {
      group.removeIf(order -> low(order).compareTo(high(order)) >= 0);
      group.sort(Comparator.comparing(Meetings::low));
      int start = joined.size();
      for (Alternatives next : group) {
        Alternatives last = joined.size() > start ? joined.get(joined.size() - 1) : null;
        if (last == null || low(next).compareTo(high(last)) >= 0) {
          joined.add(next);
        } else if (high(next).compareTo(high(last)) > 0) {
          joined.set(
              joined.size() - 1,
              new Alternatives(
                  last.guard(), List.of(next.options().get(0), last.options().get(1))));
        }
      }
    }
    return joined;
  }

  private static boolean isInterval(Alternatives order) {
    Precedence ahead = order.options().get(0).get(0);
    Precedence behind = order.options().get(1).get(0);
    return order.options().stream()
            .allMatch(option -> option.size() == 1 && option.get(0).gap().isConstant())
        && ahead.from() == behind.to()
        && ahead.to() == behind.from();
  }

  private static Rational high(Alternatives interval) {
    return interval.options().get(0).get(0).gap().constant();
  }

  private static Rational low(Alternatives interval) {
    return interval.options().get(1).get(0).gap().constant().negate();
  }
}
