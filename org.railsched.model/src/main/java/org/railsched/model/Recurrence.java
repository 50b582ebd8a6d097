package org.railsched.model;

import org.railsched.model.exact.LinearExpression;

/**
 * Makes a condition hold again and again: wherever its left side is from 0 to {@code width} above
 * its bound plus some whole multiple of {@code every}.
 *
 * @param every above zero. It divides the interval of each endless train that the condition names
 */
public record Recurrence(LinearExpression every, LinearExpression width) {}
