package org.railsched.benchmarks;

/**
 * A single-track line in physical units, with a loop at each station. Services run hourly, in turn
 * up and down. The first two of every four stop everywhere; the others stop at every third station,
 * and wherever else they must let a train by. Each must arrive within a given time of that from
 * which it may start: the unknown {@code journey}, or else five minutes for each section.
 */
record RegionalLine(int stations, int services, Physics physics) implements Family {
  static final String EXPRESS_FORCES =
      "mass 420t rotating 6% traction 300kN at 0km/h, 270kN at 80km/h power 5600kW resistance 8kN, 3kN, 9kN at 100km/h";

  private static final String LOCAL_FORCES =
      "mass 150t rotating 8% traction 160kN power 2000kW resistance 2kN, 1kN, 4kN at 100km/h";

  private static final int RUNS = 3;

  /** How the trains change speed, and what is asked. */
  enum Physics {
    /** In no time. */
    INSTANT,
    /** They accelerate and brake. */
    DYNAMIC,
    /** They do, and only the stopping trains' top speed is unknown. */
    SPEED,
    /** They do, and only the limit between two of the stations is unknown. */
    LIMIT,
    /** They do, and both that top speed and the journey time are unknown. */
    CURVE,
    /** As {@link #DYNAMIC}, but they run by forces, over gradients. */
    FORCES,
    /** As {@link #SPEED}, by forces too. */
    FORCESPEED
  }

  @Override
  public String text() {
    RailFile file = new RailFile();
    if (asksForJourney()) {
      file.line("parameter journey in [0min, 10h]");
    }
    if (asksForTopSpeed() || physics == Physics.LIMIT) {
      file.line("parameter v in [#km/h, 140km/h]", asksForTopSpeed() ? 60 : 10);
    }
    file.line("\nnetwork line setup 20s release 10s {");
    file.line("\tboundary West joins open0");
    open(file, 0);
    for (int at = 1; at <= stations; at++) {
      file.line("\tnode west# joins open# | main#, loop#", at, at - 1, at, at);
      file.line("\tsegment main# length 400m", at);
      file.line("\tsegment loop# length 400m speed 60km/h", at);
      file.line("\tplace S# on main#, loop#", at, at, at);
      file.line("\tnode east# joins main#, loop# | open#", at, at, at, at);
      open(file, at);
    }
    file.line("\tboundary East joins open#\n}\n", stations);
    file.line(
        "type local { length 80m speed ## }",
        asksForTopSpeed() ? "v" : "120km/h",
        running("0.8", LOCAL_FORCES));
    file.line("type express { length 200m speed 160km/h# }", running("0.5", EXPRESS_FORCES));
    for (int service = 0; service < services; service++) {
      service(file, service);
    }
    return file.toString();
  }

  private String running(String acceleration, String forces) {
    if (physics == Physics.INSTANT) {
      return "";
    }
    return " "
        + (hasForces() ? forces : "acceleration " + acceleration + "m/s2")
        + " braking 0.7m/s2";
  }

  private boolean hasForces() {
    return physics == Physics.FORCES || physics == Physics.FORCESPEED;
  }

  private boolean asksForJourney() {
    return physics != Physics.SPEED && physics != Physics.LIMIT && physics != Physics.FORCESPEED;
  }

  private boolean asksForTopSpeed() {
    return physics == Physics.SPEED || physics == Physics.CURVE || physics == Physics.FORCESPEED;
  }

  /** Lengths, limits and gradients are irregular but repeatable. */
  private void open(RailFile file, int index) {
    file.line(
        "\tsegment open# length #m speed ##",
        index,
        3000 + 350 * ((index * 5 + 2) % 9),
        physics == Physics.LIMIT && index == stations / 2 ? "v" : 100 + 20 * (index % 3) + "km/h",
        hasForces()
            ? " gradient "
                + (3 * ((index * 4 + 1) % 9) - 12)
                + "permil from "
                + (index == 0 ? "West" : "east" + index)
            : "");
  }

  private void service(RailFile file, int service) {
    boolean up = service % 2 == 0;
    boolean local = service % 4 < 2;
    int ready = 60 * service / services + service * 7 % 5;
    StringBuilder calls = new StringBuilder();
    for (int i = 1; i <= stations; i++) {
      int at = up ? i : stations + 1 - i;
      calls.append(" -> S").append(at).append(local || at % 3 == 0 ? " stop 40s" : "");
    }
    file.line("\ntrain t# {\n\ttype #", service + 1, local ? "local" : "express");
    file.line(
        "\tconnection # depart >= #min# -> # arrive <= #min + #",
        up ? "West" : "East",
        ready,
        calls,
        up ? "East" : "West",
        ready,
        asksForJourney() ? "journey" : 5 * (stations + 1) + "min");
    file.line("\truns # every 1h\n}", RUNS);
  }
}
