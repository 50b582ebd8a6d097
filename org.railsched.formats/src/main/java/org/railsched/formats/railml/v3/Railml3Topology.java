package org.railsched.formats.railml.v3;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.NamePool;
import org.railsched.formats.importing.network.MacroscopicStations;
import org.railsched.formats.importing.track.TrackEnd;
import org.railsched.formats.railml.xml.Element;
import org.railsched.formats.railml.xml.RailmlTopic;

/** The net elements of railML 3 at the most detailed level, and the relations between them. */
final class Railml3Topology {
  private static final List<String> LEVELS = List.of("Micro", "Meso", "Macro");

  /** A relation's end of a net element. */
  private record Port(String element, boolean atEnd) {}

  private final Element infrastructure;
  private final ImportWarnings notes;
  private final Map<String, Element> declared;
  private final Set<String> connectors;
  private final boolean coarse;
  private final Set<Port> related = new HashSet<>();
  private final Map<String, NetElement> elements = new LinkedHashMap<>();
  private final Map<String, List<TrackEnd>> relations = new HashMap<>();

  /** At a coarse level a whole station is one element: these, with their operational points. */
  private final Map<String, Element> places = new LinkedHashMap<>();

  private final Map<Port, List<TrackEnd>> linesAtPlace = new HashMap<>();
  private final Map<TrackEnd, Element> placeAtEnd = new HashMap<>();

  Railml3Topology(Element root, Element infrastructure, ImportWarnings notes) {
    this.infrastructure = infrastructure;
    this.notes = notes;
    declared = Element.byId(infrastructure.all("topology", "netElements", "netElement"));
    connectors =
        Element.byId(infrastructure.all("topology", "netConnectors", "netConnector")).keySet();
    Map<String, String> units = new HashMap<>();
    root.all("common", "positioning", "*", "linearPositioningSystem")
        .forEach(system -> units.put(system.id(), system.text("units")));
    Map<String, BigDecimal> trackLengths = Railml3TrackLengths.of(infrastructure, declared);
    Map<String, Integer> levels = levels();
    int finest = levels.values().stream().min(Integer::compare).orElse(0);
    coarse = finest > 0;
    Map<String, Element> points = coarse ? operationalPoints() : Map.of();
    declared.forEach(
        (id, element) -> {
          if (levels.getOrDefault(id, finest) > finest || !parts(element).isEmpty()) {
            notes.add(RailmlTopic.COARSE_LEVEL, element);
          } else if (points.containsKey(id)
              && element.number("length").orElse(BigDecimal.ZERO).signum() == 0) {
            places.put(id, points.get(id));
          } else {
            elements.put(
                id,
                new NetElement(
                    element,
                    system -> metresPerUnit(units.getOrDefault(system, "")),
                    Optional.ofNullable(trackLengths.get(id)),
                    notes));
          }
        });
    infrastructure.all("topology", "netRelations", "netRelation").forEach(this::relate);
  }

  private static Optional<BigDecimal> metresPerUnit(String unit) {
    if (unit.matches("(?i)|m|met(re|er)s?")) {
      return Optional.of(BigDecimal.ONE);
    }
    return Optional.of(BigDecimal.valueOf(1000))
        .filter(km -> unit.matches("(?i)km|kilomet(re|er)s?"));
  }

  /** The finest level that lists each element, as an index of {@link #LEVELS}. */
  private Map<String, Integer> levels() {
    Map<String, Integer> levels = new HashMap<>();
    for (Element level : infrastructure.all("topology", "networks", "network", "level")) {
      int rank = Math.max(0, LEVELS.indexOf(level.text("descriptionLevel")));
      level.all("networkResource").stream()
          .map(resource -> resource.text("ref"))
          .filter(declared::containsKey)
          .forEach(id -> levels.merge(id, rank, Math::min));
    }
    return levels;
  }

  private Map<String, Element> operationalPoints() {
    Map<String, Element> points = new HashMap<>();
    for (Element point : infrastructure.all("functionalInfrastructure", "*", "operationalPoint")) {
      point
          .all("spotLocation")
          .forEach(spot -> points.putIfAbsent(spot.text("netElementRef"), point));
    }
    return points;
  }

  private List<Element> parts(Element element) {
    return element.all("*", "elementPart").stream()
        .map(part -> declared.get(part.text("ref")))
        .filter(Objects::nonNull)
        .toList();
  }

  private void relate(Element relation) {
    Port a = port(relation, "A");
    Port b = port(relation, "B");
    if (!relation.is("navigability", "Both", "None", "AB", "BA")) {
      throw new ImportRefusal(
          "orientation", relation, "needs a navigability of Both, AB, BA or None");
    }
    boolean passable = !relation.is("navigability", "None");
    Optional<TrackEnd> one = end(a);
    Optional<TrackEnd> other = end(b);
    if (one.isPresent() && other.isPresent()) {
      relations.put(relation.id(), List.of(one.get(), other.get()));
      one.get().meet(other.get());
      if (passable) {
        one.get().link(other.get());
      }
    } else if (passable && one.isPresent() && places.containsKey(b.element)) {
      addLine(b, one.get());
    } else if (passable && other.isPresent() && places.containsKey(a.element)) {
      addLine(a, other.get());
    } else {
      if (passable && places.containsKey(a.element) && places.containsKey(b.element)) {
        throw new ImportRefusal(
            "incomplete", relation, "joins two operational points with no line between them");
      }
      return;
    }
    if (relation.is("navigability", "AB", "BA")) {
      notes.add(RailmlTopic.ONE_WAY, relation);
    }
  }

  private void addLine(Port place, TrackEnd line) {
    linesAtPlace.computeIfAbsent(place, key -> new ArrayList<>()).add(line);
    placeAtEnd.put(line, places.get(place.element));
  }

  private Port port(Element relation, String side) {
    String id = relation.first("element" + side).map(end -> end.text("ref")).orElse("");
    require(id, relation);
    Optional<BigDecimal> position = relation.number("positionOn" + side);
    boolean imported = elements.containsKey(id);
    if (position.isEmpty() && (coarse || !imported)) {
      // A coarse level need not say which end is meant, so a line's free end is.
      return new Port(id, imported && !related.add(new Port(id, false)));
    }
    if (position.filter(at -> at.signum() == 0 || at.compareTo(BigDecimal.ONE) == 0).isEmpty()) {
      throw new ImportRefusal("position", relation, "needs a positionOn" + side + " of 0 or 1");
    }
    Port port = new Port(id, position.get().signum() != 0);
    related.add(port);
    return port;
  }

  private String require(String id, Element referrer) {
    if (!declared.containsKey(id) && !connectors.contains(id)) {
      throw new ImportRefusal(
          "reference",
          referrer,
          "refers to \"" + NamePool.shorten(id) + "\", but no netElement has that id");
    }
    return id;
  }

  boolean isPlace(Element point) {
    return point.all("spotLocation").stream()
        .anyMatch(spot -> point.equals(places.get(spot.text("netElementRef"))));
  }

  private Optional<TrackEnd> end(Port port) {
    return Optional.ofNullable(elements.get(port.element))
        .map(element -> port.atEnd ? element.end() : element.begin());
  }

  /** Joins the lines at each coarse station; their ends must belong to tracks by now. */
  void joinPlaces() {
    places.forEach(
        (id, place) -> {
          List<TrackEnd> before = linesAtPlace.getOrDefault(new Port(id, false), List.of());
          List<TrackEnd> after = linesAtPlace.getOrDefault(new Port(id, true), List.of());
          int count =
              place
                  .first("opEquipment")
                  .flatMap(all -> all.number("numberOfStationTracks"))
                  .map(BigDecimal::intValue)
                  .orElse(0);
          MacroscopicStations.Site site =
              new MacroscopicStations.Site(place, Railml3Stops.isStop(place), List.of(), count);
          if (before.isEmpty() || after.isEmpty()) {
            MacroscopicStations.join(
                site,
                before.isEmpty() ? after : before,
                line -> Optional.ofNullable(placeAtEnd.get(line.track().opposite(line))),
                notes);
          } else {
            MacroscopicStations.join(site, before, after, notes);
          }
        });
  }

  Collection<NetElement> elements() {
    return elements.values();
  }

  /** The two ends that a branch of a switch or crossing joins; none if its relation is unknown. */
  List<TrackEnd> ends(Element branch) {
    return branch.text("netRelationRef").isEmpty()
        ? List.of()
        : relations.getOrDefault(branch.text("netRelationRef"), List.of());
  }

  /** Whether the file has the net element that a location names. */
  boolean declares(Element location) {
    return declared.containsKey(location.text("netElementRef"));
  }

  /** The imported element that a location of some owner names; empty if it is a coarser one. */
  Optional<NetElement> element(Element owner, Element location) {
    return Optional.ofNullable(elements.get(require(location.text("netElementRef"), owner)));
  }

  /** What an associated net element covers of the imported ones, also by way of a coarser one. */
  List<NetElement.Span> spans(Element owner, Element associated) {
    Optional<NetElement> direct = element(owner, associated);
    if (direct.isPresent()) {
      return List.of(direct.get().span(owner, associated));
    }
    List<NetElement.Span> spans = new ArrayList<>();
    Set<Element> seen = new HashSet<>();
    Deque<Element> open = new ArrayDeque<>();
    Optional.ofNullable(declared.get(associated.text("netElementRef"))).ifPresent(open::add);
    while (!open.isEmpty()) {
      Element part = open.removeFirst();
      if (seen.add(part)) {
        open.addAll(parts(part));
        Optional.ofNullable(elements.get(part.id()))
            .ifPresent(fine -> spans.add(fine.spanByMileage(associated)));
      }
    }
    return spans;
  }
}
