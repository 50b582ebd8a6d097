package org.railsched.dsl.validation;

import java.util.List;
import java.util.Optional;
import org.railsched.dsl.lowering.TrainSettings;
import org.railsched.dsl.rail.TrainDecl;
import org.railsched.dsl.rail.TrainMember;
import org.railsched.dsl.rail.TrainOrType;
import org.railsched.model.Train;

/**
 * A train or type, as written and as lowered.
 *
 * @param routes empty if a mistake leaves them unknown, and for a type that is taken over
 */
record CheckedTrain(
    TrainOrType declared, TrainSettings settings, Train train, Optional<Routes> routes) {
  boolean isTrain() {
    return declared instanceof TrainDecl;
  }

  /** The one that counts, of a kind that it is known to have. */
  <T extends TrainMember> T member(Class<T> kind) {
    List<T> all = settings.all(kind);
    return all.get(all.size() - 1);
  }

  CheckedTrain with(Train other) {
    return new CheckedTrain(declared, settings, other, routes);
  }
}
