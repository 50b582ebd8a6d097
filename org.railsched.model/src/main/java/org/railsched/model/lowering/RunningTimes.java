package org.railsched.model.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Crossing;
import org.railsched.model.Network;
import org.railsched.model.Slack;
import org.railsched.model.Train;
import org.railsched.model.TravelTime;
import org.railsched.model.dynamics.ProfiledMove;
import org.railsched.model.dynamics.Supplement;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.movement.Position;

/** How long a train takes for a move. */
final class RunningTimes {
  private final Network network;
  private final Train train;

  private final Supplement supplement;

  /** The values are those of the parameters that have one. */
  RunningTimes(Network network, Train train, Map<String, Rational> fixed) {
    supplement = new Supplement(train, fixed);
    this.network = network;
    this.train = train;
  }

  TravelTime least(ProfiledMove move) {
    if (move.motion().isEmpty()) {
      return move.time();
    }
    List<LinearExpression> terms = durations(move.move().position());
    terms.addAll(move.time().terms());
    return withSupplement(terms);
  }

  /**
   * For a train that changes speed in no time. The lowest speed gives the longest time, so each
   * limit under the train is one more term.
   */
  TravelTime least(Position position) {
    List<LinearExpression> terms = durations(position);
    if (position.distance().signum() > 0) {
      for (String segment : position.segments()) {
        network
            .segment(segment)
            .pace()
            .ifPresent(pace -> terms.add(pace.times(position.distance())));
      }
      train.pace().ifPresent(pace -> terms.add(pace.times(position.distance())));
    }
    return withSupplement(terms);
  }

  private TravelTime withSupplement(List<LinearExpression> terms) {
    terms.replaceAll(supplement::on);
    return new TravelTime(terms);
  }

  /** The times that the model gives outright. There is at least one. */
  private List<LinearExpression> durations(Position position) {
    List<LinearExpression> terms = new ArrayList<>(4);
    if (isMoving(position) && position.nodes().isEmpty()) {
      String segment = position.segments().get(0);
      terms.add(network.segment(segment).duration().orElse(LinearExpression.ZERO));
      Optional.ofNullable(train.segmentDurations().get(segment)).ifPresent(terms::add);
    } else if (isMoving(position)) {
      // A crossing that several moves make up is shared out among them by distance.
      Rational share =
          train.length().isZero() ? Rational.ONE : position.distance().dividedBy(train.length());
      for (int i = 0; i < position.nodes().size(); i++) {
        Crossing crossing =
            new Crossing(position.segments().get(i), position.segments().get(i + 1));
        LinearExpression usual = network.node(position.nodes().get(i)).duration();
        terms.add(network.crossings().getOrDefault(crossing, usual).times(share));
        Optional.ofNullable(train.crossingDurations().get(crossing))
            .ifPresent(own -> terms.add(own.times(share)));
      }
    } else {
      terms.add(LinearExpression.ZERO);
    }
    return terms;
  }

  private static boolean isMoving(Position position) {
    return switch (position.kind()) {
      case CLEARING, RUNNING -> true;
      case STANDING, GONE -> false;
    };
  }

  /**
   * For a train that changes speed in no time. It waits at a station node in the last move before
   * it leaves that or reaches the next.
   */
  Slack slack(Position position) {
    List<String> nodes = position.nodes();
    boolean atStation =
        !nodes.isEmpty() && train.mayStopAt(network.node(nodes.get(nodes.size() - 1)));
    return switch (position.kind()) {
      case CLEARING -> atStation && nodes.size() == 1 ? Slack.UNLIMITED : Slack.NONE;
      case RUNNING -> atStation ? Slack.UNLIMITED : train.slack();
      case STANDING -> Slack.UNLIMITED;
      case GONE -> Slack.NONE;
    };
  }
}
