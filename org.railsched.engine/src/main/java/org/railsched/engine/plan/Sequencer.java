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
  /** A hold that happens. Its events are numbered so that a run's later ones are higher. */
  record Use(Hold hold, Rational from, Rational until) {
    int run() {
      return hold.run();
    }

    int taking() {
      return 2 * hold.firstEvent();
    }

    int freeing() {
      return 2 * hold.lastEvent() + 1;
    }
  }

  /** So many collisions of one use are enough to learn from; in a pile-up all pairs collide. */
  private static final int MOST_LESSONS_OF_A_USE = 8;

  private static final Comparator<Use> BY_TIME =
      Comparator.comparing(Use::from).thenComparing(Use::until);

  private final Timing timing;
  private final Map<TrackResource, List<Use>> uses = new LinkedHashMap<>();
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
    routing
        .alternatives()
        .forEach(options -> optionsMet.addAll(timing.optionMet(options).orElseThrow()));
    for (int train = 0; train < routing.itineraries().size(); train++) {
      routing.context().checkpoint();
      for (Hold hold : routing.holdsOf(train)) {
        if (exclusive.test(hold.resource())) {
          uses.computeIfAbsent(hold.resource(), key -> new ArrayList<>())
              .add(new Use(hold, timing.at(hold.taken()), timing.at(hold.freed())));
        }
        if (closable.test(hold.resource())) {
          routing.closuresOf(hold.resource()).forEach(closure -> keepClear(hold, closure));
        }
      }
    }
    uses.values().forEach(this::compare);
    if (lessons.isEmpty()) {
      for (SimultaneousEvents instant : instants.values()) {
        instant.order(routing.context()).ifPresent(lessons::add);
      }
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
        if (first.run() != second.run() && order > 0) {
          lessons.add(Lesson.apart(first.hold, second.hold));
          collisions++;
        } else if (first.run() != second.run()
            && isZero(first.hold.release())
            && isZero(second.hold.setup())) {
          instants.computeIfAbsent(second.from, key -> new SimultaneousEvents()).add(first, second);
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
    if (first.run() == second.run()) {
      return Integer.compare(first.taking(), second.taking());
    }
    SimultaneousEvents instant = instants.get(first.from);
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
    for (List<Use> ofResource : uses.values()) {
      ofResource.sort(BY_TIME.thenComparing(this::compareWithinInstant));
      order.addAll(Hold.inTurn(ofResource.stream().map(Use::hold).toList()));
    }
    return order;
  }
}
