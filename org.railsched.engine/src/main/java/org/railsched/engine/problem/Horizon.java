package org.railsched.engine.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.engine.support.UnionFind;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * Times by which the trains may as well be done. Where something recurs, a search could put a train
 * off by one period after another for ever. But a time in which nothing else happens can be cut
 * short by whole periods, so if there is a schedule, there is an equally cheap one within these
 * limits.
 *
 * <p>Trains are taken in groups: all that are not endless, and those that lags tie together. Each
 * group can be moved by its period, whatever the others do.
 */
final class Horizon {
  /** In a larger group, it helps little to know that one of them starts early. */
  private static final int MOST_FIRSTS = 8;

  /** What the limits of a group are made of. Each is nowhere less than what it stands for. */
  private static final class Group {
    final List<Integer> trains = new ArrayList<>();
    LinearExpression lastFixedTime = LinearExpression.ZERO;
    LinearExpression lags = LinearExpression.ZERO;
    final Set<LinearExpression> periods = new LinkedHashSet<>();
    boolean finite;
  }

  private final Problem problem;
  private final Group[] groupOf;
  private final List<Group> groups = new ArrayList<>();
  private boolean absolute;

  private Horizon(Problem problem) {
    this.problem = problem;
    groupOf = new Group[problem.trains()];
  }

  /** Adds its limits to the problem's requirements, if anything in that recurs. */
  static void addTo(Problem problem) {
    if (problem.isEndless()
        || problem.prices.stream().anyMatch(price -> price.sawtooth().isPresent())
        || alternativesOf(problem).anyMatch(each -> !each.windows().isEmpty())) {
      Horizon horizon = new Horizon(problem);
      horizon.formGroups();
      horizon.measure();
      horizon.groups.forEach(horizon::limit);
    }
  }

  private static Stream<Problem.Alternative> alternativesOf(Problem problem) {
    return problem.requirements.stream().flatMap(each -> each.alternatives().stream());
  }

  private Stream<Problem.Lag> plainPrices() {
    return problem.prices.stream()
        .filter(price -> price.sawtooth().isEmpty())
        .map(Problem.Price::lag);
  }

  private void formGroups() {
    UnionFind partition = new UnionFind(problem.trains());
    int[] finite =
        IntStream.range(0, problem.trains())
            .filter(train -> problem.runner(train).beats() == 0)
            .toArray();
    Arrays.stream(finite).forEach(train -> partition.join(train, finite[0]));
    Stream.concat(alternativesOf(problem).flatMap(each -> each.lags().stream()), plainPrices())
        .filter(lag -> !lag.plus().isZero() && !lag.minus().isZero())
        .forEach(lag -> partition.join(lag.plus().train(), lag.minus().train()));
    for (List<Integer> trains :
        partition.groups(IntStream.range(0, problem.trains()).boxed().toList())) {
      Group group = new Group();
      group.trains.addAll(trains);
      trains.forEach(train -> groupOf[train] = group);
      groups.add(group);
    }
    if (finite.length > 0) {
      absolute = true;
      groupOf[finite[0]].finite = true;
    }
  }

  private LinearExpression time(int duration) {
    return problem.durations.get(duration);
  }

  private void measure() {
    List<Group> finite = groups.stream().filter(group -> group.finite).toList();
    for (int train = 0; train < problem.trains(); train++) {
      Problem.Runner runner = problem.runner(train);
      if (runner.beats() > 0) {
        groupOf[train].periods.add(time(runner.interval()));
        finite.forEach(group -> group.periods.add(time(runner.interval())));
      }
      for (int step : runner.course().usable) {
        absolute |= runner.course().latest[step] != Durations.NONE;
        if (runner.course().earliest[step] != Durations.NONE) {
          noteFixedTime(groupOf[train], time(runner.course().earliest[step]));
        }
      }
    }
    for (Problem.Closed closed : problem.allClosures().toList()) {
      absolute = true;
      finite.forEach(group -> noteFixedTime(group, time(closed.until())));
    }
    for (Problem.Requirement requirement : problem.requirements) {
      Map<Group, LinearExpression> longest = new HashMap<>();
      for (Problem.Alternative alternative : requirement.alternatives()) {
        pushesOf(alternative.lags())
            .forEach((group, push) -> longest.merge(group, push, LinearExpression::ceiling));
        alternative
            .windows()
            .forEach(window -> noteRecurring(window.plus(), window.minus(), window.every()));
      }
      longest.forEach((group, push) -> group.lags = group.lags.plus(push));
    }
    pushesOf(plainPrices().toList()).forEach((group, push) -> group.lags = group.lags.plus(push));
    for (Problem.Price price : problem.prices) {
      price
          .sawtooth()
          .ifPresent(
              teeth -> noteRecurring(price.lag().plus(), price.lag().minus(), teeth.every()));
    }
  }

  private void noteFixedTime(Group group, LinearExpression time) {
    absolute = true;
    group.lastFixedTime = group.lastFixedTime.ceiling(time);
  }

  /** By group: for how long in all the lags can keep one event waiting for another. */
  private Map<Group, LinearExpression> pushesOf(List<Problem.Lag> lags) {
    Map<Group, LinearExpression> pushes = new HashMap<>();
    for (Problem.Lag lag : lags) {
      absolute |= lag.plus().isZero() != lag.minus().isZero();
      LinearExpression push = time(lag.most()).negate().ceiling(LinearExpression.ZERO);
      if (!lag.minus().isZero() && lag.plus().isZero()) {
        noteFixedTime(groupOf[lag.minus().train()], push);
      } else if (!lag.minus().isZero()) {
        pushes.merge(groupOf[lag.minus().train()], push, LinearExpression::plus);
      }
    }
    return pushes;
  }

  /** What recurs for an endless train does so with its interval anyway. */
  private void noteRecurring(Problem.Mark plus, Problem.Mark minus, int every) {
    absolute |= plus.isZero() != minus.isZero();
    Stream.of(plus, minus)
        .filter(mark -> !mark.isZero() && problem.runner(mark.train()).beats() == 0)
        .forEach(mark -> groupOf[mark.train()].periods.add(time(every)));
  }

  private void limit(Group group) {
    Optional<LinearExpression> period = group.periods.stream().findFirst();
    for (LinearExpression other : group.periods) {
      period = period.flatMap(other::commonMultiple);
    }
    if (period.isEmpty()) {
      return;
    }
    LinearExpression pause =
        period.get().plus(group.finite ? margins(group) : LinearExpression.ZERO);
    pause = pause.ceiling(LinearExpression.ZERO);
    LinearExpression end = group.lastFixedTime.plus(group.lags);
    for (int train : group.trains) {
      end = end.plus(longestRun(problem.runner(train), pause));
    }
    for (int train : group.trains) {
      Course course = problem.runner(train).course();
      int[] last =
          Arrays.stream(course.usable).filter(step -> course.next[step].length == 0).toArray();
      require(List.of(due(train, last, end)));
      problem.horizons.put(train, problem.durations.numberOf(end));
    }
    if (group.trains.size() <= MOST_FIRSTS) {
      LinearExpression start = group.lastFixedTime.plus(pause);
      require(
          group.trains.stream()
              .map(train -> due(train, problem.runner(train).course().first, start))
              .toList());
    }
    problem.pivots.set(group.trains.get(0), !absolute && group.trains.size() == 1);
  }

  private LinearExpression margins(Group group) {
    Set<Integer> all = new HashSet<>();
    for (Course course :
        group.trains.stream().map(train -> problem.runner(train).course()).distinct().toList()) {
      for (int step : course.usable) {
        Arrays.stream(course.setups[step]).forEach(all::add);
        Arrays.stream(course.releases[step]).forEach(all::add);
      }
    }
    return all.stream()
        .map(this::time)
        .reduce(LinearExpression.ZERO, LinearExpression::ceiling)
        .times(Rational.of(2));
  }

  /**
   * With a pause before it starts and wherever it can wait, each as long again as its runs are
   * spread.
   */
  private LinearExpression longestRun(Problem.Runner runner, LinearExpression pause) {
    Course course = runner.course();
    LinearExpression wait =
        pause.plus(time(runner.interval()).times(Rational.of(runner.runs() - 1L)));
    LinearExpression[] reached = new LinearExpression[course.events];
    Arrays.fill(reached, wait);
    for (int step : course.usable) {
      LinearExpression longest =
          course.most[step] != Durations.NONE || course.next[step].length == 0
              ? time(Math.max(course.most[step], Durations.ZERO))
              : time(course.least[step]).plus(wait);
      reached[course.end[step]] =
          reached[course.end[step]].ceiling(reached[course.start[step]].plus(longest));
    }
    return reached[course.events - 1];
  }

  private Problem.Lag due(int train, int[] steps, LinearExpression time) {
    return new Problem.Lag(
        new Problem.Mark(train, 0, Arrays.stream(steps).boxed().toList(), true),
        Problem.Mark.ZERO,
        problem.durations.numberOf(time),
        false);
  }

  /** One of the lags holds. */
  private void require(List<Problem.Lag> lags) {
    problem.requirements.add(
        new Problem.Requirement(
            Problem.Requirement.HORIZON,
            lags.stream().map(Problem.Lag::plus).toList(),
            lags.stream().map(Problem.Alternative::of).toList(),
            lags.stream().map(lag -> lag.plus().train()).toList()));
  }
}
