package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.engine.ConvexDriving.Outcome;
import org.railsched.engine.ConvexDriving.Vehicle;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Dynamics;
import org.railsched.model.Forces;
import org.railsched.model.Gradient;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Visit;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.lowering.RunProfiles;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.Records;
import org.railsched.model.testing.Seeds;
import org.railsched.model.testing.TestLine;

/**
 * One to three trains run one after the other and have one deadline, so they share out the time.
 * Each has its own curve from {@link ConvexDriving}, and every way to share is tried.
 */
class LeastEnergyPropertiesTest {
  private static final int SECTIONS = 5;
  private static final int SHARES = 60;

  /** A train's least energy in kWh, by rising time, and the most time that it may take. */
  private record Curve(List<Outcome> points, double longest) {
    double quickest() {
      return points.get(0).seconds();
    }

    double energy(double spare) {
      double seconds = Math.min(longest, quickest() + spare);
      for (int i = 1; i < points.size(); i++) {
        Outcome from = points.get(i - 1);
        Outcome to = points.get(i);
        if (seconds < to.seconds()) {
          double share = (seconds - from.seconds()) / (to.seconds() - from.seconds());
          return from.energy() + share * (to.energy() - from.energy());
        }
      }
      return points.get(points.size() - 1).energy();
    }
  }

  /** Sections of one length, with a limit in metres per second and a rise in permil each. */
  private record Hills(int metres, int[] limits, int[] rises) {}

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(6);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theScheduleIsWithinTwoPercentOfTheLeast(@ForAll long seed) throws CheckerException {
    Dice dice = new Dice(seed);
    TestLine line = new TestLine();
    Hills hills = lay(line, dice);
    List<Curve> curves = new ArrayList<>();
    List<Constraint> constraints = new ArrayList<>();
    int trains = 1 + Math.floorMod(seed, 3);
    for (int i = 0; i < trains; i++) {
      curves.add(addTrain(line, hills, dice));
      if (i > 0) {
        require(
            constraints,
            Condition.relative(
                Visit.arrival("t" + i, "A"),
                Visit.departure("t" + (i - 1), "B"),
                Relation.AT_LEAST,
                LinearExpression.ZERO));
      }
    }
    double quickest = curves.stream().mapToDouble(Curve::quickest).sum();
    long deadline = Math.round(quickest * (1 + dice.oneOf(2, 4, 7, 12, 25) / 100.0));
    require(
        constraints,
        Condition.absolute(
            Visit.arrival("t" + (trains - 1), "B"),
            Relation.AT_MOST,
            LinearExpression.of(deadline)));
    Railway railway = line.railway().withConstraints(constraints);
    Schedule schedule = new BuiltinChecker().solve(railway, Monitor.NONE).schedules().get(0);
    RunProfiles profiles = new RunProfiles(railway, Map.of());
    double energy =
        schedule.runs().stream().mapToDouble(run -> profiles.energy(run).orElseThrow()).sum();
    double least = least(curves, deadline - quickest);
    // With recovery, the least can be close to nothing.
    double scale = Math.max(least, curves.stream().mapToDouble(each -> each.energy(0)).sum() / 4);
    assertThat(energy).as(() -> RailText.of(railway)).isCloseTo(least, within(0.02 * scale));
  }

  private static void require(List<Constraint> constraints, Condition condition) {
    constraints.add(RailText.constraint("c" + constraints.size(), condition));
  }

  private static double least(List<Curve> curves, double spare) {
    if (curves.size() == 1) {
      return curves.get(0).energy(spare);
    }
    double least = Double.POSITIVE_INFINITY;
    for (int share = 0; share <= SHARES; share++) {
      double own = spare * share / SHARES;
      least =
          Math.min(
              least,
              curves.get(0).energy(own) + least(curves.subList(1, curves.size()), spare - own));
    }
    return least;
  }

  private static Hills lay(TestLine line, Dice dice) {
    Hills hills = new Hills(dice.oneOf(300, 600, 1500), new int[SECTIONS], new int[SECTIONS]);
    line.place("A", TestLine.track("a", 100, TestLine.NO_LIMIT));
    for (int i = 0; i < SECTIONS; i++) {
      hills.limits[i] = dice.oneOf(15, 22, 30, 30, 40);
      hills.rises[i] = dice.between(-8, 14);
      Segment track =
          Records.with(
              TestLine.track("s" + i, hills.metres, TestLine.limit(hills.limits[i])),
              "gradient",
              Optional.of(new Gradient(Rational.of(hills.rises[i], 1000), "n" + (i + 1))));
      if (i < SECTIONS - 1) {
        line.section(track);
      } else {
        line.place("B", track);
      }
    }
    return hills;
  }

  private static Curve addTrain(TestLine line, Hills hills, Dice dice) {
    long kilograms = 1000L * dice.oneOf(100, 300, 900);
    Rational mass = Rational.of(kilograms);
    Rational pull = Rational.of(dice.between(30, 90), 100);
    Rational braking = Rational.of(dice.between(4, 9), 10);
    Rational rolling = Rational.of(dice.between(10, 25), 1000);
    Rational air = Rational.of(dice.between(2, 10), 100_000);
    Forces forces =
        new Forces(
            mass,
            Rational.ZERO,
            List.of(new Forces.Effort(Rational.ZERO, pull.times(mass))),
            Optional.empty(),
            new Forces.Resistance(rolling.times(mass), Rational.ZERO, air.times(mass)),
            Rational.of(dice.oneOf(85, 100), 100),
            Rational.of(dice.oneOf(0, 0, 60), 100),
            Rational.of(dice.oneOf(10, 20, 30), 100));
    line.train(
        "A B", 0, TestLine.limit(40), new Dynamics(Optional.empty(), braking, Optional.of(forces)));
    ConvexDriving driving =
        new ConvexDriving(
            new Vehicle(
                pull.toDouble(),
                braking.toDouble(),
                rolling.toDouble(),
                air.toDouble(),
                forces.efficiency().toDouble(),
                forces.recovery().toDouble()),
            SECTIONS * hills.metres,
            at -> hills.limits[(int) (at / hills.metres)],
            at -> hills.rises[(int) (at / hills.metres)] / 1000.0);
    List<Outcome> points = new ArrayList<>();
    double longest = Double.POSITIVE_INFINITY;
    for (double price = 3000; price > 0.01; price /= price > 100 ? 5 : 1.4) {
      Outcome point = driving.at(price);
      points.add(new Outcome(point.seconds(), point.energy() * kilograms / 3.6e6));
      longest = points.get(0).seconds() * (1 + forces.economy().toDouble());
      if (point.seconds() > longest) {
        break;
      }
    }
    return new Curve(points, longest);
  }
}
