package org.railsched.benchmarks;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The family of the paper's Table 1: N groups of N parallel tracks, with one link between two
 * groups, and equal trains that must all arrive by {@code J}.
 */
record SerialParallel(int groups, int trains, Scenario scenario) implements Family {
  /** What is asked besides the deadline. */
  enum Scenario {
    /** The trains start in order. */
    NOP,
    /** As {@link #NOP}, and the last train's journey takes at most {@code bnd}. */
    LAST,
    /** The trains start in any order, so they are interchangeable. */
    FREE,
    /** As {@link #NOP}, and the first train takes {@code slow} to leave the first group. */
    MIXED
  }

  @Override
  public String text() {
    RailFile file = new RailFile();
    file.line("parameter J");
    if (scenario == Scenario.LAST || scenario == Scenario.MIXED) {
      file.line("parameter #", scenario == Scenario.LAST ? "bnd" : "slow");
    }
    file.line("\nnetwork serialParallel {");
    file.line("\tboundary S joins link0");
    file.line("\tsegment link0 duration 8");
    for (int group = 1; group <= groups; group++) {
      group(file, group);
    }
    file.line("\tboundary E joins link#\n}\n", groups);
    for (int train = 1; train <= trains; train++) {
      train(file, train);
    }
    if (scenario == Scenario.LAST) {
      file.line("constraint transfer(departure(t#, S), arrival(t#, E)) <= bnd", trains, trains);
    }
    return file.toString();
  }

  private List<String> tracks(int group) {
    return IntStream.rangeClosed(1, groups).mapToObj(track -> group + "_" + track).toList();
  }

  private void group(RailFile file, int group) {
    List<String> tracks = tracks(group);
    file.line(
        "\tnode split# joins link# | in# duration 2",
        group,
        group - 1,
        String.join(", in", tracks));
    for (String track : tracks) {
      file.line("\tsegment in# duration 7", track);
      file.line("\tstation stop# joins in# | out# duration 2", track, track, track);
      file.line("\tsegment out# duration 8", track);
    }
    file.line(
        "\tnode merge# joins out# | link# duration 1", group, String.join(", out", tracks), group);
    file.line("\tsegment link# duration #", group, group < groups ? 9 : 6);
  }

  private void train(RailFile file, int train) {
    file.line("train t# {\n\tconnection S -> E", train);
    if (scenario == Scenario.MIXED && train == 1) {
      tracks(1).forEach(track -> file.line("\tsegment out# duration slow", track));
    }
    file.line("}\nconstraint arrival(t#, E) <= J", train);
    if (scenario != Scenario.FREE && train > 1) {
      file.line("constraint departure(t#, S) <= departure(t#, S)", train - 1, train);
    }
  }
}
