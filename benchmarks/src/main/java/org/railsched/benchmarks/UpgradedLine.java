package org.railsched.benchmarks;

import java.util.StringJoiner;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
/**
 * A single track that is too weak for its endless services, and what could be built: every third station has a loop, and the others could; the track between those could be doubled; and the remaining options are signals. The services run each way,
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
    
    ObjIntConsumer<String> offer =
        (name, price) -> {
          
          file.line("option #", name);
          cost.add(price + "*" + name);
        };
    int signals = options - (stations - 1);
    int metres = 0;
    for (int at = 0; at < stations - 1; at++) {
      if (at % 3 == 0) {
        line.line("\tstation S# at #m tracks #", at, metres, at == 0 ? 3 : 2);
        line.line("\tsection double track if second#", at);
        offer.accept("second" + at, IntStream.range(at, Math.min(at + 3, stations - 1)).map(UpgradedLine::lengthOf).sum() / 500);
      } else {
        line.line("\tstation S# at #m if loop#", at, metres, at);
        offer.accept("loop" + at, LOOP + at % 4);
      }
      if (at < signals) {
        line.line("\tsignal at #m if signal#", metres + lengthOf(at) / 2, at);
        offer.accept("signal" + at, 1 + at % 2);
      }
      metres += lengthOf(at);
    }
    line.line("\tstation S# at #m tracks 3", stations - 1, metres);
    file.line("#\n\nline valley speed 100km/h setup 30s release 10s {\n#}\n", cost, line);
    for (int service = 0; service < services; service++) {
      service(file, service, "up");
      service(file, service, "down");
    }
    return file.toString();
  }

  /** Irregular but repeatable. */
  private static int lengthOf(int section) {
    return 4000 + 500 * ((section * 5 + 2) % 7);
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
    int metres = IntStream.range(0, stations - 1).map(UpgradedLine::lengthOf).sum();
    file.line("train t#_# { length 150m speed #km/h runs every 1h", service, way, speed);
    file.line("\tconnection #\n}", calls);
    file.line(
        "constraint arrival(t#_#, S#) - departure(t#_#, S#) <= #min",
        service, way, way.equals("up") ? stations - 1 : 0, service, way, way.equals("up") ? 0 : stations - 1,
        metres * 60 / 1000 / speed + stops + 8);
  }
}
