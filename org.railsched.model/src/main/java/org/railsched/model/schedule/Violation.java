package org.railsched.model.schedule;

import org.railsched.model.Source;

/**
 * A rule that a schedule breaks.
 *
 * @param source the declaration that it goes against, or {@link Source#NONE}
 */
public record Violation(Rule rule, String message, Source source) {
  /** The kinds of rule. */
  public enum Rule {
    VALUATION,
    TRAINS,
    ROUTE,
    START,
    RUNNING_TIME,
    CROSSING_TIME,
    VISIT,
    CONSTRAINT,
    COLLISION,
    SWAP
  }
}
