package org.railsched.generator.translation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.railsched.generator.automata.AutomataNetwork.Variable;
import org.railsched.generator.automata.Comparison;
import org.railsched.model.TrackResource;
import org.railsched.model.TravelTime;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Relation;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.operations.TrainOperation;

/**
 * Setup and release times. A clock measures the time since a resource was freed, and whoever takes
 * it next must find there at least that release time plus its own setup time. So setup needs no
 * look ahead. The clocks start at any value, as if the resource had been free for ever.
 */
final class ReleaseClocks {
  /**
   * Runs with the same release time share a clock, since only the last of them counts.
   *
   * @param owner a run whose hold need not be waited for by itself, or by a train linked with it
   */
  private record Freeing(TravelTime release, Optional<TrainRun> owner) {}

  private record Use(TrainRun run, Claim claim, Freeing freeing) {}

  private record ClockKey(TrackResource resource, Freeing freeing) {}

  private record Holder(TrainRun run, Claim claim) {}

  private final AutomataNames names;
  private final Map<ClockKey, Variable> clocks = new LinkedHashMap<>();
  private final Map<Holder, Set<Comparison>> guards = new HashMap<>();
  private final Map<Holder, ClockKey> restarted = new HashMap<>();

  ReleaseClocks(
      List<TrainOperation> trains,
      List<TrackResource> contested,
      LinkedRuns links,
      AutomataNames names) {
    this.names = names;
    Map<TrackResource, List<Use>> uses = new LinkedHashMap<>();
    contested.forEach(resource -> uses.put(resource, new ArrayList<>()));
    Set<TrackResource> withMargins =
        trains.stream()
            .flatMap(train -> claims(train.graph()).stream())
            .filter(claim -> !gaps(claim.release(), claim.setup()).isEmpty())
            .map(Claim::resource)
            .collect(Collectors.toSet());
    uses.keySet().retainAll(withMargins);
    for (TrainOperation train : trains) {
      Map<TrackResource, Boolean> returns = new HashMap<>();
      for (Claim claim : claims(train.graph())) {
        if (uses.containsKey(claim.resource())) {
          boolean own =
              returns.computeIfAbsent(
                  claim.resource(),
                  key ->
                      claimsAgain(train.graph(), key)
                          || !links.sharers(train.name(), key).isEmpty());
          for (TrainRun run : TrainRun.allOf(train)) {
            Freeing freeing = new Freeing(claim.release(), Optional.of(run).filter(any -> own));
            uses.get(claim.resource()).add(new Use(run, claim, freeing));
          }
        }
      }
    }
    uses.forEach((resource, all) -> keepApart(resource, all, links));
  }

  private static List<Claim> claims(StepGraph graph) {
    return graph.steps().stream().flatMap(step -> step.claims().stream()).distinct().toList();
  }

  /** Whether some way begins a claim on the resource when, or after, it has ended one. */
  private static boolean claimsAgain(StepGraph graph, TrackResource resource) {
    BitSet hasFreed = new BitSet();
    for (Step step : graph.steps()) {
      List<Claim> held = on(resource, step);
      for (Step next : graph.after(step)) {
        List<Claim> wanted = on(resource, next);
        if (hasFreed.get(step.index()) || !wanted.containsAll(held)) {
          if (!held.containsAll(wanted)) {
            return true;
          }
          hasFreed.set(next.index());
        }
      }
    }
    return false;
  }

  private static List<Claim> on(TrackResource resource, Step step) {
    return step.claims().stream().filter(claim -> claim.resource().equals(resource)).toList();
  }

  private void keepApart(TrackResource resource, List<Use> uses, LinkedRuns links) {
    Map<Freeing, Set<TrainRun>> freedBy = new LinkedHashMap<>();
    uses.forEach(use -> freedBy.computeIfAbsent(use.freeing, key -> new HashSet<>()).add(use.run));
    for (Use use : uses) {
      Holder holder = new Holder(use.run, use.claim);
      restarted.put(holder, new ClockKey(resource, use.freeing));
      Set<Comparison> guard = new LinkedHashSet<>();
      Set<String> sharers = links.sharers(use.run.train(), resource);
      freedBy.forEach(
          (freeing, runs) -> {
            if (!runs.stream()
                .allMatch(run -> run.equals(use.run) || sharers.contains(run.train()))) {
              for (LinearExpression gap : gaps(freeing.release, use.claim.setup())) {
                String clock =
                    clocks.computeIfAbsent(new ClockKey(resource, freeing), this::declare).name();
                guard.add(Comparison.of(clock, Relation.AT_LEAST, names.rename(gap)));
              }
            }
          });
      guards.put(holder, guard);
    }
  }

  /** The terms of the sum, of which the largest counts; none if it is zero. */
  private static List<LinearExpression> gaps(TravelTime release, TravelTime setup) {
    List<LinearExpression> sums =
        release.terms().stream().flatMap(one -> setup.terms().stream().map(one::plus)).toList();
    return new TravelTime(sums)
        .terms().stream().filter(sum -> !sum.equals(LinearExpression.ZERO)).toList();
  }

  private Variable declare(ClockKey key) {
    Optional<TrainRun> owner = key.freeing.owner;
    return new Variable(
        names.claim(
            "since_"
                + names.stem(key.resource)
                + owner.map(run -> "_" + names.stem(run)).orElse("")),
        key.resource.toString(),
        "the time since %s was freed%s, with release %s"
            .formatted(
                key.resource,
                owner.map(run -> " by " + names.describe(run)).orElse(""),
                key.freeing.release.terms().stream()
                    .map(term -> names.rename(term).toString())
                    .collect(Collectors.joining(" and "))));
  }

  List<Variable> clocks() {
    return List.copyOf(clocks.values());
  }

  /** What must hold for a run to go from some claims to others. */
  List<Comparison> guard(TrainRun run, List<Claim> held, List<Claim> wanted) {
    return wanted.stream()
        .filter(claim -> !held.contains(claim))
        .flatMap(claim -> guards.getOrDefault(new Holder(run, claim), Set.of()).stream())
        .toList();
  }

  /** The clocks that start again when it does. */
  List<String> restarts(TrainRun run, List<Claim> held, List<Claim> wanted) {
    return held.stream()
        .filter(claim -> !wanted.contains(claim))
        .map(claim -> clocks.get(restarted.get(new Holder(run, claim))))
        .filter(Objects::nonNull)
        .map(Variable::name)
        .distinct()
        .toList();
  }
}
