package org.railsched.report.clockface;

import java.util.List;
import java.util.Optional;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Place;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.TrackResource;
import org.railsched.model.Train;
import org.railsched.model.Workings;
import org.railsched.model.check.Conflict;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.report.AnswerSentences;
import org.railsched.report.ConflictSentences;
import org.railsched.report.PatternTables;
import org.railsched.report.QuantityText;
import org.railsched.report.Terminal;

/** Why no pattern exists, in a planner's terms. Each sentence is given only where it is proved. */
public final class PatternFaults {
  private final Railway railway;
  private final Conflict conflict;
  private final QuantityText quantities;

  public PatternFaults(Railway railway, Conflict conflict) {
    this.railway = railway;
    this.conflict = conflict;
    this.quantities = QuantityText.of(railway);
  }

  /** Such as {@code Ash - Birch needs 40min of every 30min for up and down}. */
  public Optional<String> overload() {
    return conflict.overload().map(this::overload);
  }

  private String overload(Conflict.Overload overload) {
    return "%s needs %s of every %s for %s, whose runs must take turns %s."
        .formatted(
            SectionName.of(railway.network(), overload.resources()).orElse("Some track"),
            quantities.delay(overload.needed()),
            quantities.delay(overload.period()),
            AnswerSentences.list(overload.trains()),
            ConflictSentences.track(railway, overload.resources()));
  }

  /** The conflict's changes in their order, if they make a circle. */
  public Optional<String> circle() {
    return ChangeCircle.of(
            railway,
            conflict.constraints().stream()
                .filter(each -> each.origin() == Constraint.Origin.CHANGE)
                // A weight's demand that the visits happen is no change.
                .filter(each -> !each.alternatives().get(0).isEmpty())
                .toList())
        .map(this::circle);
  }

  private String circle(ChangeCircle circle) {
    Optional<String> measure = circle.measure().flatMap(this::known).map(quantities::delay);
    return "With these constraints, a circle of changes cannot close: %s.".formatted(circle.text())
        + measure
            .flatMap(any -> circle.leastTime())
            .map(
                least ->
                    " The way round it takes at least %s, and must take a multiple of %s."
                        .formatted(quantities.delay(least), measure.orElseThrow()))
            .orElse("");
  }

  private Optional<Rational> known(LinearExpression time) {
    return Optional.of(time.fix(railway.fixedValues()))
        .filter(LinearExpression::isConstant)
        .map(LinearExpression::constant);
  }

  /** For each working whose sets the conflict limits, that they are too few. */
  public Optional<String> tooFewSets() {
    Workings workings = railway.workings();
    return conflict.constraints().stream()
        .filter(constraint -> !constraint.hasAlternatives())
        .flatMap(Constraint::allConditions)
        .flatMap(each -> each.sets().keySet().stream().filter(train -> limits(each, train)))
        .map(workings::of)
        .distinct()
        .map(this::tooFewSets)
        .reduce((one, other) -> one + " " + other);
  }

  /** Whether the condition can be blamed for an upper bound on a train's sets. */
  private boolean limits(Condition condition, String train) {
    int sign = condition.sets().get(train).signum();
    return conflict.minimal()
        && switch (condition.relation()) {
          case LESS, AT_MOST -> sign > 0;
          case AT_LEAST, GREATER -> sign < 0;
          case EQUAL -> false;
        };
  }

  private String tooFewSets(List<Train> trains) {
    String sentence =
        "The working of %s has too few sets."
            .formatted(AnswerSentences.list(trains.stream().map(Train::name).toList()));
    Service service = trains.get(0).service();
    if (!service.endless()) {
      return sentence;
    }
    List<LeastTimes.Ride> rides =
        trains.stream().map(train -> LeastTimes.whole(railway, train)).toList();
    return sentence
        + LeastTimes.of(railway, rides, LinearExpression.ZERO)
            .map(
                least ->
                    " Even with the track to itself, a set takes at least %s for its round%s."
                        .formatted(
                            quantities.delay(least),
                            known(service.interval()).map(every -> needs(least, every)).orElse("")))
            .orElse("");
  }

  private String needs(Rational round, Rational interval) {
    int sets = Math.toIntExact(-round.dividedBy(interval).negate().floorToLong());
    return ", so a train every %s needs at least %s"
        .formatted(quantities.delay(interval), PatternTables.sets(sets));
  }

  /** If neither a constraint nor the track is to blame, which leaves only the links of workings. */
  public Optional<String> brokenWorking() {
    return conflict
        .contention()
        .filter(where -> where.resources().isEmpty() && conflict.constraints().isEmpty())
        .filter(any -> !railway.workings().links().isEmpty() && !railway.domain().isEmpty())
        .map(
            any ->
                "Even with the track to themselves, the trains cannot form each other: no set is there in time for a run that it must form.");
  }

  /** If a service is in its own way at a place that has more tracks than it takes turns over. */
  public Optional<String> oneTrack() {
    return conflict.contention().flatMap(this::oneTrack);
  }

  private Optional<String> oneTrack(Conflict.Contention where) {
    List<Train> trains =
        where.trains().stream().flatMap(name -> railway.train(name).stream()).toList();
    if (trains.isEmpty()
        || !trains.get(0).service().repeats()
        || !trains.get(0).service().inStep()
        || !railway.workings().of(trains.get(0).name()).containsAll(trains)) {
      return Optional.empty();
    }
    Service service = trains.get(0).service();
    List<Optional<Place>> places =
        where.resources().stream()
            .filter(resource -> resource.kind() == TrackResource.Kind.SEGMENT)
            .map(resource -> railway.network().placeOf(resource.name()))
            .toList();
    // More platforms do not help where the open line is to blame too.
    return places.stream()
        .filter(any -> !places.contains(Optional.<Place>empty()))
        .map(Optional::orElseThrow)
        .filter(place -> place.tracks().size() > service.routes())
        .filter(place -> service.endless() || service.runs() > service.routes())
        .findFirst()
        .map(
            place ->
                "%s of %s %s at %s, which has %d. Try 'alternate %d' after the interval, so that they take turns over more."
                    .formatted(
                        service.routes() == 1 ? "All runs" : "The runs",
                        (trains.size() > 1 ? "each of " : "")
                            + AnswerSentences.list(where.trains()),
                        service.routes() == 1
                            ? "take one track"
                            : "take at most " + service.routes() + " tracks",
                        Terminal.harmless(place.name()),
                        place.tracks().size(),
                        turns(service, place)));
  }

  /**
   * Enough for the longest stop that the conflict demands there, if the place has so many tracks.
   */
  private long turns(Service service, Place place) {
    Optional<Rational> interval = known(service.interval()).filter(every -> every.signum() > 0);
    long needed =
        conflict.constraints().stream()
            .flatMap(Constraint::allConditions)
            .filter(
                each ->
                    each.visits().filter(visit -> visit.node().equals(place.name())).count() == 2)
            .flatMap(
                stop -> known(stop.bound()).flatMap(time -> interval.map(time::dividedBy)).stream())
            .mapToLong(intervals -> intervals.floorToLong() + 1)
            .max()
            .orElse(0);
    return Math.min(place.tracks().size(), Math.max(service.routes() + 1L, needed));
  }
}
