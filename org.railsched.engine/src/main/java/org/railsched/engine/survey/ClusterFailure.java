package org.railsched.engine.survey;

import org.railsched.model.check.CheckerException;

/** Carries a cluster's failure out of a search. */
public final class ClusterFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final CheckerException failure;

  ClusterFailure(CheckerException failure) {
    super(failure);
    this.failure = failure;
  }

  public CheckerException failure() {
    return failure;
  }
}
