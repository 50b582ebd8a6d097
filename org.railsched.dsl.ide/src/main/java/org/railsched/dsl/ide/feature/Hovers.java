package org.railsched.dsl.ide.feature;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.Mention;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.draft.Statement;
import org.railsched.dsl.draft.SymbolDeclaration;
import org.railsched.dsl.ide.workspace.Positions;
import org.railsched.dsl.rail.NodeKeyword;
import org.railsched.dsl.scoping.Namespace;
import org.railsched.dsl.syntax.NameSyntax;
import org.railsched.model.Gradient;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.TravelTime;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.LoneRun;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.movement.Position;
import org.railsched.model.movement.UnrunnableException;
import org.railsched.model.route.RouteAtlas;
import org.railsched.report.FormulaText;
import org.railsched.report.QuantityText;

/** What a name stands for: its declaration, then what follows from it. */
public final class Hovers {
  private static final int MOST_NODES = 12;

  /**
   * In seconds: a time for an unknown speed may be longer by this than for the same speed when it
   * is known.
   */
  private static final Rational SAME_RUN = Rational.ONE;

  private final ModelSnapshot model;
  private final BiFunction<Document, String, Optional<String>> lastRange;

  /** The function gives what the last check found for a parameter that a file declares. */
  public Hovers(ModelSnapshot model, BiFunction<Document, String, Optional<String>> lastRange) {
    this.model = model;
    this.lastRange = lastRange;
  }

  public Optional<Hover> of(Document document, Mention mention, boolean markdown) {
    return model
        .origin(mention.symbol())
        .map(declaration -> content(declaration.statement(), facts(declaration, mention), markdown))
        .map(content -> new Hover(content, Positions.range(document, mention.span())));
  }

  private static MarkupContent content(Statement statement, List<String> facts, boolean markdown) {
    String head = statement.text(0);
    if (!markdown) {
      return new MarkupContent(
          MarkupKind.PLAINTEXT, (head + "\n" + String.join("\n", facts)).strip());
    }
    StringBuilder text = new StringBuilder("```rail\n" + head + "\n```");
    // A name may hold anything, and must stay text.
    facts.forEach(
        fact -> text.append("\n\n").append(fact.replaceAll("[\\\\`*_\\[\\]<&~$#]", "\\\\$0")));
    return new MarkupContent(MarkupKind.MARKDOWN, text.toString());
  }

  private List<String> facts(SymbolDeclaration declaration, Mention mention) {
    List<String> facts =
        new ArrayList<>(
            model.derivation(mention.symbol()).isPresent()
                ? linePart(mention)
                : facts(declaration, mention.name()));
    if (!declaration.document().statements().contains(mention.statement())) {
      facts.add("Declared in " + declaration.document().fileName() + ".");
    }
    return facts;
  }

  private List<String> facts(SymbolDeclaration declaration, String name) {
    Statement statement = declaration.statement();
    return switch (statement.kind()) {
      case SEGMENT_DECL -> segment(name);
      case STOP_DECL ->
          Stream.concat(
                  Stream.of(
                      "A train whose connection names it may stop here."
                          + (statement.keywords().contains("if")
                              ? " Where its condition fails, it is only a halt."
                              : "")),
                  Stream.ofNullable(model.lines().parts().get(name))
                      .map(tracks -> "Tracks: " + names(tracks)))
              .toList();
      case END_DECL -> List.of(purpose(NodeKeyword.get(statement.keyword())));
      case PLACE_DECL ->
          List.of(
              "A train whose connection names it may stand, start, end or reverse on one of its tracks.");
      case BLOCK_DECL -> List.of("Only one train at a time may block these segments.");
      case CLOSURE_DECL -> List.of("No train may block these segments in that time.");
      case TYPE_DECL -> statement.members().stream().map(member -> member.text(0)).toList();
      case WISH_DECL ->
          List.of("A wish: it may be missed, at a cost of its weight times the amount.");
      case LOCATION_DECL ->
          List.of(
              "Where it is on the Earth, in degrees north and east. A GTFS feed needs that; it changes no answer.");
      case CHANGE_DECL ->
          List.of(
              "A change: for each pair of different trains, some run of the second leaves that long after the first arrives.");
      case TRAIN_DECL ->
          model
              .railway()
              .map(railway -> train(railway, railway.train(name).orElseThrow()))
              .orElse(List.of("Its fastest run is shown once the model has no errors."));
      case PARAMETER_DECL ->
          Stream.concat(
                  Stream.of(
                      unknown(statement)
                          + ": Check Schedule finds the values that allow a schedule."),
                  lastRange
                      .apply(declaration.document(), name)
                      .map(range -> "Last check: " + range)
                      .stream())
              .toList();
      case CONSTANT_DECL ->
          model
              .valueOf(name)
              .filter(value -> !value.equals(statement.text(3)))
              .map(value -> "Value: " + value)
              .stream()
              .toList();
      case NODE_DECL ->
          List.of(purpose(NodeKeyword.get(statement.keyword())) + " " + neighbours(declaration));
      case IMPORT_DECL,
          LINE_DECL,
          JUNCTION_DECL,
          SECTION_DECL,
          SIGNAL_DECL,
          LIMIT_DECL,
          GRADIENT_DECL,
          TRACTION_DECL,
          RESISTANCE_DECL,
          NETWORK_DECL,
          CROSSING_DECL,
          CONNECTION_DECL,
          RUN_DECL,
          SLACK_DECL,
          TRAIN_PROPERTY,
          TYPE_USE,
          AVOID_DECL,
          SERVICE_DECL,
          FORMS_DECL,
          GRID_DECL,
          JOURNEY_DECL,
          OPTIONAL_DECL,
          CONSTRAINT_DECL ->
          List.of();
    };
  }

  private static String unknown(Statement parameter) {
    if (parameter.is("option")) {
      return "A choice, 1 if it is taken and 0 if not";
    }
    return parameter.keywords().contains("whole") ? "An unknown whole number" : "An unknown";
  }

  private List<String> segment(String name) {
    return Stream.of(
            Stream.of(ends(name)),
            model
                .track()
                .placeOf(name)
                .map(place -> "A track of " + NameSyntax.write(place) + ".")
                .stream(),
            model
                .railway()
                .flatMap(railway -> railway.network().segment(name).gradient())
                .map(Hovers::gradient)
                .stream(),
            model.railway().stream().flatMap(railway -> segmentTimes(railway, name).stream()))
        .flatMap(lines -> lines)
        .toList();
  }

  private static String gradient(Gradient slope) {
    return slope.rise().isZero()
        ? "Level."
        : (slope.rise().signum() > 0 ? "Rises" : "Falls")
            + " by "
            + ValueText.of(slope.rise().abs(), Unit.PERMIL_SIGN)
            + " from "
            + NameSyntax.write(slope.from())
            + ".";
  }

  private List<String> linePart(Mention mention) {
    List<String> segments = model.lines().parts().get(mention.name());
    if (segments == null || mention.symbol().namespace() != Namespace.SEGMENT) {
      return List.of();
    }
    return segments.size() == 1
        ? segment(segments.get(0))
        : List.of("Stands for " + names(segments) + ".");
  }

  private static String names(List<String> names) {
    return String.join(", ", shortened(names.stream().map(NameSyntax::write).toList()));
  }

  private static String purpose(NodeKeyword node) {
    return switch (node) {
      case BOUNDARY -> "Trains start and end here.";
      case STATION -> "A train may stop here if its connection names it.";
      case BUFFER -> "A dead end: no train passes, starts or ends here.";
      case NODE -> "Trains pass here without stopping.";
    };
  }

  private String ends(String segment) {
    List<String> ends = model.track().ends(segment).stream().map(NameSyntax::write).toList();
    return switch (ends.size()) {
      case 0 -> "No node joins it yet.";
      case 1 -> "From " + ends.get(0) + "; no node joins its other end yet.";
      default -> "Between " + String.join(" and ", ends) + ".";
    };
  }

  private String neighbours(SymbolDeclaration node) {
    String names =
        node.statement().uses(Namespace.SEGMENT).stream()
            .flatMap(segment -> model.track().ends(segment).stream())
            .filter(other -> !other.equals(node.mention().name()))
            .distinct()
            .map(NameSyntax::write)
            .collect(Collectors.joining(", "));
    return names.isEmpty() ? "" : "Next to " + names + ".";
  }

  /**
   * The time of a train without settings, then those of the trains that run wholly inside it and
   * differ.
   */
  private List<String> segmentTimes(Railway railway, String name) {
    String own = time(railway, Lowering.plainTimeOn(railway.network(), name));
    Map<String, List<String>> trains = new LinkedHashMap<>();
    for (Train train : railway.trains()) {
      if (train.dynamics().isEmpty()
          && RouteAtlas.of(railway.network()).routes(train).hops().stream()
              .anyMatch(hop -> hop.segment().equals(name))) {
        model.stepsOf(train).stream()
            .flatMap(graph -> graph.steps().stream())
            .filter(
                step ->
                    step.position()
                        .filter(
                            at ->
                                at.kind() == Position.Kind.RUNNING
                                    && at.segments().equals(List.of(name)))
                        .isPresent())
            .findFirst()
            .map(step -> time(railway, step.least()))
            .filter(time -> !time.equals(own))
            .ifPresent(
                time ->
                    trains
                        .computeIfAbsent(time, key -> new ArrayList<>())
                        .add(NameSyntax.write(train.name())));
      }
    }
    List<String> lines = new ArrayList<>(List.of("Running time: " + own));
    trains.forEach(
        (time, names) -> lines.add("For " + String.join(", ", shortened(names)) + ": " + time));
    return lines;
  }

  private static String time(Railway railway, TravelTime time) {
    List<String> terms = time.terms().stream().map(new FormulaText(railway)::duration).toList();
    return terms.size() == 1 ? terms.get(0) : "max(" + String.join(", ", terms) + ")";
  }

  private List<String> train(Railway railway, Train train) {
    List<String> facts = new ArrayList<>(fastestRun(railway, train));
    if (train.savesEnergy()) {
      facts.add(
          "To save energy it may take up to "
              + ValueText.percentage(train.dynamics().orElseThrow().economy())
              + " longer from stop to stop.");
    }
    if (train.service().endless()) {
      int runs = railway.runsOf(train);
      facts.add(
          "Endless: "
              + runs
              + (runs == 1 ? " run" : " runs")
              + " in each period of "
              + new FormulaText(railway).duration(railway.period().orElseThrow())
              + ".");
    }
    train
        .booking()
        .count()
        .ifPresent(
            count ->
                facts.add(
                    "It runs "
                        + NameSyntax.writeWord(count)
                        + " times, which is at most "
                        + train.service().runs()
                        + "."));
    if (!train.service().inStep()) {
      facts.add("Each run has a route and times of its own.");
    }
    train
        .booking()
        .cancelling()
        .ifPresent(
            cost ->
                facts.add(
                    "A schedule may cancel "
                        + (train.service().repeats() && !train.service().endless()
                            ? "each run"
                            : "it")
                        + ", at a cost of "
                        + ValueText.number(cost)
                        + "."));
    List<String> before =
        railway.workings().into(train.name()).stream().map(link -> link.from().name()).toList();
    if (!before.isEmpty()) {
      facts.add("Its set comes from " + names(before) + ".");
    }
    if (!train.formation().forms().isEmpty()) {
      facts.add("Its set goes on as " + names(train.formation().forms()) + ".");
    }
    return facts;
  }

  private List<String> fastestRun(Railway railway, Train train) {
    return model.stepsOf(train).flatMap(graph -> QuickestRoute.of(railway, graph)).stream()
        .flatMap(
            run -> {
              String time = new QuantityText(railway.notation()).duration(run.time());
              String values = new FormulaText(railway).valuation(run.valuation());
              return Stream.of(
                      Stream.of(
                          "Fastest run, alone and without stops: "
                              + time
                              + (values.isEmpty() ? "" : ", with " + values)),
                      energy(railway, train, run).stream(),
                      Stream.of("Route: " + path(run.nodes())))
                  .flatMap(lines -> lines);
            })
        .toList();
  }

  private static Optional<String> energy(Railway railway, Train train, QuickestRoute run) {
    if (train.forces().isEmpty()) {
      return Optional.empty();
    }
    try {
      // A lone run may use track that is not there at these values, and is then another run.
      return LoneRun.of(railway.fix(run.valuation()), train, () -> {})
          .filter(lone -> lone.seconds().minus(run.time()).abs().compareTo(SAME_RUN) <= 0)
          .map(
              lone ->
                  String.format(
                      Locale.ROOT, "Energy of that run: %.1f kWh", lone.energy().orElse(0)));
    } catch (UnrunnableException e) {
      return Optional.empty();
    }
  }

  public static String path(List<String> nodes) {
    return String.join(" -> ", shortened(nodes.stream().map(NameSyntax::write).toList()));
  }

  private static List<String> shortened(List<String> names) {
    if (names.size() <= MOST_NODES) {
      return names;
    }
    List<String> shown = new ArrayList<>(names.subList(0, MOST_NODES - 2));
    shown.addAll(List.of("…", names.get(names.size() - 1)));
    return shown;
  }
}
