package org.railsched.dsl.ui.check;

import java.nio.file.Path;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.BiConsumer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.railsched.dsl.ui.RailPlugin;
import org.railsched.dsl.ui.RailPreferences;
import org.railsched.dsl.ui.files.OpenFile;
import org.railsched.dsl.ui.files.OpenFiles;
import org.railsched.dsl.ui.server.ModelQuestion;
import org.railsched.dsl.ui.server.RailServerProxy.SolveResult;
import org.railsched.dsl.ui.server.Server;
import org.railsched.dsl.ui.server.ServerException;

/**
 * Has the server solve or analyse a file. When cancelled, it still collects what was proved so far.
 */
final class CheckJob extends Job {
  private static final long POLL_MILLIS = 100;
  private static final long STOPPING_NANOS = TimeUnit.SECONDS.toNanos(30);

  private final OpenFile file;
  private final ModelQuestion question;
  private final BiConsumer<CheckJob, String> onProgress;
  private volatile SolveResult result = stopped();
  private volatile Server.Call<SolveResult> request;
  private volatile boolean withdrawn;

  CheckJob(OpenFile file, ModelQuestion question, BiConsumer<CheckJob, String> onProgress) {
    super(question.activity() + " the schedule of " + file.path().getFileName());
    this.file = file;
    this.question = question;
    this.onProgress = onProgress;
  }

  String fileName() {
    return file.path().getFileName().toString();
  }

  /** Word that comes before this job's own answer is about an earlier one. */
  void outdate(Path asked) {
    if (asked.equals(file.path()) && request != null && request.answer().isDone()) {
      withdrawn = true;
    }
  }

  boolean isOutdated() {
    return result.reportHtml() != null && (withdrawn || result.outdated());
  }

  SolveResult answer() {
    return result;
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    String token = UUID.randomUUID().toString();
    ModelQuestion.Subject subject =
        new ModelQuestion.Subject(
            file.uri(), RailPreferences.imitatorPath(), RailPreferences.PAGE, token);
    monitor.beginTask("", IProgressMonitor.UNKNOWN);
    OpenFiles files = RailPlugin.get().files();
    files.onProgress(
        token,
        message -> {
          monitor.subTask(message);
          onProgress.accept(this, message);
        });
    try {
      file.server().revive();
      request = file.call(server -> question.putTo(server, subject));
      result = await(request, monitor);
      if (result.status().equals("failed")
          && question.usesImitator()
          && !result.text().contains(RailPreferences.PAGE)) {
        String advice =
            "\n\nIn Eclipse, the back end and IMITATOR's path are under "
                + RailPreferences.PAGE
                + ".";
        result = SolveResult.without("failed", result.summary(), result.text().strip() + advice);
      }
    } catch (ExecutionException e) {
      result =
          SolveResult.without(
              "failed",
              "The check failed, so nothing is known about the schedule.",
              ServerException.of(e).getMessage());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      files.forgetProgress(token);
    }
    return monitor.isCanceled() ? Status.CANCEL_STATUS : Status.OK_STATUS;
  }

  private static SolveResult await(Server.Call<SolveResult> call, IProgressMonitor monitor)
      throws ExecutionException, InterruptedException {
    while (!monitor.isCanceled()) {
      Optional<SolveResult> answer = poll(call, TimeUnit.MILLISECONDS.toNanos(POLL_MILLIS));
      if (answer.isPresent()) {
        return answer.get();
      }
    }
    call.stop();
    return poll(call, STOPPING_NANOS).orElseGet(CheckJob::stopped);
  }

  private static Optional<SolveResult> poll(Server.Call<SolveResult> call, long nanos)
      throws ExecutionException, InterruptedException {
    try {
      return Optional.of(call.answer().get(nanos, TimeUnit.NANOSECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    }
  }

  private static SolveResult stopped() {
    return SolveResult.without("unknown", "The check was stopped before it had an answer.", "");
  }
}
