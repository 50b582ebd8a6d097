package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.railsched.model.exact.Rational;

/**
 * Under forces, the speeds after two routes approach each other but may never meet. Taking the
 * lower of two that are all but equal keeps a train's states few, and no time too short.
 */
final class LikeSpeeds {
  /** The share by which two squares may differ. */
  private static final double CLOSE = 4e-5;

  @SuppressWarnings("ArrayRecordComponent") // private, and never compared
  private record Group(double[] first, List<SquaredSpeed> members) {
    boolean admits(double[] other) {
      return IntStream.range(0, first.length)
          .allMatch(
              i ->
                  first[i] == other[i]
                      || Math.abs(first[i] - other[i]) <= CLOSE * Math.min(first[i], other[i]));
    }
  }

  private LikeSpeeds() {}

  /** For each speed, the one that stands for it. */
  static Map<SquaredSpeed, SquaredSpeed> lowestOf(List<SquaredSpeed> speeds, SpeedRanges ranges) {
    if (speeds.size() < 2) {
      return Map.of();
    }
    List<Map<String, Rational>> probes = probesFor(speeds, ranges);
    List<Group> groups = new ArrayList<>();
    for (SquaredSpeed speed : speeds) {
      double[] values = probes.stream().mapToDouble(speed::roughlyAt).toArray();
      groups.stream()
          .filter(group -> group.admits(values))
          .findFirst()
          .ifPresentOrElse(
              group -> group.members.add(speed),
              () -> groups.add(new Group(values, new ArrayList<>(List.of(speed)))));
    }
    Map<SquaredSpeed, SquaredSpeed> lowest = new HashMap<>();
    for (Group group : groups) {
      SquaredSpeed least = group.members.stream().reduce(ranges::lower).orElseThrow();
      group.members.forEach(member -> lowest.put(member, least));
    }
    return lowest;
  }

  private static List<Map<String, Rational>> probesFor(
      List<SquaredSpeed> speeds, SpeedRanges ranges) {
    List<Map<String, Rational>> probes = new ArrayList<>(List.of(ranges.fastest()));
    for (String pace :
        speeds.stream()
            .flatMap(speed -> speed.unknowns().stream())
            .map(SquaredSpeed.Term::pace)
            .distinct()
            .toList()) {
      for (Rational cut : ranges.cuts(pace)) {
        Map<String, Rational> probe = new HashMap<>(ranges.fastest());
        probe.put(pace, cut);
        probes.add(probe);
      }
    }
    return probes;
  }
}
