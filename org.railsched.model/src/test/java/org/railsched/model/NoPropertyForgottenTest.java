package org.railsched.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.model.testing.Records.with;

import java.lang.reflect.RecordComponent;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.railsched.model.dynamics.RandomHills;
import org.railsched.model.dynamics.RandomLine;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.RandomRailways;
import org.railsched.model.testing.Records;

/**
 * The lowering, the replay and the judge are held against each other, which shows nothing if all
 * three overlook a property. These tests go by the records' components, so they cover one that is
 * added.
 */
class NoPropertyForgottenTest {
  private static final Segment PLAIN = Segment.of("plain", LinearExpression.of(1));

  /** Of these, {@code ProfilesTest} has the first two, and the others bear on no speed. */
  private static final List<String> NOT_ON_RANDOM_LINES =
      List.of("duration", "length", "margins", "onewayFrom");

  private static Stream<RecordComponent> properties(Class<? extends Record> type) {
    return Stream.of(type.getRecordComponents())
        .filter(each -> !List.of("name", "source").contains(each.getName()));
  }

  static Stream<RecordComponent> ofSegments() {
    return properties(Segment.class);
  }

  static Stream<RecordComponent> ofRandomLines() {
    return ofSegments().filter(each -> !NOT_ON_RANDOM_LINES.contains(each.getName()));
  }

  @ParameterizedTest
  @MethodSource("ofSegments")
  void eachPropertyOfASegmentChangesTheSteps(RecordComponent property) {
    assertThat(
            changesSome(
                property,
                Stream.of(
                        hills(),
                        LongStream.rangeClosed(1, 200).mapToObj(Samples::operated),
                        LongStream.rangeClosed(1, 20).mapToObj(Samples::chosen))
                    .flatMap(railways -> railways)))
        .as("the lowering reads Segment.%s, and the random railways set it", property.getName())
        .isTrue();
  }

  @ParameterizedTest
  @MethodSource("ofRandomLines")
  void andThoseOfATrainThatAccelerates(RecordComponent property) {
    Stream<Railway> lines =
        Stream.concat(
            Stream.concat(
                hills(),
                LongStream.rangeClosed(1, 20).mapToObj(seed -> RandomLine.of(seed).railway())),
            LongStream.rangeClosed(1, 20).mapToObj(RandomRailways::acceleratingChosen));
    assertThat(changesSome(property, lines))
        .as("the lowering reads Segment.%s, and RandomLine sets it", property.getName())
        .isTrue();
  }

  private static Stream<Railway> hills() {
    Dice dice = new Dice(1);
    return Stream.of(RandomHills.of(RandomLine.of(1).railway(), dice, 0));
  }

  private static boolean changesSome(RecordComponent property, Stream<Railway> railways) {
    UnaryOperator<Segment> plain =
        segment -> with(segment, property.getName(), Records.get(PLAIN, property));
    return railways.anyMatch(
        railway ->
            !Lowering.of(railway)
                .trains()
                .equals(Lowering.of(Construct.segments(railway, plain)).trains()));
  }

  @Test
  void noSpanOfTimeIsNegativeInTheDomain() {
    Railway railway = Samples.plain(1);
    LinearExpression time = LinearExpression.variable("p").minus(LinearExpression.of(5));
    List<Railway> changed =
        Stream.of(
                withEachTime(Segment.class, time).map(set -> Construct.segments(railway, set)),
                withEachTime(Node.class, time).map(set -> Construct.nodes(railway, set)),
                withEachTime(Train.class, time).map(set -> Construct.trains(railway, set)),
                withEachTime(Margins.class, time).map(set -> Construct.margins(railway, set)))
            .flatMap(all -> all)
            .toList();
    assertThat(changed)
        .hasSizeGreaterThanOrEqualTo(4)
        .allSatisfy(
            each -> assertThat(each.domain().rows()).contains(LinearConstraint.nonNegative(time)));
  }

  /** For each property that is one span of time, a change that sets it. */
  private static <R extends Record> Stream<UnaryOperator<R>> withEachTime(
      Class<R> type, LinearExpression time) {
    return properties(type)
        .filter(each -> !each.getName().equals("pace"))
        .filter(
            each ->
                each.getGenericType()
                    .getTypeName()
                    .matches("(java\\.util\\.Optional<)?[\\w.]+\\.LinearExpression>?"))
        .map(
            each ->
                record ->
                    with(
                        record,
                        each.getName(),
                        each.getType() == Optional.class ? Optional.of(time) : time));
  }

  /** Trains that are equal without their names share their steps. */
  @Test
  void anAnonymousTrainKeepsAllThatBearsOnItsRunning() {
    Stream.of(
            LongStream.rangeClosed(1, 200).mapToObj(Samples::operated),
            LongStream.rangeClosed(1, 40).mapToObj(Samples::patterned),
            LongStream.rangeClosed(1, 20).mapToObj(Samples::chosen),
            Stream.of(RandomLine.of(1).railway()))
        .flatMap(railways -> railways)
        .flatMap(railway -> railway.trains().stream())
        .forEach(
            train ->
                assertThat(train.anonymous())
                    .isEqualTo(
                        with(
                                with(with(train, "name", ""), "service", Service.ONCE),
                                "source",
                                Source.NONE)
                            .with(Booking.ALWAYS)
                            .with(with(train.formation(), "forms", List.of()))));
  }
}
