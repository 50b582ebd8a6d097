package org.railsched.formats.railml;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.railsched.dsl.LoadResult;
import org.railsched.dsl.RailLoader;
import org.railsched.formats.importing.ImportResult;
import org.railsched.model.Diagnostic;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Place;
import org.railsched.model.exact.Rational;

/** A converted file, read back by the language. */
record Imported(ImportResult result, Network network) {
  static ImportResult convert(byte[] content) {
    try {
      Path folder = Files.createTempDirectory("railml");
      Path file = Files.write(folder.resolve("test.railml"), content);
      try {
        return RailmlImporter.convert(file);
      } finally {
        Files.delete(file);
        Files.delete(folder);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Imported of(String xml) {
    return of(xml.getBytes(StandardCharsets.UTF_8));
  }

  static Imported of(byte[] content) {
    ImportResult result = convert(content);
    assertThat(result.diagnostics()).noneMatch(Diagnostic::isError);
    LoadResult loaded = new RailLoader().load(Path.of("test.rail"), result.text().orElseThrow());
    assertThat(loaded.diagnostics()).isEmpty();

    return new Imported(result, loaded.railway().orElseThrow().network());
  }

  static Diagnostic refusal(String xml) {
    return refusal(xml.getBytes(StandardCharsets.UTF_8));
  }

  static Diagnostic refusal(byte[] content) {
    ImportResult result = convert(content);
    assertThat(result.text()).isEmpty();
    assertThat(result.diagnostics()).singleElement().matches(Diagnostic::isError);
    return result.diagnostics().get(0);
  }

  /** The declarations inside the network, without comments. */
  List<String> lines() {
    return result
        .text()
        .orElseThrow()
        .lines()
        .filter(line -> line.startsWith("\t"))
        .map(line -> line.replaceFirst(" // .*", "").strip())
        .toList();
  }

  List<String> notes() {
    return result.diagnostics().stream().map(note -> note.code().replace("railml-", "")).toList();
  }

  List<String> names(Node.Kind kind) {
    return network.nodes().stream().filter(node -> node.kind() == kind).map(Node::name).toList();
  }

  Rational length() {
    return network.segments().stream()
        .flatMap(segment -> segment.length().stream())
        .reduce(Rational.ZERO, Rational::plus);
  }

  /** Each pair of boundaries that a train can run between, as "A-B metres", by the shortest way. */
  Set<String> runs() {
    Set<String> runs = new TreeSet<>();
    for (String from : names(Node.Kind.BOUNDARY)) {
      Map<Network.End, Rational> best =
          new HashMap<>(Map.of(new Network.End(from, 1), Rational.ZERO));
      Deque<Network.End> open = new ArrayDeque<>(best.keySet());
      Map<String, Rational> arrivals = new HashMap<>();
      while (!open.isEmpty()) {
        Network.End entry = open.removeFirst();
        for (String segment : network.node(entry.node()).sides().get(Node.opposite(entry.side()))) {
          Network.End next = network.farEnd(segment, entry.node());
          Rational metres =
              best.get(entry).plus(network.segment(segment).length().orElse(Rational.ZERO));
          if (network.node(next.node()).isBoundary()) {
            arrivals.merge(next.node(), metres, Rational::min);
          } else if (!best.containsKey(next) || metres.compareTo(best.get(next)) < 0) {
            best.put(next, metres);
            open.add(next);
          }
        }
      }
      arrivals.forEach(
          (to, metres) -> {
            if (from.compareTo(to) <= 0) {
              runs.add(from + "-" + to + " " + metres);
            }
          });
    }
    return runs;
  }

  List<String> places() {
    return network.places().stream().map(Place::name).toList();
  }

  /** The lengths of a place's tracks. */
  List<String> tracks(String place) {
    return network.place(place).orElseThrow().tracks().stream()
        .map(track -> network.segment(track).length().orElseThrow().toString())
        .toList();
  }
}
