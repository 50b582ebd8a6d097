package org.railsched.dsl.line;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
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

  private final Map<String, Part> parts = new LinkedHashMap<>();
  private final Set<String> nodes = new HashSet<>();
  private final Set<String> blocks = new HashSet<>();
  private final Map<String, String> sameRails = new HashMap<>();

  LineParts() {}

  /** By name, along each line. */
  public Map<String, Part> parts() {
    return Collections.unmodifiableMap(parts);
  }

  String segment(DerivedName wanted) {
    DerivedName name = free(wanted, parts.keySet());
    String text = name.text();
    parts.put(text, new Part(name, List.of(new Share(text, Rational.ONE))));
    return text;
  }

  void group(DerivedName name, List<Share> shares) {
    parts.putIfAbsent(name.text(), new Part(name, shares));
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

  /** Notes that two segments are the two directions of one single track. */
  void shareRails(String one, String other) {
    sameRails.put(one, other);
    sameRails.put(other, one);
  }

  /** The segments, each with the other direction if that runs on the same rails. */
  List<String> withSameRails(List<String> segments) {
    return segments.stream()
        .flatMap(segment -> Stream.of(segment, sameRails.getOrDefault(segment, segment)))
        .distinct()
        .toList();
  }
}
