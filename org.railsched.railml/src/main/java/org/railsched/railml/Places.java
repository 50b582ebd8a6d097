package org.railsched.railml;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Joins lines at a place whose own tracks the file does not describe. */
final class Places {
  private Places() {}

  /**
   * Lines that end at the place are taken to be on one side, and lines that begin there on the
   * other. Two lines to different places are joined whichever way they point.
   *
   * @param farPlace the place at the other end of each line; empty if there is none
   */
  static void join(
      Element place, List<End> lines, Function<End, Optional<Element>> farPlace, Notes notes) {
    Map<Boolean, List<End>> sides =
        lines.stream().collect(Collectors.partitioningBy(End::isBeginning));
    boolean apart =
        lines.size() == 2
            && (farPlace.apply(lines.get(0)).isEmpty()
                || !farPlace.apply(lines.get(0)).equals(farPlace.apply(lines.get(1))));
    if (apart) {
      join(place, lines.subList(0, 1), lines.subList(1, 2));
    } else {
      join(place, sides.get(true), sides.get(false));
    }
    if (lines.size() > 1) {
      notes.add(Notes.Topic.MACROSCOPIC, place);
    }
  }

  /** With lines on both sides the place is a station, and otherwise a terminus. */
  static void join(Element place, List<End> side, List<End> otherSide) {
    List<End> lines = Stream.concat(side.stream(), otherSide.stream()).toList();
    for (End line : lines) {
      line.meet(lines.get(0));
      line.endAt(place);
    }
    side.forEach(line -> otherSide.forEach(line::link));
    if (!lines.isEmpty()) {
      Mark mark = new Mark(Mark.Kind.PLACE, place, BigDecimal.ZERO, BigDecimal.ZERO, place.name());
      lines.get(0).junction().marks().add(mark);
    }
  }
}
