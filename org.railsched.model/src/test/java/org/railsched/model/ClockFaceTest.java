package org.railsched.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.testing.Sketches;

/**
 * The judge takes these conditions as they are, so here they are held against the runs written out.
 */
class ClockFaceTest {
  private static final Network LINE =
      Sketches.withPlaces(
          Sketches.network(1, 0, "boundary A a", "plain M a|p", "plain N p|q", "boundary B q"),
          "P p",
          "Q q");
  private static final Train UP = Train.of("up", "A", "P", "Q", "B");
  private static final Train DOWN = Train.of("down", "B", "P", "A");

  /** No count stands for endless runs. */
  private static Service service(Integer runs, int minutes) {
    LinearExpression interval = LinearExpression.of(60L * minutes);
    return runs == null ? Service.endless(interval) : new Service(runs, interval);
  }

  /** In minutes after the first: all runs, or enough of them. */
  private static IntStream offsets(Integer runs, int minutes) {
    return (runs == null ? IntStream.range(-60, 60) : IntStream.range(0, runs))
        .map(run -> run * minutes);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0, 5, 5",
    "3, 20, 55, 3",
    ", 20, 5, 5",
    ", 25, 58, 59",
    ", 120, 55, 3",
    ", 90, 10, 20"
  })
  void aMarkIsMetByTheFirstRunOrByAnyEndlessOne(Integer runs, int interval, int from, int to) {
    Condition mark =
        ClockFace.minuteMark(
            Visit.departure("up", "A"),
            service(runs, interval),
            Rational.of(60L * from),
            Rational.of(60L * to));
    for (int minute = 0; minute < 200; minute++) {
      int first = minute;
      boolean met =
          offsets(runs == null ? null : 1, interval)
              .map(later -> Math.floorMod(first + later, 60))
              .anyMatch(at -> from <= to ? at >= from && at <= to : at >= from || at <= to);
      assertThat(mark.holds(visit -> Rational.of(60L * first), Map.of()))
          .as("at %s", first)
          .isEqualTo(met);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0, 1, 0",
    "2, 30, 3, 20",
    ", 30, 2, 20",
    "2, 30, , 20",
    ", 30, , 20",
    ", 60, , 15",
    ", 15, , 60"
  })
  void aChangeIsMadeToSomeRunAndCostsItsTimeAboveTheLeast(
      Integer arrivals, int every, Integer departures, int interval) {
    Train from = UP.with(service(arrivals, every));
    Train to = DOWN.with(service(departures, interval));
    List<List<Condition>> sides =
        ClockFace.change(LINE, from, to, "P", LinearExpression.of(120), LinearExpression.of(420));
    Constraint change =
        new Constraint(
            Optional.empty(), "", sides, List.of(), Source.NONE, Constraint.Origin.CHANGE);
    for (int minute = -70; minute < 70; minute++) {
      int apart = minute;
      OptionalInt quickest =
          offsets(arrivals == null ? null : 1, every)
              .flatMap(
                  arrival ->
                      offsets(departures, interval).map(departure -> apart + departure - arrival))
              .filter(wait -> wait >= 2 && wait <= 7)
              .min();
      Function<Visit, Rational> time =
          visit ->
              Rational.of(
                  visit.train().equals("up") ? 0 : 60L * (apart + (visit.run() - 1L) * interval));
      assertThat(change.holds(time, Map.of()))
          .as("%s apart", apart)
          .isEqualTo(quickest.isPresent());
      assertThat(new Wish(change, Rational.of(3)).cost(time, Map.of()))
          .isEqualTo(Rational.of(180L * (quickest.orElse(2) - 2)));
    }
  }

  @Test
  void nobodyAlightsWhereATrainStartsOrBoardsWhereItEnds() {
    Train shuttle = Train.of("t", "P", "Q", "P", "Q", "P");
    assertThat(ClockFace.callsAt(LINE, shuttle, "P", Visit.Kind.ARRIVAL))
        .extracting(Visit::turn)
        .containsExactly(2, 3);
    assertThat(ClockFace.callsAt(LINE, shuttle, "P", Visit.Kind.DEPARTURE))
        .extracting(Visit::turn)
        .containsExactly(1, 2);
    assertThat(ClockFace.change(LINE, UP, DOWN, "Q", LinearExpression.ZERO, LinearExpression.ZERO))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "10, 0, 7, 15, true",
    "10, 1, 7, 15, false",
    "10, 0, 7, 16, false",
    "12, 0, 7, 15, false"
  })
  void aGridBindsTheStartTheStopsAndTheInterval(
      int interval, int atA, int atP, int atQ, boolean kept) {
    Map<String, Integer> minutes = Map.of("A", atA, "P", atP, "Q", atQ);
    List<Condition> grid =
        ClockFace.grid(LINE, UP.with(service(2, interval)), Set.of(2), Rational.of(300));
    assertThat(
            grid.stream()
                .allMatch(
                    each ->
                        each.holds(
                            visit -> Rational.of(60L * minutes.get(visit.node())), Map.of())))
        .isEqualTo(kept);
  }
}
