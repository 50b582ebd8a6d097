package org.railsched.engine.survey;

import java.util.Optional;
import org.railsched.model.exact.LinearConstraint;

/**
 * One task of a round. A few <i>resident</i> solvers stay from round to round, with all that they
 * have learned. Every other errand gets a new solver, so it has the same {@link Harvest} on any
 * machine.
 *
 * @param work after so much, it ends with the valuation that it is at
 * @param resident the number of its solver, if that is a resident
 * @param floor for an optimum: the valuations that are worth a plan
 */
record Errand(Lot lot, long work, Optional<Integer> resident, Optional<LinearConstraint> floor) {}
