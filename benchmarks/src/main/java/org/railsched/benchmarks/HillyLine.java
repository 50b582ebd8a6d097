package org.railsched.benchmarks;

import java.util.Random;

/**
 * One train that runs by forces from end to end of a line, with no stop. Each section has a
 * gradient and a limit of its own.
 */
record HillyLine(int kilometres, int sections, Driving driving) implements Family {
  /** In tenths of per mille. */
  private static final int STEEPEST = 200;

  /** What is asked. */
  enum Driving {
    /** The least time. */
    QUICKEST,
    /** The least energy, with a deadline that is about a tenth later. */
    ECONOMY
  }

  @Override
  public String text() {
    RailFile file = new RailFile();
    if (driving == Driving.QUICKEST) {
      file.line("parameter journey\n");
    }
    file.line("network hills {\n\tbuffer n0 joins first\n\tsegment first length 300m speed 60km/h");
    // The class's algorithm is specified, so the line is the same everywhere.
    Random random = new Random(1);
    int[] starts = starts(random);
    int slope = 0;
    int limit = 120;
    double height = 0;
    double secondsAtLimits = 0;
    for (int i = 1; i <= sections; i++) {
      // The higher and steeper it is, the likelier it is to bend down.
      boolean steeper = random.nextInt(200) - 100 > height + slope / 3.0;
      slope = next(slope, (steeper ? 1 : -1) * (10 + random.nextInt(70)), -STEEPEST, STEEPEST);
      limit = next(limit, (random.nextBoolean() ? 10 : -10) * (1 + random.nextInt(2)), 80, 160);
      int metres = starts[i] - starts[i - 1];
      height += slope * metres / 10_000.0;
      secondsAtLimits += 3.6 * metres / limit;
      file.line("\tnode n# joins # | s#", i, i == 1 ? "first" : "s" + (i - 1), i);
      file.line(
          "\tsegment s# length #m speed #km/h gradient #permil from n#",
          i,
          metres,
          limit,
          slope / 10.0,
          i);
    }
    file.line("\tnode n# joins s# | last", sections + 1, sections);
    file.line("\tsegment last length 300m speed 60km/h\n\tbuffer n# joins last", sections + 2);
    file.line("\tplace West on first\n\tplace East on last\n}\n");
    file.line(
        "train express {\n\tlength 200m speed 160km/h braking 0.5m/s2\n\t#",
        RegionalLine.EXPRESS_FORCES);
    if (driving == Driving.ECONOMY) {
      file.line("\teconomy 30%");
    }
    file.line(
        "\tconnection West depart = 0s -> East arrive <= #\n}",
        driving == Driving.QUICKEST ? "journey" : Math.round(1.18 * secondsAtLimits + 90) + "s");
    return file.toString();
  }

  /** In metres. A section has from half to one and a half times the mean length. */
  private int[] starts(Random random) {
    int[] starts = new int[sections + 1];
    for (int i = 1; i <= sections; i++) {
      double shift = i == sections ? 0 : (random.nextDouble() - 0.5) / 2;
      starts[i] =
          Math.max(
              starts[i - 1] + 1, (int) Math.round(1000.0 * kilometres * (i + shift) / sections));
    }
    return starts;
  }

  /** The change, or its opposite where it would pass a bound. */
  private static int next(int value, int change, int least, int most) {
    return value + change < least || value + change > most ? value - change : value + change;
  }
}
