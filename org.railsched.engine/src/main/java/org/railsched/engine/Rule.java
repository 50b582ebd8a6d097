package org.railsched.engine;

/**
 * A precedence that the model demands wherever the guard holds.
 *
 * @param harmless whether it may be demanded off that route too, where it only places events that
 *     do not happen
 */
record Rule(Guard guard, Precedence precedence, boolean harmless) {
  static Rule always(Precedence precedence) {
    return new Rule(Guard.NONE, precedence, true);
  }
}
