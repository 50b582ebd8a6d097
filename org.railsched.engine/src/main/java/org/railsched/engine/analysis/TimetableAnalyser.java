package org.railsched.engine.analysis;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railsched.model.Railway;
import org.railsched.model.analysis.EventGraph;
import org.railsched.model.analysis.EventGraph.Bond;
import org.railsched.model.analysis.EventGraph.RunCopy;
import org.railsched.model.analysis.EventGraph.Wait;
import org.railsched.model.analysis.Robustness;
import org.railsched.model.analysis.Robustness.Stall;
import org.railsched.model.analysis.Study;
import org.railsched.model.dynamics.Restart;
import org.railsched.model.parallel.Threads;
import org.railsched.model.schedule.Schedule;

/** Says how well a timetable holds. */
public final class TimetableAnalyser {
  private final Railway railway;
  private final Runnable checkpoint;
  private final Threads threads;

  /** The checkpoint is run often, and may throw to end the work. */
  public TimetableAnalyser(Railway railway, Runnable checkpoint) {
    this(railway, checkpoint, new Threads(Threads.cores()));
  }

  /** The threads make no difference to what it finds. */
  public TimetableAnalyser(Railway railway, Runnable checkpoint, Threads threads) {
    this.threads = threads;
    this.railway = railway;
    this.checkpoint = checkpoint;
  }

  /**
   * The schedule is legal, and makes the runs and visits that the study names.
   *
   * @throws TooLongException if endless trains would have to be followed for too long
   */
  public Robustness analyse(Schedule schedule, Study study) {
    Timeline timeline = new Timeline(railway, schedule, checkpoint);
    EventGraph graph = timeline.graphOf(timeline.surroundings());
    return new Robustness(
        schedule,
        study,
        graph,
        Buffers.of(graph, timeline),
        Tolerances.of(graph, timeline, threads),
        Optional.of(study.delays())
            .filter(delays -> !delays.isEmpty())
            .map(delays -> DelaySpread.of(timeline, graph, delays)),
        study
            .sampling()
            .map(sampling -> RandomDays.of(timeline, graph, sampling, study.hours(), threads)),
        Compression.of(timeline, study.hours()),
        timeline.period().map(any -> LeastPeriod.of(timeline)),
        stallsOf(graph));
  }

  /** Only where another run can hold the train. */
  private static List<Stall> stallsOf(EventGraph graph) {
    Set<Stall> stalls = new LinkedHashSet<>();
    for (Wait wait : graph.waits()) {
      RunCopy run = graph.runAt(wait.to());
      int event = wait.to() - run.base();
      if (wait.bond() == Bond.TRACK
          && run.plan().restart(event).filter(Restart::stalls).isPresent()) {
        stalls.add(new Stall(run.name().train(), run.plan().visitAt(event).node()));
      }
    }
    return List.copyOf(stalls);
  }
}
