package org.railsched.engine.branching;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.railsched.engine.core.Facts;
import org.railsched.engine.core.Instants;
import org.railsched.engine.core.IntStack;
import org.railsched.engine.core.Learner;
import org.railsched.engine.core.Trail;
import org.railsched.engine.problem.Problem;
import org.railsched.engine.problem.Sharing;
import org.railsched.engine.problem.TickHold;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Handover;

/**
 * Chooses the offset of each meeting, which says who may share track and how many sets there are.
 * The offset that the times suggest becomes a choice: it, a lower one, or a higher one.
 */
final class MeetingChoices {
  /** What is stated of one meeting. The literals are by offset. */
  private static final class Stated {
    final Problem.Meeting meeting;
    final Difference difference;
    final Map<Long, Integer> exactly = new LinkedHashMap<>();
    final Map<Long, Integer> borders = new HashMap<>();

    /** Those that are in force, once the meeting is settled. */
    long offset;

    int literal;

    Stated(Problem.Meeting meeting, Difference difference) {
      this.meeting = meeting;
      this.difference = difference;
    }
  }

  private record Counted(int guard, Problem.Tally tally, Set<List<Long>> known) {}

  private final OpenPart part;
  private final Learner learner;
  private final Trail trail;
  private final Links links;
  private final Problem form;

  /** By the meeting's number; null if one of its trains is not there, or none moves. */
  private final Stated[] stated;

  private final List<Stated> all = new ArrayList<>();
  private final List<Counted> tallies = new ArrayList<>();

  MeetingChoices(OpenPart part) {
    this.part = part;
    learner = part.learner;
    trail = learner.trail();
    links = part.links;
    form = part.problem.form();
    stated = new Stated[form.meetings().size()];
  }

  void add(Problem.Meeting meeting) {
    Handover rule = meeting.rule();
    // All their points must exist before the search starts.
    Stream.concat(meeting.first().stream(), meeting.second().stream())
        .forEach(party -> List.of(party.meeting(), party.arrival()).forEach(part::pointOf));
    Stated added =
        new Stated(
            meeting,
            new Difference(
                part.pointOf(meeting.first().get(0).meeting()),
                part.pointOf(meeting.second().get(0).meeting())));
    stated[meeting.number()] = added;
    all.add(added);
    if (meeting.round() == 1) {
      stateFit(Trail.TRUE, meeting, 0, 0);
    }
    if ((!rule.allows(1) && !rule.allows(-1))
        || meeting.trains().stream().allMatch(part::keepsOrder)) {
      added.offset = rule.allows(1) || rule.allows(-1) ? planned(meeting) : 0;
      added.literal = Trail.TRUE;
      added.exactly.put(added.offset, Trail.TRUE);
      stateOffset(Trail.TRUE, meeting, added.offset);
    }
  }

  void add(int guard, Problem.Tally tally) {
    tallies.add(new Counted(guard, tally, new HashSet<>()));
  }

  void retime() {
    all.forEach(each -> each.difference.retime(part.problem.clock()));
  }

  private long planned(Problem.Meeting meeting) {
    return nearest(
        meeting,
        part.plannedDifference(
            meeting.first().get(0).meeting(), meeting.second().get(0).meeting()));
  }

  private long nearest(Problem.Meeting meeting, long difference) {
    long interval = part.problem.down(meeting.interval());
    return meeting
        .rule()
        .nearestAllowed(interval <= 0 ? 0 : Math.floorDiv(difference + interval / 2, interval));
  }

  /** Adds the choices that the times call for. All offsets are known if it adds none. */
  void examine(long[] times) {
    boolean settled = true;
    for (Stated each : all) {
      settled &= settle(each, times);
    }
    trail.spend(4L * all.size());
    for (int i = 0; settled && i < tallies.size(); i++) {
      count(tallies.get(i));
    }
  }

  private boolean settle(Stated each, long[] times) {
    for (Map.Entry<Long, Integer> known : each.exactly.entrySet()) {
      if (trail.isTrue(known.getValue())) {
        each.offset = known.getKey();
        each.literal = known.getValue();
        return true;
      }
    }
    long offset = nearest(each.meeting, each.difference.at(times));
    // With an interval of no length, the times do not show which side has been chosen.
    while (each.borders.containsKey(offset) && trail.isFalse(each.borders.get(offset))) {
      offset++;
    }
    while (each.borders.containsKey(offset - 1) && trail.isTrue(each.borders.get(offset - 1))) {
      offset--;
    }
    IntStack options = new IntStack();
    options.push(trail.newChoice());
    each.exactly.put(offset, options.get(0));
    stateOffset(options.get(0), each.meeting, offset);
    for (long side : List.of(offset - 1, offset + 1)) {
      if (each.meeting.rule().allows(side)) {
        options.push(side < offset ? border(each, side) : border(each, offset) ^ 1);
        learner.forbid(new Facts().add(options.get(0)).add(options.get(options.size() - 1)));
      }
    }
    learner.agenda().force(learner.agenda().add(new int[0], options.toArray()));
    return false;
  }

  /** The literal that the offset is at most this. If it is false, the offset is more. */
  private int border(Stated each, long offset) {
    return each.borders.computeIfAbsent(
        offset,
        key -> {
          Difference difference = each.difference;
          int interval = each.meeting.interval();
          int literal =
              links.option(difference.plus, difference.minus, links.leastOf(interval, -offset));
          links.atLeast(
              literal ^ 1, difference.minus, difference.plus, links.leastOf(interval, offset + 1));

          return literal;
        });
  }

  private void stateOffset(int literal, Problem.Meeting meeting, long offset) {
    Handover rule = meeting.rule();
    for (int run = 0; run < meeting.round(); run++) {
      int one = run % meeting.first().size();
      int other = Math.floorMod(run + offset, meeting.second().size());
      Problem.Party first = meeting.first().get(one);
      Problem.Party second = meeting.second().get(other);
      // So many intervals lie between the runs that the marks are on.
      long apart = offset + one - other;
      Gap ahead = links.leastOf(meeting.interval(), apart);
      Gap behind = links.leastOf(meeting.interval(), -apart);
      links.atLeast(literal, part.pointOf(second.meeting()), part.pointOf(first.meeting()), ahead);
      links.atLeast(literal, part.pointOf(first.meeting()), part.pointOf(second.meeting()), behind);
      if (rule.meetIn(run, offset) && meeting.round() > 1) {
        stateFit(literal, meeting, one, other);
      }
      if (rule.meetIn(run, offset) && rule.kind() == Handover.Kind.HANDS_ON) {
        links.inOrder(
            literal, part.pointOf(first.arrival()), part.pointOf(second.arrival()), behind);
        links.inOrder(
            literal, part.pointOf(second.arrival()), part.pointOf(first.meeting()), ahead);
      }
    }
  }

  /** Each side stands with a step that suits the other's. */
  private void stateFit(int condition, Problem.Meeting meeting, int one, int other) {
    Problem.Party first = meeting.first().get(one);
    int second = meeting.second().get(other).train();
    Map<Integer, Facts> ofFirst = new LinkedHashMap<>();
    for (int step : first.arrival().steps()) {
      ofFirst.put(step, new Facts().add(condition).add(part.literalOf(first.train(), step)));
    }
    meeting
        .rule()
        .fits()
        .forEach(
            (step, partners) -> {
              int taken = part.literalOf(second, step);
              Facts alone = new Facts().add(condition).add(taken);
              for (int partner : partners) {
                alone.add(part.literalOf(first.train(), partner) ^ 1);
                ofFirst.get(partner).add(taken ^ 1);
              }
              forbid(alone);
            });
    ofFirst.values().forEach(this::forbid);
  }

  private void forbid(Facts facts) {
    if (Arrays.stream(facts.literals()).noneMatch(literal -> facts.has(literal ^ 1))) {
      learner.forbid(facts);
    }
  }

  /** Under the present offsets, a tally is an inequality on the parameters. */
  private void count(Counted counted) {
    Facts guard = new Facts().add(counted.guard);
    List<Long> offsets = new ArrayList<>();
    LinearExpression sum = counted.tally.rest();
    for (Map.Entry<Integer, Rational> term : counted.tally.factors().entrySet()) {
      Problem.Meeting meeting = form.meetings().get(term.getKey());
      offsets.add(offsetOf(meeting));
      guard.add(literalOf(meeting));
      sum = sum.plus(term.getValue().times(Rational.of(meeting.rule().sets(offsetOf(meeting)))));
    }
    if (trail.isTrue(counted.guard) && counted.known.add(offsets)) {
      int literal = trail.newChoice();
      boolean strict = counted.tally.strict();
      if (learner.keepsProvisos()) {
        links.exactly(literal, Point.ZERO, Point.ZERO, sum, strict);
      } else if (sum.valueAt(part.problem.clock().valuation()).signum() >= (strict ? 0 : 1)) {
        links.atLeast(literal, Point.ZERO, Point.ZERO, new Gap(Instants.TICK, null));
      }
      learner.agenda().force(learner.agenda().add(guard.literals(), new int[] {literal}));
    }
  }

  private long offsetOf(Problem.Meeting meeting) {
    return stated[meeting.number()] == null ? planned(meeting) : stated[meeting.number()].offset;
  }

  private int literalOf(Problem.Meeting meeting) {
    return stated[meeting.number()] == null ? Trail.TRUE : stated[meeting.number()].literal;
  }

  /** Whether the holds may overlap, if the second is so many beats later. All offsets are known. */
  boolean mayShare(TickHold one, TickHold other, long beats) {
    for (Problem.Meeting meeting : form.meetings(one.train())) {
      if (stated[meeting.number()] != null
          && Sharing.allows(form, meeting, offsetOf(meeting), one, other, beats)) {
        return true;
      }
    }
    return false;
  }

  boolean mayShare(Stay one, Stay other, long beats) {
    return !form.meetings(one.train).isEmpty()
        && !form.meetings(other.train).isEmpty()
        && mayShare(one.asHold(form), other.asHold(form), beats);
  }

  /**
   * Adds the literals that decide whether two trains may share track. Returns whether some runs of
   * theirs share only a part.
   */
  boolean addGuard(int train, int other, Facts guard) {
    boolean partly = false;
    for (Problem.Meeting meeting : form.meetings(train)) {
      if (meeting.trains().contains(other)) {
        guard.add(literalOf(meeting));
        partly |= meeting.rule().kind() != Handover.Kind.HANDS_ON;
      }
    }
    return partly;
  }

  /** Adds the literals of all meetings that the train is bound to. */
  void addWorking(int train, Facts guard) {
    Set<Integer> reached = new HashSet<>(List.of(train));
    Deque<Integer> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      for (Problem.Meeting meeting : form.meetings(open.pop())) {
        guard.add(literalOf(meeting));
        meeting.trains().stream().filter(reached::add).forEach(open::push);
      }
    }
  }
}
