package org.railsched.benchmarks;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One member of a family of generated models. */
interface Family {
  String FORMS =
      "serial-GROUPS-TRAINS-nop|last|free|mixed, single-LOOPS-TRAINS-UNKNOWNS,"
          + " double-STATIONS-TRAINS-UNKNOWNS, day-STATIONS-TRAINS-MISPLACED,"
          + " network-LINES-STATIONS-CHANGES, scheme-STATIONS-SERVICES-OPTIONS"
          + " or regional-STATIONS-SERVICES-instant|dynamic|speed|limit|curve";

  Pattern NAME =
      Pattern.compile("([a-z]+)-([1-9][0-9]{0,2})-([1-9][0-9]{0,3})-([a-z]+|[0-9]{1,3})");

  /** The model as a {@code .rail} file. */
  String text();

  /** The model that a name such as {@code serial-3-4-last} stands for, if any. */
  static Optional<Family> named(String name) {
    Matcher parts = NAME.matcher(name);
    if (!parts.matches()) {
      return Optional.empty();
    }
    int size = Integer.parseInt(parts.group(2));
    int trains = Integer.parseInt(parts.group(3));
    String last = parts.group(4);
    boolean counted = Character.isDigit(last.charAt(0));
    return switch (parts.group(1)) {
      case "serial" ->
          Arrays.stream(SerialParallel.Scenario.values())
              .filter(scenario -> scenario.name().equalsIgnoreCase(last))
              .findFirst()
              .map(scenario -> new SerialParallel(size, trains, scenario));
      case "single" ->
          counted
              ? Optional.of(new SingleTrack(size, trains, Integer.parseInt(last)))
              : Optional.empty();
      case "double" ->
          counted
              ? Optional.of(new DoubleTrack(size, trains, Integer.parseInt(last)))
              : Optional.empty();
      case "day" ->
          counted
              ? Optional.of(new FixedDay(size, trains, Integer.parseInt(last)))
              : Optional.empty();
      case "network" ->
          counted
              ? Optional.of(new ClockFaceNetwork(size, trains, Integer.parseInt(last)))
              : Optional.empty();
      case "scheme" ->
          counted
              ? Optional.of(new UpgradedLine(size, trains, Integer.parseInt(last)))
              : Optional.empty();
      case "regional" ->
          Arrays.stream(RegionalLine.Physics.values())
              .filter(physics -> physics.name().equalsIgnoreCase(last))
              .findFirst()
              .map(physics -> new RegionalLine(size, trains, physics));
      default -> Optional.empty();
    };
  }
}
