package org.railsched.model.schedule;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.model.Railway;
import org.railsched.model.Samples;
import org.railsched.model.TrackResource;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Occupation;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.Seeds;

/** What the pictures show as blocked is what the replay holds to be. */
class OccupationPropertiesTest {
  private record Blocked(RunName run, TrackResource resource, Rational from, Rational until) {}

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(200);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void bothFindTheSameBlockingTimes(@ForAll long seed) {
    Railway railway = Samples.operated(seed);
    RandomSchedules schedules = new RandomSchedules(railway, new Dice(seed));
    for (int i = 0; i < 4; i++) {
      Schedule schedule = schedules.next(9, 0);
      Stream<Blocked> replayed =
          new Roster(railway, schedule)
              .uses().stream()
                  .map(use -> new Blocked(use.run(), use.resource(), use.from(), use.until()));
      Stream<Blocked> shown =
          Occupation.of(railway, schedule).stream()
              .map(
                  use ->
                      new Blocked(
                          new RunName(use.train(), use.run()),
                          use.resource(),
                          use.blockedFrom(),
                          use.blockedUntil()));
      assertThat(joined(shown))
          .as(() -> schedule + " in\n" + RailText.of(railway))
          .isNotEmpty()
          .isEqualTo(joined(replayed));
    }
  }

  /** The two may cut one blocking time at different points. */
  private static Set<Blocked> joined(Stream<Blocked> parts) {
    Map<List<Object>, Blocked> latest = new HashMap<>();
    Set<Blocked> joined = new HashSet<>();
    for (Blocked part : parts.sorted(Comparator.comparing(Blocked::from)).toList()) {
      List<Object> key = List.of(part.run, part.resource);
      Blocked before = latest.get(key);
      Blocked whole = part;
      if (before != null && before.until.compareTo(part.from) >= 0) {
        joined.remove(before);
        whole = new Blocked(part.run, part.resource, before.from, before.until.max(part.until));
      }
      joined.add(whole);
      latest.put(key, whole);
    }
    return joined;
  }
}
