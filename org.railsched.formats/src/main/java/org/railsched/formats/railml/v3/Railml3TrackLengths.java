package org.railsched.formats.railml.v3;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.railsched.formats.importing.track.Metres;
import org.railsched.formats.railml.xml.Element;

/** The lengths that the tracks of railML 3 give to net elements which have none. */
final class Railml3TrackLengths {
  private Railml3TrackLengths() {}

  /** By the elements' ids. */
  static Map<String, BigDecimal> of(Element infrastructure, Map<String, Element> elements) {
    List<Element> tracks = infrastructure.all("functionalInfrastructure", "tracks", "track");
    Map<String, Integer> uses = new HashMap<>();
    tracks.forEach(track -> parts(track).forEach(part -> uses.merge(id(part), 1, Integer::sum)));
    Map<String, BigDecimal> lengths = new HashMap<>();
    for (Element track : tracks) {
      List<Element> parts = parts(track);
      if (parts.stream()
          .allMatch(
              part ->
                  elements.containsKey(id(part)) && uses.get(id(part)) == 1 && !isPartial(part))) {
        List<Element> covered = parts.stream().map(part -> elements.get(id(part))).toList();
        NetElement.statedLength(track).ifPresent(length -> share(length, covered, lengths));
      }
    }
    return lengths;
  }

  /** What the measured elements leave is shared out by the mileage, or else evenly. */
  private static void share(
      BigDecimal length, List<Element> covered, Map<String, BigDecimal> lengths) {
    BigDecimal left = length;
    Map<Element, BigDecimal> weights = new LinkedHashMap<>();
    for (Element element : covered) {
      Optional<BigDecimal> own =
          element.number("length").or(() -> NetElement.statedLength(element));
      left = left.subtract(own.orElse(BigDecimal.ZERO));
      if (own.isEmpty()) {
        weights.put(element, mileage(element));
      }
    }
    if (left.signum() < 0 && covered.size() > 1) {
      return;
    }
    if (weights.values().stream().anyMatch(weight -> weight.signum() == 0)) {
      weights.replaceAll((element, weight) -> BigDecimal.ONE);
    }
    BigDecimal total = weights.values().stream().reduce(BigDecimal.ZERO, BigDecimal::add);
    for (Map.Entry<Element, BigDecimal> part : weights.entrySet()) {
      BigDecimal metres =
          part.getValue().compareTo(total) == 0
              ? left
              : left.multiply(part.getValue()).divide(total, 3, RoundingMode.DOWN);
      lengths.put(part.getKey().id(), metres);
      left = left.subtract(metres);
      total = total.subtract(part.getValue());
    }
  }

  private static BigDecimal mileage(Element element) {
    NavigableSet<BigDecimal> measures = new TreeSet<>();
    element.first("associatedPositioningSystem").stream()
        .flatMap(system -> system.all("intrinsicCoordinate", "linearCoordinate").stream())
        .forEach(coordinate -> coordinate.number("measure").ifPresent(measures::add));
    return measures.isEmpty() ? BigDecimal.ZERO : measures.last().subtract(measures.first());
  }

  private static List<Element> parts(Element track) {
    return track.all("linearLocation", "associatedNetElement");
  }

  private static String id(Element part) {
    return part.text("netElementRef");
  }

  /** A part that runs against its element begins at 1 and ends at 0, and is whole too. */
  private static boolean isPartial(Element part) {
    BigDecimal from = part.number("intrinsicCoordBegin").orElse(BigDecimal.ZERO);
    BigDecimal to = part.number("intrinsicCoordEnd").orElse(BigDecimal.ONE);
    return Metres.between(from, to).compareTo(BigDecimal.ONE) != 0
        || Stream.of("posBegin", "posEnd")
            .allMatch(end -> part.number(end).filter(at -> at.signum() != 0).isPresent());
  }
}
