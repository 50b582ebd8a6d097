package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Slack;
import org.railsched.model.Train;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.movement.Position;

/**
 * How much of its slack an accelerating train can use on a move. It loses only what it can by
 * braking and pulling again within the move. To be held at its end costs a stop and a start, which
 * come out of the slack.
 */
final class LostTime {

  /** A part of an unknown's range is looked at in so many steps. */
  private static final int SAMPLES = 8;

  /** What the train may lose where the condition holds. */
  record Allowance(Slack slack, Polyhedron condition) {}

  /** Values of the unknown paces, from fast to slow. */
  private record Part(Map<String, Rational> fast, Map<String, Rational> slow) {}

  private final Slack slack;
  private final SpeedRanges ranges;
  private final Supplement supplement;

  LostTime(Train train, SpeedRanges ranges) {
    this.ranges = ranges;
    supplement = new Supplement(train, ranges.known());
    slack =
        train.slack() instanceof Slack.Fixed fixed
            ? new Slack.Fixed(fixed.extra().fix(ranges.known()))
            : train.slack();
  }

  /** Whether the slack covers a stop at the end of a move at any valuation. */
  static boolean mayAllowAStop(
      Train train, ForceLaw law, Position position, SquaredSpeed limit, SpeedRanges ranges) {
    SpeedStretch stretch =
        new SpeedStretch(law, position.distance(), position.incline(), limit, limit, limit, true);
    return !new LostTime(train, ranges)
        .held(stretch, new Part(ranges.slowest(), ranges.slowest()))
        .isEmpty();
  }

  /** Where none of the conditions holds, the state is not allowed. */
  List<Allowance> on(ProfileGraph.State state) {
    Position.Kind kind = state.move().position().kind();
    if (kind != Position.Kind.RUNNING || slack.equals(Slack.NONE)) {
      return always(kind == Position.Kind.STANDING && state.rests() ? Slack.UNLIMITED : Slack.NONE);
    }
    SpeedStretch stretch = state.stretch();
    List<String> unknowns = stretch.speedUnknowns();
    Part whole = new Part(ranges.fastest(), ranges.slowest());
    if (unknowns.size() != 1
        || (state.rests()
            ? slack.equals(Slack.UNLIMITED)
            : Double.isInfinite(longest(stretch, whole.fast)))) {
      return within(state, whole);
    }
    String pace = unknowns.get(0);
    List<Rational> cuts = ranges.cuts(pace);
    List<Allowance> all = new ArrayList<>();
    List<Allowance> last = List.of();
    Optional<Rational> from = Optional.empty();
    for (int i = 0; i + 1 < cuts.size(); i++) {
      List<Allowance> own =
          within(
              state,
              new Part(
                  i == 0 ? whole.fast : Map.of(pace, cuts.get(i)),
                  i + 2 == cuts.size() ? whole.slow : Map.of(pace, cuts.get(i + 1))));
      if (i > 0 && !own.equals(last)) {
        addAll(all, last, new TimePiece.Range(pace, from, Optional.of(cuts.get(i))));
        from = Optional.of(cuts.get(i));
      }
      last = own;
    }
    addAll(all, last, new TimePiece.Range(pace, from, Optional.empty()));
    return all;
  }

  private static void addAll(List<Allowance> all, List<Allowance> some, TimePiece.Range range) {
    some.forEach(each -> all.add(new Allowance(each.slack, each.condition.and(range.condition()))));
  }

  private static List<Allowance> always(Slack slack) {
    return List.of(new Allowance(slack, Polyhedron.EVERYTHING));
  }

  private List<Allowance> within(ProfileGraph.State state, Part part) {
    return state.rests() ? held(state.stretch(), part) : slowed(state.stretch(), part);
  }

  private List<Allowance> slowed(SpeedStretch stretch, Part part) {
    double losable = losable(stretch, part);
    if (Double.isInfinite(losable)) {
      return always(slack);
    }
    Rational most = Decimals.down(Math.max(0, losable), Decimals.MILLISECOND);
    Slack capped = new Slack.Fixed(supplement.on(most));
    if (slack instanceof Slack.Proportional given) {
      double share = given.share().toDouble();
      return always(
          share * seconds(stretch, part.slow) <= losable
              ? slack
              : new Slack.Fixed(
                  supplement.on(
                      most.min(
                          Decimals.down(
                              share * seconds(stretch, part.fast), Decimals.MILLISECOND)))));
    }
    if (!(slack instanceof Slack.Fixed given) || most.isZero()) {
      return always(capped);
    }
    LinearExpression spare = given.extra().minus(supplement.on(most));
    List<Allowance> both = new ArrayList<>(where(spare, capped));
    both.addAll(spare.equals(LinearExpression.ZERO) ? List.of() : where(spare.negate(), slack));
    return both;
  }

  /** The slack, as far as the expression is not negative. */
  private static List<Allowance> where(LinearExpression expression, Slack slack) {
    if (expression.isConstant()) {
      return expression.constant().signum() < 0 ? List.of() : always(slack);
    }
    return List.of(new Allowance(slack, Polyhedron.of(LinearConstraint.nonNegative(expression))));
  }

  private List<Allowance> held(SpeedStretch stretch, Part part) {
    if (slack instanceof Slack.Unlimited) {
      return always(slack);
    }
    double speed = Math.sqrt(stretch.limit().roughlyAt(part.fast));
    double start = stretch.law().pull(0, stretch.incline().to().toDouble());
    if (start <= 0 || Double.isInfinite(speed)) {
      return List.of();
    }
    LinearExpression given =
        slack instanceof Slack.Proportional share
            ? supplement.on(
                Decimals.down(
                    share.share().times(stretch.distance()).toDouble() / speed + 1e-9,
                    Decimals.MILLISECOND))
            : ((Slack.Fixed) slack).extra();
    double loss = speed / (2 * stretch.law().braking().toDouble()) + speed / (2 * start);
    LinearExpression left =
        given.minus(supplement.on(Decimals.up(loss - 1e-9, Decimals.MILLISECOND)));
    return where(left, new Slack.Fixed(left));
  }

  /** No more than at any pace of the part: both times only fall as the speed rises. */
  private static double losable(SpeedStretch stretch, Part part) {
    List<String> unknowns = stretch.speedUnknowns();
    if (unknowns.size() != 1) {
      return longest(stretch, part.fast) - seconds(stretch, part.slow);
    }
    String pace = unknowns.get(0);
    Rational step = part.slow.get(pace).minus(part.fast.get(pace)).dividedBy(Rational.of(SAMPLES));
    double least = Double.POSITIVE_INFINITY;
    Rational at = part.fast.get(pace);
    for (int i = 0; i < SAMPLES; i++, at = at.plus(step)) {
      least =
          Math.min(
              least,
              longest(stretch, Map.of(pace, at)) - seconds(stretch, Map.of(pace, at.plus(step))));
    }
    return least;
  }

  static double longest(SpeedStretch stretch, Map<String, Rational> paces) {
    Drive drive = stretch.drive(paces);
    double entry =
        drive.spells().isEmpty() ? drive.exit() : Math.pow(drive.spells().get(0).from(), 2);
    return Double.isInfinite(entry)
        ? 0
        : Drive.longest(stretch.law(), stretch.ground(), entry, drive.exit());
  }

  private static double seconds(SpeedStretch stretch, Map<String, Rational> paces) {
    return Spell.secondsOf(stretch.drive(paces).spells());
  }
}
