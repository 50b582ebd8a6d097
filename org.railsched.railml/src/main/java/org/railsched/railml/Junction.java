package org.railsched.railml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** A place where track ends meet, with what stands there. */
final class Junction {
  private final Set<End> ends = new LinkedHashSet<>();
  private final List<Mark> marks = new ArrayList<>();

  Junction(End first) {
    ends.add(first);
  }

  Set<End> ends() {
    return ends;
  }

  List<Mark> marks() {
    return marks;
  }

  /** The mark that names the place. */
  Optional<Mark> chief() {
    return marks.stream()
        .min(Comparator.comparing(Mark::kind).thenComparing(mark -> mark.element().line()));
  }

  /** The element to blame for a fault here. */
  Element element() {
    return chief().map(Mark::element).orElseGet(() -> ends.iterator().next().track().origin());
  }
}
