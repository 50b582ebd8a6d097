package org.railsched.dsl.lowering;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.model.Unit;

/**
 * What a value measures, as powers of time, length and mass.
 *
 * @param share whether it is a percentage
 */
record Dimension(int time, int length, int mass, boolean share) {
  /** A bare number: a factor in a product, and elsewhere a duration. */
  static final Dimension PLAIN = new Dimension(0, 0, 0, false);

  static final Dimension SHARE = new Dimension(0, 0, 0, true);
  static final Dimension TIME = new Dimension(1, 0, 0, false);
  static final Dimension LENGTH = new Dimension(0, 1, 0, false);
  static final Dimension SPEED = new Dimension(-1, 1, 0, false);
  static final Dimension ACCELERATION = new Dimension(-2, 1, 0, false);
  static final Dimension MASS = new Dimension(0, 0, 1, false);
  static final Dimension FORCE = new Dimension(-2, 1, 1, false);
  static final Dimension POWER = new Dimension(-3, 2, 1, false);

  static Dimension of(Unit unit) {
    return switch (unit.dimension()) {
      case TIME -> unit == Unit.PLAIN ? PLAIN : TIME;
      case LENGTH -> LENGTH;
      case SPEED -> SPEED;
      case ACCELERATION -> ACCELERATION;
      case SHARE -> SHARE;
      case MASS -> MASS;
      case FORCE -> FORCE;
      case POWER -> POWER;
    };
  }

  boolean isDuration() {
    return equals(PLAIN) || equals(TIME);
  }

  /** Of a sum or comparison of the two; empty if they do not mix. */
  Optional<Dimension> with(Dimension other) {
    if (equals(other)) {
      return Optional.of(this);
    }
    return isDuration() && other.isDuration() ? Optional.of(TIME) : Optional.empty();
  }

  Dimension times(Dimension other) {
    return product(
        time + other.time, length + other.length, mass + other.mass, share || other.share);
  }

  Dimension dividedBy(Dimension other) {
    return product(
        time - other.time, length - other.length, mass - other.mass, share && !other.share);
  }

  private static Dimension product(int time, int length, int mass, boolean share) {
    return new Dimension(time, length, mass, share && time == 0 && length == 0 && mass == 0);
  }

  /** Such as "a length". */
  String noun() {
    if (equals(PLAIN)) {
      return "a number without a unit";
    } else if (equals(TIME)) {
      return "a time";
    } else if (equals(LENGTH)) {
      return "a length";
    } else if (equals(SPEED)) {
      return "a speed";
    } else if (equals(ACCELERATION)) {
      return "an acceleration";
    } else if (equals(MASS)) {
      return "a mass";
    } else if (equals(FORCE)) {
      return "a force";
    } else if (equals(POWER)) {
      return "a power";
    }
    return share ? "a percentage" : "a quantity in " + units();
  }

  private String units() {
    String above =
        Stream.of(power("kg", mass), power("m", length), power("s", time))
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining("*"));
    return (above.isEmpty() ? "1" : above)
        + (mass < 0 ? "/" + power("kg", -mass) : "")
        + (length < 0 ? "/" + power("m", -length) : "")
        + (time < 0 ? "/" + power("s", -time) : "");
  }

  private static String power(String unit, int exponent) {
    return exponent <= 0 ? "" : exponent == 1 ? unit : unit + "^" + exponent;
  }
}
