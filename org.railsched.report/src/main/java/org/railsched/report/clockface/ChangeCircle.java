package org.railsched.report.clockface;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.Workings;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.report.Terminal;

/**
 * Changes in an order in which each leads to the train that the next is made from, or to one whose
 * set goes on as that train, and the last leads back to the first.
 */
final class ChangeCircle {
  /** Longer circles are not sought, as the search tries orders. */
  private static final int MOST_TRIES = 100_000;

  private final Railway railway;
  private final Workings workings;
  private final List<Constraint> circle = new ArrayList<>();
  private int tries;

  private ChangeCircle(Railway railway) {
    this.railway = railway;
    this.workings = railway.workings();
  }

  /** Empty unless all the changes make one circle. */
  static Optional<ChangeCircle> of(Railway railway, List<Constraint> changes) {
    if (changes.size() < 2) {
      return Optional.empty();
    }
    ChangeCircle found = new ChangeCircle(railway);
    found.circle.add(changes.get(0));
    return Optional.of(found).filter(any -> found.closes(changes.subList(1, changes.size())));
  }

  private boolean closes(List<Constraint> left) {
    Constraint last = circle.get(circle.size() - 1);
    if (left.isEmpty()) {
      return !sets(last, circle.get(0)).isEmpty();
    }
    List<Constraint> nearestFirst =
        left.stream()
            .filter(next -> tries++ < MOST_TRIES && !sets(last, next).isEmpty())
            .sorted(Comparator.comparingInt(next -> sets(last, next).size()))
            .toList();
    for (Constraint next : nearestFirst) {
      List<Constraint> rest = new ArrayList<>(left);
      rest.remove(next);
      circle.add(next);
      if (closes(rest)) {
        return true;
      }
      circle.remove(circle.size() - 1);
    }
    return false;
  }

  private static Condition first(Constraint change) {
    return change.alternatives().get(0).get(0);
  }

  private static Visit arrival(Constraint change) {
    return first(change).minus().orElseThrow();
  }

  private static Visit departure(Constraint change) {
    return first(change).plus().orElseThrow();
  }

  /**
   * The trains from the one that a change leads to, to the next one's; none if they are not linked.
   */
  private List<Train> sets(Constraint change, Constraint next) {
    Train start = railway.train(departure(change).train()).orElseThrow();
    Deque<List<Train>> open = new ArrayDeque<>(List.of(List.of(start)));
    Set<String> seen = new HashSet<>(List.of(start.name()));
    while (!open.isEmpty()) {
      List<Train> way = open.poll();
      String last = way.get(way.size() - 1).name();
      if (last.equals(arrival(next).train())) {
        return way;
      }
      workings.from(last).stream()
          .filter(link -> seen.add(link.to().name()))
          .forEach(link -> open.add(Stream.concat(way.stream(), Stream.of(link.to())).toList()));
    }
    return List.of();
  }

  private Constraint after(int index) {
    return circle.get((index + 1) % circle.size());
  }

  /** Such as {@code a -> b at P; b forms c at Q; c -> a at P}. */
  String text() {
    List<String> steps = new ArrayList<>();
    for (int i = 0; i < circle.size(); i++) {
      Visit arrival = arrival(circle.get(i));
      steps.add(
          "%s -> %s at %s"
              .formatted(arrival.train(), departure(circle.get(i)).train(), arrival.node()));
      List<Train> way = sets(circle.get(i), after(i));
      for (int k = 1; k < way.size(); k++) {
        steps.add(
            "%s forms %s at %s"
                .formatted(
                    way.get(k - 1).name(), way.get(k).name(), way.get(k).connection().get(0)));
      }
    }
    return Terminal.harmless(String.join("; ", steps));
  }

  /** Of what the time round it is a multiple; empty unless all its trains are endless. */
  Optional<LinearExpression> measure() {
    List<Service> services =
        Constraint.trainsOf(circle).stream()
            .map(name -> railway.train(name).orElseThrow().service())
            .toList();
    return services.stream().allMatch(each -> each.endless() && each.routes() == 1)
        ? services.stream()
            .map(Service::interval)
            .reduce((one, other) -> one.commonMeasure(other).orElseThrow())
        : Optional.empty();
  }

  /** The least time round it, if a passenger could travel it and no unknown has a say. */
  Optional<Rational> leastTime() {
    List<LeastTimes.Ride> rides = new ArrayList<>();
    LinearExpression waits = LinearExpression.ZERO;
    for (int i = 0; i < circle.size(); i++) {
      List<Train> way = sets(circle.get(i), after(i));
      Visit from = departure(circle.get(i));
      Visit to = arrival(after(i));
      if (circle.get(i).hasAlternatives() || (way.size() == 1 && position(to) <= position(from))) {
        return Optional.empty();
      }
      waits = waits.plus(first(circle.get(i)).bound());
      for (int k = 0; k + 1 < way.size(); k++) {
        rides.add(
            new LeastTimes.Ride(from, departureAt(way.get(k), way.get(k).connection().size() - 1)));
        from = departureAt(way.get(k + 1), 0);
      }
      rides.add(new LeastTimes.Ride(from, to));
    }
    return LeastTimes.of(railway, rides, waits);
  }

  private Visit departureAt(Train train, int position) {
    return LeastTimes.departure(railway, train, position);
  }

  private int position(Visit visit) {
    Train train = railway.train(visit.train()).orElseThrow();
    return IntStream.range(0, train.connection().size())
        .filter(i -> train.visit(visit.kind(), i, railway.network()).equals(Optional.of(visit)))
        .findFirst()
        .orElseThrow();
  }
}
