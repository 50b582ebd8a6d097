package org.railsched.engine.survey;
import org.railsched.engine.plan.ShelvedPlan;

import java.util.List;
import java.util.Optional;


/** Cells that lie near each other, and a plan from near them to start from. */
record Lot(Optional<ShelvedPlan> guide, List<Cell> cells) {}
