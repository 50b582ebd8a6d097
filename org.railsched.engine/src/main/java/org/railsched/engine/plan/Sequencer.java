package org.railsched.engine.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.railsched.engine.projection.Precedence;
import org.railsched.model.TrackResource;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * Puts the runs of a timing in order on each resource, or says what the solver must learn so as not
 * to offer that timing again.
 */
public final class Sequencer {
  /** A hold that happens, so much later than in its train's first run if that is endless. */
  record Use(Hold hold, Rational from, Rational until, Rational shift) {
    int run() {
      return hold.run();
    }

    boolean isOfTheRunOf(Use other) {
      return run() == other.run() && shift.equals(other.shift);
    }

    RunEvent taking() {
      return new RunEvent(run(), 2 * hold.firstEvent(), from, from.minus(shift));
    }

    RunEvent freeing() {
      return new RunEvent(run(), 2 * hold.lastEvent() + 1, until, until.minus(shift));
    }
  }

  /** So many collisions of one use are enough to learn from; in a pile-up all pairs collide. */
  private static final int MOST_LESSONS_OF_A_USE = 8;

  private static final Comparator<Use> BY_TIME =
      Comparator.comparing(Use::from).thenComparing(Use::until);

  private final Timing timing;
  private final Map<TrackResource, List<Use>> uses = new LinkedHashMap<>();
  private final Multiples multiples;
  private final HoldPairs pairs;
  private final boolean endless;

  /** All holds of the resources on which some are out of the row. */
  private final List<List<Hold>> mixed = new ArrayList<>();

  private final List<Lesson> lessons = new ArrayList<>();
  private final Map<Rational, SimultaneousEvents> instants = new TreeMap<>();
  private final List<Precedence> optionsMet = new ArrayList<>();

  /** The timing {@linkplain Timing#keepsRules keeps the rules}. */
  public Sequencer(Timing timing) {
    this(timing, resource -> true, resource -> true);
  }

  /**
   * For a model with fewer rules.
   *
   * @param exclusive the resources that runs cannot share
   * @param closable those whose closures count
   */
  public Sequencer(
      Timing timing, Predicate<TrackResource> exclusive, Predicate<TrackResource> closable) {
    this.timing = timing;
    Routing routing = timing.routing();
    multiples = new Multiples(timing);
    pairs = new HoldPairs(timing, multiples);
    endless = routing.context().operations().isEndless();
    multiples
        .choices()
        .forEach(options -> optionsMet.addAll(timing.optionMet(options).orElseThrow()));
    for (int train = 0; train < routing.itineraries().size(); train++) {
      routing.context().checkpoint();
      for (Hold hold : routing.holdsOf(train)) {
        if (exclusive.test(hold.resource())) {
          uses.computeIfAbsent(hold.resource(), key -> new ArrayList<>()).add(useOf(hold));
        }
        for (Hold closure :
            closable.test(hold.resource())
                ? routing.closuresOf(hold.resource())
                : List.<Hold>of()) {
          pairs.around(hold, closure).forEach(near -> keepClear(near, closure));
        }
      }
    }
    if (endless || !routing.context().operations().linkage().handovers().isEmpty()) {
      uses.values().forEach(this::compareOutOfRow);
    }
    uses.values().forEach(this::compare);
    for (Multiples.Bond bond : instants.isEmpty() ? List.<Multiples.Bond>of() : multiples.bonds()) {
      instantAt(bond.first().time()).add(bond);
    }
    if (lessons.isEmpty()) {
      for (SimultaneousEvents instant : instants.values()) {
        instant.order(routing.context()).ifPresent(lessons::add);
      }
    }
  }

  private Use useOf(Hold hold) {
    return new Use(
        hold,
        timing.at(hold.taken()),
        timing.at(hold.freed()),
        hold.shift().valueAt(timing.valuation()));
  }

  private SimultaneousEvents instantAt(Rational time) {
    return instants.computeIfAbsent(
        endless ? Rational.ZERO : time, key -> new SimultaneousEvents());
  }

  /** Leaves only the uses that stand in a row. */
  private void compareOutOfRow(List<Use> ofResource) {
    List<Hold> holds = ofResource.stream().map(Use::hold).toList();
    if (ofResource.removeIf(use -> multiples.isOutOfRow(use.hold))) {
      mixed.add(holds);
      pairs.forEach(
          holds,
          (one, other) ->
              pairs.touching(
                  one,
                  other,
                  (first, second) ->
                      compare(new ArrayList<>(List.of(useOf(first), useOf(second))))));
    }
  }

  private void keepClear(Hold hold, Hold closure) {
    Stream.of(hold.before(closure), closure.before(hold))
        .filter(timing::meets)
        .findFirst()
        .ifPresentOrElse(optionsMet::add, () -> lessons.add(Lesson.apart(hold, closure)));
  }

  private void compare(List<Use> ofResource) {
    ofResource.sort(BY_TIME);
    for (int i = 0; i < ofResource.size(); i++) {
      Use first = ofResource.get(i);
      int collisions = 0;
      for (Use second : ofResource.subList(i + 1, ofResource.size())) {
        int order = first.until.compareTo(second.from);
        if (order < 0 || collisions == MOST_LESSONS_OF_A_USE) {
          break;
        }
        if (!first.isOfTheRunOf(second) && order > 0) {
          lessons.add(Lesson.apart(first.hold, second.hold));
          collisions++;
        } else if (!first.isOfTheRunOf(second)
            && isZero(first.hold.release())
            && isZero(second.hold.setup())) {
          instantAt(second.from).add(first, second);
        }
      }
    }
  }

  /** With any margin between them, two events are not simultaneous. */
  private boolean isZero(LinearExpression margin) {
    return margin.valueAt(timing.valuation()).isZero();
  }

  /** Uses of different runs can have the same times only if they take none. */
  private int compareWithinInstant(Use first, Use second) {
    if (first.isOfTheRunOf(second)) {
      return Integer.compare(first.hold.firstEvent(), second.hold.firstEvent());
    }
    SimultaneousEvents instant = instantAt(first.from);
    return Integer.compare(instant.rank(first), instant.rank(second));
  }

  /** Empty if the timing is a legal schedule. */
  public List<Lesson> lessons() {
    return List.copyOf(lessons);
  }

  /** Empty unless the timing is a legal schedule. */
  public Optional<Plan> plan() {
    return lessons.isEmpty() ? Optional.of(new Plan(timing, order())) : Optional.empty();
  }

  /** The options that it meets, and that each run frees each resource before the next takes it. */
  private List<Precedence> order() {
    List<Precedence> order = new ArrayList<>(optionsMet);
    Comparator<Use> inTurn = BY_TIME.thenComparing(this::compareWithinInstant);
    Comparator<Hold> byUse = Comparator.comparing(this::useOf, inTurn);
    mixed.forEach(
        holds ->
            pairs.forEach(holds, (one, other) -> order.addAll(pairs.inTurn(one, other, byUse))));
    for (List<Use> ofResource : uses.values()) {
      ofResource.sort(inTurn);
      order.addAll(Hold.inTurn(ofResource.stream().map(Use::hold).toList()));
    }
    return order;
  }
}
