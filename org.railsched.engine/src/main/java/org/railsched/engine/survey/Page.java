package org.railsched.engine.survey;

import java.util.List;
import java.util.Optional;
import org.railsched.engine.valuations.Settled;
import org.railsched.model.check.Cluster;
import org.railsched.model.exact.Rational;

/** One search's part of a {@link Logbook}. */
public final class Page {
  private final Logbook logbook;
  private final int number;

  Page(Logbook logbook, int number) {
    this.logbook = logbook;
    this.number = number;
  }

  Optional<Cluster> cluster() {
    return logbook.cluster();
  }

  Ledger ledger() {
    return logbook.ledger(number);
  }

  void note(Ledger ledger) {
    logbook.note(number, ledger);
  }

  /** Whether a checkpoint keeps it. */
  public boolean isKept() {
    return logbook.isKept();
  }

  /** Whether the next note would be saved at once. */
  boolean isDue() {
    return logbook.isDue();
  }

  public boolean isBlank() {
    return ledger().equals(Ledger.BLANK);
  }

  /** For the search for an optimum. */
  public Optional<Finding> best() {
    return ledger().findings().stream().findFirst();
  }

  public Optional<Rational> bound() {
    return ledger().bound();
  }

  public List<Settled> settled() {
    return ledger().settled();
  }

  /** How far a search for an optimum is that has no cells. */
  public void noteBest(Optional<Finding> best, List<Settled> settled, Optional<Rational> bound) {
    note(Ledger.of(best, settled, bound));
  }
}
