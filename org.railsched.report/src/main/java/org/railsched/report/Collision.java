package org.railsched.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railsched.model.TrackResource;
import org.railsched.model.check.ClashingDraft;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Clash;

/**
 * Clashes of the same two runs that follow each other without a break. To a planner they are one.
 */
public record Collision(List<Clash> clashes) {
  public Collision {
    clashes = List.copyOf(clashes);
  }

  /** In the order of time. */
  public static List<Collision> of(ClashingDraft draft) {
    List<List<Clash>> groups = new ArrayList<>();
    Map<Set<?>, List<Clash>> latest = new HashMap<>();
    for (Clash clash : draft.clashes()) {
      // An endless run may clash with its own repetition.
      Set<?> pair = Set.copyOf(List.of(clash.first(), clash.second()));
      List<Clash> group = latest.getOrDefault(pair, List.of());
      if (group.stream().noneMatch(earlier -> earlier.until().compareTo(clash.from()) >= 0)) {
        group = new ArrayList<>();
        groups.add(group);
        latest.put(pair, group);
      }
      group.add(clash);
    }
    return groups.stream().map(Collision::new).toList();
  }

  public Rational from() {
    return clashes.get(0).from();
  }

  public Rational until() {
    return clashes.stream().map(Clash::until).reduce(Rational::max).orElseThrow();
  }

  /** The longest on any one resource. */
  public Rational overlap() {
    return clashes.stream().map(c -> c.until().minus(c.from())).reduce(Rational::max).orElseThrow();
  }

  public List<TrackResource> resources() {
    return clashes.stream().map(Clash::resource).distinct().toList();
  }
}
