package org.railsched.engine.branching;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.railsched.engine.core.Disjunction;
import org.railsched.engine.core.Facts;
import org.railsched.engine.core.Trail;
import org.railsched.engine.problem.Berth;
import org.railsched.engine.support.Technique;

/**
 * Turns two stays that overlap into the most general disjunction that the present times break. It
 * depends on as few choices of track as it can, and spans the whole <i>block</i> of track on which
 * the two runs can neither meet nor overtake.
 */
final class Clashes {
  /** How much of a stay counts. */
  private enum Extent {
    /** What every way of its train has of it. */
    UNAVOIDABLE,
    /** Its first steps that are chosen already. */
    CHOSEN,
    WHOLE
  }

  private static final Extent[] EXTENTS = Extent.values();

  /**
   * Stays of one run that touch are never more than so many places apart, but under a very long
   * train.
   */
  private static final int NEARBY = 6;

  private final OpenPart part;
  private final Trail trail;
  private final Orders orders;
  private final boolean seeksCores;
  private final boolean seeksBlocks;
  private final List<Stay> ours = new ArrayList<>();
  private final List<Stay> theirs = new ArrayList<>();
  private final Facts guard = new Facts();
  private final Facts own = new Facts();

  /**
   * Where track is optional, a step that is the only one left counts as no choice, but is still
   * part of the guard.
   */
  private final boolean hasOptions;

  private final Facts steps = new Facts();

  /** The last place of the block among the stays of the first of the two that were given. */
  private int blockEnd;

  /** How many beats later than their own run the second one's stays are. */
  private long shift;

  /** The offsets under which the two may not share track. */
  private final Facts meetings = new Facts();

  Clashes(OpenPart part, Orders orders) {
    this.part = part;
    this.orders = orders;
    trail = part.learner.trail();
    seeksCores = part.techniques.contains(Technique.CORES);
    hasOptions = part.problem.form().guards().thresholds().size() > 1;
    seeksBlocks = part.techniques.contains(Technique.BLOCKS) && !part.premises.waivesClashes();
  }

  int blockEnd() {
    return blockEnd;
  }

  /** For two stays that overlap if the second is so many beats later. */
  Disjunction note(Stay stay, Stay other, long beats, long[] times) {
    shift = beats;
    for (Extent extent : EXTENTS) {
      if (seeksCores || extent == Extent.WHOLE) {
        Stay one = narrowed(stay, extent);
        Stay two = narrowed(other, extent).later(part.problem, shift);
        if (one.overlaps(two, times)) {
          gather(stay, other, one, two, extent);
          return state();
        }
      }
    }
    throw new IllegalArgumentException("the stays do not overlap");
  }

  /**
   * For two stays of which one follows the other at once, where events have no ranks. Null unless
   * their block shows that the two runs change places.
   */
  Disjunction noteSwap(Stay stay, Stay other, long beats, long[] times) {
    shift = beats;
    gather(stay, other, stay, other.later(part.problem, shift), Extent.WHOLE);
    boolean ahead = true;
    boolean behind = true;
    for (int i = 0; i < ours.size(); i++) {
      ahead &= ours.get(i).delays(theirs.get(i), times) <= 0;
      behind &= theirs.get(i).delays(ours.get(i), times) <= 0;
    }
    return ahead || behind ? null : state();
  }

  /** The run with the lower number comes first, so that a clash is the same from either side. */
  private Disjunction state() {
    for (int i = 0; i < ours.size(); i++) {
      guard.add(part.premises.ofResource(ours.get(i).resource));
    }
    for (int i = 0; hasOptions && i < ours.size(); i++) {
      ours.get(i).addSteps(guard);
      theirs.get(i).addSteps(guard);
    }
    for (int literal : meetings.literals()) {
      guard.add(literal);
    }
    if (ours.get(0).run < theirs.get(0).run) {
      return orders.between(ours, theirs, guard);
    }
    if (theirs.get(0).takeEvent > theirs.get(theirs.size() - 1).takeEvent) {
      Collections.reverse(ours);
      Collections.reverse(theirs);
    }
    return orders.between(theirs, ours, guard);
  }

  private Stay narrowed(Stay stay, Extent extent) {
    int first = stay.from;
    while (first <= stay.to && isNoChoice(literalAt(stay, first))) {
      first++;
    }
    if (extent == Extent.WHOLE || first > stay.to) {
      return stay;
    }
    if (extent == Extent.UNAVOIDABLE && part.knowsBerths()) {
      for (Berth berth : stay.mover.berths().on(stay.resource)) {
        if (berth.takeEvent() >= stay.takeEvent && berth.freeEvent() <= stay.freeEvent) {
          trail.spend(20);
          return Stay.at(berth, stay.mover, stay.ownRun(), part.problem.clock());
        }
      }
    }
    return chosenPart(stay);
  }

  private boolean isNoChoice(int literal) {
    return literal == Trail.TRUE || (hasOptions && trail.isSettled(literal));
  }

  /** Adds the choices that two stays depend on. */
  private void addChoices(Stay one, Stay two, Facts choices) {
    one.addSteps(hasOptions ? steps.clear() : choices);
    two.addSteps(hasOptions ? steps : choices);
    for (int i = 0; hasOptions && i < steps.size(); i++) {
      if (!isNoChoice(steps.get(i))) {
        choices.add(steps.get(i));
      }
    }
  }

  private static int literalAt(Stay stay, int position) {
    return stay.mover.literal[stay.mover.way[position]];
  }

  private Stay chosenPart(Stay stay) {
    int from = stay.from;
    while (from <= stay.to && !trail.isTrue(literalAt(stay, from))) {
      from++;
    }
    int to = from;
    while (to < stay.to && trail.isTrue(literalAt(stay, to + 1))) {
      to++;
    }
    return from > stay.to || (from == stay.from && to == stay.to)
        ? stay
        : new Stay().cover(part.problem, stay.mover, stay.ownRun(), stay.resource, from, to);
  }

  private void gather(Stay stay, Stay other, Stay one, Stay two, Extent extent) {
    addChoices(one, two, guard.clear());
    ours.clear();
    theirs.clear();
    ours.add(one);
    theirs.add(two);
    blockEnd = stay.place;
    boolean portions = part.meetings.addGuard(stay.train, other.train, meetings.clear());
    if (seeksBlocks && other.siblings != null && !portions) {
      extend(stay, other, extent, -1);
      Collections.reverse(ours);
      Collections.reverse(theirs);
      blockEnd = extend(stay, other, extent, 1);
    }
  }

  /**
   * If each of two runs has two resources together at some event, the run that is first on one is
   * first on the other. Returns the last place that it has reached.
   */
  private int extend(Stay stay, Stay other, Extent extent, int direction) {
    int reached = stay.place;
    int theirPlace = other.place;
    Stay last = ours.get(ours.size() - 1);
    Stay theirLast = theirs.get(theirs.size() - 1);
    for (int place = reached + direction;
        place >= 0 && place < stay.siblings.size() && Math.abs(place - reached) <= NEARBY;
        place += direction) {
      Stay next = stay.siblings.get(place);
      Stay rival = next.touches(last) ? rivalOf(next, other.siblings, theirPlace, theirLast) : null;
      if (rival != null) {
        Stay one = narrowed(next, extent);
        Stay two = narrowed(rival, extent).later(part.problem, shift);
        int shared = one.touches(last) && two.touches(theirLast) ? sharedSteps(one, two) : -1;
        // Track with fewer choices has a block of its own, but a swap may lie across the border.
        if (shared == guard.size()
            || (shared >= 0 && !one.ranked && part.problem.handsOverAtOnce())) {
          ours.add(one);
          theirs.add(two);
        }
        if (shared == guard.size()) {
          reached = place;
          theirPlace = rival.place;
          last = one;
          theirLast = two;
        }
      }
      trail.spend(6);
    }
    return reached;
  }

  private static Stay rivalOf(Stay stay, List<Stay> others, int near, Stay touched) {
    for (int place = Math.max(0, near - NEARBY);
        place <= Math.min(others.size() - 1, near + NEARBY);
        place++) {
      Stay other = others.get(place);
      if (other.resource == stay.resource && other.touches(touched)) {
        return other;
      }
    }
    return null;
  }

  /** On how many of the guard's literals two stays depend; negative if they do on any other. */
  private int sharedSteps(Stay one, Stay two) {
    addChoices(one, two, own.clear());
    return own.areAmong(guard) ? own.size() : -1;
  }
}
