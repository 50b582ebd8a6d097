package org.railsched.model.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Margins;
import org.railsched.model.Milestone;
import org.railsched.model.Network;
import org.railsched.model.Railway;
import org.railsched.model.TravelTime;
import org.railsched.model.exact.Rational;
import org.railsched.model.movement.Position;

/** One object for each value in the steps of all trains, since many trains run the same track. */
final class SharedValues {
  private final Network network;
  private final Map<Margins, Claims> claims = new HashMap<>();
  private final Map<Position, Optional<Position>> positions = new HashMap<>();
  private final Map<TravelTime, TravelTime> times = new HashMap<>();
  private final Map<List<Milestone>, List<Milestone>> visits = new HashMap<>();

  private final Map<String, Rational> fixed;
  private final boolean safetyDistances;

  SharedValues(Railway railway) {
    network = railway.network();
    fixed = railway.fixedValues();
    safetyDistances = SafetyDistances.areIn(network);
  }

  Map<String, Rational> fixed() {
    return fixed;
  }

  boolean hasSafetyDistances() {
    return safetyDistances;
  }

  /** For the trains that have these margins of their own. */
  Claims claims(Margins own) {
    return claims.computeIfAbsent(own, key -> new Claims(network, key));
  }

  Optional<Position> position(Position position) {
    return positions.computeIfAbsent(position, Optional::of);
  }

  TravelTime time(TravelTime time) {
    return times.computeIfAbsent(time, key -> key);
  }

  List<Milestone> visits(List<Milestone> made) {
    return visits.computeIfAbsent(made, key -> key);
  }
}
