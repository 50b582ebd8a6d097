package org.railsched.model.testing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.LongStream;
import org.railsched.model.testing.Timebase.Gap;
import org.railsched.model.testing.Timebase.Moment;
import org.railsched.model.testing.Timebase.Pass;

/** Settles choices between bounds on times in every way. */
final class OrderSearch {
  /** What a side says besides its bounds. */
  interface Note {}

  /**
   * That an event of one run comes before one of another, even if they share an instant. Between
   * endless trains it holds in every period.
   */
  record Turn(Pass first, Pass then) implements Note {}

  /** One way to settle a choice. */
  record Side(List<Gap> gaps, List<Note> notes) {
    static Side of(Gap gap) {
      return new Side(List.of(gap), List.of());
    }
  }

  private record Run(String train, long run) {}

  /** What is left of the choice with this number. */
  private record Choice(int number, List<Side> sides) {}

  private final Timebase base;
  private final Zone start;
  private final List<Note> given = new ArrayList<>();
  private final List<Choice> choices = new ArrayList<>();

  /** How often each choice was left without a side. */
  private final List<Integer> failures = new ArrayList<>();

  private boolean hopeless;

  OrderSearch(Timebase base) {
    this.base = base;
    start = new Zone(base.size());
  }

  /** Choices are tried in the order in which they are added, until some have failed. */
  void add(List<Side> sides) {
    failures.add(0);
    hopeless = hopeless || !narrow(new Choice(failures.size() - 1, sides), start, given, choices);
  }

  /** Whether the choices so far already leave nothing. */
  boolean isHopeless() {
    return hopeless;
  }

  /**
   * The whole numbers k for which {@code plus - minus} may be within one step of k steps. The
   * choices so far must bound that difference.
   */
  LongStream steps(Moment plus, Moment minus, long step) {
    if (hopeless) {
      return LongStream.empty();
    }
    long offset = plus.offset() - minus.offset();
    long most = offset + start.ticksBetween(plus.time(), minus.time());
    long least = offset - start.ticksBetween(minus.time(), plus.time());
    return LongStream.rangeClosed(Math.floorDiv(least, step), Math.floorDiv(most, step) + 1);
  }

  /**
   * Settles the choices in every way.
   *
   * @param promising whether to look into a zone, given the notes of the sides taken so far
   * @param enough told of each zone all of whose times are a schedule; true ends the search
   */
  boolean search(BiPredicate<Zone, List<Note>> promising, BiPredicate<Zone, List<Note>> enough) {
    return !hopeless && search(new Zone(start), new ArrayList<>(given), choices, promising, enough);
  }

  private boolean search(
      Zone zone,
      List<Note> notes,
      List<Choice> all,
      BiPredicate<Zone, List<Note>> promising,
      BiPredicate<Zone, List<Note>> enough) {
    List<Choice> open = all;
    for (int before = -1; open.size() != before; ) {
      before = open.size();
      List<Choice> still = new ArrayList<>();
      for (Choice choice : open) {
        if (!narrow(choice, zone, notes, still)) {
          failures.set(choice.number, failures.get(choice.number) + 1);
          return false;
        }
      }
      open = still;
    }
    if (!promising.test(zone, notes)) {
      return false;
    }
    if (open.isEmpty()) {
      return !anyClosesRing(notes, zone, notes) && enough.test(zone, notes);
    }
    Choice next =
        Collections.max(open, Comparator.comparing(choice -> failures.get(choice.number)));
    open.remove(next);
    for (Side side : next.sides) {
      Zone narrower = new Zone(zone);
      List<Note> more = new ArrayList<>(notes);
      if (impose(side, narrower, more) && search(narrower, more, open, promising, enough)) {
        return true;
      }
    }
    return false;
  }

  /** Settles a choice, or else adds what is left of it to the open ones. False if nothing is. */
  private boolean narrow(Choice choice, Zone zone, List<Note> notes, List<Choice> open) {
    List<Side> possible = new ArrayList<>();
    for (Side side : choice.sides) {
      if (asksNothing(side, zone)) {
        return true;
      }
      if (mayHold(side, zone, notes)) {
        possible.add(side);
      }
    }
    if (possible.size() > 1) {
      return open.add(new Choice(choice.number, possible));
    }
    return !possible.isEmpty() && impose(possible.get(0), zone, notes);
  }

  private boolean asksNothing(Side side, Zone zone) {
    for (Gap gap : side.gaps) {
      if (zone.between(gap.plus(), gap.minus()) > gap.bound()) {
        return false;
      }
    }
    return side.notes.stream()
        .allMatch(
            note ->
                note instanceof Turn turn
                    && !allows(zone, base.moment(turn.then), base.moment(turn.first), false));
  }

  private static boolean allows(Zone zone, Moment first, Moment then, boolean strict) {
    Gap gap = Timebase.order(first, then, strict);
    return zone.allows(gap.plus(), gap.minus(), gap.bound());
  }

  private boolean mayHold(Side side, Zone zone, List<Note> notes) {
    for (Gap gap : side.gaps) {
      if (!zone.allows(gap.plus(), gap.minus(), gap.bound())) {
        return false;
      }
    }
    return !anyClosesRing(side.notes, zone, notes);
  }

  private static boolean impose(Side side, Zone zone, List<Note> notes) {
    notes.addAll(side.notes);
    return side.gaps.stream().allMatch(gap -> zone.require(gap.plus(), gap.minus(), gap.bound()));
  }

  private boolean anyClosesRing(List<Note> wanted, Zone zone, List<Note> notes) {
    for (Note note : wanted) {
      if (note instanceof Turn turn && closesRing(turn, zone, notes)) {
        return true;
      }
    }
    return false;
  }

  /** Whether the event that is to come first must already follow the other. */
  private boolean closesRing(Turn wanted, Zone zone, List<Note> notes) {
    Moment goal = base.moment(wanted.first);
    if (allows(zone, goal, base.moment(wanted.then), true)) {
      return false;
    }
    Map<Run, Integer> firstToFollow = new HashMap<>();
    Deque<Pass> reached = new ArrayDeque<>(List.of(wanted.then));
    while (!reached.isEmpty()) {
      Pass pass = reached.pop();
      Run run = new Run(pass.train(), pass.run());
      // A ring lies within one instant, which also ends a walk through the periods.
      if (pass.event() < firstToFollow.getOrDefault(run, Integer.MAX_VALUE)
          && !allows(zone, goal, base.moment(pass), true)
          && !allows(zone, base.moment(pass), goal, true)) {
        firstToFollow.put(run, pass.event());
        for (Note note : notes) {
          if (note instanceof Turn turn) {
            after(pass, turn).ifPresent(reached::push);
          }
        }
      }
    }
    Run first = new Run(wanted.first.train(), wanted.first.run());
    return firstToFollow.getOrDefault(first, Integer.MAX_VALUE) <= wanted.first.event();
  }

  /** The event that a turn puts after this one, if any. */
  private Optional<Pass> after(Pass pass, Turn turn) {
    if (!turn.first.train().equals(pass.train()) || turn.first.event() < pass.event()) {
      return Optional.empty();
    }
    String other = turn.then.train();
    long later = pass.run() - turn.first.run();
    long periods =
        base.isEndless(pass.train()) && base.isEndless(other) ? later / base.runs(pass.train()) : 0;
    return later == periods * base.runs(pass.train())
        ? Optional.of(
            new Pass(other, turn.then.run() + periods * base.runs(other), turn.then.event()))
        : Optional.empty();
  }
}
