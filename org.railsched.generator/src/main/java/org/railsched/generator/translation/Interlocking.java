package org.railsched.generator.translation;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.railsched.generator.automata.AutomataNetwork.Variable;
import org.railsched.model.TrackResource;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.TrainOperation;

/**
 * The Booleans that keep runs apart: one for each contested resource, true while it is free. A
 * train that may share the resource with another has one to itself, which that other ignores.
 */
final class Interlocking {
  /** The owner is empty for all trains that share the resource with none. */
  private record Lock(TrackResource resource, Optional<String> owner) {}

  private final LinkedRuns links;
  private final Map<TrackResource, Map<Lock, Variable>> booleans = new LinkedHashMap<>();

  Interlocking(
      List<TrainOperation> trains,
      List<TrackResource> contested,
      LinkedRuns links,
      AutomataNames names) {
    this.links = links;
    Map<TrackResource, Set<Lock>> locks = new HashMap<>();
    for (TrainOperation train : trains) {
      for (TrackResource resource : train.graph().resources()) {
        locks
            .computeIfAbsent(resource, key -> new LinkedHashSet<>())
            .add(lockOf(train.name(), resource));
      }
    }
    for (TrackResource resource : contested) {
      booleans.put(resource, new LinkedHashMap<>());
      for (Lock lock : locks.get(resource)) {
        booleans
            .get(resource)
            .put(
                lock,
                new Variable(
                    names.claimBoolean(resource, lock.owner),
                    resource.toString(),
                    names.describe(resource)
                        + lock.owner.map(train -> ", of train " + train).orElse("")));
      }
    }
  }

  private Lock lockOf(String train, TrackResource resource) {
    return new Lock(
        resource, Optional.of(train).filter(any -> !links.sharers(train, resource).isEmpty()));
  }

  List<Variable> booleans() {
    return booleans.values().stream().flatMap(locks -> locks.values().stream()).toList();
  }

  /** A train's Booleans of what the first claims hold and the second do not, nodes first. */
  List<String> onlyIn(String train, List<Claim> claims, List<Claim> others) {
    return resourcesOnlyIn(claims, others)
        .map(resource -> booleans.get(resource).get(lockOf(train, resource)).name())
        .toList();
  }

  /** The Booleans of other trains that must be true as well, for it to take those resources. */
  List<String> heeded(String train, List<Claim> claims, List<Claim> others) {
    return resourcesOnlyIn(claims, others)
        .flatMap(resource -> booleans.get(resource).entrySet().stream())
        .filter(entry -> !entry.getKey().equals(lockOf(train, entry.getKey().resource)))
        .filter(
            entry ->
                entry
                    .getKey()
                    .owner
                    .filter(links.sharers(train, entry.getKey().resource)::contains)
                    .isEmpty())
        .map(entry -> entry.getValue().name())
        .toList();
  }

  private Stream<TrackResource> resourcesOnlyIn(List<Claim> claims, List<Claim> others) {
    return claims.stream()
        .map(Claim::resource)
        .distinct()
        .filter(booleans::containsKey)
        .filter(resource -> others.stream().noneMatch(other -> other.resource().equals(resource)))
        .sorted(Comparator.comparing(resource -> resource.kind() != TrackResource.Kind.NODE));
  }
}
