package org.railsched.benchmarks;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A double-track line whose directions meet on a flat junction at the east end. Slow trains stop in
 * each station's loop; expresses can overtake them there, and cannot stop. All must arrive within
 * {@code late} of their booked time.
 */
record DoubleTrack(int stations, int trains, int unknownBlocks) implements Family {
  private static final int INTERVAL = 26;
  private static final int SLOW_BLOCK = 16;

  DoubleTrack {
    if (unknownBlocks > stations + 1) {
      throw new IllegalArgumentException("there are only " + (stations + 1) + " blocks");
    }
  }

  @Override
  public String text() {
    RailFile file = new RailFile();
    file.line("parameter late");
    file.unknownBlocks(unknownBlocks);
    file.line("\nnetwork doubleTrack {");
    file.line("\tboundary West joins up0, down0");
    track(file, "up");
    track(file, "down");
    file.line("\tnode junction joins up#, down# | throat duration 1", stations, stations);
    file.line("\tsegment throat duration 2");
    file.line("\tboundary East joins throat\n}");
    for (int train = 0; train < trains; train++) {
      train(file, train);
    }
    return file.toString();
  }

  private void track(RailFile file, String side) {
    file.line("\tsegment #0 duration #", side, RailFile.blockTime(0, unknownBlocks));
    for (int station = 1; station <= stations; station++) {
      String at = side + station;
      file.line("\tnode #W joins ## | #Main, #LoopW duration 1", at, side, station - 1, at, at);
      file.line("\tsegment #Main duration 2", at);
      file.line("\tsegment #LoopW duration 1", at);
      file.line("\tstation #Stop joins #LoopW | #LoopE duration 2", at, at, at);
      file.line("\tsegment #LoopE duration 1", at);
      file.line("\tnode #E joins #Main, #LoopE | # duration 1", at, at, at, at);
      file.line("\tsegment # duration #", at, RailFile.blockTime(station, unknownBlocks));
    }
  }

  private void train(RailFile file, int index) {
    boolean up = index % 4 < 2;
    boolean slow = index % 2 == 0;
    String name = (slow ? "slow" : "express") + (index + 1);
    String side = up ? "up" : "down";
    String from = up ? "West" : "East";
    String to = up ? "East" : "West";
    String stops =
        IntStream.rangeClosed(1, stations)
            .mapToObj(station -> side + (up ? station : stations + 1 - station) + "Stop")
            .collect(Collectors.joining(" -> "));
    file.line("\ntrain # {", name);
    // Naming one node keeps an express on its own side of the line.
    file.line("\tconnection # -> # -> #", from, slow ? stops : side + "1W", to);
    for (int block = 0; slow && block <= stations; block++) {
      file.line("\tsegment ## duration #", side, block, SLOW_BLOCK);
    }
    int ready = INTERVAL * (2 * (index / 4) + index % 2) + index * 3 % 7;
    int booked = ready + (slow ? SLOW_BLOCK + 6 : 13) * (stations + 1);
    file.line("}\nconstraint departure(#, #) >= #", name, from, ready);
    file.line("constraint arrival(#, #) <= # + late", name, to, booked);
  }
}
