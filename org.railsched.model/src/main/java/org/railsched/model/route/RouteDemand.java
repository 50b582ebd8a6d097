package org.railsched.model.route;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railsched.model.Network;
import org.railsched.model.Place;
import org.railsched.model.Train;
import org.railsched.model.exact.Rational;

/**
 * All that decides a train's routes.
 *
 * @param connection starts at a boundary or place, and has no other boundary except perhaps at its
 *     end
 * @param reversals as in {@link Train}
 * @param tooShort the tracks on which the train cannot start, end or reverse
 * @param detour as in {@link Train}
 */
public record RouteDemand(
    List<String> connection,
    Set<Integer> reversals,
    Set<String> avoided,
    Set<String> tooShort,
    Optional<Rational> detour) {
  public RouteDemand {
    connection = List.copyOf(connection);
    reversals = Set.copyOf(reversals);
    avoided = Set.copyOf(avoided);
    tooShort = Set.copyOf(tooShort);
  }

  /** With the network's detour. */
  public RouteDemand(
      List<String> connection, Set<Integer> reversals, Set<String> avoided, Set<String> tooShort) {
    this(connection, reversals, avoided, tooShort, Optional.empty());
  }

  public static RouteDemand of(Network network, Train train) {
    Set<String> tooShort = new HashSet<>();
    for (String name : train.connection()) {
      for (String track : network.place(name).map(Place::tracks).orElse(List.of())) {
        if (!train.fitsOn(network.segment(track))) {
          tooShort.add(track);
        }
      }
    }
    return new RouteDemand(
        train.connection(), train.reversals(), train.avoided(), tooShort, train.detour());
  }
}
