package org.railsched.model.schedule;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.railsched.model.Network;
import org.railsched.model.schedule.LegCheck.Fault;
import org.railsched.model.schedule.Waypoint.Kind;

/**
 * Finds where a train that accelerates was at rest. Its times do not say whether it was held at a
 * signal, or stopped at a place that it leaves as it arrives. The run is legal if some choice of
 * these explains all its times.
 */
final class AcceleratedRunCheck {
  private final Network network;
  private final TimedRoute run;
  private final LegCheck check;

  /** Those of all the choices that explain the whole run. */
  private final List<DrivenLeg> legs = new ArrayList<>();

  private Optional<Fault> furthest = Optional.empty();

  AcceleratedRunCheck(Network network, TimedRoute run, LegCheck check) {
    this.network = network;
    this.run = run;
    this.check = check;
    int last = run.waypoints().size() - 1;
    BitSet halts = new BitSet();
    for (int i = 1; i <= last; i++) {
      halts.set(i, i == last || run.waypoints().get(i).kind() == Kind.REACHES_PLACE || mayHold(i));
    }
    BitSet reached = new BitSet();
    List<DrivenLeg> found = new ArrayList<>();
    for (int from = 0; from >= 0 && from < last; from = reached.nextSetBit(from + 1)) {
      int to = from;
      do {
        to = halts.nextSetBit(to + 1);
        LegCheck.Finding finding = check.between(from, to);
        finding.fault().ifPresentOrElse(this::note, () -> found.addAll(finding.legs()));
        if (finding.fault().isEmpty()) {
          reached.set(to);
        }
      } while (to < last && !mustRestAt(to));
    }
    BitSet leadsOn = new BitSet();
    leadsOn.set(last);
    for (int i = found.size() - 1; i >= 0; i--) {
      if (leadsOn.get(found.get(i).end())) {
        leadsOn.set(found.get(i).first());
        legs.add(found.get(i));
      }
    }
  }

  /** Empty if the times are right; else what is wrong in the reading that gets furthest. */
  Optional<Violation> violation() {
    return furthest.filter(any -> legs.isEmpty()).map(fault -> fault.violation().get());
  }

  SafetyTimes safetyTimes() {
    return check.safetyTimes(legs);
  }

  private void note(Fault fault) {
    if (furthest.isEmpty() || fault.move() >= furthest.get().move()) {
      furthest = Optional.of(fault);
    }
  }

  private boolean mustRestAt(int waypoint) {
    Waypoint at = run.waypoints().get(waypoint);
    return run.mustRestAt(waypoint)
        || (at.kind() == Kind.REACHES_PLACE
            && run.waypoints().get(waypoint + 1).time().compareTo(at.time()) > 0);
  }

  /** There is no signal within a block. */
  private boolean mayHold(int waypoint) {
    Waypoint at = run.waypoints().get(waypoint);
    if (at.kind() != Kind.FRONT_AT_NODE
        || !run.movesAfter(waypoint - 1)
        || !check.affordsAHoldAt(waypoint)) {
      return false;
    }
    String ahead = run.traversals().get(at.head()).segment().name();
    return network.blocksOf(run.traversals().get(at.head() - 1).segment().name()).stream()
        .noneMatch(block -> block.condition().rows().isEmpty() && block.segments().contains(ahead));
  }
}
