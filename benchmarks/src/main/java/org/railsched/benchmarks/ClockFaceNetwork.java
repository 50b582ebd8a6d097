package org.railsched.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Corridors that cross in a grid, with a hub at each crossing. Those from west to east have double
 * track, and the others single track with a loop at each station. Each carries two lines: a local
 * that stops everywhere, and an express that must stop only at hubs. Every set turns round at the
 * ends. Changes and journeys have weights, and every tenth change must be short.
 */
record ClockFaceNetwork(int lines, int stations, int changes) implements Family {
  private int rows() {
    return (corridors() + 1) / 2;
  }

  private int corridors() {
    return Math.max(2, lines / 2);
  }

  @Override
  public String text() {
    RailFile file = new RailFile();
    List<List<String>> corridors =
        IntStream.range(0, corridors()).mapToObj(this::stationsOf).toList();
    Map<String, List<String>> tracks = new LinkedHashMap<>();
    file.line("network grid setup 30s release 10s {");
    for (int corridor = 0; corridor < corridors.size(); corridor++) {
      track(file, corridor, corridors.get(corridor), tracks);
    }
    tracks.forEach((station, own) -> file.line("\tplace # on #", station, String.join(", ", own)));
    file.line("}\n");
    file.line(
        "type local { length 80m speed 120km/h acceleration 0.8m/s2 braking 0.7m/s2 journey weight 20 }");
    file.line(
        "type express { length 200m speed 160km/h acceleration 0.5m/s2 braking 0.7m/s2 journey weight 40 }");
    for (int corridor = 0; corridor < corridors.size(); corridor++) {
      for (String type : List.of("local", "express")) {
        line(file, type, corridor, corridors.get(corridor));
      }
    }
    for (int change = 0; change < changes; change++) {
      change(file, change);
    }
    return file.toString();
  }

  /** Its own stations are at its ends, and spread between its hubs. */
  private List<String> stationsOf(int corridor) {
    int columns = corridors() - rows();
    int hubs = corridor < rows() ? columns : rows();
    int own = Math.max(2, (stations - rows() * columns + corridor) / corridors());
    List<String> names = new ArrayList<>();
    for (int i = 0, hub = 0; i < own; i++) {
      names.add("S" + corridor + "_" + i);
      for (; i < own - 1 && hub * (own - 1) < (i + 1) * hubs; hub++) {
        names.add(corridor < rows() ? hub(corridor, rows() + hub) : hub(hub, corridor));
      }
    }
    return names;
  }

  private static String hub(int row, int column) {
    return "H" + row + "_" + column;
  }

  /** Lengths are irregular but repeatable. */
  private void track(
      RailFile file, int corridor, List<String> names, Map<String, List<String>> tracks) {
    String behind = "";
    for (int at = 0; at < names.size(); at++) {
      String id = corridor + "_" + at;
      boolean end = at == 0 || at == names.size() - 1;
      List<String> own =
          Stream.of("a", "b", "c").limit(end ? 3 : 2).map(letter -> letter + id).toList();
      tracks.computeIfAbsent(names.get(at), key -> new ArrayList<>()).addAll(own);
      for (String track : own) {
        file.line("\tsegment # length 400m", track);
        if (end) {
          file.line("\tbuffer end# joins #", track, track);
        }
      }
      if (at > 0) {
        file.line("\tnode west# joins # | #", id, behind, String.join(", ", own));
      }
      if (at < names.size() - 1) {
        String length = 4000 + 500 * ((at * 5 + corridor * 3) % 9) + "m";
        behind = corridor < rows() ? "up" + id + ", down" + id : "open" + id;
        if (corridor < rows()) {
          file.line("\tsegment up# length # oneway from east#", id, length, id);
          file.line("\tsegment down# length # oneway from west#_#", id, length, corridor, at + 1);
        } else {
          file.line("\tsegment open# length #", id, length);
        }
        file.line("\tnode east# joins # | #", id, String.join(", ", own), behind);
      }
    }
  }

  private void line(RailFile file, String type, int corridor, List<String> names) {
    boolean local = type.equals("local");
    for (String way : List.of("up", "down")) {
      StringJoiner calls = new StringJoiner(" -> ");
      for (int i = 0; i < names.size(); i++) {
        String name = names.get(way.equals("up") ? i : names.size() - 1 - i);
        boolean stops = i > 0 && i < names.size() - 1 && (local || name.startsWith("H"));
        calls.add(name + (stops ? " stop 1min" : ""));
      }
      file.line("\ntrain ##_# {\n\ttype #\n\tconnection #", type, corridor, way, type, calls);
      file.line("\truns every #", local && corridor < rows() ? "30min" : "1h");
      file.line("\tforms ##_# after 5min\n}", type, corridor, way.equals("up") ? "down" : "up");
    }
  }

  /** Each hub has 32 changes between its corridors, which are taken in an irregular order. */
  private void change(RailFile file, int change) {
    int hubs = rows() * (corridors() - rows());
    int row = change % hubs % rows();
    int column = rows() + change % hubs / rows();
    int kind = (change / hubs * 13 + change % hubs * 7) % 32;
    String one = train(row, kind);
    String other = train(column, kind / 4);
    file.line(
        "change # -> # at # in [3min, #min] weight #",
        kind < 16 ? one : other,
        kind < 16 ? other : one,
        hub(row, column),
        change % 10 == 9 ? 15 : 63,
        1 + change * 7 % 19);
  }

  private static String train(int corridor, int kind) {
    return (kind % 2 == 0 ? "local" : "express") + corridor + (kind / 2 % 2 == 0 ? "_up" : "_down");
  }
}
