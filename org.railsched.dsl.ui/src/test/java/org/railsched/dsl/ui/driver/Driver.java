package org.railsched.dsl.ui.driver;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;

/**
 * Runs inside the workbench: takes the steps in turn, records their outcomes, and closes Eclipse.
 */
public final class Driver implements IStartup {
  interface Step {
    void take() throws Exception;
  }

  /** Thrown by a step that needs a tool which is not installed. */
  static final class Skipped extends RuntimeException {
    private static final long serialVersionUID = 1;

    Skipped(String reason) {
      super(reason);
    }
  }

  private final List<IStatus> errors = new CopyOnWriteArrayList<>();

  @Override
  public void earlyStartup() {
    String run = System.getProperty("railsched.run");
    if (run != null) {
      Platform.addLogListener((status, plugin) -> errors.add(status));
      new Thread(() -> drive(Path.of(run)), "driver").start();
    }
  }

  private void drive(Path run) {
    Map<String, Step> steps = new LinkedHashMap<>();
    steps.putAll(new Editing(run).steps());
    steps.putAll(new Tutorial(run).steps());
    steps.putAll(new Mishaps(run).steps());
    steps.putAll(new Checking(run).steps());
    steps.putAll(new Typing().steps());
    steps.put(
        "the plug-in has logged no error",
        () -> assertThat(errors).filteredOn(Driver::isOurError).isEmpty());
    try {
      int number = 0;
      for (Map.Entry<String, Step> step : steps.entrySet()) {
        String outcome = outcome(step.getValue());
        Files.writeString(run.resolve("steps/%02d %s".formatted(++number, step.getKey())), outcome);
        if (outcome.startsWith("failed")) {
          // Each step builds on the one before.
          Ui.screenshot(run.resolve("failure.png"));
          Runtime.getRuntime().halt(1);
        }
      }
      Files.write(
          run.resolve("finished"),
          Checking.servers().stream().map(server -> "" + server.pid()).toList());
      Ui.run(() -> Ui.page().closeAllEditors(false));
      Display.getDefault().asyncExec(PlatformUI.getWorkbench()::close);
    } catch (Exception | AssertionError e) {
      System.err.println(trace(e));
      Runtime.getRuntime().halt(1);
    }
  }

  private static boolean isOurError(IStatus status) {
    return status.matches(IStatus.ERROR)
        && (status.toString() + (status.getException() == null ? "" : trace(status.getException())))
            .replace("org.railsched.dsl.ui.driver", "")
            .contains("org.railsched.dsl.ui");
  }

  private static String outcome(Step step) {
    try {
      step.take();
      return "passed";
    } catch (Skipped e) {
      return "skipped: " + e.getMessage();
    } catch (Exception | AssertionError | LinkageError e) {
      return "failed: " + trace(e);
    }
  }

  private static String trace(Throwable failure) {
    StringWriter text = new StringWriter();
    failure.printStackTrace(new PrintWriter(text));
    return text.toString();
  }
}
