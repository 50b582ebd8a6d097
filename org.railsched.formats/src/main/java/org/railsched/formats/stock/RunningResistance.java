package org.railsched.formats.stock;

import java.math.BigDecimal;

/** The three terms of a resistance, each in newtons at 100 km/h. */
record RunningResistance(BigDecimal constant, BigDecimal linear, BigDecimal square) {
  static final RunningResistance NONE =
      new RunningResistance(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);

  RunningResistance plus(RunningResistance other) {
    return new RunningResistance(
        constant.add(other.constant), linear.add(other.linear), square.add(other.square));
  }
}
