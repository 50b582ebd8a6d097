package org.railsched.api;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.Mention;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.draft.Statement;
import org.railsched.dsl.draft.StatementKind;
import org.railsched.dsl.draft.Symbol;
import org.railsched.dsl.draft.SymbolDeclaration;
import org.railsched.dsl.problem.FileIssue;
import org.railsched.dsl.scoping.Namespace;
import org.railsched.model.Network;
import org.railsched.model.exact.Rational;
import org.railsched.model.route.RouteAtlas;
import org.railsched.model.route.RouteGraph;
import org.railsched.report.schematic.DrawnPart;
import org.railsched.report.schematic.SchematicSvg;
import org.railsched.report.schematic.TrackFault;
import org.railsched.report.schematic.TrackMarks;
import org.railsched.report.schematic.UnreachableStations;

/** The schematic of one version of a model, and the ways between it and the text. */
final class ModelDrawing {
  private final ModelSnapshot model;
  private final SketchReader track;
  private final Map<String, DrawnPart> drawn = new HashMap<>();
  private final List<TrackFault> faults = new ArrayList<>();

  ModelDrawing(ModelSnapshot model) {
    this.model = model;
    track = new SketchReader(model);
    Network network = track.sketch().network();
    network.segments().forEach(segment -> add(DrawnPart.segment(segment.name())));
    network.nodes().forEach(node -> add(DrawnPart.node(node.name())));
    network.places().forEach(place -> add(DrawnPart.place(place.name())));
    model.findings().forEach(this::mark);
    faults.addAll(UnreachableStations.of(track.sketch()));
  }

  private void add(DrawnPart part) {
    drawn.put(part.id(), part);
  }

  private void mark(FileIssue finding) {
    model
        .file(finding.file().name())
        .map(file -> named(file, finding.problem().span().start(), false))
        .orElse(List.of())
        .forEach(
            part ->
                faults.add(new TrackFault(part, finding.isError(), finding.problem().message())));
  }

  boolean isEmpty() {
    return drawn.isEmpty();
  }

  /** Its errors and warnings that lie at a part of the track, and the stations out of reach. */
  List<TrackFault> faults() {
    return List.copyOf(faults);
  }

  String svg(Set<DrawnPart> route) {
    return svg(route, Map.of());
  }

  String svg(Set<DrawnPart> route, Map<String, Rational> chosen) {
    return new SchematicSvg(track.sketch(), TrackMarks.of(faults, route, chosen)).text();
  }

  /** What the name at an offset stands for; else what its statement declares, or else names. */
  List<DrawnPart> focus(Document file, int offset) {
    return named(file, offset, true);
  }

  private List<DrawnPart> named(Document file, int offset, boolean orUsed) {
    Optional<Statement> statement = statementAt(file, offset);
    List<Mention> mentions = statement.map(Statement::mentions).orElse(List.of());
    Stream<Mention> calls =
        statement.filter(found -> found.kind() == StatementKind.TRAIN_DECL).stream()
            .flatMap(train -> train.members().stream())
            .flatMap(member -> member.mentions().stream());
    return Stream.of(
            mentions.stream().filter(mention -> Document.touches(mention.span(), offset)),
            mentions.stream().filter(Mention::declares),
            orUsed ? Stream.concat(mentions.stream(), calls) : Stream.<Mention>empty())
        .map(some -> some.flatMap(mention -> parts(mention.symbol())).distinct().toList())
        .filter(parts -> !parts.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  /** The innermost on the line; the cursor may be in its indent, or after its end. */
  private static Optional<Statement> statementAt(Document file, int offset) {
    int line = file.lines().line(offset);
    int start = file.lines().start(line);
    int end = file.lines().end(line);
    return file.statements().stream()
        .filter(statement -> statement.span().start() <= end && start <= statement.span().end())
        .min(
            Comparator.comparing(
                    (Statement statement) ->
                        statement.span().start() < start && statement.memberLevel().isPresent())
                .thenComparing(statement -> !Document.touches(statement.span(), offset))
                .thenComparingInt(statement -> statement.span().length()));
  }

  private Stream<DrawnPart> parts(Symbol symbol) {
    Stream<DrawnPart> parts =
        switch (symbol.namespace()) {
          case SEGMENT -> track.segments(symbol.name()).stream().map(DrawnPart::segment);
          case NODE -> Stream.of(DrawnPart.node(symbol.name()), DrawnPart.place(symbol.name()));
          case TRAIN, TYPE, VALUE, LABEL, BLOCK, CLOSURE -> Stream.empty();
        };
    return parts.filter(part -> drawn.containsKey(part.id()));
  }

  /**
   * The train or type that is named at an offset, or else the first that its statement is about.
   */
  Optional<Symbol> trainAt(Document file, int offset) {
    return statementAt(file, offset).stream()
        .flatMap(
            statement ->
                Stream.of(
                        statement.mentions().stream()
                            .filter(mention -> Document.touches(mention.span(), offset)),
                        statement.block().stream().flatMap(block -> block.mentions().stream()),
                        statement.mentions().stream())
                    .flatMap(mentions -> mentions))
        .map(Mention::symbol)
        .filter(
            symbol -> symbol.namespace() == Namespace.TRAIN || symbol.namespace() == Namespace.TYPE)
        .filter(symbol -> model.declaration(symbol).isPresent())
        .findFirst();
  }

  /**
   * All that lies on any route of a train or type; nothing, if it has none. For a type, and while
   * the model has errors, only the connection counts.
   */
  Set<DrawnPart> routes(Symbol train) {
    Optional<RouteGraph> exact =
        model
            .railway()
            .filter(railway -> train.namespace() == Namespace.TRAIN)
            .flatMap(
                railway ->
                    railway.trains().stream()
                        .filter(each -> each.name().equals(train.name()))
                        .findFirst()
                        .map(RouteAtlas.of(railway.network())::routes));
    Set<DrawnPart> parts = new LinkedHashSet<>();
    exact
        .or(
            () ->
                model
                    .declaration(train)
                    .flatMap(
                        declared -> track.draft().routes(model.connectionOf(declared.statement()))))
        .ifPresent(
            graph -> {
              graph.hops().forEach(hop -> parts.add(DrawnPart.segment(hop.segment())));
              graph.stops().stream()
                  .filter(stop -> !stop.isPlace())
                  .forEach(stop -> parts.add(DrawnPart.node(stop.node())));
            });
    return parts;
  }

  /** Where the part with this id is declared, or the station or line that has made it. */
  Optional<SymbolDeclaration> declaration(String id) {
    return Optional.ofNullable(drawn.get(id))
        .map(
            part ->
                new Symbol(
                    part.kind() == DrawnPart.Kind.SEGMENT ? Namespace.SEGMENT : Namespace.NODE,
                    part.name()))
        .flatMap(symbol -> model.origin(symbol).or(() -> originBeside(symbol)));
  }

  /** A node on the open line is named after no station, but its segments are. */
  private Optional<SymbolDeclaration> originBeside(Symbol symbol) {
    return symbol.namespace() != Namespace.NODE
        ? Optional.empty()
        : track
            .sketch()
            .network()
            .place(symbol.name())
            .map(place -> List.of(place.tracks()))
            .orElseGet(() -> track.sketch().network().node(symbol.name()).sides())
            .stream()
            .flatMap(List::stream)
            .flatMap(segment -> model.origin(new Symbol(Namespace.SEGMENT, segment)).stream())
            .findFirst();
  }
}
