package org.railsched.generator.translation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.railsched.model.TrackResource;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Relation;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;

/** What the trains' graphs say about visits, which spares the observers paths that lead nowhere. */
final class VisitOrder {
  private final Map<String, StepGraph> graphs = new HashMap<>();
  private final Polyhedron domain;

  private final LinkedRuns links;

  VisitOrder(Operations operations, LinkedRuns links) {
    this.links = links;
    operations.trains().forEach(train -> graphs.put(train.name(), train.graph()));
    domain = operations.domain();
  }

  boolean canHappenOnce(Visit visit) {
    return counts(visit).get(1);
  }

  boolean alwaysHappensOnce(Visit visit) {
    BitSet counts = counts(visit);
    return counts.get(1) && counts.cardinality() == 1;
  }

  /** How often the ways make a visit. */
  private BitSet counts(Visit visit) {
    StepGraph graph = graphs.get(visit.train());
    List<BitSet> upTo = new ArrayList<>();
    BitSet whole = new BitSet();
    for (Step step : graph.steps()) {
      int here = Collections.frequency(step.visits(), visit.milestone());
      BitSet counts = new BitSet();
      counts.set(here, step.start() == 0);
      for (Step earlier : graph.before(step)) {
        upTo.get(earlier.index()).stream().forEach(count -> counts.set(count + here));
      }
      upTo.add(counts);
      if (step.isLast()) {
        whole.or(counts);
      }
    }
    return whole;
  }

  /** Whether the second can happen at a later event than the first. */
  boolean canFollow(Visit first, Visit second) {
    if (!inOneRun(first, second)) {
      return true;
    }
    StepGraph graph = graphs.get(first.train());
    BitSet behind = new BitSet();
    for (Step step : graph.steps()) {
      if (behind.get(step.index()) || step.visits().contains(first.milestone())) {
        step.next().forEach(behind::set);
      }
    }
    return graph.making(second.milestone()).stream().anyMatch(step -> behind.get(step.index()));
  }

  /** Whether the second needs a resource that the first's run goes on to hold for some time. */
  boolean queuesBehind(Visit first, Visit second) {
    Predicate<TrackResource> exclusive =
        resource -> !links.sharers(first.train(), resource).contains(second.train());
    return !inOneRun(first, second)
        && making(first).stream()
            .allMatch(
                ahead ->
                    takesTime(ahead)
                        && making(second).stream().allMatch(step -> share(ahead, step, exclusive)));
  }

  private boolean takesTime(Step step) {
    return step.least().terms().stream()
        .anyMatch(term -> domain.implies(new LinearConstraint(term, Relation.GREATER)));
  }

  private static boolean share(Step one, Step other, Predicate<TrackResource> exclusive) {
    return !Collections.disjoint(
        one.claims().stream()
            .filter(claim -> claim.condition().rows().isEmpty())
            .map(Claim::resource)
            .filter(exclusive)
            .toList(),
        other.claims().stream().map(Claim::resource).toList());
  }

  private List<Step> making(Visit visit) {
    return graphs.get(visit.train()).making(visit.milestone());
  }

  private static boolean inOneRun(Visit one, Visit other) {
    return one.train().equals(other.train()) && one.run() == other.run();
  }
}
