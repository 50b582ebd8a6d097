package org.railsched.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.Rational;
import org.railsched.model.testing.BruteForce;
import org.railsched.model.testing.Probes;
import org.railsched.model.testing.RailText;

/**
 * Random railways, each with the judge's answer at some valuations, two of them close to an edge.
 */
final class JudgedSamples {
  /** How many railways have a construct, and in how many an answer changes without it. */
  record Tally(int occurs, int matters) {}

  private final List<Railway> railways;
  private final List<Map<Map<String, Rational>, Boolean>> answers;

  JudgedSamples(LongFunction<Railway> source, int count) {
    railways = LongStream.rangeClosed(1, count).mapToObj(source).toList();
    answers = railways.stream().map(JudgedSamples::answers).toList();
  }

  private static Map<Map<String, Rational>, Boolean> answers(Railway railway) {
    BruteForce judge = new BruteForce(railway);
    Map<Map<String, Rational>, Boolean> answers = new LinkedHashMap<>();
    Map<Boolean, Map<String, Rational>> ends = new HashMap<>();
    for (Map<String, Rational> point : new Probes(1, railway).anywhere(5)) {
      answers.put(point, judge.isFeasible(point));
      ends.put(answers.get(point), point);
    }
    for (int i = 0; i < 8 && ends.size() == 2; i++) {
      Map<String, Rational> middle = new HashMap<>(ends.get(true));
      middle.replaceAll(
          (name, value) -> value.plus(ends.get(false).get(name)).times(Rational.of(1, 2)));
      ends.put(judge.isFeasible(middle), middle);
    }
    ends.forEach((answer, point) -> answers.put(point, answer));
    return answers;
  }

  List<Railway> railways() {
    return railways;
  }

  Tally without(UnaryOperator<Railway> removal) {
    int occurs = 0;
    int matters = 0;
    for (int i = 0; i < railways.size(); i++) {
      Railway without = removal.apply(railways.get(i));
      if (!RailText.of(without).equals(RailText.of(railways.get(i)))) {
        BruteForce judge = new BruteForce(without);
        occurs++;
        if (answers.get(i).entrySet().stream()
            .anyMatch(answer -> judge.isFeasible(answer.getKey()) != answer.getValue())) {
          matters++;
        }
      }
    }
    return new Tally(occurs, matters);
  }

  /**
   * For each valuation with a schedule, of the railways with such wishes: whether those can be met.
   */
  List<Boolean> wishesMet(Predicate<Wish> which) {
    List<Boolean> met = new ArrayList<>();
    for (int i = 0; i < railways.size(); i++) {
      List<Wish> wishes = railways.get(i).wishes();
      // The others weigh nothing, but their visits must still happen.
      BruteForce judge =
          new BruteForce(
              railways
                  .get(i)
                  .withWishes(
                      wishes.stream()
                          .map(
                              wish ->
                                  which.test(wish)
                                      ? wish
                                      : new Wish(
                                          wish.demand().from(Constraint.Origin.STATED),
                                          Rational.ZERO))
                          .toList()));
      if (wishes.stream().anyMatch(which)) {
        answers
            .get(i)
            .forEach(
                (point, feasible) -> {
                  Optional<Extremum> cost = judge.leastCost(point);
                  assertThat(cost.isPresent()).isEqualTo(feasible);
                  cost.ifPresent(least -> met.add(least.value().orElseThrow().isZero()));
                });
      }
    }
    return met;
  }
}
