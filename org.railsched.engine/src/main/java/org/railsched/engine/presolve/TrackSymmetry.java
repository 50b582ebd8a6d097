package org.railsched.engine.presolve;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railsched.engine.support.SearchContext;
import org.railsched.model.Constraint;
import org.railsched.model.Milestone;
import org.railsched.model.TrackResource;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.Handover;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.operations.TrainOperation;

/**
 * Finds parallel tracks that no train can tell apart. Their resources can be exchanged in any
 * schedule, so a track need only be used once the one before it has been (value precedence, after
 * Law and Lee).
 */
public final class TrackSymmetry {
  /**
   * A set of like tracks.
   *
   * @param forks each event at which a train may enter them, in an order that every way keeps
   */
  public record LikeTracks(List<Fork> forks) {}

  /** For each track, the steps by which a train enters it here. */
  public record Fork(int train, List<List<Step>> entries) {}

  /** What the trains that look alike to a swap share. */
  private record Viewpoint(StepGraph graph, Set<Milestone> demanded) {}

  private final SearchContext context;
  private final Set<Viewpoint> viewpoints = new LinkedHashSet<>();
  private final Map<StepGraph, Map<TrackResource, List<Step>>> claiming = new HashMap<>();
  private final Set<TrackResource> settled = new HashSet<>();

  private TrackSymmetry(SearchContext context) {
    this.context = context;
    Map<String, Set<Milestone>> demanded = new HashMap<>();
    for (Constraint constraint : context.operations().constraints()) {
      constraint
          .visits()
          .forEach(
              visit ->
                  demanded
                      .computeIfAbsent(visit.train(), key -> new HashSet<>())
                      .add(visit.milestone()));
    }
    for (TrainOperation train : context.operations().trains()) {
      viewpoints.add(new Viewpoint(train.graph(), demanded.getOrDefault(train.name(), Set.of())));
    }
  }

  public static List<LikeTracks> find(SearchContext context) {
    // Whether portions fit on a track together does not show in any one train's steps.
    if (context.operations().linkage().handovers().stream()
        .anyMatch(each -> each.kind() != Handover.Kind.HANDS_ON)) {
      return List.of();
    }
    TrackSymmetry symmetry = new TrackSymmetry(context);
    return symmetry.likeTracks().stream()
        .flatMap(tracks -> symmetry.forksInto(tracks).stream())
        .map(LikeTracks::new)
        .toList();
  }

  /** No two share a resource. */
  private List<List<Set<TrackResource>>> likeTracks() {
    List<List<Set<TrackResource>>> sets = new ArrayList<>();
    for (StepGraph graph : viewpoints.stream().map(Viewpoint::graph).distinct().toList()) {
      addLikeBranches(graph, graph.first(), sets);
      graph.steps().stream()
          .filter(step -> step.next().size() > 1)
          .forEach(step -> addLikeBranches(graph, graph.after(step), sets));
    }
    return sets;
  }

  private void addLikeBranches(
      StepGraph graph, List<Step> branches, List<List<Set<TrackResource>>> sets) {
    for (int i = 0; i < branches.size(); i++) {
      List<Set<TrackResource>> tracks = new ArrayList<>();
      for (Step other : branches.subList(i + 1, branches.size())) {
        context.checkpoint();
        ResourceSwap.between(graph, branches.get(i), other)
            .filter(
                swap ->
                    tracks.isEmpty()
                        ? Collections.disjoint(settled, swap.from())
                        : tracks.get(0).equals(swap.from()))
            .filter(swap -> Collections.disjoint(settled, swap.to()) && goesUnnoticed(swap))
            .ifPresent(
                swap -> {
                  if (tracks.isEmpty()) {
                    tracks.add(swap.from());
                    settled.addAll(swap.from());
                  }
                  tracks.add(swap.to());
                  settled.addAll(swap.to());
                });
      }
      if (!tracks.isEmpty()) {
        sets.add(tracks);
      }
    }
  }

  private boolean goesUnnoticed(ResourceSwap swap) {
    List<Set<TrackResource>> both = List.of(swap.from(), swap.to());
    return context.operations().closures().stream().allMatch(swap::keeps)
        && viewpoints.stream()
            .allMatch(view -> swap.keeps(view.graph, touching(view.graph, both), view.demanded));
  }

  private List<Step> touching(StepGraph graph, List<Set<TrackResource>> tracks) {
    Map<TrackResource, List<Step>> steps =
        claiming.computeIfAbsent(graph, TrackSymmetry::byResource);
    SortedMap<Integer, Step> touched = new TreeMap<>();
    tracks.stream()
        .flatMap(Set::stream)
        .flatMap(resource -> steps.getOrDefault(resource, List.of()).stream())
        .forEach(step -> touched.put(step.index(), step));
    return List.copyOf(touched.values());
  }

  private static Map<TrackResource, List<Step>> byResource(StepGraph graph) {
    Map<TrackResource, List<Step>> steps = new HashMap<>();
    for (Step step : graph.steps()) {
      step.claims()
          .forEach(
              claim -> steps.computeIfAbsent(claim.resource(), key -> new ArrayList<>()).add(step));
    }
    return steps;
  }

  /** Empty if it is not always plain which track a train enters, and when. */
  private Optional<List<Fork>> forksInto(List<Set<TrackResource>> tracks) {
    Map<StepGraph, Optional<Collection<List<List<Step>>>>> known = new HashMap<>();
    List<Fork> forks = new ArrayList<>();
    for (int train = 0; train < context.operations().trains().size(); train++) {
      Optional<Collection<List<List<Step>>>> entries =
          known.computeIfAbsent(
              context.operations().trains().get(train).graph(), graph -> entries(graph, tracks));
      if (entries.isEmpty()) {
        return Optional.empty();
      }
      for (List<List<Step>> event : entries.get()) {
        forks.add(new Fork(train, event));
      }
    }
    return Optional.of(forks);
  }

  /** For each event in turn, the steps that enter each track there. */
  private Optional<Collection<List<List<Step>>>> entries(
      StepGraph graph, List<Set<TrackResource>> tracks) {
    List<Step> touched = touching(graph, tracks);
    Set<Integer> inside = touched.stream().map(Step::index).collect(Collectors.toSet());
    Map<Integer, List<List<Step>>> events = new TreeMap<>();
    for (Step step : touched) {
      long fromInside =
          graph.before(step).stream().filter(before -> inside.contains(before.index())).count();
      int[] entered =
          IntStream.range(0, tracks.size())
              .filter(
                  i ->
                      step.claims().stream().map(Claim::resource).anyMatch(tracks.get(i)::contains))
              .toArray();
      if (fromInside == 0 && entered.length == 1) {
        events
            .computeIfAbsent(
                step.start(),
                key -> tracks.stream().<List<Step>>map(track -> new ArrayList<>()).toList())
            .get(entered[0])
            .add(step);
      } else if (fromInside == 0 || fromInside < graph.before(step).size()) {
        return Optional.empty();
      }
    }
    return Optional.of(events.values());
  }
}
