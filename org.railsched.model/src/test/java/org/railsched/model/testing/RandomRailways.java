package org.railsched.model.testing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Constraint;
import org.railsched.model.Network;
import org.railsched.model.Notation;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Unit;
import org.railsched.model.exact.Rational;

/** Small, valid and awkward railways, within reach of {@link BruteForce}. */
public final class RandomRailways {
  private static final int MOST_ROUTES = 8;
  private static final int MOST_COMBINATIONS = 32;
  private static final int MOST_HOPS = 13;

  private RandomRailways() {}

  /** The same railway for the same seed. */
  public static Railway of(long seed) {
    Dice dice = new Dice(seed);
    int trains = dice.oneOf(1, 2, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3, 3, 3, 4, 4);
    boolean timetable = trains > 1 && dice.chance(40);
    boolean withRepeats = dice.chance(6) && trains <= 3;
    // Left to chance, most regions would be everything or nothing, for reasons that test little.
    boolean anyWillDo = dice.chance(25);
    while (true) {
      Optional<Railway> railway = attempt(dice, trains, timetable, withRepeats);
      if (railway.isPresent() && (anyWillDo || hasAnEdge(seed, railway.get()))) {
        return railway.get();
      }
    }
  }

  private static boolean hasAnEdge(long seed, Railway railway) {
    Probes probes = new Probes(seed, railway.variables(), railway.domain());
    BruteForce search = new BruteForce(railway);
    return probes.anywhere(5).stream().map(search::isFeasible).distinct().limit(2).count() == 2;
  }

  private static Optional<Railway> attempt(
      Dice dice, int count, boolean timetable, boolean withRepeats) {
    RandomQuantities quantities = new RandomQuantities(dice);
    Network network = new RandomNetworks(dice, quantities).build();
    List<Train> trains = new RandomTrains(dice, quantities, network).build(count);
    if (!isSmallAndRoutable(network, trains)
        || (withRepeats && RandomConstraints.repeatable(network, trains.get(0)).isEmpty())) {
      return Optional.empty();
    }
    RandomConstraints source = new RandomConstraints(dice, quantities, network, trains);
    List<Constraint> constraints = timetable ? source.timetable() : source.demands();
    Notation notation =
        quantities.isPhysical()
            ? new Notation(Unit.SECOND, false, Unit.METRE, Unit.METRES_PER_SECOND)
            : Notation.PLAIN;
    Railway railway = new Railway(quantities.parameters(), network, trains, constraints, notation);
    if (!railway.parameters().isEmpty() && dice.chance(10)) {
      String fixed = dice.pick(railway.variables());
      railway = railway.fix(Map.of(fixed, Rational.of(dice.oneOf(0, 1, 2, 4, 9, 25, 40), 2)));
    }
    return railway.domain().isEmpty() ? Optional.empty() : Optional.of(railway);
  }

  private static boolean isSmallAndRoutable(Network network, List<Train> trains) {
    int combinations = 1;
    int hops = 0;
    for (Train train : trains) {
      List<Route> routes = Route.all(network, train.connection());
      if (routes.isEmpty() || routes.size() > MOST_ROUTES) {
        return false;
      }
      combinations *= routes.size();
      hops += routes.stream().mapToInt(route -> route.segments().size()).max().orElseThrow();
    }
    return combinations <= MOST_COMBINATIONS && hops <= MOST_HOPS;
  }
}
