package org.railsched.model.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.dynamics.DrivingOffer;
import org.railsched.model.dynamics.EconomyMoves;
import org.railsched.model.dynamics.ProfiledMove;
import org.railsched.model.dynamics.Profiles;
import org.railsched.model.movement.Movements;
import org.railsched.model.operations.StepGraph;

/** The step graphs of a railway's trains. Trains that run alike share one. */
final class TrainGraphs {
  private final Railway railway;
  private final Runnable checkpoint;
  private final SharedValues shared;
  private final Map<Train, StepGraph> graphs = new HashMap<>();
  private final Map<Train, List<ProfiledMove>> quickest = new HashMap<>();

  /** Null until a train accelerates. */
  private Profiles profiles;

  TrainGraphs(Railway railway, Runnable checkpoint) {
    this.railway = railway;
    this.checkpoint = checkpoint;
    shared = new SharedValues(railway);
  }

  StepGraph usual(Train train) {
    return graphs.computeIfAbsent(
        train.anonymous(),
        key ->
            train.savesEnergy()
                ? offering(train, usualOffer(train), 0)
                : new StepGraph(stepsOf(train).of(quickest(train), 0)));
  }

  /** A few drivings, which with some standing at either end allow every time up to the economy. */
  DrivingOffer usualOffer(Train train) {
    return (start, leg) -> leg.usualDrivings(train.economy().toDouble(), checkpoint);
  }

  /** For a train that saves energy. The price is that of a kWh. */
  StepGraph offering(Train train, DrivingOffer offer, double price) {
    return new StepGraph(
        stepsOf(train)
            .of(EconomyMoves.of(railway, train, quickest(train), offer, checkpoint), price));
  }

  private TrainSteps stepsOf(Train train) {
    return new TrainSteps(railway, train, shared, checkpoint);
  }

  List<ProfiledMove> quickest(Train train) {
    if (train.dynamics().isEmpty()) {
      return Movements.of(railway.network(), train, checkpoint).moves().stream()
          .map(stepsOf(train)::atOnce)
          .toList();
    }
    profiles = profiles == null ? new Profiles(railway, checkpoint) : profiles;
    return quickest.computeIfAbsent(train.anonymous(), key -> profiles.of(train));
  }
}
