package org.railsched.engine.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.railsched.model.exact.LinearExpression;

/**
 * The track that a course cannot avoid, whichever way it takes: single resources, and pools of
 * parallel tracks. Two trains can be ordered there before either has chosen a way. An event that
 * all ways pass is an <i>anchor</i>, and the steps from one anchor to the next are a <i>stage</i>.
 */
public final class Berths {
  private final Course course;
  private final List<List<Integer>> stages = new ArrayList<>();

  /** By anchor: a time that every way takes to it from the start. */
  private final Map<Integer, LinearExpression> reached = new HashMap<>();

  private final Map<Integer, List<Berth>> single = new LinkedHashMap<>();
  private final List<Berth> pools = new ArrayList<>();

  /** A branch's hold on a parallel track. Limits are empty where the train may take any time. */
  private record Visit(
      int track,
      LinearExpression before,
      LinearExpression lasting,
      Optional<LinearExpression> after,
      boolean waits) {}

  Berths(Course course) {
    this.course = course;
    findStages();
    Map<Integer, Integer> since = new LinkedHashMap<>();
    for (int stage = 0; stage < stages.size(); stage++) {
      int now = stage;
      for (int resource : heldAtStartOf(stage)) {
        since.putIfAbsent(resource, stage);
      }
      since.entrySet().removeIf(held -> endsIn(now, held.getKey(), held.getValue()));
      findPool(stage);
    }
  }

  /** Those of one resource. */
  public List<Berth> on(int resource) {
    return single.getOrDefault(resource, List.of());
  }

  /** Those with a choice of tracks. */
  public List<Berth> pools() {
    return pools;
  }

  public List<Berth> all() {
    return Stream.concat(single.values().stream().flatMap(List::stream), pools.stream()).toList();
  }

  private LinearExpression time(int duration) {
    return course.durations.get(duration);
  }

  private void findStages() {
    reached.put(0, LinearExpression.ZERO);
    int farthest = 0;
    int event = -1;
    for (int step : course.usable) {
      if (course.start[step] != event && course.start[step] == farthest) {
        stages.add(new ArrayList<>());
      }
      event = course.start[step];
      stages.get(stages.size() - 1).add(step);
      farthest = Math.max(farthest, course.end[step]);
      reached.merge(
          course.end[step],
          reached.get(event).plus(time(course.least[step])),
          LinearExpression::floor);
    }
  }

  private int anchorOf(int stage) {
    return course.start[stages.get(stage).get(0)];
  }

  private List<Integer> firstSteps(int stage) {
    return stages.get(stage).stream()
        .filter(step -> course.start[step] == anchorOf(stage))
        .toList();
  }

  private List<Integer> stepsInto(int stage) {
    return stage == 0
        ? List.of()
        : stages.get(stage - 1).stream()
            .filter(step -> course.end[step] == anchorOf(stage))
            .toList();
  }

  private boolean allClaim(List<Integer> steps, int resource) {
    return !steps.isEmpty() && steps.stream().allMatch(step -> course.claimOn(step, resource) >= 0);
  }

  private List<Integer> heldAtStartOf(int stage) {
    return Stream.of(stepsInto(stage), firstSteps(stage))
        .filter(steps -> !steps.isEmpty())
        .flatMap(
            steps ->
                Arrays.stream(course.resources[steps.get(0)])
                    .filter(resource -> allClaim(steps, resource))
                    .boxed())
        .toList();
  }

  /** If some way frees the resource in this stage, notes its berth. */
  private boolean endsIn(int stage, int resource, int firstStage) {
    if (allClaim(stages.get(stage), resource)) {
      return false;
    }
    int take = anchorOf(firstStage);
    int free = anchorOf(stage);
    Optional<LinearExpression> behind =
        heldOn(stepsInto(firstStage), resource, false, new HashMap<>());
    Optional<LinearExpression> ahead = heldOn(firstSteps(stage), resource, true, new HashMap<>());
    LinearExpression before =
        behind.orElseGet(() -> margin(firstSteps(firstStage), resource, course.setups));
    LinearExpression after =
        ahead.orElseGet(() -> margin(stepsInto(stage), resource, course.releases));
    single
        .computeIfAbsent(resource, key -> new ArrayList<>())
        .add(
            new Berth(
                List.of(resource),
                take,
                free,
                before,
                after,
                between(take, free).plus(before).plus(after)));
    return true;
  }

  private LinearExpression between(int anchor, int later) {
    return reached.get(later).minus(reached.get(anchor));
  }

  private LinearExpression margin(List<Integer> steps, int resource, int[][] margins) {
    return steps.stream()
        .map(step -> time(margins[step][course.claimOn(step, resource)]))
        .reduce(LinearExpression::floor)
        .orElseThrow();
  }

  /**
   * For how long the resource stays blocked on any of these steps and those beyond, forwards or
   * backwards; empty unless all of them claim it.
   */
  private Optional<LinearExpression> heldOn(
      List<Integer> steps, int resource, boolean forwards, Map<Integer, LinearExpression> known) {
    if (!allClaim(steps, resource)) {
      return Optional.empty();
    }
    for (int step : steps) {
      if (!known.containsKey(step)) {
        List<Integer> beyond =
            Arrays.stream((forwards ? course.next : course.before)[step]).boxed().toList();
        LinearExpression rest =
            heldOn(beyond, resource, forwards, known)
                .orElseGet(
                    () ->
                        margin(
                            List.of(step), resource, forwards ? course.releases : course.setups));
        known.put(step, rest.plus(time(course.least[step])));
      }
    }
    return steps.stream().map(known::get).reduce(LinearExpression::floor);
  }

  /** Only a fork into plain parallel branches is recognised. */
  private void findPool(int stage) {
    List<Integer> fork = firstSteps(stage);
    if (fork.size() < 2 || stage + 1 == stages.size()) {
      return;
    }
    int from = anchorOf(stage);
    int until = anchorOf(stage + 1);
    List<List<Integer>> branches = fork.stream().map(step -> branchFrom(step, until)).toList();
    List<Visit> visits = new ArrayList<>();
    for (List<Integer> branch : branches) {
      Optional<Visit> longest = longestVisit(branch, branches, until);
      if (longest.isEmpty()) {
        return;
      }
      visits.add(longest.get());
    }
    List<Integer> tracks = visits.stream().map(Visit::track).distinct().sorted().toList();
    LinearExpression before =
        visits.stream().map(Visit::before).reduce(LinearExpression::floor).orElseThrow();
    boolean tied = visits.stream().allMatch(visit -> visit.after.isPresent());
    LinearExpression after =
        visits.stream()
            .map(visit -> tied ? visit.after.orElseThrow() : visit.lasting)
            .reduce(LinearExpression::floor)
            .orElseThrow();
    int free = tied ? until : from;
    pools.add(
        new Berth(tracks, from, free, before, after, between(from, free).plus(before).plus(after)));
  }

  /** As far as it does not fork again. */
  private List<Integer> branchFrom(int first, int until) {
    List<Integer> branch = new ArrayList<>(List.of(first));
    for (int step = first; course.end[step] != until && course.next[step].length == 1; ) {
      step = course.next[step][0];
      branch.add(step);
    }
    return branch;
  }

  /** On a track that not all branches have, and that it reaches within a known time. */
  private Optional<Visit> longestVisit(List<Integer> branch, List<List<Integer>> all, int until) {
    List<Visit> visits = new ArrayList<>();
    Set<Integer> seen = new HashSet<>();
    for (int i = 0; i < branch.size(); i++) {
      for (int track : course.resources[branch.get(i)]) {
        if (seen.add(track)
            && !all.stream()
                .allMatch(
                    other -> other.stream().anyMatch(step -> course.claimOn(step, track) >= 0))) {
          visit(branch, i, track, until).ifPresent(visits::add);
        }
      }
    }
    return visits.stream()
        .max(
            Comparator.comparing(Visit::waits)
                .thenComparing(visit -> visit.lasting.plus(visit.before).constant()));
  }

  private Optional<Visit> visit(List<Integer> branch, int first, int track, int until) {
    int end = first;
    while (end < branch.size() && course.claimOn(branch.get(end), track) >= 0) {
      end++;
    }
    LinearExpression setup = margin(branch.subList(first, first + 1), track, course.setups);
    LinearExpression release = margin(branch.subList(end - 1, end), track, course.releases);
    LinearExpression lasting =
        sum(branch.subList(0, end), course.least).orElseThrow().plus(release);
    Optional<LinearExpression> after =
        sum(branch.subList(end, branch.size()), course.most)
            .filter(rest -> course.end[branch.get(branch.size() - 1)] == until)
            .map(release::minus);
    boolean waits = sum(branch.subList(first, end), course.most).isEmpty();
    return sum(branch.subList(0, first), course.most)
        .map(lead -> new Visit(track, setup.minus(lead), lasting, after, waits));
  }

  private Optional<LinearExpression> sum(List<Integer> steps, int[] durations) {
    return steps.stream().anyMatch(step -> durations[step] == Durations.NONE)
        ? Optional.empty()
        : Optional.of(
            steps.stream()
                .map(step -> time(durations[step]))
                .reduce(LinearExpression.ZERO, LinearExpression::plus));
  }
}
