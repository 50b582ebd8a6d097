package org.railsched.engine.survey;

import java.util.List;
import org.railsched.engine.valuations.Settled;

/**
 * What came of an {@link Errand}.
 *
 * @param rest all of its valuations that are still open
 */
record Harvest(List<Finding> findings, List<Settled> settled, Lot rest, Toil toil) {}
