package org.railsched.engine;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.railsched.model.check.Cluster;
import org.railsched.model.parallel.Threads;

/**
 * What a search may use. None of it changes a complete answer.
 *
 * @param threads gives new ones for each question
 */
public record Facilities(
    Supplier<Threads> threads, Optional<Cluster> cluster, Optional<Checkpoint> checkpoint) {
  public static final Facilities USUAL =
      new Facilities(() -> new Threads(Threads.cores()), Optional.empty(), Optional.empty());

  /** A file to keep a study in, and what messages call its model. */
  public record Checkpoint(Path file, String model) {}

  public Facilities withThreads(int count) {
    Threads.checked(count);
    return new Facilities(() -> new Threads(count), cluster, checkpoint);
  }

  public Facilities on(Cluster machines) {
    return new Facilities(threads, Optional.of(machines), checkpoint);
  }

  public Facilities withCheckpoint(Path file, String model) {
    return new Facilities(threads, cluster, Optional.of(new Checkpoint(file, model)));
  }
}
