package org.railsched.engine.survey;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.railsched.model.check.Cluster;
import org.railsched.model.check.Monitor;

/**
 * The ledgers of one question's searches, and where their errands are done. With a checkpoint it
 * starts from what that holds, and saves them now and then. Thread-safe.
 */
public final class Logbook implements AutoCloseable {
  private static final Duration SHORTEST_PAUSE = Duration.ofSeconds(10);

  /** Saving takes no more than about one part in so many of the time. */
  private static final int SHARE = 20;

  private final Optional<Cluster> cluster;
  private final Optional<CheckpointFile> file;
  private final Monitor monitor;
  private final Map<Integer, Ledger> ledgers = new TreeMap<>();
  private long saveAt = System.nanoTime() + SHORTEST_PAUSE.toNanos();
  private boolean changed;
  private boolean warned;

  /** Throws a {@link CheckpointException} if the file cannot be taken up, or written. */
  public Logbook(Optional<Cluster> cluster, Optional<CheckpointFile> file, Monitor monitor) {
    this.cluster = cluster;
    this.file = file;
    this.monitor = monitor;
    file.ifPresent(checkpoint -> ledgers.putAll(checkpoint.open()));
  }

  /** A search has the same number on every run. */
  public Page page(int number) {
    return new Page(this, number);
  }

  Optional<Cluster> cluster() {
    return cluster;
  }

  boolean isKept() {
    return file.isPresent();
  }

  synchronized boolean isDue() {
    return isKept() && System.nanoTime() - saveAt > 0;
  }

  synchronized Ledger ledger(int number) {
    return ledgers.getOrDefault(number, Ledger.BLANK);
  }

  synchronized void note(int number, Ledger ledger) {
    ledgers.put(number, ledger);
    changed = true;
    if (isDue()) {
      save();
    }
  }

  /** A failure does not end the search, whose answer is worth more than its checkpoint. */
  public synchronized void save() {
    if (file.isEmpty() || !changed) {
      return;
    }
    long began = System.nanoTime();
    try {
      file.get().write(ledgers);
      changed = false;
    } catch (CheckpointException failure) {
      if (!warned) {
        monitor.warning(failure.getMessage() + " The search goes on.");
      }
      warned = true;
    }
    long now = System.nanoTime();
    saveAt = now + Math.max(SHORTEST_PAUSE.toNanos(), SHARE * (now - began));
  }

  @Override
  public void close() {
    save();
  }
}
