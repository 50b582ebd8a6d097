package org.railsched.engine;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.railsched.model.Railway;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Piece;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.schedule.Schedule;

/** The whole region: searches each separate group of trains, and intersects what they allow. */
final class Synthesis {
  /** How long simplifying may go on once the caller has asked to stop. */
  private static final Duration GRACE = Duration.ofMillis(300);

  /** And how long, after that, schedules may be made. */
  private static final Duration LAST_GRACE = Duration.ofMillis(1200);

  private final Task task;
  private final List<RegionSearch> searches;
  private volatile boolean abandoned;
  private Monitor grace;
  private Monitor lastGrace;

  private Synthesis(Task task) {
    this.task = task;
    Monitor shared = () -> abandoned || task.monitor().stopRequested();
    searches =
        Separation.parts(new Task(task.railway(), task.exclusive(), task.reductions(), shared))
            .stream()
            .map(RegionSearch::new)
            .toList();
  }

  static Verdict solve(Task task) {
    return new Synthesis(task).verdict();
  }

  private Verdict verdict() {
    Optional<Verdict.Incomplete> incomplete =
        eachSearch(this::search).stream().flatMap(Optional::stream).max(Comparator.naturalOrder());
    if (searches.stream().anyMatch(search -> search.isComplete() && search.findings().isEmpty())) {
      return Verdict.complete(Region.NOTHING, List.of());
    }
    task.monitor().progress("simplifying the region");
    Railway railway = task.railway();
    Piece domain = railway.domain();
    Region region = Region.EVERYTHING;
    for (RegionSearch search : searches) {
      List<Piece> own = search.findings().stream().map(Finding::piece).toList();
      List<Piece> pieces =
          searches.size() == 1 ? own : new Region(own).simplified(domain, this::mustHurry).pieces();
      region =
          new Region(
                  region.pieces().stream()
                      .flatMap(sofar -> pieces.stream().map(sofar::and))
                      .toList())
              .simplified(domain, this::mustHurry);
    }
    task.monitor().progress("making schedules");
    // Pieces whose schedules there is no time for are left out of an answer that is partial anyway.
    List<Piece> pieces = region.pieces();
    List<Schedule> schedules =
        IntStream.range(0, pieces.size())
            .parallel()
            .mapToObj(
                i ->
                    i > 0 && incomplete.isPresent() && mustHurry() && lastGrace.stopRequested()
                        ? null
                        : schedule(pieces.get(i), domain))
            .toList();
    List<Piece> shown =
        IntStream.range(0, pieces.size())
            .filter(i -> schedules.get(i) != null)
            .mapToObj(pieces::get)
            .toList();
    return new Verdict(
        new Region(shown),
        schedules.stream().filter(Objects::nonNull).toList(),
        incomplete,
        Optional.empty(),
        Optional.empty());
  }

  private Schedule schedule(Piece piece, Piece domain) {
    Map<String, Rational> corner = piece.corner(domain, task.railway().variables()).orElseThrow();
    List<Schedule.Run> runs = new ArrayList<>();
    for (RegionSearch search : searches) {
      Finding finding =
          search.findings().stream()
              .filter(found -> found.piece().contains(corner))
              .findFirst()
              .orElseThrow();
      runs.addAll(Hastening.runs(finding.plan(), corner));
    }
    return Witness.of(task.railway(), corner, runs);
  }

  private Optional<Verdict.Incomplete> search(RegionSearch search) {
    try {
      return Halt.attempt(() -> search.run(this::tellProgress));
    } finally {
      // With nothing from one group there is nothing at all, whatever the others find.
      if (search.findings().isEmpty()) {
        abandoned = true;
      }
    }
  }

  private void tellProgress() {
    int pieces = searches.stream().mapToInt(search -> search.findings().size()).sum();
    task.monitor().progress(pieces + (pieces == 1 ? " piece" : " pieces") + " found");
  }

  private synchronized boolean mustHurry() {
    if (grace == null && task.monitor().stopRequested()) {
      grace = Monitor.NONE.within(GRACE);
      lastGrace = Monitor.NONE.within(GRACE.plus(LAST_GRACE));
    }
    return grace != null && grace.stopRequested();
  }

  /** The searches share nothing, so running them side by side cannot change what they find. */
  private <T> List<T> eachSearch(Function<RegionSearch, T> work) {
    if (searches.size() == 1) {
      return List.of(work.apply(searches.get(0)));
    }
    List<CompletableFuture<T>> running =
        searches.stream()
            .map(
                search ->
                    CompletableFuture.supplyAsync(
                        () -> work.apply(search),
                        job -> new Thread(job, "railsched-search").start()))
            .toList();
    try {
      CompletableFuture.allOf(running.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException failure) {
      throw new IllegalStateException(failure.getCause().getMessage(), failure);
    }
    return running.stream().map(CompletableFuture::join).toList();
  }
}
