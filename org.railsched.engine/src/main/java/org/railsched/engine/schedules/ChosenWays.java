package org.railsched.engine.schedules;

import java.util.List;
import java.util.Optional;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.TimedWay;

/**
 * The ways of some trains, to be shown.
 *
 * @param costBound what their wishes cost at least, if these ways are not proved to be the cheapest
 */
public record ChosenWays(List<TimedWay> ways, Optional<Rational> costBound) {}
