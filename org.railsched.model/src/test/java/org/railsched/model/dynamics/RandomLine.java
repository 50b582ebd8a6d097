package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Slack;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.TestLine;

/**
 * A line with random lengths, limits and places, and one accelerating train.
 *
 * @param choices in how many ways the train can choose its tracks and stops
 */
public record RandomLine(Railway railway, int choices) {
  /** Which speeds are unknown. */
  public enum Unknown {
    NONE,
    TOP_SPEED,
    LIMITS
  }

  /** Speeds with a prime denominator, which are never where two pieces meet. */
  public Map<String, Rational> valuation(Dice dice) {
    Map<String, Rational> values = new HashMap<>();
    for (Parameter speed : railway.parameters()) {
      int slowest = speed.high().map(pace -> (int) pace.inverse().toDouble()).orElse(3);
      int fastest = speed.low().isZero() ? 70 : (int) speed.low().inverse().toDouble();
      long steps = 1009L * dice.between(slowest, fastest - 1) + dice.between(1, 1008);
      values.put(speed.variable(), Rational.of(1009, steps));
    }
    return values;
  }

  /** One with known speeds and no slack. */
  public static RandomLine of(long seed) {
    return of(new Dice(seed), Unknown.NONE, Slack.NONE);
  }

  /** An unknown speed's range may be open at either end. */
  public static RandomLine of(Dice dice, Unknown unknown, Slack slack) {
    TestLine line = new TestLine();
    if (unknown != Unknown.NONE) {
      line.unknown("v", dice.oneOf(0, 5, 9, 14), dice.oneOf(0, 22, 35, 50));
    }
    int length = dice.oneOf(0, 40, 100, 100, 400, 700);
    int sections = dice.between(3, 7);
    boolean reverses = dice.chance(25);
    boolean fromPlace = dice.chance(40);
    boolean toPlace = reverses || dice.chance(40);
    List<String> names = new ArrayList<>();
    int choices = 1;
    for (int i = 0; i < sections; i++) {
      boolean terminal = (i == 0 && fromPlace) || (i == sections - 1 && toPlace);
      Segment[] tracks = new Segment[dice.chance(reverses ? 15 : 35) ? 2 : 1];
      for (int k = 0; k < tracks.length; k++) {
        int metres =
            dice.oneOf(0, 30, 100, 100, 400, dice.between(1, 900), dice.between(900, 2500));
        tracks[k] =
            TestLine.track(
                "s" + i + "_" + k, terminal ? length + metres : metres, limit(dice, unknown));
      }
      int own = tracks.length;
      if (terminal || (i > 0 && dice.chance(30))) {
        line.place("P" + i, tracks);
        boolean stops = !terminal && dice.chance(40);
        names.add("P" + i + (stops ? "!" : ""));
        own *= terminal || stops ? 1 : 2;
      } else {
        line.section(tracks);
      }
      choices *= reverses && i < sections - 1 ? own * own : own;
    }
    line.train(
        connection(names, fromPlace, toPlace, reverses),
        length,
        topSpeed(dice, unknown),
        TestLine.rates(
            "0." + dice.between(20, 99), dice.pick(List.of("0.3", "0.5", "0.75", "1.2"))),
        slack);
    return new RandomLine(line.railway(), choices);
  }

  private static String connection(
      List<String> places, boolean fromPlace, boolean toPlace, boolean reverses) {
    List<String> names = new ArrayList<>(places);
    if (!fromPlace) {
      names.add(0, "W");
    }
    if (reverses) {
      List<String> back = new ArrayList<>(names.subList(0, names.size() - 1));
      Collections.reverse(back);
      names.set(names.size() - 1, names.get(names.size() - 1) + "<");
      names.addAll(back);
    } else if (!toPlace) {
      names.add("E");
    }
    return String.join(" ", names);
  }

  private static Optional<LinearExpression> topSpeed(Dice dice, Unknown unknown) {
    return unknown == Unknown.TOP_SPEED
        ? TestLine.limit(dice.pick(List.of("1", "0.9")), "v")
        : TestLine.limit(dice.between(15, 45));
  }

  private static Optional<LinearExpression> limit(Dice dice, Unknown unknown) {
    if (unknown == Unknown.LIMITS && dice.chance(35)) {
      return TestLine.limit(dice.pick(List.of("1", "1", "0.7")), "v");
    }
    return dice.chance(40) ? TestLine.NO_LIMIT : TestLine.limit(dice.between(6, 40));
  }
}
