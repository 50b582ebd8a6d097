package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.ObjIntConsumer;
import org.railsched.model.check.Cluster;
import org.railsched.model.check.Monitor;

/**
 * Runs the tasks here, backwards and after a trip through bytes, and loses some and does them
 * again.
 */
final class UnreliableCluster implements Cluster {
  final AtomicInteger tasks = new AtomicInteger();

  @Override
  public void run(
      List<String> shared, List<Task> given, ObjIntConsumer<String> finished, Monitor monitor) {
    for (int place = given.size() - 1; place >= 0 && !monitor.stopRequested(); place--) {
      String text = copyOf(given.get(place)).run(shared, Monitor.NONE);
      if (tasks.incrementAndGet() % 5 == 0) {
        assertThat(copyOf(given.get(place)).run(shared, Monitor.NONE)).isEqualTo(text);
      }
      finished.accept(text, place);
    }
  }

  private static Task copyOf(Task task) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
      out.writeObject(task);
      out.flush();
      return (Task)
          new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();
    } catch (IOException | ClassNotFoundException failure) {
      throw new AssertionError(failure);
    }
  }
}
