package org.railsched.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.railsched.model.dynamics.RandomHills;
import org.railsched.model.dynamics.RandomLine;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.RandomDistances;
import org.railsched.model.testing.RandomRailways;
import org.railsched.model.testing.Records;

/** The properties on operated railways are worth only as much as those railways. */
class OperatedRailwaysTest {
  private static final JudgedSamples SAMPLES = new JudgedSamples(Samples::operated, 200);
  private static final List<Railway> RAILWAYS = SAMPLES.railways();

  @Test
  void aSeedAlwaysGivesTheSameRailway() {
    assertThat(RailText.of(RandomRailways.operated(7))).isEqualTo(RailText.of(RAILWAYS.get(6)));
  }

  @ParameterizedTest
  @EnumSource
  void eachConstructOccursAndMattersToTheAnswer(Construct construct) {
    JudgedSamples.Tally tally = SAMPLES.without(construct::removedFrom);
    assertThat(tally.occurs()).as("railways that have it").isGreaterThanOrEqualTo(15);
    assertThat(tally.matters()).as("answers that it changes").isGreaterThanOrEqualTo(3);
  }

  @Test
  void wishesAreOftenMetAndOftenMissed() {
    List<Boolean> met = SAMPLES.wishesMet(wish -> true);
    assertThat(Collections.frequency(met, true)).isGreaterThan(30);
    assertThat(Collections.frequency(met, false)).isGreaterThan(30);
  }

  /**
   * A property that the random railways leave alone is one on which the judge, the replay and the
   * lowering are never compared.
   */
  @Test
  void everyPropertyOfTrackAndTrainsVaries() throws ReflectiveOperationException {
    Map<String, Set<Object>> values = new TreeMap<>();
    for (Railway railway :
        Stream.of(
                RAILWAYS.stream(),
                LongStream.rangeClosed(1, 40).mapToObj(Samples::patterned),
                LongStream.rangeClosed(1, 60).mapToObj(Samples::chosen),
                LongStream.rangeClosed(1, 5)
                    .mapToObj(seed -> new RandomDistances(new Dice(seed), hills(seed)).build()))
            .flatMap(all -> all)
            .toList()) {
      collect(railway, values);
      for (Method list : Network.class.getDeclaredMethods()) {
        if (Modifier.isPublic(list.getModifiers()) && list.getParameterCount() == 0) {
          note("Network." + list.getName(), list.invoke(railway.network()), values);
        }
      }
    }
    assertThat(values)
        .containsKeys(
            "Segment.pace",
            "Node.kind",
            "Margins.setup",
            "Place.tracks",
            "Network.blocks",
            "Service.routes",
            "Formation.joins");
    values.values().removeIf(seen -> seen.size() > 1);
    // The network's detour only stands in for a train's, and a condition has one kind of row.
    // Buffers change no answer that the judge knows; KeepingPropertiesTest adds them to these
    // railways. The lines as written serve only to draw, and LinePictureTest varies them.
    assertThat(values.keySet())
        .containsExactly(
            "LinearConstraint.relation", "Network.detour", "Network.lines", "Railway.buffers");
  }

  private static Railway hills(long seed) {
    return RandomHills.of(RandomLine.of(seed).railway(), new Dice(seed), seed % 2 == 0 ? 0 : 20);
  }

  /** The judge knows nothing of forces: on these lines a simulation takes its place. */
  @Test
  void everyPropertyOfAccelerationVaries() {
    Map<String, Set<Object>> values = new TreeMap<>();
    for (long seed = 1; seed <= 20; seed++) {
      Dynamics dynamics = hills(seed).trains().get(0).dynamics().orElseThrow();
      collect(dynamics, values);
      collect(dynamics.forces().orElseThrow(), values);
    }
    assertThat(values)
        .containsKeys("Dynamics.braking", "Forces.power", "Resistance.linear")
        .allSatisfy((name, seen) -> assertThat(seen).as(name).hasSizeGreaterThan(1));
  }

  private static void collect(Record record, Map<String, Set<Object>> values) {
    for (RecordComponent component : record.getClass().getRecordComponents()) {
      if (component.getType() != Source.class && component.getType() != Notation.class) {
        String name = record.getClass().getSimpleName() + "." + component.getName();
        note(name, Records.get(record, component), values);
      }
    }
  }

  private static void note(String name, Object value, Map<String, Set<Object>> values) {
    values.computeIfAbsent(name, key -> new HashSet<>()).add(value);
    Collection<?> parts = value instanceof Collection<?> many ? many : List.of(value);
    for (Object part : parts) {
      if (part instanceof Record inner) {
        collect(inner, values);
      }
    }
  }
}
