package org.railsched.engine.survey;
import org.railsched.engine.valuations.Settled;

import java.util.List;


/**
 * What came of an {@link Errand}.
 *
 * @param rest all of its valuations that are still open
 */
record Harvest(List<Finding> findings, List<Settled> settled, Lot rest, long work) {}
