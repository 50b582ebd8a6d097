package org.railsched.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/** The track. Everything keeps the order in which it was declared. */
public final class Network {
  /** Where a segment meets a node. */
  public record End(String node, int side) {}

  private final Map<String, Segment> segments = new LinkedHashMap<>();
  private final Map<String, Node> nodes = new LinkedHashMap<>();
  private final Map<Crossing, LinearExpression> crossings;
  private final Map<String, List<End>> ends = new HashMap<>();
  private final Map<String, Place> places = new LinkedHashMap<>();
  private final List<Block> blocks;
  private final Optional<Rational> detour;
  private final List<WrittenLine> lines;
  private final Map<String, Place> placeOfSegment = new HashMap<>();
  private final Map<String, List<Block>> blocksOfSegment = new HashMap<>();
  private final Map<Class<?>, Object> derived = new ConcurrentHashMap<>();

  /** A network without places or blocks. */
  public Network(
      List<Segment> segments, List<Node> nodes, Map<Crossing, LinearExpression> crossings) {
    this(segments, nodes, crossings, List.of(), List.of());
  }

  /** A network on which all routes count. */
  public Network(
      List<Segment> segments,
      List<Node> nodes,
      Map<Crossing, LinearExpression> crossings,
      List<Place> places,
      List<Block> blocks) {
    this(segments, nodes, crossings, places, blocks, Optional.empty());
  }

  /**
   * Builds a network; an {@link IllegalArgumentException} unless each segment has two ends, on two
   * different nodes.
   *
   * @param crossings the pairs of segments whose crossing time overrides their node's
   */
  public Network(
      List<Segment> segments,
      List<Node> nodes,
      Map<Crossing, LinearExpression> crossings,
      List<Place> places,
      List<Block> blocks,
      Optional<Rational> detour) {
    this(segments, nodes, crossings, places, blocks, detour, List.of());
  }

  /** One of which some parts were written as lines. */
  public Network(
      List<Segment> segments,
      List<Node> nodes,
      Map<Crossing, LinearExpression> crossings,
      List<Place> places,
      List<Block> blocks,
      Optional<Rational> detour,
      List<WrittenLine> lines) {
    this.lines = List.copyOf(lines);
    this.detour = detour;
    this.blocks = List.copyOf(blocks);
    for (Place place : places) {
      this.places.put(place.name(), place);
      place.tracks().forEach(track -> placeOfSegment.put(track, place));
    }
    for (Block block : blocks) {
      block
          .segments()
          .forEach(
              segment ->
                  blocksOfSegment.computeIfAbsent(segment, key -> new ArrayList<>()).add(block));
    }
    this.crossings = Collections.unmodifiableMap(new LinkedHashMap<>(crossings));
    for (Segment segment : segments) {
      this.segments.put(segment.name(), segment);
      ends.put(segment.name(), new ArrayList<>());
    }
    for (Node node : nodes) {
      this.nodes.put(node.name(), node);
      for (int side = 0; side < node.sides().size(); side++) {
        for (String segment : node.sides().get(side)) {
          named(ends, "segment", segment).add(new End(node.name(), side));
        }
      }
    }
    ends.forEach(
        (segment, both) -> {
          if (both.size() != 2 || both.get(0).node().equals(both.get(1).node())) {
            throw new IllegalArgumentException("segment " + segment + " does not join two nodes");
          }
        });
  }

  private static <T> T named(Map<String, T> things, String kind, String name) {
    T thing = things.get(name);
    if (thing == null) {
      throw new IllegalArgumentException("no " + kind + " " + name);
    }
    return thing;
  }

  public List<Segment> segments() {
    return List.copyOf(segments.values());
  }

  public List<Node> nodes() {
    return List.copyOf(nodes.values());
  }

  public Map<Crossing, LinearExpression> crossings() {
    return crossings;
  }

  public List<Place> places() {
    return List.copyOf(places.values());
  }

  public List<Block> blocks() {
    return blocks;
  }

  /** In metres, for the trains that have none of their own; see {@link Train}. */
  public Optional<Rational> detour() {
    return detour;
  }

  /** Their segments, nodes and places are among the others. */
  public List<WrittenLine> lines() {
    return lines;
  }

  /** Empty for the name of a node. */
  public Optional<Place> place(String name) {
    return Optional.ofNullable(places.get(name));
  }

  public Optional<Place> placeOf(String segment) {
    return Optional.ofNullable(placeOfSegment.get(segment));
  }

  public List<Block> blocksOf(String segment) {
    return List.copyOf(blocksOfSegment.getOrDefault(segment, List.of()));
  }

  public Segment segment(String name) {
    return named(segments, "segment", name);
  }

  public Node node(String name) {
    return named(nodes, "node", name);
  }

  public List<End> ends(String segment) {
    return List.copyOf(named(ends, "segment", segment));
  }

  /** The end of the segment that is not at the given node. */
  public End farEnd(String segment, String node) {
    List<End> both = named(ends, "segment", segment);
    return both.get(both.get(0).node().equals(node) ? 1 : 0);
  }

  /**
   * What a later stage works out from this network, made when it is first asked for. It is kept
   * here so that all users of the network share it, and so that it is freed with the network.
   */
  public <T> T derived(Class<T> kind, Function<Network, T> make) {
    return kind.cast(derived.computeIfAbsent(kind, key -> make.apply(this)));
  }
}
