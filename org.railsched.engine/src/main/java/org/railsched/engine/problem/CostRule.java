package org.railsched.engine.problem;

/** How the costs of a plan's wishes and penalties make up the cost of the plan. */
public enum CostRule {
  SUM,
  /** The dearest single wish or penalty: with equal weights, the largest lateness. */
  LARGEST
}
