package org.railsched.engine.plan;

import org.railsched.model.exact.Rational;

/**
 * A run's taking or freeing of what it takes or frees at one step.
 *
 * @param number a run's later ones are higher; a step's takings come before its freeings
 * @param ownTime for an endless train, the time of that event in its first run; else the time
 */
record RunEvent(int run, int number, Rational time, Rational ownTime) {}
