package org.railsched.model.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.railsched.model.dynamics.SpeedProfile.Action;

/**
 * Finds the driving of a leg for which energy plus a price for each second is least, by dynamic
 * programming over distance and the square of the speed. The value of a speed is convex, so each
 * stage has one speed to pull up to and one to brake down to; between them the train coasts. The
 * table only chooses: the driving is then integrated as any other, so it can be driven as timed.
 */
final class DrivingTable {
  /** The squares from 0 to that of the quickest run are cut into so many steps. */
  private static final int SPEEDS = 200;

  /** The speed at each of those steps, as a share of the highest; and its inverse. */
  private static final double[] SHARES =
      IntStream.rangeClosed(0, SPEEDS).mapToDouble(k -> Math.sqrt(k / (double) SPEEDS)).toArray();

  private static final double[] INVERSES = Arrays.stream(SHARES).map(share -> 1 / share).toArray();

  private static final int STAGES = 250;
  private static final double LONGEST_STAGE = 60;

  /** No driving is slower than this share of the quickest run's speed. */
  private static final double SLOWEST = 0.08;

  /** The share by which the square may change in a stage that counts as holding a speed. */
  private static final double HOLDING = 0.005;

  /** The share of the resistance below which a force counts as none. */
  private static final double TOUCH = 0.3;

  /** What a stall costs, in seconds. */
  private static final double STALL = 1e6;

  /**
   * A part of a move.
   *
   * @param start the square of the quickest run's speed at its start; {@code end} likewise
   */
  private record Stage(int move, Ground ground, double limit, double start, double end) {}

  private final Traction law;
  private final List<SpeedStretch> leg;
  private final boolean endsAtSpeed;
  private final double braking;
  private final List<Stage> stages = new ArrayList<>();

  /** By stage and speed: the squares at the stage's end, by pulling and by coasting. */
  private final float[][] pulled;

  private final float[][] coasted;

  private final double[] sums = new double[SPEEDS + 1];

  DrivingTable(Traction law, List<SpeedStretch> leg) {
    this.law = law;
    this.leg = leg;
    braking = law.braking().toDouble();
    double stride =
        Math.min(
            LONGEST_STAGE,
            leg.stream().mapToDouble(stretch -> stretch.distance().toDouble()).sum() / STAGES);
    for (int move = 0; move < leg.size(); move++) {
      addStages(move, stride);
    }
    endsAtSpeed = stages.get(stages.size() - 1).end > 1e-6;
    pulled = new float[stages.size()][SPEEDS + 1];
    coasted = new float[stages.size()][SPEEDS + 1];
    for (int i = 0; i < stages.size(); i++) {
      Stage stage = stages.get(i);
      for (int k = 0; k <= SPEEDS; k++) {
        double square = stage.start * k / SPEEDS;
        pulled[i][k] =
            (float)
                (k == SPEEDS
                    ? stage.end
                    : Drive.squareAfter(law::pull, stage.ground, 0, square, stage.ground.metres()));
        coasted[i][k] =
            (float) Drive.squareAfter(law::coast, stage.ground, 0, square, stage.ground.metres());
      }
    }
  }

  private void addStages(int move, double stride) {
    SpeedStretch stretch = leg.get(move);
    Ground ground = stretch.ground();
    List<Spell> quickest = stretch.drive(Map.of()).spells();
    int parts = quickest.isEmpty() ? 0 : (int) Math.ceil(ground.metres() / stride);
    int spell = 0;
    double begun = 0;
    double square = quickest.isEmpty() ? 0 : Math.pow(quickest.get(0).from(), 2);
    for (int i = 1; i <= parts; i++) {
      double end = ground.metres() * i / parts;
      while (spell + 1 < quickest.size() && begun + quickest.get(spell).metres() < end) {
        begun += quickest.get(spell++).metres();
      }
      double speed =
          i == parts
              ? quickest.get(quickest.size() - 1).to()
              : quickest.get(spell).speedAt(end - begun);
      stages.add(
          new Stage(
              move,
              ground.part(ground.metres() * (i - 1) / parts, end),
              stretch.limit().roughlyAt(Map.of()),
              square,
              speed * speed));
      square = speed * speed;
    }
  }

  /**
   * For each move, its spells; empty if the table has led the train into a stall. The price is in
   * joules.
   */
  List<List<Spell>> cheapestAt(double price) {
    double[] pullTo = new double[stages.size()];
    double[] brakeTo = new double[stages.size()];
    double[] values = new double[SPEEDS + 1];
    // A train that leaves the network does so as fast as it can.
    for (int k = 0; k < SPEEDS && endsAtSpeed; k++) {
      values[k] =
          law.drawnFor(stages.get(stages.size() - 1).end * (SPEEDS - k) / SPEEDS) * 100
              + price * (SPEEDS - k);
    }
    for (int i = stages.size() - 1; i >= 0; i--) {
      pullTo[i] = bestSquare(stages.get(i), values, price, law.drawnFor(1));
      brakeTo[i] = Math.max(pullTo[i], bestSquare(stages.get(i), values, price, -law.drawnFor(-1)));
      values = valuesBefore(i, values, price, pullTo[i], brakeTo[i]);
    }
    List<List<Spell>> spells = new ArrayList<>();
    leg.forEach(stretch -> spells.add(new ArrayList<>()));
    double square = stages.get(0).start;
    for (int i = 0; i < stages.size() && square >= 0; i++) {
      square = drive(stages.get(i), square, pullTo[i], brakeTo[i], spells.get(stages.get(i).move));
    }
    return square < 0 ? List.of() : spells;
  }

  /** The best end of a stage, if each unit of its square costs so much. */
  private double bestSquare(Stage stage, double[] values, double price, double cost) {
    if (stage.end <= 0) {
      return 0;
    }
    int lowest = (int) Math.ceil(SLOWEST * SLOWEST * SPEEDS);
    double work = cost * stage.end / SPEEDS;
    double time = price * stage.ground.metres() / (2 * Math.sqrt(stage.end));
    int best = SPEEDS;
    double least = Double.POSITIVE_INFINITY;
    for (int k = SPEEDS; k >= lowest; k--) {
      sums[k] = work * k + values[k] + time * INVERSES[k];
      if (sums[k] < least) {
        least = sums[k];
        best = k;
      }
    }
    // A parabola through its neighbours lets the driving change smoothly with the price.
    double shift =
        best == SPEEDS || best == lowest
            ? 0
            : (sums[best - 1] - sums[best + 1])
                / (2 * (sums[best - 1] + sums[best + 1] - 2 * sums[best]));
    return stage.end * (best + shift) / SPEEDS;
  }

  private double[] valuesBefore(
      int index, double[] after, double price, double pullTo, double brakeTo) {
    Stage stage = stages.get(index);
    double[] values = new double[SPEEDS + 1];
    float[] pulling = pulled[index];
    float[] coasting = coasted[index];
    double perStep = stage.start / SPEEDS;
    double steps = stage.end <= 0 ? 0 : SPEEDS / stage.end;
    double highest = Math.sqrt(stage.start);
    double drawn = law.drawnFor(1);
    double credited = -law.drawnFor(-1);
    double timeAtUnitSpeed = 2 * price * stage.ground.metres();
    for (int k = 0; k <= SPEEDS; k++) {
      double end = aim(stage, perStep * k, pulling[k], coasting[k], pullTo, brakeTo);
      boolean stalls = end <= 0 && (stage.end > 0 || k == 0);
      double place = stalls ? 0 : end * steps;
      int below = Math.min(SPEEDS - 1, (int) place);
      double gained = end - coasting[k];
      values[k] =
          gained * (gained > 0 ? drawn : credited)
              + (stalls
                  ? price * STALL
                  : timeAtUnitSpeed / (highest * SHARES[k] + (end > 0 ? Math.sqrt(end) : 0)))
              + after[below]
              + (after[below + 1] - after[below]) * (place - below);
    }
    return values;
  }

  private double aim(
      Stage stage, double square, double pulling, double coasting, double pullTo, double brakeTo) {
    double wanted =
        higher(
            higher(pullTo, lower(coasting, brakeTo)), square - 2 * braking * stage.ground.metres());
    return lower(lower(pulling, stage.end), wanted);
  }

  /** Much quicker than the library's, which heeds NaN. */
  private static double lower(double one, double other) {
    return one < other ? one : other;
  }

  private static double higher(double one, double other) {
    return one > other ? one : other;
  }

  /** Returns the square at the stage's end, or -1 after a stall. */
  private double drive(
      Stage stage, double square, double pullTo, double brakeTo, List<Spell> spells) {
    double metres = stage.ground.metres();
    // The quickest run's speed is known only as well as its spells, and must not read as a reason
    // to brake.
    Drive quickest = new Drive(law, stage.ground, square, stage.limit, stage.end * (1 + 1e-4));
    if (quickest.stalls()) {
      return -1;
    }
    double coasting = Drive.squareAfter(law::coast, stage.ground, 0, square, metres);
    double end = aim(stage, square, quickest.exit(), coasting, pullTo, brakeTo);
    boolean full = end >= Math.min(quickest.exit(), stage.end) * (1 - 1e-9);
    // Where a limit ahead makes it brake, it does not pull first.
    if (full && (square + end == 0 || (end > coasting && !quickest.does(Action.BRAKING)))) {
      spells.addAll(quickest.spells());
      return quickest.exit();
    }
    // A touch of power or brakes saves nothing that counts.
    if (coasting > 0
        && coasting <= stage.end
        && Math.abs(end - coasting) <= TOUCH * Math.abs(square - coasting)) {
      spells.add(new Spell(Action.COASTING, metres, Math.sqrt(square), Math.sqrt(coasting)));
      return coasting;
    }
    boolean holds = Math.abs(end - square) <= HOLDING * square || (end < square && end > coasting);
    spells.add(
        new Spell(
            holds ? Action.CRUISING : end > coasting ? Action.ACCELERATING : Action.BRAKING,
            metres,
            Math.sqrt(square),
            Math.sqrt(end)));
    return end;
  }
}
