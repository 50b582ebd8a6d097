package org.railsched.engine.survey;

import java.util.List;
import java.util.Optional;
import org.railsched.engine.plan.ShelvedPlan;

/** Cells that lie near each other, and a plan from near them to start from. */
record Lot(Optional<ShelvedPlan> guide, List<Cell> cells) {}
