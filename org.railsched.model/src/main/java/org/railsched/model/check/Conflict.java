package org.railsched.model.check;

import java.util.List;
import java.util.Optional;
import org.railsched.model.Constraint;
import org.railsched.model.TrackResource;
import org.railsched.model.exact.Rational;

/**
 * Why no schedule exists.
 *
 * @param constraints these cannot hold together; none at all if the domain itself is empty, or if
 *     the runs of services get in each other's way
 * @param minimal whether it is proved that none can be dropped; false only after an early stop
 * @param contention where their trains get in each other's way; empty if the search was stopped
 * @param overload if endless trains need some track for longer than their period
 */
public record Conflict(
    List<Constraint> constraints,
    boolean minimal,
    Optional<Contention> contention,
    Optional<Overload> overload) {
  public Conflict(List<Constraint> constraints, boolean minimal, Optional<Contention> contention) {
    this(constraints, minimal, contention, Optional.empty());
  }

  /**
   * With their stops, but at any times and with no other train in the way, these trains cannot
   * repeat more often than every {@code needed}, even if they could share all other track.
   *
   * @param period the longest that the model allows their pattern; it is less
   */
  public record Overload(
      List<String> trains, List<TrackResource> resources, Rational needed, Rational period) {
    public Overload {
      trains = List.copyOf(trains);
      resources = List.copyOf(resources);
    }
  }

  public Conflict {
    constraints = List.copyOf(constraints);
  }

  /**
   * Even if these trains could share all other track, keeping them apart on these resources makes
   * the constraints impossible. With no resources, they are impossible even on an empty network.
   */
  public record Contention(List<String> trains, List<TrackResource> resources) {
    public Contention {
      trains = List.copyOf(trains);
      resources = List.copyOf(resources);
    }
  }
}
