package org.railsched.dsl.lowering;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.rail.AvoidDecl;
import org.railsched.dsl.rail.Call;
import org.railsched.dsl.rail.CallReversal;
import org.railsched.dsl.rail.CallStop;
import org.railsched.dsl.rail.ConnectionDecl;
import org.railsched.dsl.rail.CrossingDecl;
import org.railsched.dsl.rail.Expression;
import org.railsched.dsl.rail.FormsDecl;
import org.railsched.dsl.rail.GridDecl;
import org.railsched.dsl.rail.JourneyDecl;
import org.railsched.dsl.rail.OptionalDecl;
import org.railsched.dsl.rail.PlaceDecl;
import org.railsched.dsl.rail.ResistanceDecl;
import org.railsched.dsl.rail.ServiceDecl;
import org.railsched.dsl.rail.SlackDecl;
import org.railsched.dsl.rail.TractionDecl;
import org.railsched.dsl.rail.TrainDecl;
import org.railsched.dsl.rail.TrainKeyword;
import org.railsched.dsl.rail.TrainMember;
import org.railsched.dsl.rail.TrainOrType;
import org.railsched.dsl.rail.TrainProperty;
import org.railsched.dsl.rail.TypeUse;
import org.railsched.dsl.scoping.ModelFiles;
import org.railsched.dsl.scoping.Symbols;
import org.railsched.model.Booking;
import org.railsched.model.Crossing;
import org.railsched.model.Dynamics;
import org.railsched.model.Forces;
import org.railsched.model.Formation;
import org.railsched.model.Margins;
import org.railsched.model.Parameter;
import org.railsched.model.Service;
import org.railsched.model.Slack;
import org.railsched.model.Source;
import org.railsched.model.Train;
import org.railsched.model.Unit;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;

/** Turns one train into the plain model. A value with a mistake is reported and left out. */
public final class TrainLowering {
  private final Symbols symbols;
  private final Values values;
  private final List<String> connection = new ArrayList<>();
  private final Set<Integer> reversals = new HashSet<>();
  private final Set<Integer> stops = new HashSet<>();
  private final Set<String> avoided = new LinkedHashSet<>();

  private final Map<Crossing, LinearExpression> crossings = new LinkedHashMap<>();
  private Optional<Rational> detour = Optional.empty();
  private Slack slack = Slack.NONE;
  private LinearExpression supplement = LinearExpression.ZERO;
  private Optional<Forces> forces = Optional.empty();
  private Rational length = Rational.ZERO;
  private Optional<LinearExpression> pace = Optional.empty();
  private Optional<Rational> acceleration = Optional.empty();
  private Optional<Rational> braking = Optional.empty();
  private Margins margins = Margins.NONE;
  private Service service = Service.ONCE;
  private Formation formation = Formation.NONE;
  private Polyhedron condition = Polyhedron.EVERYTHING;
  private Optional<String> count = Optional.empty();
  private Optional<Rational> cancelling = Optional.empty();

  private TrainLowering(Symbols symbols, Values values) {
    this.symbols = symbols;
    this.values = values;
  }

  /** A type is lowered like a train, so that it is checked. */
  public static Train lower(
      TrainOrType declared,
      TrainSettings settings,
      ModelFiles files,
      Symbols symbols,
      Values values,
      SegmentDurations durations) {
    TrainLowering lowering = new TrainLowering(symbols, values);
    if (declared instanceof TrainDecl train) {
      lowering.condition = values.condition(train.getCondition());
    }
    settings.connection().ifPresent(lowering::connect);
    settings.members().forEach(lowering::take);
    lowering.forces = ForcesLowering.lower(settings, values);
    return lowering.train(declared.getName(), durations.of(settings), files.sourceOf(declared));
  }

  private Train train(String name, Map<String, LinearExpression> durations, Source source) {
    Optional<Dynamics> dynamics =
        braking
            .filter(rate -> acceleration.isPresent() || forces.isPresent())
            .map(rate -> new Dynamics(acceleration, rate, forces));
    return new Train(
        name,
        connection,
        reversals,
        stops,
        avoided,
        detour,
        durations,
        crossings,
        slack,
        supplement,
        length,
        pace,
        dynamics,
        margins,
        service,
        formation,
        new Booking(condition, count, cancelling),
        source);
  }

  private void connect(ConnectionDecl declared) {
    for (Call call : declared.getCalls()) {
      boolean place =
          symbols.resolve(call.getNode()).filter(PlaceDecl.class::isInstance).isPresent();
      if (place && call.getOptions().stream().anyMatch(CallReversal.class::isInstance)) {
        reversals.add(connection.size());
      }
      if (place && call.getOptions().stream().anyMatch(CallStop.class::isInstance)) {
        stops.add(connection.size());
      }
      connection.add(symbols.nameIn(call.getNode()));
    }
  }

  private void take(TrainMember member) {
    if (member instanceof TrainProperty property) {
      setter(property.getKeyword()).accept(property.getValue());
    } else if (member instanceof CrossingDecl crossing) {
      LinearExpression duration = values.duration(crossing.getDuration());
      TrackLowering.directionsOf(crossing, symbols)
          .forEach(direction -> crossings.put(direction, duration));
    } else if (member instanceof SlackDecl extra) {
      slack =
          extra.isUnlimited()
              ? Slack.UNLIMITED
              : values
                  .time(extra.getValue(), TimeUse.Role.DURATION, Measures::slack)
                  .orElse(Slack.NONE);
    } else if (member instanceof AvoidDecl avoid) {
      avoid.getSegments().forEach(segment -> avoided.add(symbols.nameIn(segment)));
    } else if (member instanceof ServiceDecl runs) {
      service = service(runs);
    } else if (member instanceof OptionalDecl optional) {
      cancelling = values.time(optional.getCost(), TimeUse.Role.DURATION, Measures::cost);
    } else if (member instanceof FormsDecl forms) {
      formation =
          Formation.forming(forms.getTrains().stream().map(symbols::nameIn).distinct().toList());
    } else if (!(member instanceof ConnectionDecl
        || member instanceof TypeUse
        || member instanceof GridDecl
        || member instanceof TractionDecl
        || member instanceof ResistanceDecl
        || member instanceof JourneyDecl)) {
      throw Evaluator.notLowered(member);
    }
  }

  /** An interval with a mistake is zero. */
  private Service service(ServiceDecl runs) {
    if (runs.getInterval() == null) {
      Optional.ofNullable(runs.getRoutes())
          .ifPresent(routes -> values.measure(routes, TrainLowering::noTurns));
      return Service.paths(runs(runs.getCount()));
    }
    Service plain =
        runs.getCount() == null
            ? Service.endless(
                values
                    .time(runs.getInterval(), TimeUse.Role.DURATION, this::endlessInterval)
                    .orElse(LinearExpression.ZERO))
            : new Service(
                runs(runs.getCount()), values.duration(runs.getInterval(), "An interval"));
    return Optional.ofNullable(runs.getRoutes())
        .flatMap(routes -> values.measure(routes, Measures::alternates))
        .map(plain::alternating)
        .orElse(plain);
  }

  private static int noTurns(Quantity value, Expression place) {
    throw new EvaluationException(
        Code.BAD_ALTERNATE,
        place,
        "Runs without an interval each have a route of their own already. Leave 'alternate' out, or add 'every'.");
  }

  /** The most that there can be. */
  private int runs(Expression written) {
    // After a mistake in the count, no run that a constraint names should be a second mistake.
    return values
        .measure(
            written,
            (value, place) ->
                value.isConstant() ? Measures.runs(value, place) : counted(value, place))
        .orElse(Integer.MAX_VALUE);
  }

  private int counted(Quantity value, Expression place) {
    Parameter parameter =
        values
            .wholeAlone(value)
            .orElseThrow(
                () ->
                    new EvaluationException(
                        Code.NOT_CONSTANT,
                        place,
                        "The number of runs is known, or is one whole parameter alone, as after 'parameter n in [0, 10] whole'."));
    count = Optional.of(parameter.variable());
    return Measures.runs(
        Quantity.of(parameter.high().orElseThrow().max(Rational.ONE), Unit.PLAIN), place);
  }

  private LinearExpression endlessInterval(Quantity value, Expression place) {
    LinearExpression interval = Measures.time(value, place, "An interval").linear();
    if (values.least(interval).filter(least -> least.signum() > 0).isEmpty()) {
      throw new EvaluationException(
          Code.BAD_INTERVAL,
          place,
          "The interval of an endless train must be above zero, but this "
              + (value.isConstant()
                  ? "is " + value.show() + "."
                  : "need not be. Give its parameters ranges that keep it so."));
    }
    return interval;
  }

  private Consumer<Expression> setter(TrainKeyword keyword) {
    return switch (keyword) {
      case LENGTH ->
          value -> length = values.measure(value, Measures::length).orElse(Rational.ZERO);
      case SPEED -> value -> pace = values.measure(value, Measures::pace);
      case ACCELERATION -> value -> acceleration = rate(value, "Acceleration");
      case BRAKING -> value -> braking = rate(value, "Braking");
      case DETOUR -> value -> detour = values.detour(value);
      case SUPPLEMENT ->
          value ->
              supplement =
                  values.measure(value, Measures::supplement).orElse(LinearExpression.ZERO);
      // These are read together, as its forces.
      case MASS, POWER, ROTATING, EFFICIENCY, RECOVERY, ECONOMY -> value -> {};
      case SETUP -> value -> margins = values.withSetup(margins, value);
      case RELEASE -> value -> margins = values.withRelease(margins, value);
    };
  }

  private Optional<Rational> rate(Expression expression, String role) {
    return values.measure(expression, (value, place) -> Measures.rate(value, place, role));
  }
}
