package org.railsched.dsl.lowering;

import org.railsched.model.Visit;

/** Something unknown in an expression. */
sealed interface Term {
  /** A parameter that is a time or a bare number. */
  record Duration(String parameter) implements Term {}

  /** A parameter that is a speed. */
  record Speed(String parameter) implements Term {}

  /** The inverse of a parameter that is a speed. */
  record Pace(String parameter) implements Term {
    String variable() {
      return "1/" + parameter;
    }
  }

  /** The number of sets that a train's working needs. */
  record Sets(String train) implements Term {}

  /** The time of a visit. */
  record Event(Visit visit) implements Term {}
}
