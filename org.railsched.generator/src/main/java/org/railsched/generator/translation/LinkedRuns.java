package org.railsched.generator.translation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.TrackResource;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.Handover;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.TrainOperation;

/** What follows from {@code forms} between single trains: who may share track, and the sets. */
final class LinkedRuns {
  private final Operations operations;
  private final Map<String, List<Handover>> byTrain = new HashMap<>();
  private final Map<Handover, Set<TrackResource>> tracks = new HashMap<>();

  LinkedRuns(Operations operations) {
    this.operations = operations;
    for (Handover handover : operations.linkage().handovers()) {
      handover
          .trains()
          .forEach(train -> byTrain.computeIfAbsent(train, key -> new ArrayList<>()).add(handover));
      if (handover.kind() != Handover.Kind.HANDS_ON) {
        tracks.put(
            handover,
            standing(handover.first()).stream()
                .flatMap(step -> step.claims().stream())
                .map(Claim::resource)
                .filter(resource -> resource.kind() == TrackResource.Kind.SEGMENT)
                .collect(Collectors.toSet()));
      }
    }
  }

  static String trainOf(Handover.Side side) {
    return side.alternates().get(0);
  }

  private TrainOperation named(String name) {
    return operations.trains().stream()
        .filter(train -> train.name().equals(name))
        .findAny()
        .orElseThrow();
  }

  /** The steps with which a train can stand where it meets the other. */
  List<Step> standing(Handover.Side side) {
    return named(trainOf(side)).graph().making(side.arrival());
  }

  /** Whether it matters to another train that this one takes just this step. */
  boolean isWatched(String train, Step step) {
    return byTrain.getOrDefault(train, List.of()).stream()
        .flatMap(handover -> Stream.of(handover.first(), handover.second()))
        .anyMatch(side -> trainOf(side).equals(train) && step.visits().contains(side.arrival()));
  }

  /** The other trains that may block a resource while this one does. */
  Set<String> sharers(String train, TrackResource resource) {
    return byTrain.getOrDefault(train, List.of()).stream()
        .filter(
            handover -> !tracks.containsKey(handover) || tracks.get(handover).contains(resource))
        .flatMap(Handover::trains)
        .filter(
            other -> !other.equals(train) && named(other).graph().resources().contains(resource))
        .collect(Collectors.toSet());
  }

  /** Those on which portions may stand together. */
  Set<TrackResource> sharedTracks() {
    return tracks.values().stream().flatMap(Set::stream).collect(Collectors.toSet());
  }

  /** The same demand on the parameters alone: a chain of single trains needs one set. */
  Constraint withSetsCounted(Constraint constraint) {
    return constraint.with(
        constraint.alternatives().stream()
            .map(side -> side.stream().map(this::counted).toList())
            .toList());
  }

  private Condition counted(Condition condition) {
    LinearExpression bound = condition.bound();
    for (Map.Entry<String, Rational> term : condition.sets().entrySet()) {
      int sets = byTrain.containsKey(term.getKey()) ? 1 : named(term.getKey()).service().runs();
      bound = bound.plus(term.getValue().times(Rational.of(-sets)));
    }
    return new Condition(condition.plus(), condition.minus(), condition.relation(), bound);
  }
}
