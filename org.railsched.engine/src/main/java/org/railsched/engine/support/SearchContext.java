package org.railsched.engine.support;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.railsched.model.Constraint;
import org.railsched.model.check.Monitor;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Operations;
import org.railsched.model.parallel.Threads;

/** What one search is about, how it searches, and who may stop it. */
public record SearchContext(
    Operations operations, Unknowns unknowns, Tuning tuning, Monitor monitor, Threads threads) {
  /** The domain of the operations is not empty. */
  public SearchContext(Operations operations, Tuning tuning, Monitor monitor, Threads threads) {
    this(operations, new Unknowns(operations), tuning, monitor, threads);
  }

  /** The same on one thread. */
  public SearchContext(Operations operations, Tuning tuning, Monitor monitor) {
    this(operations, tuning, monitor, new Threads(1));
  }

  public boolean uses(Technique technique) {
    return tuning.techniques().contains(technique);
  }

  public int limit(Threshold threshold) {
    return tuning.lowered().getOrDefault(threshold, threshold.usual());
  }

  public SearchContext about(Operations others) {
    return new SearchContext(others, tuning, monitor, threads);
  }

  /** The same question with all parameters fixed. */
  public SearchContext at(Map<String, Rational> valuation) {
    return unknowns.parameters().isEmpty() ? this : about(operations.at(valuation));
  }

  /**
   * The same trains and unknowns with other constraints, in which its deadlines are still
   * deadlines.
   */
  public SearchContext withConstraints(List<Constraint> constraints) {
    return new SearchContext(
        operations.with(constraints, operations.wishes()), unknowns, tuning, monitor, threads);
  }

  public SearchContext without(Technique unused) {
    Set<Technique> rest = new HashSet<>(tuning.techniques());
    rest.remove(unused);
    return new SearchContext(
        operations, unknowns, new Tuning(rest, tuning.lowered()), monitor, threads);
  }

  public SearchContext monitoredBy(Monitor other) {
    return new SearchContext(operations, unknowns, tuning, other, threads);
  }

  public <T> T timed(Chore chore, Supplier<T> work) {
    return chore.timed(monitor, work);
  }

  /** Leaves by {@link SearchStopped} if the caller has asked to stop. */
  public void checkpoint() {
    threads.giveWay();
    SearchStopped.check(monitor);
  }
}
