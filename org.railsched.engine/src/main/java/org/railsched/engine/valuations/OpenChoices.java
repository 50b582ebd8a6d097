package org.railsched.engine.valuations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.WholeUnknowns;

/**
 * The values of the whole parameters that are still open, as boxes. Cutting those needs no linear
 * program, so twenty options cost little more than two.
 */
final class OpenChoices {
  /** A row on several whole parameters: the sum is not negative. */
  private record Sum(List<Rational> factors, Rational constant) {
    boolean canHoldIn(ChoiceBox box) {
      Rational most = constant;
      for (int i = 0; i < factors.size(); i++) {
        Rational factor = factors.get(i);
        most =
            factor.isZero()
                ? most
                : most.plus(
                    factor.times(Rational.of(factor.signum() > 0 ? box.high(i) : box.low(i))));
      }
      return most.signum() >= 0;
    }
  }

  private final List<String> names;
  private final List<Sum> sums = new ArrayList<>();
  private final Deque<ChoiceBox> boxes = new ArrayDeque<>();

  /** By parameter: one more than its weight in the sums. */
  private final double[] prices;

  /** The rows have whole parameters only, and bound each of them. */
  OpenChoices(List<String> names, List<LinearConstraint> rows) {
    this.names = names;
    Map<Boolean, List<LinearConstraint>> single =
        rows.stream()
            .collect(Collectors.partitioningBy(row -> row.expression().terms().size() == 1));
    ChoiceBox all = ChoiceBox.of(names, single.get(true));
    for (LinearConstraint row : single.get(false)) {
      for (LinearConstraint side :
          new WholeUnknowns(names).rounded(new Polyhedron(row.inequalities())).rows()) {
        sums.add(
            new Sum(
                names.stream().map(side.expression()::coefficient).toList(),
                side.expression().constant()));
      }
    }
    prices = IntStream.range(0, names.size()).mapToDouble(this::priceOf).toArray();
    if (!all.isEmpty()) {
      boxes.push(all);
    }
  }

  private double priceOf(int parameter) {
    return 1 + sums.stream().mapToDouble(sum -> sum.factors.get(parameter).abs().toDouble()).sum();
  }

  boolean isEmpty() {
    return boxes.isEmpty();
  }

  /** The box that the last sample is in. */
  ChoiceBox present() {
    return boxes.peek();
  }

  /**
   * An open point where a plan is likeliest, since a proof that there is none then covers the most.
   *
   * @param hardening for each parameter, how sure it is that more of it is the harder; negative for
   *     the easier
   */
  Optional<long[]> sample(ToLongFunction<String> hardening) {
    long[] votes = names.stream().mapToLong(hardening).toArray();
    // Where a budget allows only some, those are taken first that have helped most for their price.
    int[] order =
        IntStream.range(0, names.size())
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -Math.abs(votes[i]) / prices[i]))
            .mapToInt(Integer::intValue)
            .toArray();
    for (; !boxes.isEmpty(); boxes.pop()) {
      Optional<ChoiceBox> point = pointIn(boxes.peek(), order, 0, votes);
      if (point.isPresent()) {
        return Optional.of(IntStream.range(0, names.size()).mapToLong(point.get()::low).toArray());
      }
    }
    return Optional.empty();
  }

  private Optional<ChoiceBox> pointIn(ChoiceBox box, int[] order, int fixed, long[] votes) {
    if (!mayHavePointIn(box)) {
      return Optional.empty();
    }
    int next = fixed;
    while (next < order.length && box.low(order[next]) == box.high(order[next])) {
      next++;
    }
    if (next == order.length) {
      return Optional.of(box);
    }
    int parameter = order[next];
    long middle = (box.low(parameter) + box.high(parameter)) / 2;
    ChoiceBox below = box.atMost(parameter, middle);
    ChoiceBox above = box.atLeast(parameter, middle + 1);
    boolean more = votes[parameter] <= 0;
    int done = next;
    return pointIn(more ? above : below, order, done, votes)
        .or(() -> pointIn(more ? below : above, order, done, votes));
  }

  /** Takes out a box that holds the last sample. */
  void settle(ChoiceBox done) {
    boxes.pop().without(done).forEach(boxes::push);
  }

  /** The present one first. */
  List<ChoiceBox> boxes() {
    return List.copyOf(boxes);
  }

  /** False only if the rows leave no point in it. */
  boolean mayHavePointIn(ChoiceBox box) {
    return sums.stream().allMatch(sum -> sum.canHoldIn(box));
  }
}
