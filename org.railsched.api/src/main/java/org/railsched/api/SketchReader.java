package org.railsched.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.dsl.RailModel;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.DraftNetwork;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.draft.SoundLines;
import org.railsched.dsl.draft.Statement;
import org.railsched.dsl.draft.StatementKind;
import org.railsched.dsl.draft.Symbol;
import org.railsched.dsl.draft.SymbolDeclaration;
import org.railsched.dsl.line.LineParts;
import org.railsched.dsl.lowering.TrackLowering;
import org.railsched.dsl.rail.NodeKeyword;
import org.railsched.dsl.scoping.Namespace;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Place;
import org.railsched.model.Segment;
import org.railsched.model.Source;
import org.railsched.model.exact.LinearExpression;
import org.railsched.report.schematic.TrackSketch;

/** Reads the track of a model for drawing. An end that is not joined yet is left loose. */
final class SketchReader {

  private final ModelSnapshot model;
  private final Set<String> looseEnds = new HashSet<>();
  private final Optional<RailModel> expanded;
  private final TrackSketch sketch;

  SketchReader(ModelSnapshot model) {
    this.model = model;
    List<Statement> statements =
        model.files().stream().flatMap(file -> file.statements().stream()).toList();
    Optional<RailModel> whole = model.analysed();
    expanded =
        statements.stream().anyMatch(statement -> statement.kind() == StatementKind.LINE_DECL)
            ? whole
                .filter(sound -> sound.lineParts().isPresent())
                .or(() -> SoundLines.of(statements))
            : Optional.empty();
    Network network =
        expanded.or(() -> whole).flatMap(RailModel::network).orElseGet(this::unfinished);
    sketch = new TrackSketch(network, looseEnds);
  }

  TrackSketch sketch() {
    return sketch;
  }

  /** For the routes over what is drawn. */
  DraftNetwork draft() {
    return new DraftNetwork(sketch.network());
  }

  /** The segments that a name stands for: several, if it is that of a line's part. */
  List<String> segments(String name) {
    return expanded
        .flatMap(RailModel::lineParts)
        .map(parts -> parts.parts().get(name))
        .map(LineParts.Part::segments)
        .orElse(List.of(name));
  }

  private Network unfinished() {
    ModelSnapshot plain =
        expanded
            .flatMap(RailModel::expandedText)
            .map(
                text ->
                    new ModelSnapshot(List.of(new Document("", Path.of("plain.rail"), text, 0))))
            .orElse(model);
    Map<String, List<String>> ends = new LinkedHashMap<>();
    plain
        .declarations(Namespace.SEGMENT)
        .forEach(segment -> ends.put(segment.mention().name(), new ArrayList<>()));
    List<Node> nodes = new ArrayList<>();
    List<SymbolDeclaration> waypoints = plain.declarations(Namespace.NODE);
    waypoints.stream()
        .filter(point -> point.statement().isNode())
        .forEach(node -> nodes.add(joined(node, ends)));
    List<Segment> segments = new ArrayList<>();
    ends.forEach(
        (name, joined) -> {
          for (int end = joined.size(); end < 2; end++) {
            // No name of the user's has a line break.
            String loose = name + "\n" + end;
            looseEnds.add(loose);
            nodes.add(node(loose, Node.Kind.BUFFER, List.of(List.of(name))));
          }
          Optional<String> entry =
              plain.declaration(new Symbol(Namespace.SEGMENT, name)).stream()
                  .flatMap(segment -> segment.statement().uses(Namespace.NODE).stream())
                  .filter(joined::contains)
                  .findFirst();
          segments.add(DraftNetwork.untimed(name, entry));
        });
    List<Place> places =
        waypoints.stream()
            .filter(point -> point.statement().kind() == StatementKind.PLACE_DECL)
            .map(
                place ->
                    new Place(
                        place.mention().name(),
                        place.statement().uses(Namespace.SEGMENT).stream()
                            .filter(ends::containsKey)
                            .distinct()
                            .toList(),
                        Source.NONE))
            .toList();
    return new Network(
        segments,
        nodes,
        Map.of(),
        places,
        List.of(),
        Optional.empty(),
        expanded.flatMap(RailModel::lineParts).map(LineParts::lines).orElse(List.of()));
  }

  /** A segment that is not declared is drawn all the same. Any third end of one is left out. */
  private static Node joined(SymbolDeclaration declared, Map<String, List<String>> ends) {
    String name = declared.mention().name();
    Node.Kind kind = TrackLowering.kindOf(NodeKeyword.get(declared.statement().keyword()));
    List<List<String>> sides = new ArrayList<>();
    for (List<String> written : DraftNetwork.sidesOf(declared.statement())) {
      List<String> side = new ArrayList<>();
      for (String segment : written) {
        List<String> joined = ends.computeIfAbsent(segment, key -> new ArrayList<>());
        if (joined.size() < 2 && !joined.contains(name)) {
          joined.add(name);
          side.add(segment);
        }
      }
      sides.add(side);
    }
    boolean trackEnd = kind == Node.Kind.BOUNDARY || kind == Node.Kind.BUFFER;
    return node(
        name, kind, trackEnd ? List.of(sides.stream().flatMap(List::stream).toList()) : sides);
  }

  private static Node node(String name, Node.Kind kind, List<List<String>> sides) {
    return new Node(name, kind, sides, LinearExpression.ZERO, Margins.NONE, Source.NONE);
  }
}
