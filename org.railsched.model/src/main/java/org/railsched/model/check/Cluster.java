package org.railsched.model.check;

import java.io.Serializable;
import java.util.List;
import java.util.function.ObjIntConsumer;

/**
 * Other machines that do a study's tasks. A task gives the same text wherever and however often it
 * is run, so one that is lost can simply be run again. Several threads may use a cluster at once.
 */
public interface Cluster {
  /** Some of a study's work. It needs only the classes of Railsched's model and engine. */
  interface Task extends Serializable {
    /** Throws if it fails, or the monitor stops it. */
    String run(List<String> shared, Monitor monitor);
  }

  /**
   * Runs each task, and returns when all are done, or soon after the monitor asks it to stop.
   *
   * @param shared what each task is to be given. Later calls pass the same objects again, and more,
   *     so each need be sent to a machine only once
   * @param finished hears of each task's text and place in the list, one at a time
   * @throws CheckerException if a task cannot be done
   */
  void run(List<String> shared, List<Task> tasks, ObjIntConsumer<String> finished, Monitor monitor)
      throws CheckerException;
}
