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
    Supplier<Threads> threads, Optional<Cluster> cluster, Optional<Path> checkpoint) {
  public static final Facilities USUAL =
      new Facilities(() -> new Threads(Threads.cores()), Optional.empty(), Optional.empty());

  public Facilities withThreads(int count) {
    Threads.checked(count);
    return new Facilities(() -> new Threads(count), cluster, checkpoint);
  }

  public Facilities on(Cluster machines) {
    return new Facilities(threads, Optional.of(machines), checkpoint);
  }

  public Facilities withCheckpoint(Path file) {
    return new Facilities(threads, cluster, Optional.of(file));
  }
}
