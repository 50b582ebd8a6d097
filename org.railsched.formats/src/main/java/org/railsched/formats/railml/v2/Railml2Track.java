package org.railsched.formats.railml.v2;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.track.Metres;
import org.railsched.formats.railml.xml.Element;
import org.railsched.formats.railml.xml.RailmlTopic;

/** A track of railML 2, and the positions along it. */
final class Railml2Track {
  private final Element element;
  private final Element begin;
  private final Element end;
  private final BigDecimal start;
  private final BigDecimal length;

  Railml2Track(Element element) {
    this.element = element;
    begin = required("trackBegin");
    end = required("trackEnd");
    start = begin.number("pos").orElse(BigDecimal.ZERO);
    length =
        offset(end)
            .orElseThrow(
                () ->
                    new ImportRefusal(
                        "position", element, "has no pos on its trackEnd, and so no length"));
    if (length.signum() < 0) {
      throw new ImportRefusal("position", element, "ends at a pos before that of its trackBegin");
    }
  }

  private Element required(String tag) {
    return element
        .first("trackTopology", tag)
        .orElseThrow(() -> new ImportRefusal("incomplete", element, "has no " + tag));
  }

  Element element() {
    return element;
  }

  Element begin() {
    return begin;
  }

  Element end() {
    return end;
  }

  BigDecimal length() {
    return length;
  }

  /** Its switches and crossings. */
  List<Element> forks() {
    return element.all("trackTopology", "connections", "*").stream()
        .filter(fork -> fork.tag().equals("switch") || fork.tag().equals("crossing"))
        .toList();
  }

  List<Element> crossSections() {
    return element.all("trackTopology", "crossSections", "crossSection");
  }

  /** Whether the file joins it to other tracks by nothing but places. */
  boolean isMacroscopic() {
    return forks().isEmpty()
        && begin.all("connection").isEmpty()
        && end.all("connection").isEmpty();
  }

  /** The id of the place at a trackBegin or trackEnd; empty if there is none. */
  static String placeAt(Element trackEnd) {
    return trackEnd.first("macroscopicNode").map(node -> node.text("ocpRef")).orElse("");
  }

  /** Metres from the beginning; empty unless that is between the two ends. */
  Optional<BigDecimal> between(Element part) {
    return offset(part).filter(at -> at.signum() > 0 && at.compareTo(length) < 0);
  }

  /** Metres from the beginning; empty, with a note, if that is unknown or off the track. */
  Optional<BigDecimal> position(Element part, ImportWarnings notes) {
    Optional<BigDecimal> position = offset(part).flatMap(at -> Metres.on(at, length));
    if (position.isEmpty()) {
      notes.add(RailmlTopic.UNPLACED, part);
    }
    return position;
  }

  /** For a switch or a change of speed, which cannot be left out without changing the answer. */
  BigDecimal requiredPosition(Element part) {
    return offset(part)
        .flatMap(at -> Metres.on(at, length))
        .orElseThrow(
            () ->
                new ImportRefusal(
                    "position",
                    part,
                    "needs a pos on %s, from %s to %s"
                        .formatted(element, Metres.plain(start), Metres.plain(start.add(length)))));
  }

  /** The mileage may jump or run backwards, so it only serves where pos is missing. */
  private Optional<BigDecimal> offset(Element part) {
    return part.number("pos")
        .map(pos -> pos.subtract(start))
        .or(
            () ->
                part.number("absPos")
                    .flatMap(at -> begin.number("absPos").map(from -> Metres.between(from, at))));
  }
}
