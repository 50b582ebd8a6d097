package org.railsched.engine.problem;

import java.util.List;
import org.railsched.model.exact.LinearExpression;

/**
 * On every way, a train blocks one of some tracks at least from {@code before} ahead of one event
 * until {@code after} behind another. All its ways pass both events.
 *
 * @param tracks resources, in rising order
 * @param least a time that this always lasts
 */
public record Berth(
    List<Integer> tracks,
    int takeEvent,
    int freeEvent,
    LinearExpression before,
    LinearExpression after,
    LinearExpression least) {}
