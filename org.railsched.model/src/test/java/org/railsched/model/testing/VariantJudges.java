package org.railsched.model.testing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.model.Block;
import org.railsched.model.Booking;
import org.railsched.model.Closure;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.TrackResource;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;

/** Judges a railway with choices by judging its variants. */
final class VariantJudges {
  private record Key(List<Rational> choice, Set<Variant.Cancellation> cancelled) {}

  private final Railway railway;
  private final BiPredicate<String, TrackResource> keptApart;
  private final Map<Key, BruteForce> known = new HashMap<>();

  VariantJudges(Railway railway, BiPredicate<String, TrackResource> keptApart) {
    this.railway = railway;
    this.keptApart = keptApart;
  }

  static boolean areNeeded(Railway railway) {
    return railway.trains().stream()
            .anyMatch(train -> !train.booking().equals(Booking.ALWAYS) || !train.service().inStep())
        || Stream.of(
                railway.network().blocks().stream().map(Block::condition),
                railway.closures().stream().map(Closure::condition),
                railway.constraints().stream().map(Constraint::condition),
                railway.wishes().stream().map(wish -> wish.aim().condition()))
            .flatMap(all -> all)
            .anyMatch(condition -> !condition.rows().isEmpty());
  }

  private BruteForce judge(Map<String, Rational> valuation, Set<Variant.Cancellation> cancelled) {
    Variant variant = new Variant(railway, valuation, cancelled);
    return known.computeIfAbsent(
        new Key(railway.wholes().names().stream().map(valuation::get).toList(), cancelled),
        key ->
            new BruteForce(
                variant.railway(),
                (train, resource) -> keptApart.test(Variant.declaredName(train), resource),
                variant::blocks));
  }

  /** With all cancelled that may be, which only takes demands away. */
  BruteForce easiest(Map<String, Rational> valuation) {
    return judge(valuation, Variant.optional(railway, valuation));
  }

  Optional<Extremum> leastCost(Map<String, Rational> valuation) {
    List<List<Optional<Variant.Cancellation>>> each =
        Variant.optional(railway, valuation).stream()
            .map(run -> List.of(Optional.<Variant.Cancellation>empty(), Optional.of(run)))
            .toList();
    Optional<Extremum> best = Optional.empty();
    for (List<Optional<Variant.Cancellation>> some : Combinations.of(each)) {
      Set<Variant.Cancellation> cancelled =
          some.stream().flatMap(Optional::stream).collect(Collectors.toSet());
      Rational fee = new Variant(railway, valuation, cancelled).costOfCancelling();
      if (best.isEmpty() || fee.compareTo(best.get().value().orElseThrow()) <= 0) {
        Optional<Extremum> cost =
            judge(valuation, cancelled)
                .leastCost(valuation)
                .map(rest -> Extremum.of(rest.value().orElseThrow().plus(fee), rest.attained()));
        best = Stream.concat(best.stream(), cost.stream()).min(BruteForce.CHEAPER);
      }
    }
    return best;
  }

  boolean isLegal(Schedule schedule) {
    Variant variant = Variant.of(railway, schedule);
    return variant
        .reading(schedule)
        .filter(judge(schedule.valuation(), variant.cancelled())::isLegal)
        .isPresent();
  }
}
