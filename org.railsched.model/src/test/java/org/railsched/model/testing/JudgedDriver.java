package org.railsched.model.testing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Dynamics;
import org.railsched.model.Slack;
import org.railsched.model.Train;
import org.railsched.model.exact.Rational;
import org.railsched.model.testing.SpeedCeiling.Stretch;

/**
 * The times of an accelerating train on one route, with its stops chosen. A lenient driver may do
 * all that any rounding allows, and a wary one only what every rounding does.
 */
final class JudgedDriver {
  private static final Rational MILLISECOND = Rational.of(1, 1000);
  private static final Rational MARGIN = Rational.of(3, 1000);

  /** An unknown speed may be treated as this much higher, at the top of its part of the range. */
  private static final Rational CAUTION = Rational.of(115, 100);

  private final Dynamics rates;
  private final List<Stretch> stretches;
  private final SpeedCeiling profile;
  private final Rounding rounding;
  private final boolean lenient;
  private final boolean cautious;
  private final Rational factor;

  /** Empty if it is unlimited. */
  private final Optional<Rational> fixedSlack;

  private final Rational slackShare;

  JudgedDriver(
      Train train,
      List<Stretch> stretches,
      Map<String, Rational> valuation,
      Rounding rounding,
      boolean lenient) {
    rates = train.dynamics().orElseThrow();
    this.stretches = stretches;
    profile = new SpeedCeiling(rates, stretches);
    this.rounding = rounding;
    this.lenient = lenient;
    cautious = !lenient && !rounding.perLeg().isZero();
    factor = Rational.ONE.plus(train.supplement().valueAt(valuation));
    fixedSlack =
        train.slack() instanceof Slack.Fixed fixed
            ? Optional.of(fixed.extra().valueAt(valuation))
            : Optional.of(Rational.ZERO).filter(any -> !train.slack().equals(Slack.UNLIMITED));
    slackShare = train.slack() instanceof Slack.Proportional given ? given.share() : Rational.ZERO;
  }

  Rational least(int move, Rational duration) {
    Rational borrowed = lenient ? MILLISECOND : Rational.ZERO;
    return duration.max(profile.time(move).minus(borrowed)).times(factor);
  }

  /** With no slack. */
  Rational longest(int move, Rational duration) {
    boolean rounded = lenient && !stretches.get(move).metres().isZero();
    return duration
        .max(profile.time(move).plus(rounded ? rounding.ofOneMove() : Rational.ZERO))
        .times(factor);
  }

  /** The time that it can lose on a move that does not end in a hold; empty for any. */
  Optional<Rational> slack(int move, Rational duration) {
    Optional<Rational> given = fixedSlack.map(slackShare.times(longest(move, duration))::plus);
    if (given.filter(Rational::isZero).isPresent()) {
      return given;
    }
    Optional<Rational> losable =
        cautious
            ? faster().losable(move).map(any -> Rational.ZERO)
            : profile.losable(move).map(time -> loosened(time).times(factor));
    if (losable.isEmpty()) {
      return given;
    }
    Rational running = slackShare.times(profile.time(move));
    Rational most =
        lenient
            ? losable
                .get()
                .plus(
                    slackShare.times(
                        longest(move, duration).minus(profile.time(move).times(factor))))
            : slackShare.isZero()
                ? losable.get()
                : losable.get().min(loosened(running).times(factor));
    return Optional.of(given.orElse(most).min(most).max(Rational.ZERO));
  }

  /** For how long it can be held at the end of a move; empty for any time, negative for never. */
  Optional<Rational> standing(int move) {
    Stretch stretch = stretches.get(move);
    Rational pace = cautious ? stretch.pace().dividedBy(CAUTION) : stretch.pace();
    Rational loss =
        rates
            .braking()
            .inverse()
            .plus(rates.acceleration().orElseThrow().inverse())
            .dividedBy(pace.plus(pace));
    Rational spare = slackShare.times(stretch.metres()).times(pace).minus(loss);
    return fixedSlack.map(loosened(SpeedCeiling.onGrid(spare)).times(factor)::plus);
  }

  Sight sight() {
    return new Sight(
        (event, approach) -> rounded(profile.before(event, approach)),
        (event, metres) -> rounded(profile.after(event, metres)));
  }

  private Rational rounded(Rational time) {
    return lenient || time.isZero()
        ? time.times(factor)
        : time.plus(MARGIN).times(factor).plus(rounding.perLeg());
  }

  private Rational loosened(Rational time) {
    return lenient ? time.plus(MARGIN) : time.minus(MARGIN);
  }

  private SpeedCeiling faster() {
    return new SpeedCeiling(
        rates,
        stretches.stream()
            .map(each -> new Stretch(each.metres(), each.pace().dividedBy(CAUTION), each.rests()))
            .toList());
  }
}
