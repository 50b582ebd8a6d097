package org.railsched.benchmarks;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A single-track line with passing loops. Trains run in both directions, may wait in every loop,
 * and must arrive within {@code journey} of the time from which they may start.
 */
record SingleTrack(int loops, int trains, int unknownBlocks) implements Family {
  private static final int INTERVAL = 24;

  SingleTrack {
    if (unknownBlocks > loops + 1) {
      throw new IllegalArgumentException("there are only " + (loops + 1) + " blocks");
    }
  }

  @Override
  public String text() {
    RailFile file = new RailFile();
    file.line("parameter journey");
    file.unknownBlocks(unknownBlocks);
    file.line("\nnetwork singleTrack {");
    file.line("\tboundary West joins block0");
    file.line("\tsegment block0 duration #", RailFile.blockTime(0, unknownBlocks));
    for (int loop = 1; loop <= loops; loop++) {
      file.line("\tnode west# joins block# | upW#, downW# duration 1", loop, loop - 1, loop, loop);
      for (String side : List.of("up", "down")) {
        file.line("\tsegment #W# duration 1", side, loop);
        file.line("\tstation ## joins #W# | #E# duration 1", side, loop, side, loop, side, loop);
        file.line("\tsegment #E# duration 1", side, loop);
      }
      file.line("\tnode east# joins upE#, downE# | block# duration 1", loop, loop, loop, loop);
      file.line("\tsegment block# duration #", loop, RailFile.blockTime(loop, unknownBlocks));
    }
    file.line("\tboundary East joins block#\n}", loops);
    for (int train = 1; train <= trains; train++) {
      train(file, train);
    }
    return file.toString();
  }

  private void train(RailFile file, int train) {
    boolean up = train % 2 == 1;
    String from = up ? "West" : "East";
    String to = up ? "East" : "West";
    String stops =
        IntStream.rangeClosed(1, loops)
            .mapToObj(loop -> up ? "up" + loop : "down" + (loops + 1 - loop))
            .collect(Collectors.joining(" -> "));
    int ready = INTERVAL * (train - 1) + train * 7 % 11;
    file.line("\ntrain t# { connection # -> # -> # }", train, from, stops, to);
    file.line("constraint departure(t#, #) >= #", train, from, ready);
    file.line("constraint arrival(t#, #) <= # + journey", train, to, ready);
  }
}
