package org.railsched.generator.translation;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.railsched.model.TrackResource;
import org.railsched.model.TravelTime;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.TrainOperation;

/**
 * The resources that the automata must keep track of. One can be left out if any two runs that
 * claim it also claim another that is kept, for at least as long: a node, for one, if its segments
 * keep the trains apart.
 */
final class ContestedResources {
  /** For each resource, all that is claimed along with it, and by which trains. */
  private final Map<TrackResource, Map<List<Claim>, Set<String>>> holders = new LinkedHashMap<>();

  private final Set<String> services = new HashSet<>();

  private ContestedResources(List<TrainOperation> trains) {
    for (TrainOperation train : trains) {
      if (train.service().runs() > 1) {
        services.add(train.name());
      }
      for (Step step : train.graph().steps()) {
        for (Claim claim : step.claims()) {
          holders
              .computeIfAbsent(claim.resource(), key -> new HashMap<>())
              .computeIfAbsent(step.claims(), key -> new HashSet<>())
              .add(train.name());
        }
      }
    }
  }

  /** The shared tracks do not keep all runs apart, and so stand in for nothing. */
  static Set<TrackResource> of(List<TrainOperation> trains, Set<TrackResource> shared) {
    ContestedResources all = new ContestedResources(trains);
    Set<TrackResource> kept = new HashSet<>(all.holders.keySet());
    for (TrackResource resource : leastTellingFirst(all.holders.keySet())) {
      kept.remove(resource);
      if (all.isNeeded(resource, kept, shared)) {
        kept.add(resource);
      }
    }
    return kept;
  }

  /** Where either of two would do, a reader expects the segment rather than the node. */
  private static List<TrackResource> leastTellingFirst(Set<TrackResource> resources) {
    return resources.stream()
        .sorted(Comparator.comparing(resource -> resource.kind() != TrackResource.Kind.NODE))
        .toList();
  }

  private boolean isNeeded(
      TrackResource resource, Set<TrackResource> others, Set<TrackResource> shared) {
    Map<List<Claim>, Set<String>> all = holders.get(resource);
    for (List<Claim> one : all.keySet()) {
      Set<TrackResource> covering = heldAsLong(resource, one);
      covering.retainAll(others);
      covering.removeAll(shared);
      for (List<Claim> other : all.keySet()) {
        if (areTwoRuns(all.get(one), all.get(other))
            && Collections.disjoint(covering, heldAsLong(resource, other))) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean areTwoRuns(Set<String> one, Set<String> other) {
    return one.size() > 1 || !one.equals(other) || services.containsAll(one);
  }

  private static Set<TrackResource> heldAsLong(TrackResource resource, List<Claim> claims) {
    List<Claim> own = claims.stream().filter(claim -> claim.resource().equals(resource)).toList();
    return claims.stream()
        .filter(claim -> claim.condition().rows().isEmpty())
        .filter(claim -> own.stream().allMatch(shorter -> covers(claim, shorter)))
        .map(Claim::resource)
        .collect(Collectors.toCollection(HashSet::new));
  }

  private static boolean covers(Claim longer, Claim shorter) {
    return neverBelow(longer.setup(), shorter.setup())
        && neverBelow(longer.release(), shorter.release());
  }

  private static boolean neverBelow(TravelTime longer, TravelTime shorter) {
    return shorter.terms().stream()
        .allMatch(term -> longer.terms().stream().anyMatch(other -> other.neverBelow(term)));
  }
}
