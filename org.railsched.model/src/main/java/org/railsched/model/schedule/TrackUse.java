package org.railsched.model.schedule;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.railsched.model.Block;
import org.railsched.model.Formation;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Segment;
import org.railsched.model.TrackResource;
import org.railsched.model.exact.Rational;

/**
 * A run's blocking time on a resource.
 *
 * @param track the segment or node that it is on: the resource itself, unless that is a block
 * @param from setup and approach included
 * @param until release and overlap included
 * @param takingEvent the index of the waypoint at which the blocking time starts, or {@link #EARLY}
 * @param freeingEvent the one at which it ends, or {@link #LATE}
 * @param onFirstTrack whether it is on the run's first segment; {@code onLastTrack} likewise
 */
record TrackUse(
    RunName run,
    TrackResource resource,
    TrackResource track,
    Rational from,
    Rational until,
    int takingEvent,
    int freeingEvent,
    boolean onFirstTrack,
    boolean onLastTrack) {
  /** A setup time comes before the run's event. */
  static final int EARLY = -1;

  /** A release time comes after it. */
  static final int LATE = Integer.MAX_VALUE;

  /** All that a run blocks. */
  static List<TrackUse> of(
      Network network, Map<String, Rational> valuation, TimedRoute run, SafetyTimes safety) {
    List<Traversal> traversals = run.traversals();
    List<Waypoint> waypoints = run.waypoints();
    int[] taken = new int[traversals.size()];
    int[] freed = new int[traversals.size()];
    Arrays.fill(freed, waypoints.size() - 1);
    for (int i = 0; i < waypoints.size(); i++) {
      Waypoint at = waypoints.get(i);
      if (at.kind() == Waypoint.Kind.FRONT_AT_NODE) {
        taken[at.head()] = i;
      } else if (at.kind() == Waypoint.Kind.TAIL_PAST_NODE) {
        freed[at.rear() - 1] = i;
      }
    }
    List<TrackUse> uses = new ArrayList<>();
    for (int i = 0; i < traversals.size(); i++) {
      if (i > 0) {
        Node node = network.node(waypoints.get(taken[i]).name());
        TrackResource track = TrackResource.node(node.name());
        // Portions move on the track that they share one at a time.
        Formation formation = run.train().formation();
        boolean early =
            i == 1 && traversals.get(0).reverses() && formation.start() == Formation.Start.DIVIDED;
        boolean late = i == traversals.size() - 1 && formation.joins();
        uses.add(
            between(
                run,
                valuation,
                safety,
                track,
                node.margins(),
                early ? 1 : taken[i],
                late ? waypoints.size() - 2 : freed[i - 1]));
      }
      Segment segment = traversals.get(i).segment();
      TrackResource track = TrackResource.segment(segment.name());
      TrackUse use = between(run, valuation, safety, track, segment.margins(), taken[i], freed[i]);
      uses.add(use.at(i == 0, i == traversals.size() - 1));
      network.blocksOf(segment.name()).stream()
          .filter(block -> block.condition().contains(valuation))
          .forEach(block -> uses.add(use.on(block)));
    }
    return uses;
  }

  private static TrackUse between(
      TimedRoute run,
      Map<String, Rational> valuation,
      SafetyTimes safety,
      TrackResource track,
      Margins margins,
      int taking,
      int freeing) {
    Margins own = run.train().margins();
    Rational setup = margins.setup().valueAt(valuation).max(own.setup().valueAt(valuation));
    Rational release = margins.release().valueAt(valuation).max(own.release().valueAt(valuation));
    if (margins.hasDistances()) {
      if (run.waypoints().get(taking).kind() == Waypoint.Kind.FRONT_AT_NODE) {
        setup = setup.plus(safety.lead(taking, margins.approach()));
      }
      if (run.waypoints().get(freeing).kind() == Waypoint.Kind.TAIL_PAST_NODE) {
        release = release.plus(safety.trail(freeing, margins.overlap()));
      }
    }
    return new TrackUse(
        run.name(),
        track,
        track,
        run.waypoints().get(taking).time().minus(setup),
        run.waypoints().get(freeing).time().plus(release),
        setup.isZero() ? taking : EARLY,
        release.isZero() ? freeing : LATE,
        false,
        false);
  }

  private TrackUse on(Block block) {
    return new TrackUse(
        run,
        TrackResource.block(block.name()),
        track,
        from,
        until,
        takingEvent,
        freeingEvent,
        false,
        false);
  }

  private TrackUse at(boolean first, boolean last) {
    return first || last
        ? new TrackUse(run, resource, track, from, until, takingEvent, freeingEvent, first, last)
        : this;
  }

  /** That of a run so many runs and so much time later. */
  TrackUse later(int runs, Rational time) {
    return new TrackUse(
        new RunName(run.train(), run.run() + runs),
        resource,
        track,
        from.plus(time),
        until.plus(time),
        takingEvent,
        freeingEvent,
        onFirstTrack,
        onLastTrack);
  }

  /** As a use by another run, whose events count on from one of that run's. */
  TrackUse asPartOf(RunName other, int event) {
    return new TrackUse(
        other,
        resource,
        track,
        from,
        until,
        takingEvent == EARLY ? EARLY : takingEvent + event,
        freeingEvent == LATE ? LATE : freeingEvent + event,
        onFirstTrack,
        onLastTrack);
  }

  /**
   * Spans that only touch do not overlap; one of no length overlaps what has it strictly inside.
   */
  boolean overlaps(Rational start, Rational end) {
    return from.compareTo(end) < 0 && start.compareTo(until) < 0;
  }

  boolean hasMargins() {
    return takingEvent == EARLY || freeingEvent == LATE;
  }
}
