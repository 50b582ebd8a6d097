package org.railsched.engine.region;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.engine.presolve.IndependentGroups;
import org.railsched.engine.schedules.TidyPlan;
import org.railsched.engine.schedules.Witness;
import org.railsched.engine.support.Chore;
import org.railsched.engine.support.Effort;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SearchStopped;
import org.railsched.engine.support.Threshold;
import org.railsched.engine.survey.Finding;
import org.railsched.engine.survey.Logbook;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.exact.WholeUnknowns;
import org.railsched.model.operations.ParametricPlan;
import org.railsched.model.schedule.Schedule;

/** The whole region: searches each separate group of trains, and intersects what they allow. */
public final class RegionSynthesis {

  private static final Duration LONG_SEARCH = Duration.ofSeconds(30);
  private static final Duration SCHEDULES_GRACE = Duration.ofMillis(1500);

  /**
   * Only so many pieces' schedules are improved, each less than the last; few readers get further.
   */
  private static final int MOST_IMPROVED = 16;

  private final long began = System.nanoTime();
  private final SearchContext context;
  private final Witness witness;
  private final Logbook logbook;
  private final Duration simplifyingGrace;
  private final List<RegionSearch> searches;

  /** From the last simplification. */
  private final List<Map<String, Rational>> ownPoints = new ArrayList<>();

  private volatile boolean abandoned;

  /** Whether a stop has cut the simplification short. The answer is then not called complete. */
  private volatile boolean hurried;

  private volatile OptionalLong stoppedAt = OptionalLong.empty();

  private RegionSynthesis(SearchContext context, Witness witness, Logbook logbook) {
    this.logbook = logbook;
    this.context = context;
    this.witness = witness;
    simplifyingGrace = Duration.ofMillis(context.limit(Threshold.TIME_TO_SIMPLIFY));
    Monitor shared = context.monitor().orWhen(() -> abandoned);
    List<SearchContext> parts = IndependentGroups.parts(context.monitoredBy(shared));
    searches =
        IntStream.range(0, parts.size())
            .mapToObj(i -> new RegionSearch(parts.get(i), logbook.page(i)))
            .toList();
  }

  public static Verdict solve(SearchContext context, Witness witness, Logbook logbook) {
    return new RegionSynthesis(context, witness, logbook).verdict();
  }

  private Verdict verdict() {
    Optional<Verdict.Incomplete> incomplete =
        context.threads().mapInTurns(searches, this::search).stream()
            .flatMap(Optional::stream)
            .max(Comparator.naturalOrder());
    logbook.save();
    if (searches.stream().anyMatch(search -> search.isComplete() && search.findings().isEmpty())) {
      return Verdict.complete(Region.NOTHING, List.of());
    }
    context.monitor().progress("simplifying the region");
    Polyhedron domain = context.operations().domain();
    Region region = context.timed(Chore.SIMPLIFYING, () -> intersection(domain));
    context.monitor().progress("making schedules");
    List<Optional<Schedule>> schedules =
        context
            .threads()
            .mapRange(
                region.pieces().size(),
                i ->
                    i > 0 && isOver(SCHEDULES_GRACE)
                        ? Optional.empty()
                        : Optional.of(schedule(region, i)));
    // The pieces whose schedules there was no time for are left out.
    List<Polyhedron> shown =
        IntStream.range(0, schedules.size())
            .filter(i -> schedules.get(i).isPresent())
            .mapToObj(region.pieces()::get)
            .toList();
    return Verdict.of(
            new Region(shown),
            schedules.stream().flatMap(Optional::stream).toList(),
            shown.size() < schedules.size() || hurried
                ? incomplete.or(() -> Optional.of(Verdict.Incomplete.STOPPED))
                : incomplete)
        .withPlans(
            searches.stream()
                .filter(search -> !context.unknowns().parameters().isEmpty())
                .flatMap(RegionSynthesis::plansOf)
                .toList());
  }

  private static Stream<Supplier<ParametricPlan>> plansOf(RegionSearch search) {
    List<Finding> found = search.findings();
    return IntStream.range(0, found.size())
        .mapToObj(
            i -> {
              Polyhedron piece = found.get(i).piece();
              return () ->
                  TidyPlan.of(found.get(i).plan().plan(search.context()), piece, i).exported(piece);
            });
  }

  private Region simplified(Region region) {
    ownPoints.clear();
    return region.simplified(
        context.operations().domain(), this::mustHurry, context.threads(), ownPoints::add);
  }

  private Region intersection(Polyhedron domain) {
    Region region = Region.EVERYTHING;
    for (RegionSearch search : searches) {
      List<Polyhedron> own =
          search.findings().stream()
              .map(Finding::piece)
              .map(context.unknowns().wholes()::rounded)
              .toList();
      List<Polyhedron> pieces = searches.size() == 1 ? own : simplified(new Region(own)).pieces();
      region =
          simplified(
              new Region(
                  region.pieces().stream()
                      .flatMap(sofar -> pieces.stream().map(sofar::and))
                      .toList()));
    }
    WholeUnknowns wholes = context.unknowns().wholes();
    if (wholes.names().isEmpty()) {
      return region;
    }
    // Once the bounds are whole, more pieces may lie inside others, or be joined.
    Region tight = wholes.tightened(region, domain);
    return tight.equals(region) ? region : wholes.tightened(simplified(tight), domain);
  }

  private boolean mustHurry() {
    if (!context.unknowns().parameters().isEmpty() && isOver(simplifyingGrace)) {
      hurried = true;
    }
    return hurried;
  }

  /** A tight corner that no other piece has, so that each shows the operation that is its own. */
  private Map<String, Rational> ownCorner(Polyhedron piece, Region region) {
    Polyhedron domain = context.operations().domain();
    List<String> names = context.operations().variables();
    Region others =
        new Region(region.pieces().stream().filter(other -> !other.equals(piece)).toList());
    WholeUnknowns wholes = context.unknowns().wholes();
    Map<String, Rational> corner = wholes.corner(piece, domain, names).orElseThrow();
    return others.contains(corner)
        ? others
            .gapIn(piece.and(domain), ownPoints, this::mustHurry)
            .flatMap(own -> wholes.corner(piece, own, names))
            .orElse(corner)
        : corner;
  }

  private Schedule schedule(Region region, int place) {
    Map<String, Rational> corner = ownCorner(region.pieces().get(place), region);
    long effort = place < MOST_IMPROVED ? Effort.EARLIER_ARRIVALS.work() / (1 + place / 2) : 0;
    return witness.of(
        corner,
        searches.stream()
            .map(search -> search.waysAt(corner, effort, witness.unitOfTime()))
            .toList());
  }

  private Optional<Verdict.Incomplete> search(RegionSearch search) {
    try {
      return SearchStopped.attempt(() -> search.run(this::tellProgress, witness));
    } finally {
      // With nothing from one group there is nothing at all, whatever the others find.
      if (search.findings().isEmpty()) {
        abandoned = true;
      }
    }
  }

  private void tellProgress() {
    int pieces = searches.stream().mapToInt(search -> search.findings().size()).sum();
    context.monitor().progress(pieces + (pieces == 1 ? " case" : " cases") + " found");
  }

  private boolean isOver(Duration grace) {
    if (stoppedAt.isEmpty() && context.monitor().stopRequested()) {
      stoppedAt = OptionalLong.of(System.nanoTime());
    }
    // A long search has more to lose, and gets longer.
    return stoppedAt.isPresent()
        && System.nanoTime() - stoppedAt.getAsLong()
            >= grace.toNanos()
                * Math.min(8, Math.max(1, (stoppedAt.getAsLong() - began) / LONG_SEARCH.toNanos()));
  }
}
