package org.railsched.dsl.lowering;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.problem.RailIssue;
import org.railsched.dsl.problem.TimeAdvice;
import org.railsched.dsl.rail.ApproachSetting;
import org.railsched.dsl.rail.BlockDecl;
import org.railsched.dsl.rail.ClosureDecl;
import org.railsched.dsl.rail.CrossingDecl;
import org.railsched.dsl.rail.Expression;
import org.railsched.dsl.rail.Fallback;
import org.railsched.dsl.rail.Literal;
import org.railsched.dsl.rail.NetworkDecl;
import org.railsched.dsl.rail.NetworkProperty;
import org.railsched.dsl.rail.NodeDecl;
import org.railsched.dsl.rail.NodeKeyword;
import org.railsched.dsl.rail.NodePropertyKeyword;
import org.railsched.dsl.rail.Oneway;
import org.railsched.dsl.rail.PlaceDecl;
import org.railsched.dsl.rail.SegmentDecl;
import org.railsched.dsl.rail.SegmentGradient;
import org.railsched.dsl.rail.SegmentKeyword;
import org.railsched.dsl.rail.SegmentProperty;
import org.railsched.dsl.rail.SegmentRef;
import org.railsched.dsl.rail.SegmentSetting;
import org.railsched.dsl.rail.Waypoint;
import org.railsched.dsl.scoping.ModelFiles;
import org.railsched.dsl.scoping.Symbols;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.model.Block;
import org.railsched.model.Closure;
import org.railsched.model.Crossing;
import org.railsched.model.Gradient;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Place;
import org.railsched.model.Segment;
import org.railsched.model.Unit;
import org.railsched.model.WrittenLine;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * Turns networks and closures into the plain model. A value with a mistake is reported and left
 * out, so that routes can be checked all the same.
 */
public final class TrackLowering {
  private final ModelFiles files;
  private final Symbols symbols;
  private final Values values;
  private final Map<EObject, Margins> headings = new HashMap<>();
  private final List<Rational> detours = new ArrayList<>();

  public TrackLowering(ModelFiles files, Symbols symbols, Values values) {
    this.files = files;
    this.symbols = symbols;
    this.values = values;
  }

  /** The network, if its track is sound; its values are checked in any case. */
  public Optional<Network> network(boolean sound, List<WrittenLine> lines) {
    files
        .declarations(NetworkDecl.class)
        .forEach(network -> headings.put(network, heading(network)));
    List<Segment> segments =
        files.declarations(SegmentDecl.class).stream().map(this::segment).toList();
    List<Node> nodes = files.declarations(NodeDecl.class).stream().map(this::node).toList();
    Map<Crossing, LinearExpression> crossings = new LinkedHashMap<>();
    for (CrossingDecl crossing : files.declarations(CrossingDecl.class)) {
      LinearExpression duration = values.duration(crossing.getDuration());
      directionsOf(crossing, symbols).forEach(direction -> crossings.put(direction, duration));
    }
    List<Place> places =
        files.declarations(PlaceDecl.class).stream()
            .map(
                place ->
                    new Place(place.getName(), names(place.getTracks()), files.sourceOf(place)))
            .toList();
    List<Block> blocks =
        files.declarations(BlockDecl.class).stream()
            .map(
                block ->
                    new Block(
                        block.getName(),
                        names(block.getSegments()),
                        values.condition(block.getCondition()),
                        files.sourceOf(block)))
            .toList();
    return sound
        ? Optional.of(
            new Network(
                segments,
                nodes,
                crossings,
                places,
                blocks,
                detours.stream().max(Comparator.naturalOrder()),
                lines))
        : Optional.empty();
  }

  private List<String> names(List<SegmentRef> segments) {
    return segments.stream().map(symbols::nameIn).distinct().toList();
  }

  private Margins heading(NetworkDecl network) {
    Margins margins = Margins.NONE;
    for (NetworkProperty property : network.getProperties()) {
      margins =
          switch (property.getKeyword()) {
            case SETUP -> values.withSetup(margins, property.getValue());
            case RELEASE -> values.withRelease(margins, property.getValue());
            case OVERLAP -> values.withOverlap(margins, property.getValue());
            case DETOUR -> {
              values.detour(property.getValue()).ifPresent(detours::add);
              yield margins;
            }
          };
    }
    return withApproaches(margins, network.getApproaches());
  }

  private Margins withApproaches(Margins inherited, List<ApproachSetting> approaches) {
    Margins margins = inherited;
    for (ApproachSetting approach : approaches) {
      margins = values.withApproach(margins, approach);
    }
    return margins;
  }

  /** What is given for a segment or node. */
  private static final class Given {
    private Optional<LinearExpression> duration = Optional.empty();
    private Optional<Rational> length = Optional.empty();
    private Optional<LinearExpression> pace = Optional.empty();
    private Margins margins;

    Given(Margins inherited) {
      margins = inherited;
    }
  }

  private Segment segment(SegmentDecl declared) {
    Given given = new Given(headings.get(declared.eContainer()));
    Optional<String> onewayFrom = Optional.empty();
    Optional<Gradient> gradient = Optional.empty();
    boolean fallback = false;
    for (SegmentSetting setting : declared.getProperties()) {
      if (setting instanceof Oneway oneway) {
        onewayFrom = Optional.of(symbols.nameIn(oneway.getEntry()));
      } else if (setting instanceof Fallback) {
        fallback = true;
      } else if (setting instanceof SegmentGradient slope) {
        gradient =
            values
                .measure(slope.getRise(), Measures::gradient)
                .map(rise -> new Gradient(rise, symbols.nameIn(slope.getFoot())));
      } else if (setting instanceof ApproachSetting approach) {
        given.margins = values.withApproach(given.margins, approach);
      } else if (setting instanceof SegmentProperty property) {
        setter(property.getKeyword(), given).accept(property.getValue());
      } else {
        throw Evaluator.notLowered(setting);
      }
    }
    return new Segment(
        declared.getName(),
        given.duration,
        given.length,
        given.pace,
        gradient,
        given.margins,
        onewayFrom,
        fallback,
        values.condition(declared.getCondition()),
        files.sourceOf(declared));
  }

  private Consumer<Expression> setter(SegmentKeyword keyword, Given given) {
    return switch (keyword) {
      case DURATION -> value -> given.duration = Optional.of(values.duration(value));
      case LENGTH -> value -> given.length = values.measure(value, Measures::length);
      case SPEED -> value -> given.pace = values.measure(value, Measures::pace);
      case SETUP -> value -> given.margins = values.withSetup(given.margins, value);
      case RELEASE -> value -> given.margins = values.withRelease(given.margins, value);
      case OVERLAP -> value -> given.margins = values.withOverlap(given.margins, value);
    };
  }

  private Consumer<Expression> setter(NodePropertyKeyword keyword, Given given) {
    return switch (keyword) {
      case DURATION -> setter(SegmentKeyword.DURATION, given);
      case SETUP -> setter(SegmentKeyword.SETUP, given);
      case RELEASE -> setter(SegmentKeyword.RELEASE, given);
      case OVERLAP -> setter(SegmentKeyword.OVERLAP, given);
    };
  }

  private Node node(NodeDecl declared) {
    Given given =
        new Given(endsTrack(declared) ? Margins.NONE : headings.get(declared.eContainer()));
    declared
        .getProperties()
        .forEach(property -> setter(property.getKeyword(), given).accept(property.getValue()));
    List<List<String>> sides =
        declared.getWays().stream()
            .flatMap(way -> way.getSides().stream())
            .map(side -> names(side.getSegments()))
            .toList();
    return new Node(
        declared.getName(),
        kindOf(declared.getKeyword()),
        sides,
        given.duration.orElse(LinearExpression.ZERO),
        withApproaches(given.margins, declared.getApproaches()),
        files.sourceOf(declared));
  }

  public static Node.Kind kindOf(NodeKeyword keyword) {
    return switch (keyword) {
      case BOUNDARY -> Node.Kind.BOUNDARY;
      case STATION -> Node.Kind.STATION;
      case NODE -> Node.Kind.PLAIN;
      case BUFFER -> Node.Kind.BUFFER;
    };
  }

  /** Whether no train passes through a node, so that it has one side. */
  public static boolean endsTrack(NodeDecl node) {
    return switch (node.getKeyword()) {
      case BOUNDARY, BUFFER -> true;
      case STATION, NODE -> false;
    };
  }

  public static boolean isBoundary(Waypoint waypoint) {
    return waypoint instanceof NodeDecl node && node.getKeyword() == NodeKeyword.BOUNDARY;
  }

  /** The one or two directions that a declaration is about. */
  public static List<Crossing> directionsOf(CrossingDecl crossing, Symbols symbols) {
    String from = symbols.nameIn(crossing.getFrom());
    String to = symbols.nameIn(crossing.getTo());
    return crossing.isBothWays() && !from.equals(to)
        ? List.of(new Crossing(from, to), new Crossing(to, from))
        : List.of(new Crossing(from, to));
  }

  /** Empty if it has a mistake. */
  public Optional<Closure> closure(ClosureDecl declared) {
    Optional<Quantity> from = values.time(declared.getFrom(), TimeUse.Role.MOMENT, this::moment);
    return values.time(
        declared.getTo(),
        TimeUse.Role.MOMENT,
        (value, place) -> {
          Quantity until = moment(value, place);
          Quantity start = from.orElseThrow(EvaluationException::inherited);
          LinearExpression span = until.linear().minus(start.linear());
          if (span.isConstant() && span.constant().signum() < 0) {
            throw endsTooEarly(declared, until);
          }
          return new Closure(
              declared.getName(),
              names(declared.getSegments()),
              start.linear(),
              until.linear(),
              values.condition(declared.getCondition()),
              files.sourceOf(declared));
        });
  }

  /** The usual causes are an end past midnight, and one that is written as 9.30. */
  private EvaluationException endsTooEarly(ClosureDecl declared, Quantity until) {
    Expression place = declared.getTo();
    String advice = "For a time after midnight, count on: 25:30 is 01:30 on the next day.";
    List<Fix> fixes = List.of();
    if (place instanceof Literal && until.unit() == Unit.CLOCK) {
      fixes = List.of(Fix.changeTo(SourceSpans.of(place), TimeAdvice.nextDay(until.constant())));
    } else if (place instanceof Literal literal && until.unit() == Unit.PLAIN) {
      Optional<RailIssue> doubt =
          new TimeAdvice(SourceSpans.of(place), literal.getText(), until.constant())
              .bare(values.notation(), true);
      advice = doubt.map(RailIssue::message).orElse(advice);
      fixes = doubt.map(RailIssue::fixes).orElse(fixes);
    }
    return new EvaluationException(
        Code.NEGATIVE_DURATION,
        place,
        "The closure " + quote(declared.getName()) + " ends before it begins. " + advice,
        fixes.toArray(Fix[]::new));
  }

  private Quantity moment(Quantity value, Expression place) {
    Measures.time(value, place, "Each end of a closure");
    if (value.terms().size() == 1 && value.unit() != Unit.CLOCK) {
      values.noteMoment(value.linear());
    }
    return value;
  }
}
