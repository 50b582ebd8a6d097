package org.railsched.engine.presolve;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.railsched.model.Milestone;
import org.railsched.model.Slack;
import org.railsched.model.TrackResource;
import org.railsched.model.TravelTime;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.ClosedSpan;
import org.railsched.model.operations.StartTerms;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;

/** An exchange of some resources for others, and whether a train could tell. */
final class ResourceSwap {
  /** All that matters about a step, with its next steps by their likeness. */
  private record Likeness(
      TravelTime least,
      Slack slack,
      Set<Claim> claims,
      List<Milestone> demanded,
      Polyhedron condition,
      StartTerms terms,
      Set<Integer> next) {}

  /** Parallel track that is longer than this is not followed to its end. */
  private static final int MOST_STEPS = 500;

  private final Map<TrackResource, TrackResource> forward;
  private final Map<TrackResource, TrackResource> bothWays = new HashMap<>();

  private ResourceSwap(Map<TrackResource, TrackResource> forward) {
    this.forward = forward;
    forward.forEach(
        (one, other) -> {
          bothWays.put(one, other);
          bothWays.put(other, one);
        });
  }

  /**
   * The swap that would turn one branch of a fork into another, found by walking both until they
   * meet. It is only a guess.
   */
  static Optional<ResourceSwap> between(StepGraph graph, Step one, Step other) {
    Map<TrackResource, TrackResource> forward = new LinkedHashMap<>();
    Step left = one;
    Step right = other;
    for (int walked = 0; left.index() != right.index(); walked++) {
      if (walked == MOST_STEPS
          || left.claims().size() != right.claims().size()
          || left.next().size() != right.next().size()
          || !left.least().equals(right.least())) {
        return Optional.empty();
      }
      for (int i = 0; i < left.claims().size(); i++) {
        TrackResource from = left.claims().get(i).resource();
        TrackResource to = right.claims().get(i).resource();
        if (!from.equals(to)) {
          forward.putIfAbsent(from, to);
        }
      }
      if (left.isLast()) {
        break;
      }
      left = graph.steps().get(left.next().get(0));
      right = graph.steps().get(right.next().get(0));
    }
    ResourceSwap swap = new ResourceSwap(forward);
    return Optional.of(swap)
        .filter(any -> !forward.isEmpty() && swap.bothWays.size() == 2 * forward.size());
  }

  Set<TrackResource> from() {
    return forward.keySet();
  }

  Set<TrackResource> to() {
    return Set.copyOf(forward.values());
  }

  private TrackResource swapped(TrackResource resource) {
    return bothWays.getOrDefault(resource, resource);
  }

  boolean keeps(ClosedSpan closure) {
    return closure.resources().stream().map(this::swapped).allMatch(closure.resources()::contains);
  }

  /**
   * Whether every way has a twin with the same times and demanded visits, that claims the swapped
   * resources and differs in no other step.
   *
   * @param touched the steps that claim any of them, in order
   */
  boolean keeps(StepGraph graph, List<Step> touched, Set<Milestone> demanded) {
    Map<Likeness, Integer> numbers = new HashMap<>();
    Map<Integer, Integer> plain = likenesses(touched, demanded, UnaryOperator.identity(), numbers);
    Map<Integer, Integer> twins = likenesses(touched, demanded, this::swapped, numbers);
    Set<List<Integer>> forks = new HashSet<>();
    forks.add(graph.first().stream().map(Step::index).toList());
    for (Step step : touched) {
      graph.before(step).stream()
          .filter(before -> !plain.containsKey(before.index()))
          .forEach(before -> forks.add(before.next()));
    }
    return forks.stream().allMatch(next -> numbered(next, plain).equals(numbered(next, twins)));
  }

  /** Alike steps get one negative number; any other step stands for itself. */
  private static Map<Integer, Integer> likenesses(
      List<Step> touched,
      Set<Milestone> demanded,
      UnaryOperator<TrackResource> change,
      Map<Likeness, Integer> numbers) {
    Map<Integer, Integer> known = new HashMap<>();
    for (int i = touched.size() - 1; i >= 0; i--) {
      Step step = touched.get(i);
      Set<Claim> claims =
          step.claims().stream()
              .map(
                  claim ->
                      new Claim(
                          change.apply(claim.resource()),
                          claim.setup(),
                          claim.release(),
                          claim.condition()))
              .collect(Collectors.toSet());
      Likeness likeness =
          new Likeness(
              step.least(),
              step.slack(),
              claims,
              step.visits().stream().filter(demanded::contains).toList(),
              step.condition(),
              step.terms(),
              numbered(step.next(), known));
      known.put(step.index(), numbers.computeIfAbsent(likeness, key -> -1 - numbers.size()));
    }
    return known;
  }

  private static Set<Integer> numbered(List<Integer> steps, Map<Integer, Integer> known) {
    return steps.stream().map(step -> known.getOrDefault(step, step)).collect(Collectors.toSet());
  }
}
