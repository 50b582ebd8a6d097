package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.dsl.lowering.Values;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.rail.ServiceDecl;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Span;
import org.railsched.model.Margins;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.Workings;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.movement.Position;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;
import org.railsched.model.route.RouteGraph.Hop;

/**
 * Warns of two counted services that cannot take turns on single track, and so have a schedule only
 * because all runs of one may go first. It works with lower bounds, so what it says is true.
 */
final class OverlapWarnings {
  /** Each two are compared, so the later services of a large model are left out. */
  private static final int MOST_SERVICES = 100;

  /** Segments compared, after which the remaining pairs are left out. */
  private static final int MOST_WORK = 200_000;

  /** A segment, and the node at which a train enters it. */
  private record Entry(String segment, String node) {}

  /** A counted service, with the open track that it takes on every route. */
  private record Candidate(CheckedTrain checked, List<Hop> hops, Map<Entry, Hop> byEntry) {
    Train train() {
      return checked.train();
    }

    LinearExpression interval() {
      return train().service().interval();
    }
  }

  private final ValidationContext context;
  private final Railway railway;
  private final Values values;
  private final StepGraphs graphs;
  private final StatedHours hours;
  private final Map<String, Map<String, Rational>> runningTimes = new HashMap<>();
  private int work;

  OverlapWarnings(
      ValidationContext context,
      Railway railway,
      Values values,
      StepGraphs graphs,
      StatedHours hours) {
    this.context = context;
    this.railway = railway;
    this.values = values;
    this.graphs = graphs;
    this.hours = hours;
  }

  void check(List<CheckedTrain> trains) {
    List<Candidate> services =
        trains.stream()
            .filter(
                checked ->
                    checked.train().service().runs() > 1
                        && checked.train().service().routes() == 1
                        && checked.train().booking().isCertain())
            .limit(MOST_SERVICES)
            .map(OverlapWarnings::candidate)
            .toList();
    for (int later = 1; later < services.size(); later++) {
      for (int earlier = 0; earlier < later && work < MOST_WORK; earlier++) {
        work += services.get(earlier).hops.size();
        if (warns(services.get(earlier), services.get(later))) {
          break;
        }
      }
    }
  }

  /** A train that starts, ends or reverses on a track does not run through it. */
  private static Candidate candidate(CheckedTrain checked) {
    List<Hop> hops =
        checked.routes().orElseThrow().unavoidable().stream()
            .filter(
                hop ->
                    !hop.from().isPlace()
                        && !hop.to().isPlace()
                        && !hop.from().node().equals(hop.to().node()))
            .toList();
    Map<Entry, Hop> byEntry = new HashMap<>();
    hops.forEach(hop -> byEntry.put(new Entry(hop.segment(), hop.from().node()), hop));
    return new Candidate(checked, hops, byEntry);
  }

  private boolean warns(Candidate one, Candidate other) {
    boolean known = one.interval().isConstant() && other.interval().isConstant();
    if (!known && !one.interval().equals(other.interval())) {
      return false;
    }
    Rational interval =
        values
            .least(one.interval())
            .orElse(Rational.ZERO)
            .max(values.least(other.interval()).orElse(Rational.ZERO));
    List<String> worst = List.of();
    Rational needed = interval;
    for (List<String> stretch : stretches(one, other)) {
      List<String> back = new ArrayList<>(stretch);
      Collections.reverse(back);
      boolean linked = one.train().formation().isLinked() && other.train().formation().isLinked();
      Rational both =
          blocked(one.train(), stretch, linked).plus(blocked(other.train(), back, linked));
      if (both.compareTo(needed) > 0) {
        needed = both;
        worst = stretch;
      }
    }
    if (worst.isEmpty()
        || !mayDriftApart(
            one.train(), other.train(), known ? Optional.empty() : Optional.of(needed))) {
      return false;
    }
    Unit unit = railway.notation().duration();
    String time =
        ValueText.of(
            unit == Unit.PLAIN ? needed : wholeUnits(needed, interval),
            unit == Unit.PLAIN ? unit : Unit.MINUTE);
    ServiceDecl runs = other.checked.member(ServiceDecl.class);
    context
        .findings()
        .add(
            Code.SERVICES_NEVER_OVERLAP,
            runs,
            "The services "
                + quote(one.train().name())
                + " and "
                + quote(other.train().name())
                + " cannot take turns on "
                + describe(worst)
                + (known ? "" : " with an interval below " + time)
                + ": one run each way needs at least "
                + time
                + (known
                    ? " of every " + ValueText.of(interval, unit == Unit.PLAIN ? unit : Unit.MINUTE)
                    : "")
                + ". A schedule"
                + (known ? "" : " then")
                + " has all runs of one before those of the other. For a pattern that repeats all day, leave the number of runs out.",
            endless(one, other));
    return true;
  }

  /** Rounded down to the minute, or else the second, as long as that stays above the interval. */
  private static Rational wholeUnits(Rational time, Rational interval) {
    return Stream.of(Unit.MINUTE, Unit.SECOND)
        .map(unit -> time.dividedBy(unit.size()).floor().times(unit.size()))
        .filter(rounded -> rounded.compareTo(interval) > 0)
        .findFirst()
        .orElse(time);
  }

  /** The runs of segments that the first takes one after the other, and the second in reverse. */
  private static List<List<String>> stretches(Candidate one, Candidate other) {
    List<List<String>> stretches = new ArrayList<>();
    Hop last = null;
    Hop lastBack = null;
    for (Hop hop : one.hops) {
      Hop back = other.byEntry.get(new Entry(hop.segment(), hop.to().node()));
      if (back != null) {
        if (lastBack == null
            || !last.to().equals(hop.from())
            || !back.to().equals(lastBack.from())) {
          stretches.add(new ArrayList<>());
        }
        stretches.get(stretches.size() - 1).add(hop.segment());
      }
      last = hop;
      lastBack = back;
    }
    return stretches;
  }

  /** At least so long a run keeps the opposite direction out. Linked runs need no margins. */
  private Rational blocked(Train train, List<String> stretch, boolean linked) {
    Map<String, Rational> times =
        runningTimes.computeIfAbsent(train.name(), name -> runningTimes(train));
    Rational running =
        stretch.stream()
            .map(segment -> times.getOrDefault(segment, Rational.ZERO))
            .reduce(Rational.ZERO, Rational::plus);
    Margins first = railway.network().segment(stretch.get(0)).margins();
    Margins last = railway.network().segment(stretch.get(stretch.size() - 1)).margins();
    return linked
        ? running
        : running
            .plus(atLeast(List.of(first.setup(), train.margins().setup())))
            .plus(atLeast(List.of(last.release(), train.margins().release())));
  }

  /** For each segment, the least time for which the train is wholly inside it. */
  private Map<String, Rational> runningTimes(Train train) {
    Map<String, Rational> times = new HashMap<>();
    for (Step step : graphs.atFullSpeed(train).map(StepGraph::steps).orElse(List.of())) {
      step.position()
          .filter(at -> at.kind() == Position.Kind.RUNNING && at.segments().size() == 1)
          .ifPresent(
              at ->
                  times.merge(at.segments().get(0), atLeast(step.least().terms()), Rational::min));
    }
    return times;
  }

  private Rational atLeast(Collection<LinearExpression> terms) {
    return terms.stream()
        .flatMap(term -> values.least(term).stream())
        .reduce(Rational.ZERO, Rational::max);
  }

  /**
   * False if the planner has put the two in different hours, or holds them in the same ones, where
   * the solver finds the clash.
   *
   * @param critical where the interval is unknown, the one below which they clash
   */
  private boolean mayDriftApart(Train one, Train other, Optional<Rational> critical) {
    Rational oneEnds = lastRun(one, critical);
    Rational otherEnds = lastRun(other, critical);
    boolean apart =
        hours.notBefore(one).signum() > 0
            && hours.notBefore(other).signum() > 0
            && (hours.notBefore(other).compareTo(oneEnds) > 0
                || hours.notBefore(one).compareTo(otherEnds) > 0);
    return !apart
        && !(startsBeforeLastRun(one, other, otherEnds)
            && startsBeforeLastRun(other, one, oneEnds));
  }

  private boolean startsBeforeLastRun(Train train, Train other, Rational lastRun) {
    Service service = other.service();
    return hours.isDueBefore(train, LinearExpression.of(lastRun))
        || hours.isDueBefore(train, service.offset(service.runs()).plus(hours.notBefore(other)));
  }

  private Rational lastRun(Train train, Optional<Rational> interval) {
    Service service = train.service();
    return hours
        .notBefore(train)
        .plus(
            interval.orElse(service.interval().constant()).times(Rational.of(service.runs() - 1L)));
  }

  private static String describe(List<String> stretch) {
    return stretch.size() == 1
        ? "the single track " + quote(stretch.get(0))
        : "the single track from "
            + quote(stretch.get(0))
            + " to "
            + quote(stretch.get(stretch.size() - 1));
  }

  /** None where endless runs would not be valid as they stand. */
  private Fix[] endless(Candidate one, Candidate other) {
    List<ServiceDecl> both =
        Stream.of(one, other)
            .map(each -> each.checked.member(ServiceDecl.class))
            .distinct()
            .sorted(context.files().readingOrder())
            .toList();
    Workings workings = railway.workings();
    boolean valid =
        context.inOneText(both.get(0), both.get(both.size() - 1))
            && Stream.of(one, other)
                .allMatch(
                    each ->
                        values
                                .least(each.interval())
                                .filter(least -> least.signum() > 0)
                                .isPresent()
                            && railway
                                .period()
                                .filter(period -> period.ratioTo(each.interval()).isEmpty())
                                .isEmpty()
                            && List.of(one.train(), other.train())
                                .containsAll(workings.of(each.train().name())));
    if (!valid) {
      return new Fix[0];
    }
    String text = SourceSpans.fileText(both.get(0));
    Span first = countOf(both.get(0));
    Span last = countOf(both.get(both.size() - 1));
    return new Fix[] {
      new Fix(
          "Make the runs endless",
          first.to(last),
          both.size() == 1 ? "" : text.substring(first.end(), last.start()))
    };
  }

  /** With the gap before it. */
  private static Span countOf(ServiceDecl runs) {
    int start = SourceSpans.keyword(runs).end();
    Span count = SourceSpans.of(runs.getCount());
    boolean spaced = Character.isWhitespace(SourceSpans.fileText(runs).charAt(count.end()));
    return new Span(spaced ? start : count.start(), count.end());
  }
}
