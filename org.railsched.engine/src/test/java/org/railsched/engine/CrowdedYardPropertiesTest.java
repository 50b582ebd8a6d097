package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.engine.support.Technique;
import org.railsched.engine.support.Threshold;
import org.railsched.engine.support.Tuning;
import org.railsched.model.Railway;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.exact.Region;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.Seeds;

/** The reductions that need more trains than the brute-force search can follow. */
class CrowdedYardPropertiesTest {
  private static final Set<Technique> COUNTING =
      EnumSet.of(
          Technique.TRAIN_SYMMETRY,
          Technique.TRACK_SYMMETRY,
          Technique.BOTTLENECKS,
          Technique.LOAD_BOUNDS,
          Technique.CORES);

  @Data
  List<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(40);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void symmetriesAndBoundsLoseNoValuation(@ForAll long seed) throws CheckerException {
    Railway railway = seed % 3 == 0 ? Yards.random(seed) : Yards.signalled(seed);
    Set<Technique> with = EnumSet.allOf(Technique.class);
    // A first plan that happens to be the best would hide a reduction that cuts off too much.
    with.removeAll(Set.of(Technique.NEIGHBOURHOODS, Technique.DEADLINES_AS_COSTS));
    Set<Technique> without = EnumSet.allOf(Technique.class);
    without.removeAll(COUNTING);

    Map<Threshold, Integer> limits =
        new HashMap<>(seed % 2 == 0 ? Map.of() : SolvedRailway.lowered(seed).lowered());
    // These yards are solved too soon for the search to look for overloads and like tracks.
    limits.put(Threshold.DEAD_ENDS_UNAIDED, 0);
    Region reduced =
        new BuiltinChecker(new Tuning(with, limits)).solve(railway, Monitor.NONE).region();
    Region plain = new BuiltinChecker(without).solve(railway, Monitor.NONE).region();

    assertThat(reduced.sameAs(plain, railway.domain()))
        .as("%s, not %s, for%n%s", reduced, plain, RailText.of(railway))
        .isTrue();
  }
}
