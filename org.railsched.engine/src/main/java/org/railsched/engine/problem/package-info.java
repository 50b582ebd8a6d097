/**
 * The one form in which the search knows a question: events, steps and holds with durations that
 * are linear in the parameters, and the same in whole ticks at a valuation.
 */
package org.railsched.engine.problem;
