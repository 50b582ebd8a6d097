package org.railsched.dsl.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.railsched.dsl.lowering.Proviso;
import org.railsched.dsl.rail.TrackCount;
import org.railsched.dsl.text.Limits;
import org.railsched.model.WrittenLine;
import org.railsched.model.exact.Rational;

/** The names that the lines of a model give their parts, and what each stands for. */
public final class LineParts {
  /** A segment, and how much of a running time for the whole falls to it. */
  public record Share(String segment, Rational share) {}

  /** What can be named wherever a segment can: one segment, or several. */
  public record Part(DerivedName name, List<Share> shares) {
    public List<String> segments() {
      return shares.stream().map(Share::segment).toList();
    }
  }

  /**
   * The segments of each direction on a double track that is not reversible, and what makes it
   * double.
   */
  public record DoubleTrack(TrackCount written, List<String> forward, List<String> backward) {}

  /** The variants of one segment, which its name stands for together. */
  private record Family(String wanted, Object owner) {}

  /** A segment that is on the same rails as another, where one of the conditions holds. */
  private record Twin(String segment, List<Proviso> where) {}

  private final Map<String, Part> parts = new LinkedHashMap<>();
  private final Set<String> nodes = new HashSet<>();
  private final Set<String> blocks = new HashSet<>();
  private final Map<Family, DerivedName> families = new HashMap<>();
  private final Map<String, List<Twin>> singleTrack = new HashMap<>();
  private final Map<String, List<String>> wrongWayOn = new HashMap<>();
  private final Map<String, List<String>> wrongLineBeside = new HashMap<>();
  private final Set<String> ofUnknownLength = new HashSet<>();
  private final List<DoubleTrack> doubleTracks = new ArrayList<>();
  private final List<WrittenLine> lines = new ArrayList<>();
  private int conditional;

  LineParts() {}

  /** By name, along each line. */
  public Map<String, Part> parts() {
    return Collections.unmodifiableMap(parts);
  }

  public List<DoubleTrack> doubleTracks() {
    return Collections.unmodifiableList(doubleTracks);
  }

  public List<WrittenLine> lines() {
    return Collections.unmodifiableList(lines);
  }

  void addLine(WrittenLine line) {
    lines.add(line);
  }

  void addDoubleTrack(DoubleTrack track) {
    doubleTracks.add(track);
  }

  /** Segments that one owner wants the same name for are variants. */
  String segment(DerivedName wanted, Object owner) {
    DerivedName name = free(wanted, parts.keySet());
    Share whole = new Share(name.text(), Rational.ONE);
    extend(name, whole);
    Optional.ofNullable(families.putIfAbsent(new Family(wanted.text(), owner), name))
        .ifPresent(first -> extend(first, whole));
    return whole.segment;
  }

  /** Counts a statement that depends on options, and ends the work at the limit. */
  void count(Proviso where) {
    if (!where.isAlways() && ++conditional > Limits.CONDITIONAL_STATEMENTS) {
      throw new TrackScheme.TooManyVariants();
    }
  }

  /** The shares are of no use unless the length of the whole is known. */
  void group(DerivedName name, List<Share> shares, boolean knownLength) {
    if (parts.putIfAbsent(name.text(), new Part(name, shares)) == null && !knownLength) {
      ofUnknownLength.add(name.text());
    }
  }

  void extend(DerivedName name, Share more) {
    parts.merge(
        name.text(),
        new Part(name, List.of(more)),
        (old, added) ->
            new Part(old.name, Stream.concat(old.shares.stream(), Stream.of(more)).toList()));
  }

  /** Whether the length of its open line depends on options. */
  boolean hasUnknownLength(String part) {
    return ofUnknownLength.contains(part);
  }

  String node(DerivedName wanted) {
    String name = free(wanted, nodes).text();
    nodes.add(name);
    return name;
  }

  String block(DerivedName wanted) {
    String name = free(wanted, blocks).text();
    blocks.add(name);
    return name;
  }

  private static DerivedName free(DerivedName wanted, Set<String> taken) {
    DerivedName name = wanted;
    for (int number = 2; taken.contains(name.text()); number++) {
      name = wanted.plus(" #" + number);
    }
    return name;
  }

  /** Notes that the second is the other direction of the first, where the track is single. */
  void shareRails(String one, String other, List<Proviso> where) {
    singleTrack.computeIfAbsent(one, key -> new ArrayList<>()).add(new Twin(other, where));
  }

  /**
   * Notes a segment of the wrong line: on the same rails if it is opposed, and otherwise beside.
   */
  void addWrongLine(String right, String wrong, boolean opposed) {
    (opposed ? wrongWayOn : wrongLineBeside)
        .computeIfAbsent(right, key -> new ArrayList<>())
        .add(wrong);
  }

  /** The segments, each with its other direction if the line is reversible. */
  List<String> withWrongWay(List<String> segments) {
    return with(segments, segment -> wrongWayOn.getOrDefault(segment, List.of()).stream());
  }

  /** The segments, each with the other direction if that always runs on the same rails. */
  List<String> withSameRails(List<String> segments) {
    return withSameRails(segments, Proviso::isAlways);
  }

  /** The test tells which conditions hold. */
  List<String> withSameRails(List<String> segments, Predicate<Proviso> holds) {
    Set<String> given = new HashSet<>(segments);
    return withWrongWay(
        with(
            segments,
            segment ->
                singleTrack.getOrDefault(segment, List.of()).stream()
                    .filter(
                        twin ->
                            twin.where.stream()
                                .anyMatch(given.contains(twin.segment) ? Proviso::isAlways : holds))
                    .map(Twin::segment)));
  }

  private static List<String> with(List<String> segments, Function<String, Stream<String>> more) {
    return segments.stream()
        .flatMap(segment -> Stream.concat(Stream.of(segment), more.apply(segment)))
        .distinct()
        .toList();
  }

  /** A running time for some segments holds on the wrong line beside them too. */
  List<Share> withWrongLine(List<Share> shares) {
    Set<Share> all = new LinkedHashSet<>(shares);
    for (Share share : shares) {
      wrongLineBeside
          .getOrDefault(share.segment, List.of())
          .forEach(wrong -> all.add(new Share(wrong, share.share)));
    }
    return List.copyOf(all);
  }
}
