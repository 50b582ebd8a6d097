package org.railsched.engine.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.railsched.model.ClockFace;
import org.railsched.model.analysis.EventGraph;
import org.railsched.model.analysis.EventGraph.BeforeClosure;
import org.railsched.model.analysis.EventGraph.Bond;
import org.railsched.model.analysis.EventGraph.RunCopy;
import org.railsched.model.analysis.EventGraph.Wait;
import org.railsched.model.analysis.KnockOn;
import org.railsched.model.analysis.KnockOn.Cause;
import org.railsched.model.analysis.KnockOn.LateRun;
import org.railsched.model.analysis.KnockOn.Overrun;
import org.railsched.model.analysis.Study.Delay;
import org.railsched.model.analysis.Study.Hours;
import org.railsched.model.dynamics.Restart;
import org.railsched.model.exact.Rational;

/** Follows given delays through an event graph, exactly (Goverde, 2010). */
final class DelaySpread {
  /** Endless trains are followed for a day, or for so many periods if that is longer. */
  private static final int PERIODS_TO_FOLLOW = 48;

  private static final int EVENTS_TO_FOLLOW = 600_000;

  private final EventGraph graph;
  private final Rational[] late;

  /** What each step takes longer, since its train was held. */
  private final Rational[] extra;

  /** Null where an event is on time, or late by a given delay. */
  private final Cause[] causes;

  private DelaySpread(EventGraph graph, List<Delay> delays) {
    this.graph = graph;
    late = new Rational[graph.events()];
    extra = new Rational[graph.events()];
    causes = new Cause[graph.events()];
    Arrays.fill(extra, Rational.ZERO);
    Map<Integer, Rational> given = new HashMap<>();
    for (Delay delay : delays) {
      RunCopy run =
          graph.runs().stream()
              .filter(each -> each.name().equals(delay.run()))
              .findAny()
              .orElseThrow();
      int event = delay.at().flatMap(run.plan()::leaving).orElse(run.plan().departure());
      given.merge(run.base() + event, delay.time(), Rational::max);
    }
    for (int event : graph.order()) {
      settle(event, given.getOrDefault(event, Rational.ZERO));
    }
  }

  /** The graph is that of the timeline's surroundings. */
  static KnockOn of(Timeline timeline, EventGraph near, List<Delay> delays) {
    if (timeline.period().isEmpty()) {
      return new DelaySpread(near, delays).outcome(Optional.empty());
    }
    Hours start =
        Timeline.spanOf(
            delays.stream().map(each -> timeline.run(each.run()).orElseThrow()).toList());
    Rational longest =
        timeline
            .period()
            .get()
            .times(Rational.of(PERIODS_TO_FOLLOW))
            .max(timeline.hasUnits() ? ClockFace.HOUR.times(Rational.of(24)) : Rational.ZERO);
    for (Rational ahead = timeline.reach(); ; ahead = ahead.plus(ahead).min(longest)) {
      Rational sure = start.until().plus(ahead);
      Hours hours = new Hours(start.from(), sure.plus(timeline.reach()));
      DelaySpread spread = new DelaySpread(timeline.graphOf(hours), delays);
      if (IntStream.range(0, spread.late.length)
          .noneMatch(
              event -> spread.isLate(event) && spread.graph.timeOf(event).compareTo(sure) > 0)) {
        return spread.outcome(Optional.empty());
      }
      if (ahead.compareTo(longest) >= 0 || 2 * timeline.eventsIn(hours) > EVENTS_TO_FOLLOW) {
        return spread.outcome(Optional.of(sure));
      }
    }
  }

  private boolean isLate(int event) {
    return late[event].signum() > 0;
  }

  private void settle(int event, Rational given) {
    RunCopy run = graph.runAt(event);
    int step = event - run.base();
    Rational own = Rational.ZERO;
    if (step > 0) {
      own = late[event - 1].plus(extra[event - 1]).minus(run.plan().spare(step - 1)).max(own);
      causes[event] = own.isZero() ? null : causes[event - 1];
    }
    late[event] = own.max(given);
    causes[event] = given.compareTo(own) > 0 ? null : causes[event];
    Wait worst = null;
    for (Wait wait : graph.into(event)) {
      Rational passed = isLate(wait.from()) ? late[wait.from()].minus(wait.room()) : Rational.ZERO;
      int order = passed.compareTo(late[event]);
      if (order > 0
          || (order == 0 && worst != null && graph.blameOrder().compare(wait, worst) < 0)) {
        late[event] = passed;
        worst = wait;
      }
    }
    if (worst != null) {
      causes[event] = causeOf(worst);
    }
    if (late[event].compareTo(own) > 0 && run.plan().restart(step).isPresent()) {
      Restart restart = run.plan().restart(step).get();
      for (int move = 0; move < restart.losses().size(); move++) {
        extra[event + move] = extra[event + move].max(restart.lossOn(move, late[event].minus(own)));
      }
    }
  }

  /** A set that stands at a platform for its next run is that run. */
  private Cause causeOf(Wait wait) {
    Cause before = causes[wait.from()];
    if (wait.bond() == Bond.STOP) {
      return before;
    }
    boolean forTheNext =
        graph.isLast(wait.from())
            && graph.into(wait.from()).stream().anyMatch(each -> each.bond() == Bond.WORKING);
    return new Cause(
        forTheNext && before != null && before.bond() == Bond.WORKING
            ? before.run()
            : graph.runAt(wait.from()).name(),
        wait.bond(),
        wait.at());
  }

  /** With a limit, runs that end after it are left out. */
  private KnockOn outcome(Optional<Rational> limit) {
    Map<LateRun, Rational> since = new LinkedHashMap<>();
    Rational until = Rational.ZERO;
    for (RunCopy run : graph.runs()) {
      int[] events =
          IntStream.rangeClosed(run.plan().departure(), run.plan().arrival())
              .map(event -> run.base() + event)
              .filter(this::isLate)
              .toArray();
      if (events.length > 0
          && limit.filter(end -> Timeline.endOf(run).compareTo(end) > 0).isEmpty()) {
        since.put(lateRun(run, events), graph.timeOf(events[0]));
        int last = events[events.length - 1];
        until = until.max(graph.timeOf(last).plus(late[last]));
      }
    }
    List<LateRun> runs = new ArrayList<>(since.keySet());
    runs.sort(Comparator.comparing(since::get));
    return new KnockOn(runs, limit.orElse(until), limit.isEmpty(), overruns());
  }

  private LateRun lateRun(RunCopy run, int[] events) {
    int worst = events[0];
    for (int event : events) {
      worst = late[event].compareTo(late[worst]) > 0 ? event : worst;
    }
    return new LateRun(
        run,
        List.of(Arrays.copyOfRange(late, run.base(), run.base() + run.plan().events())),
        late[run.base() + run.plan().arrival()],
        late[worst],
        Optional.ofNullable(causes[worst]));
  }

  private List<Overrun> overruns() {
    Map<List<Object>, Overrun> worst = new LinkedHashMap<>();
    for (BeforeClosure each : graph.closures()) {
      Overrun overrun =
          new Overrun(
              graph.runAt(each.event()).name(),
              each.closure(),
              late[each.event()].minus(each.room()));
      if (overrun.by().signum() > 0) {
        worst.merge(
            List.of(overrun.run(), overrun.closure()),
            overrun,
            (old, next) -> next.by().compareTo(old.by()) > 0 ? next : old);
      }
    }
    return List.copyOf(worst.values());
  }
}
