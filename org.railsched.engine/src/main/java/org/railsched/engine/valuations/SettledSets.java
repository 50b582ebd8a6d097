package org.railsched.engine.valuations;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** All that a search knows to be settled, the latest last. */
final class SettledSets {
  private final List<SettledSet> all = new ArrayList<>();

  /** Empty if all sets count as near. */
  private Optional<Fragment> focus = Optional.empty();

  /** Null until it is needed. */
  private List<SettledSet> near;

  List<SettledSet> all() {
    return all;
  }

  void add(SettledSet set) {
    all.add(set);
    if (near != null) {
      near.add(set);
    }
  }

  void replaceBy(List<SettledSet> sets) {
    all.clear();
    all.addAll(sets);
    near = null;
  }

  /** A long study has tens of thousands of sets, of which few reach into any one of its cells. */
  void focusOn(Fragment fragment) {
    focus = Optional.of(fragment);
    near = null;
  }

  /** Those that may have a point of the fragment in focus. */
  List<SettledSet> near() {
    if (near == null) {
      Optional<double[][]> corners = focus.flatMap(Fragment::roughCorners);
      near = new ArrayList<>(all);
      corners.ifPresent(points -> near.removeIf(set -> set.isClearOf(points)));
    }
    return near;
  }
}
