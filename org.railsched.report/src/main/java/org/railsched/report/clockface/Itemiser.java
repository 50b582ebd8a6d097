package org.railsched.report.clockface;

import java.util.List;
import org.railsched.model.Railway;
import org.railsched.model.lowering.Journeys;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.operations.Operations;
import org.railsched.model.schedule.Schedule;

/** Prices the schedules of one railway, which it lowers only once, and only if it must. */
public final class Itemiser {
  private final Railway railway;
  private Operations operations;

  public Itemiser(Railway railway) {
    this.railway = railway;
  }

  /** The railway against which a schedule is replayed and priced. */
  public Railway timed(Schedule schedule) {
    return Journeys.timed(railway, this::operations, schedule.valuation());
  }

  private Operations operations() {
    if (operations == null) {
      operations = Lowering.of(railway);
    }
    return operations;
  }

  public List<JourneyOutcome> journeys(Schedule schedule) {
    return JourneyOutcome.of(timed(schedule), schedule);
  }
}
