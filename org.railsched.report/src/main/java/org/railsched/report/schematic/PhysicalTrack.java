package org.railsched.report.schematic;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.model.Block;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Place;
import org.railsched.model.Segment;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.exact.Relation;

/**
 * The rails of a network, each once. A line gives a further segment for each variant of some track,
 * and for the wrong line. Those are known by their names, and are drawn as the track that they lie
 * on.
 */
public final class PhysicalTrack {
  private static final Pattern VARIANT = Pattern.compile(" #\\d+$");
  private static final Pattern PIECES =
      Pattern.compile("(.*?)(?: \\((\\d{1,4})(?:-(\\d{1,4}))?\\))?", Pattern.DOTALL);
  private static final String WRONG_LINE = " wrong line";
  private static final String TO = " to ";

  private final Network model;
  private final Map<String, Segment> segments = new LinkedHashMap<>();

  /** For each segment that is not drawn, those that are drawn in its place. */
  private final Map<String, List<String>> standIns = new LinkedHashMap<>();

  private final Map<String, List<Segment>> shown = new HashMap<>();
  private final Network network;

  public PhysicalTrack(Network model) {
    this.model = model;
    model.segments().forEach(segment -> segments.put(segment.name(), segment));
    boolean reversible = segments.values().stream().anyMatch(Segment::fallback);
    for (Segment segment : segments.values()) {
      boolean wrong = reversible && segment.name().contains(WRONG_LINE);
      if (wrong || !segment.condition().rows().isEmpty()) {
        List<String> under = under(segment.name(), wrong);
        if (wrong || (!under.isEmpty() && !under.contains(segment.name()))) {
          standIns.put(segment.name(), under);
        }
      }
    }
    model.blocks().forEach(this::joinSingleTrack);
    Optional<Network> drawn = standIns.isEmpty() ? Optional.empty() : withoutStandIns();
    if (drawn.isEmpty()) {
      standIns.clear();
    }
    this.network = drawn.orElse(model);
    for (Segment segment : segments.values()) {
      drawnAs(segment.name())
          .forEach(name -> shown.computeIfAbsent(name, any -> new ArrayList<>()).add(segment));
    }
  }

  /** A segment's name without the number of its variant. */
  public static String plainName(Network network, String segment) {
    return network.segment(segment).condition().rows().isEmpty()
        ? segment
        : VARIANT.matcher(segment).replaceFirst("");
  }

  private List<String> under(String name, boolean wrong) {
    Matcher parts = PIECES.matcher(VARIANT.matcher(name).replaceFirst("").replace(WRONG_LINE, ""));
    if (!parts.matches()) {
      return List.of();
    }
    List<String> numbers =
        parts.group(2) == null
            ? List.of("")
            : IntStream.rangeClosed(
                    Integer.parseInt(parts.group(2)),
                    Integer.parseInt(parts.group(parts.group(3) == null ? 2 : 3)))
                .mapToObj(piece -> " (" + piece + ")")
                .toList();
    String own = parts.group(1);
    Stream<String> stems =
        wrong
            ? Stream.concat(
                reversed(own), Stream.of(own, own.replace(" crossover from ", " crossover to ")))
            : Stream.of(own);
    return stems
        .map(stem -> numbers.stream().map(stem::concat).toList())
        .filter(segments.keySet()::containsAll)
        .findFirst()
        .orElse(List.of());
  }

  /** A station's own name may have the word in it, so there may be several readings. */
  private static Stream<String> reversed(String stem) {
    return IntStream.iterate(stem.indexOf(TO), at -> at >= 0, at -> stem.indexOf(TO, at + 1))
        .mapToObj(at -> stem.substring(at + TO.length()) + TO + stem.substring(0, at));
  }

  /** Where a variant is single track, its two directions are both drawn on the first track. */
  private void joinSingleTrack(Block block) {
    List<String> variants =
        block.segments().stream()
            .filter(
                name ->
                    !standIns.getOrDefault(name, List.of()).isEmpty() && !name.contains(WRONG_LINE))
            .filter(
                name -> segments.get(name).condition().rows().containsAll(block.condition().rows()))
            .toList();
    for (int second = 1; second < variants.size(); second++) {
      for (String first : variants.subList(0, second)) {
        String other = variants.get(second);
        if (segments.get(first).condition().equals(segments.get(other).condition())
            && areTwoTracks(standIns.get(first).get(0), standIns.get(other).get(0))) {
          standIns.put(other, standIns.get(first));
        }
      }
    }
  }

  private boolean areTwoTracks(String one, String other) {
    boolean beside =
        model.placeOf(one).isPresent()
            ? model.placeOf(one).equals(model.placeOf(other))
            : reversed(one.replaceFirst(" \\(\\d+\\)$", ""))
                .anyMatch(stem -> other.equals(stem + one.substring(stem.length())));
    return beside
        && !one.equals(other)
        && model.blocksOf(one).stream().noneMatch(block -> block.segments().contains(other));
  }

  /** Empty if track would end in the air: the names are then the author's own. */
  private Optional<Network> withoutStandIns() {
    List<Node> nodes = new ArrayList<>();
    for (Node node : model.nodes()) {
      List<List<String>> sides = node.sides().stream().map(this::drawn).toList();
      if (sides.stream().noneMatch(List::isEmpty)) {
        nodes.add(
            new Node(
                node.name(), node.kind(), sides, node.duration(), node.margins(), node.source()));
      } else if (!sides.stream().allMatch(List::isEmpty)) {
        return Optional.empty();
      }
    }
    return Optional.of(
        new Network(
            drawn(segments.keySet()).stream().map(segments::get).toList(),
            nodes,
            Map.of(),
            model.places().stream()
                .map(place -> new Place(place.name(), drawn(place.tracks()), place.source()))
                .toList(),
            List.of()));
  }

  private List<String> drawn(Collection<String> names) {
    return names.stream().filter(name -> !standIns.containsKey(name)).toList();
  }

  /** The track to draw. */
  public Network network() {
    return network;
  }

  /** The drawn segments on which one of the model's lies; none for the points to the wrong line. */
  public List<String> drawnAs(String segment) {
    return standIns.getOrDefault(segment, List.of(segment));
  }

  /** The model's segments that lie on a drawn one. */
  public List<Segment> shownBy(String drawn) {
    return List.copyOf(shown.get(drawn));
  }

  /** Whether trains may also run against its direction. */
  boolean isReversible(String drawn) {
    return shown.get(drawn).stream()
        .anyMatch(each -> each.name().contains(WRONG_LINE) && !each.name().equals(drawn));
  }

  /**
   * Where a drawn segment is there, once some values are fixed. Each whole value is widened up to
   * the next, so that the region is {@link Region#EVERYTHING} if no whole value is missing.
   */
  public Region presence(String drawn, Map<String, Rational> fixed) {
    List<Polyhedron> conditions =
        shown.get(drawn).stream().map(Segment::condition).distinct().toList();
    return conditions.contains(Polyhedron.EVERYTHING)
        ? Region.EVERYTHING
        : new Region(conditions.stream().map(each -> widened(each).fix(fixed)).toList())
            .simplified(Polyhedron.EVERYTHING);
  }

  private static Polyhedron widened(Polyhedron condition) {
    return new Polyhedron(
        condition.rows().stream()
            .flatMap(row -> row.inequalities().stream())
            .map(
                row ->
                    !row.isStrict()
                            && row.expression().terms().values().stream()
                                .anyMatch(factor -> factor.signum() < 0)
                        ? new LinearConstraint(
                            row.expression().plus(Rational.ONE), Relation.GREATER)
                        : row)
            .toList());
  }
}
