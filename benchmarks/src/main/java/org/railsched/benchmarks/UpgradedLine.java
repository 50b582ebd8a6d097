package org.railsched.benchmarks;

import java.util.StringJoiner;
import java.util.stream.IntStream;
/**
 * A single track that is too weak for its endless services, and what could be built: a loop at each
 * inner station, and in turn a signal or a second track in each section. The services run each way,
 * and none may lose more than eight minutes on the way. The parameter {@code cost} is the sum of the
 * prices.
 */
record UpgradedLine(int stations, int services, int options) implements Family {
  private static final int LOOP = 4;

  @Override
  public String text() {
    RailFile file = new RailFile();
    RailFile line = new RailFile();
    StringJoiner cost = new StringJoiner(" + ", "constant cost = ", "");
    int loops = Math.min(options, stations - 2);
    int metres = 0;
    for (int at = 0; at < stations; at++) {
      boolean end = at == 0 || at == stations - 1;
      boolean optional = at >= 1 && at <= loops;
      line.line("\tstation S# at #m#", at, metres, end ? " tracks 3" : optional ? " if loop" + at : "");
      int length = 4000 + 500 * ((at * 5 + 2) % 7);
      if (optional) {
        file.line("option loop#", at);
        cost.add(LOOP + at % 3 + "*loop" + at);
      }
      if (at < options - loops && at < stations - 1) {
        String name = (at % 2 == 0 ? "signal" : "second") + at;
        file.line("option #", name);
        cost.add((at % 2 == 0 ? 2 : length / 500) + "*" + name);
        line.line(at % 2 == 0 ? "\tsignal at " + (metres + length / 2) + "m if #" : "\tsection double track if #", name);
      } else if (at < stations - 1 && at > 0) {
        line.line("\tsection single track");
      }
      metres += length;
    }
    file.line("#\n\nline valley speed 100km/h setup 30s release 10s {\n#}\n", cost, line);
    for (int service = 0; service < services; service++) {
      service(file, service, "up");
      service(file, service, "down");
    }
    return file.toString();
  }

  /** The first stops everywhere, the second at every third station, and the third is a slow goods train. */
  private void service(RailFile file, int service, String way) {
    StringJoiner calls = new StringJoiner(" -> ");
    int stops = 0;
    for (int i = 0; i < stations; i++) {
      int at = way.equals("up") ? i : stations - 1 - i;
      boolean halts = i > 0 && i < stations - 1 && (service % 3 == 0 || (service % 3 == 1 && at % 3 == 0));
      stops += halts ? 1 : 0;
      calls.add("S" + at + (halts ? " stop 1min" : ""));
    }
    int speed = service % 3 == 2 ? 80 : 100;
    int metres = IntStream.range(0, stations - 1).map(at -> 4000 + 500 * ((at * 5 + 2) % 7)).sum();
    file.line("train t#_# { length 150m speed #km/h runs every 1h", service, way, speed);
    file.line("\tconnection #\n}", calls);
    file.line(
        "constraint arrival(t#_#, S#) - departure(t#_#, S#) <= #min",
        service, way, way.equals("up") ? stations - 1 : 0, service, way, way.equals("up") ? 0 : stations - 1,
        metres * 60 / 1000 / speed + stops + 8);
  }
}
