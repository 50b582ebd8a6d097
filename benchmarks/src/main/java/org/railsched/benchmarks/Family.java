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
          + ", hills-KILOMETRES-SECTIONS-quickest|economy"
          + " or regional-STATIONS-SERVICES-instant|dynamic|speed|limit|curve|forces|forcespeed";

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
          variant(SerialParallel.Scenario.values(), last)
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
          variant(RegionalLine.Physics.values(), last)
              .map(physics -> new RegionalLine(size, trains, physics));
      case "hills" ->
          variant(HillyLine.Driving.values(), last)
              .map(driving -> new HillyLine(size, trains, driving));
      default -> Optional.empty();
    };
  }

  private static <T extends Enum<T>> Optional<T> variant(T[] all, String name) {
    return Arrays.stream(all).filter(one -> one.name().equalsIgnoreCase(name)).findFirst();
  }
}
