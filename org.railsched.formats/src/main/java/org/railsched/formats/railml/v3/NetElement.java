package org.railsched.formats.railml.v3;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.track.Gradients;
import org.railsched.formats.importing.track.Metres;
import org.railsched.formats.importing.track.SpeedLimits;
import org.railsched.formats.importing.track.Track;
import org.railsched.formats.importing.track.TrackEnd;
import org.railsched.formats.importing.track.TrackFeature;
import org.railsched.formats.railml.xml.Element;
import org.railsched.formats.railml.xml.RailmlTopic;

/** A net element of railML 3, and the three ways of giving a position on it. */
final class NetElement {
  /**
   * A part of the element, in metres from its beginning.
   *
   * @param sense 1 if the file gives its begin before its end, -1 if after, and 0 if not both
   */
  record Span(NetElement on, BigDecimal from, BigDecimal to, int sense) {
    BigDecimal length() {
      return to.subtract(from);
    }
  }

  private final Element element;
  private final ImportWarnings notes;
  private final Optional<BigDecimal> length;
  private final TrackEnd begin = new TrackEnd();
  private final TrackEnd end = new TrackEnd();
  private final SpeedLimits limits = new SpeedLimits();
  private final Gradients gradients = new Gradients();
  private final List<TrackFeature> marks = new ArrayList<>();

  /** For each positioning system, the share of the element's length at each mileage. */
  private final Map<String, NavigableMap<BigDecimal, BigDecimal>> mileage = new LinkedHashMap<>();

  /**
   * Reads the element.
   *
   * @param metresPerUnit of each positioning system; empty where its unit is not known
   * @param trackLength its share of the length of a track that covers it
   */
  NetElement(
      Element element,
      Function<String, Optional<BigDecimal>> metresPerUnit,
      Optional<BigDecimal> trackLength,
      ImportWarnings notes) {
    this.element = element;
    this.notes = notes;
    for (Element point : element.all("associatedPositioningSystem", "intrinsicCoordinate")) {
      for (Element coordinate : point.all("linearCoordinate")) {
        Optional<BigDecimal> measure = coordinate.number("measure");
        Optional<BigDecimal> share = point.number("intrinsicCoord");
        if (measure.isPresent() && share.isPresent()) {
          mileage
              .computeIfAbsent(coordinate.text("positioningSystemRef"), key -> new TreeMap<>())
              .put(measure.get(), share.get());
        }
      }
    }
    Optional<BigDecimal> stated = element.number("length").or(() -> statedLength(element));
    length = stated.or(() -> trackLength).or(() -> lengthByMileage(metresPerUnit));
    if (length().signum() < 0) {
      throw new ImportRefusal("position", element, "has a negative length");
    }
    if (stated.isEmpty()) {
      notes.add(length.isPresent() ? RailmlTopic.DERIVED_LENGTH : RailmlTopic.NO_LENGTH, element);
    }
  }

  /** The physical length among an element's length children. */
  static Optional<BigDecimal> statedLength(Element owner) {
    return owner.all("length").stream()
        .filter(length -> length.is("type", "", "physical"))
        .flatMap(length -> length.number("value").stream())
        .findFirst();
  }

  private Optional<BigDecimal> lengthByMileage(
      Function<String, Optional<BigDecimal>> metresPerUnit) {
    return mileage.entrySet().stream()
        .filter(system -> coversAll(system.getValue()))
        .flatMap(
            system ->
                metresPerUnit
                    .apply(system.getKey())
                    .map(
                        system.getValue().lastKey().subtract(system.getValue().firstKey())
                            ::multiply)
                    .stream())
        .findFirst();
  }

  private static boolean coversAll(NavigableMap<BigDecimal, BigDecimal> shares) {
    return Metres.between(shares.firstEntry().getValue(), shares.lastEntry().getValue())
            .compareTo(BigDecimal.ONE)
        == 0;
  }

  Element element() {
    return element;
  }

  BigDecimal length() {
    return length.orElse(Track.NOMINAL_LENGTH);
  }

  TrackEnd begin() {
    return begin;
  }

  TrackEnd end() {
    return end;
  }

  TrackEnd nearerEnd(BigDecimal position) {
    return position.compareTo(Metres.half(length())) <= 0 ? begin : end;
  }

  SpeedLimits limits() {
    return limits;
  }

  Gradients gradients() {
    return gradients;
  }

  boolean isMeasured() {
    return length.isPresent();
  }

  List<TrackFeature> marks() {
    return marks;
  }

  Track toTrack() {
    Track track =
        new Track(
            element,
            gradients.laidOn(limits.stretches(element, length())),
            isMeasured(),
            begin,
            end);
    track.marks().addAll(marks);
    return track;
  }

  /** Where a spot location lies; empty if that is unknown or off the element. */
  Optional<BigDecimal> position(Element spot) {
    return fit(position(spot, "")).or(() -> fit(byMileage(spot, "")));
  }

  private Optional<BigDecimal> fit(Optional<BigDecimal> position) {
    return position.flatMap(at -> Metres.on(at, length()));
  }

  /** The part that an associated net element covers; all of it, unless it says otherwise. */
  Span span(Element owner, Element associated) {
    Optional<BigDecimal> first = position(associated, "Begin");
    Optional<BigDecimal> last = position(associated, "End");
    if (Stream.of(first, last).allMatch(at -> at.isEmpty() || fit(at).isPresent())) {
      return span(first, last);
    }
    // Some programs give the mileage as well, or in place of the position.
    for (Function<String, Optional<BigDecimal>> reading :
        List.<Function<String, Optional<BigDecimal>>>of(
            end -> byMileage(associated, end),
            end -> associated.number("pos" + end).flatMap(this::atMileage))) {
      if (fit(reading.apply("Begin")).isPresent() && fit(reading.apply("End")).isPresent()) {
        return span(reading.apply("Begin"), reading.apply("End"));
      }
    }
    notes.add(RailmlTopic.OFF_ELEMENT, owner);
    Span cut = span(first, last);
    return cut.length().signum() > 0 ? cut : new Span(this, BigDecimal.ZERO, length(), cut.sense());
  }

  private Optional<BigDecimal> atMileage(BigDecimal measure) {
    return mileage.values().stream()
        .filter(shares -> shares.size() > 1)
        .map(shares -> atShare(interpolate(shares, measure)))
        .findFirst();
  }

  /** The part covered by a location on a coarser element, with which only the mileage is shared. */
  Span spanByMileage(Element associated) {
    return span(byMileage(associated, "Begin"), byMileage(associated, "End"));
  }

  private Span span(Optional<BigDecimal> first, Optional<BigDecimal> last) {
    BigDecimal from = Metres.clamp(first.orElse(BigDecimal.ZERO), length());
    BigDecimal to = Metres.clamp(last.orElse(length()), length());
    int sense = first.isPresent() && last.isPresent() ? last.get().compareTo(first.get()) : 0;
    return new Span(this, from.min(to), from.max(to), sense);
  }

  private Optional<BigDecimal> position(Element location, String suffix) {
    return location
        .number("pos" + suffix)
        .filter(metres -> length.isPresent() || metres.signum() == 0)
        .or(() -> location.number("intrinsicCoord" + suffix).map(this::atShare))
        .or(() -> byMileage(location, suffix));
  }

  private BigDecimal atShare(BigDecimal share) {
    return share.compareTo(BigDecimal.ONE) == 0
        ? length()
        : share.multiply(length()).setScale(3, RoundingMode.HALF_EVEN);
  }

  private Optional<BigDecimal> byMileage(Element location, String suffix) {
    for (Element coordinate : location.all("linearCoordinate" + suffix)) {
      NavigableMap<BigDecimal, BigDecimal> shares =
          mileage.get(coordinate.text("positioningSystemRef"));
      Optional<BigDecimal> measure = coordinate.number("measure");
      if (shares != null && shares.size() > 1 && measure.isPresent()) {
        return Optional.of(atShare(interpolate(shares, measure.get())));
      }
    }
    return Optional.empty();
  }

  private static BigDecimal interpolate(
      NavigableMap<BigDecimal, BigDecimal> shares, BigDecimal measure) {
    BigDecimal low =
        shares.floorKey(measure.max(shares.firstKey()).min(shares.lowerKey(shares.lastKey())));
    BigDecimal high = shares.higherKey(low);
    BigDecimal rise = shares.get(high).subtract(shares.get(low)).multiply(measure.subtract(low));
    return shares.get(low).add(rise.divide(high.subtract(low), MathContext.DECIMAL128));
  }
}
