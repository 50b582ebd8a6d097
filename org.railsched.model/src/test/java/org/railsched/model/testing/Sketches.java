package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Place;
import org.railsched.model.Segment;
import org.railsched.model.Source;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Schedule;

/** Short ways to write networks and schedules in tests. */
public final class Sketches {
  private Sketches() {}

  /**
   * A network from lines such as {@code "station S a|b,c"}. Segments take {@code running}, and
   * inner nodes {@code crossing}.
   */
  public static Network network(int running, int crossing, String... lines) {
    Set<Segment> segments = new LinkedHashSet<>();
    List<Node> nodes = new ArrayList<>();
    for (String line : lines) {
      String[] words = line.split(" ");
      List<List<String>> sides =
          Stream.of(words[2].split("\\|")).map(side -> List.of(side.split(","))).toList();
      sides.forEach(
          side -> side.forEach(s -> segments.add(Segment.of(s, LinearExpression.of(running)))));
      Node.Kind kind = Node.Kind.valueOf(words[0].toUpperCase(Locale.ROOT));
      nodes.add(
          new Node(
              words[1], kind, sides, LinearExpression.of(crossing), Margins.NONE, Source.NONE));
    }
    return new Network(List.copyOf(segments), nodes, Map.of());
  }

  /** The network with places from lines such as {@code "P a,b"}. */
  public static Network withPlaces(Network bare, String... lines) {
    List<Place> places =
        Stream.of(lines)
            .map(line -> line.split(" "))
            .map(words -> new Place(words[0], List.of(words[1].split(",")), Source.NONE))
            .toList();
    return new Network(bare.segments(), bare.nodes(), bare.crossings(), places, bare.blocks());
  }

  /**
   * A run from text such as {@code "A 0 a 5 S 6 b 11 B"}: nodes and segments, with the times
   * between.
   */
  public static Schedule.Run run(String train, String text) {
    List<String> words = List.of(text.split(" "));
    List<Schedule.Call> calls = new ArrayList<>();
    for (int i = 0; i < words.size(); i += 4) {
      boolean last = i == words.size() - 1;
      calls.add(
          new Schedule.Call(
              words.get(i),
              i == 0 ? Optional.empty() : Optional.of(Rational.parse(words.get(i - 1))),
              last ? Optional.empty() : Optional.of(Rational.parse(words.get(i + 1))),
              last ? Optional.empty() : Optional.of(words.get(i + 2))));
    }
    return new Schedule.Run(train, calls);
  }
}
