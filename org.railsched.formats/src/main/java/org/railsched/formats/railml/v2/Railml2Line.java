package org.railsched.formats.railml.v2;

import java.math.BigDecimal;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.railsched.formats.importing.track.Metres;
import org.railsched.formats.railml.xml.Element;

/** A track seen as a line: the places along it, and its mileage. */
final class Railml2Line {
  /** Lines whose mileages differ by less at a station are taken to count from the same point. */
  private static final BigDecimal SAME_MILEAGE = BigDecimal.valueOf(100);

  /**
   * The line as it leads away from one of its cross sections or ends.
   *
   * @param up whether it leads towards the track's end
   */
  record Leg(Railml2Line line, BigDecimal at, boolean up) {
    Leg opposite() {
      return new Leg(line, at, !up);
    }

    /** The id of the next place. */
    Optional<String> neighbour() {
      return ahead(line.places).values().stream().findFirst();
    }

    boolean sharesMileageWith(Leg other) {
      return rises().isPresent()
          && other.rises().isPresent()
          && Metres.between(mileage(), other.mileage()).compareTo(SAME_MILEAGE) <= 0;
    }

    /** Whether the mileage rises; empty if it is not given, or jumps before the next point. */
    Optional<Boolean> rises() {
      return Optional.ofNullable(ahead(line.points).firstEntry())
          .flatMap(
              next ->
                  next.getValue()
                      .number("absPos")
                      .flatMap(far -> line.points.get(at).number("absPos").map(far::subtract))
                      .filter(change -> isAbout(change.abs(), Metres.between(at, next.getKey()))))
          .map(change -> change.signum() > 0);
    }

    private static boolean isAbout(BigDecimal metres, BigDecimal other) {
      return Metres.between(metres, other).compareTo(BigDecimal.ONE) <= 0;
    }

    private BigDecimal mileage() {
      return line.points.get(at).number("absPos").orElseThrow();
    }

    private <T> NavigableMap<BigDecimal, T> ahead(NavigableMap<BigDecimal, T> all) {
      return up ? all.tailMap(at, false) : all.headMap(at, false).descendingMap();
    }
  }

  private final NavigableMap<BigDecimal, Element> points = new TreeMap<>();
  private final NavigableMap<BigDecimal, String> places = new TreeMap<>();

  /**
   * @param isSignal by the id of an ocp. Signals are no places: each track of a line has its own
   */
  Railml2Line(Railml2Track track, Predicate<String> isSignal) {
    for (Element section : track.crossSections()) {
      track.between(section).ifPresent(at -> add(at, section, section.text("ocpRef"), isSignal));
    }
    add(BigDecimal.ZERO, track.begin(), Railml2Track.placeAt(track.begin()), id -> false);
    add(track.length(), track.end(), Railml2Track.placeAt(track.end()), id -> false);
  }

  private void add(BigDecimal at, Element point, String place, Predicate<String> isSignal) {
    points.put(at, point);
    if (!place.isEmpty() && !isSignal.test(place)) {
      places.put(at, place);
    }
  }

  Leg fromBeginning() {
    return new Leg(this, points.firstKey(), true);
  }

  Leg fromEnd() {
    return new Leg(this, points.lastKey(), false);
  }
}
