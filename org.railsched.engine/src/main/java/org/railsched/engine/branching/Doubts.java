package org.railsched.engine.branching;

import java.util.List;
import org.railsched.model.TrackResource;

/**
 * Which rules are premises, and hold only while they are assumed.
 *
 * @param resources those whose exclusion is in doubt, numbered by their places here
 */
public record Doubts(Kind kind, List<TrackResource> resources) {
  /** Every rule holds. */
  public static final Doubts NONE = new Doubts(Kind.NOTHING, List.of());

  /** Each constraint is a premise, numbered by its place in the operations. */
  public static final Doubts CONSTRAINTS = new Doubts(Kind.CONSTRAINTS, List.of());

  /** Each separation of two runs is assumed for as long as a plan can keep it. */
  public static final Doubts SEPARATIONS = new Doubts(Kind.SEPARATIONS, List.of());

  /** What the premises are. */
  public enum Kind {
    NOTHING,
    CONSTRAINTS,
    RESOURCES,
    SEPARATIONS
  }

  public static Doubts about(List<TrackResource> resources) {
    return new Doubts(Kind.RESOURCES, resources);
  }

  /** Whether all runs keep apart on all resources, whatever is assumed. */
  public boolean keepExclusion() {
    return kind == Kind.NOTHING || kind == Kind.CONSTRAINTS;
  }
}
