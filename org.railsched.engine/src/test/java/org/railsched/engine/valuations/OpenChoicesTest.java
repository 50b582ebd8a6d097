package org.railsched.engine.valuations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.model.Parameter;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.Seeds;

/** Boxes of whole values, against a list of all their points. */
class OpenChoicesTest {
  private static final List<String> NAMES = List.of("a", "b", "c");
  private static final int VALUES = 4;
  private static final List<List<Long>> POINTS =
      LongStream.range(0, VALUES * VALUES * VALUES)
          .mapToObj(i -> List.of(i % VALUES, i / VALUES % VALUES, i / VALUES / VALUES))
          .toList();

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(80);
  }

  private static long[] array(List<Long> point) {
    return point.stream().mapToLong(Long::longValue).toArray();
  }

  private static boolean holds(LinearConstraint row, List<Long> point) {
    return row.holdsAt(
        NAMES.stream()
            .collect(
                Collectors.toMap(
                    name -> name, name -> Rational.of(point.get(NAMES.indexOf(name))))));
  }

  private static ChoiceBox around(long[] point, Dice dice) {
    ChoiceBox box = ChoiceBox.everything(point.length);
    for (int i = 0; i < point.length; i++) {
      box = box.within(i, point[i] - dice.between(0, 2), point[i] + dice.between(0, 2));
    }
    return box;
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void whatIsLeftOfABoxHasEachOtherPointOnce(@ForAll long seed) {
    Dice dice = new Dice(seed);
    long[] shared = array(dice.pick(POINTS));
    ChoiceBox box = around(shared, dice);
    ChoiceBox hole = around(shared, dice);
    List<ChoiceBox> rest = box.without(hole);
    assertThat(rest).hasSize(box.cutsBy(hole)).noneMatch(ChoiceBox::isEmpty);
    for (long[] point : POINTS.stream().map(OpenChoicesTest::array).toList()) {
      assertThat(rest)
          .filteredOn(part -> part.contains(point))
          .hasSize(box.contains(point) && !hole.contains(point) ? 1 : 0);
      assertThat(box.and(hole).contains(point))
          .isEqualTo(box.contains(point) && hole.contains(point));
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void samplesMeetTheRowsAndEndOnlyWhenAllIsSettled(@ForAll long seed) {
    Dice dice = new Dice(seed);
    List<LinearConstraint> rows = new ArrayList<>();
    NAMES.forEach(
        name ->
            rows.addAll(Parameter.of(name, Rational.ZERO, Rational.of(VALUES - 1)).range().rows()));
    for (int i = 0; i < 2; i++) {
      LinearExpression sum =
          LinearExpression.variable(dice.pick(NAMES))
              .times(Rational.of(dice.oneOf(-3, 1, 2)))
              .plus(
                  LinearExpression.variable(dice.pick(NAMES))
                      .times(Rational.of(dice.oneOf(0, 1, 4))));
      rows.add(
          LinearConstraint.of(
              sum,
              dice.pick(List.of(Relation.values())),
              LinearExpression.of(Rational.of(dice.between(0, 10), 2))));
    }
    List<List<Long>> allowed =
        POINTS.stream().filter(point -> rows.stream().allMatch(row -> holds(row, point))).toList();
    Hits.count("some are allowed", 30, !allowed.isEmpty());
    List<List<Long>> left = new ArrayList<>(allowed);
    OpenChoices open = new OpenChoices(NAMES, rows);
    for (Optional<long[]> sample = open.sample(name -> dice.between(-2, 2));
        sample.isPresent();
        sample = open.sample(name -> dice.between(-2, 2))) {
      assertThat(left).contains(Arrays.stream(sample.get()).boxed().toList());
      ChoiceBox done = around(sample.get(), dice).and(open.present());
      left.removeIf(point -> done.contains(array(point)));
      open.settle(done);
    }
    assertThat(left).as("%s", rows).isEmpty();
  }
}
