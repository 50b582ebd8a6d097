package org.railsched.model.dynamics;

import java.util.List;
import org.railsched.model.Milestone;

/** Which drivings of its legs a train may choose from. */
public interface DrivingOffer {

  /**
   * By rising time. If there are none, the train does not take that leg.
   *
   * @param start its first departure
   */
  List<Driving> on(Milestone start, Leg leg);

  /**
   * Whether the leg is one elastic way instead, in which each move takes any time from its least
   * among the drivings to its greatest. That allows more than a train can do, and serves only to
   * share out time.
   */
  default boolean isElastic() {
    return false;
  }
}
