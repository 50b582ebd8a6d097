package org.railsched.dsl.ide;

import com.google.common.util.concurrent.MoreExecutors;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.time.Duration;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import org.railsched.model.Railway;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Verdict;
import org.railsched.report.TextAnswer;
import org.railsched.report.html.HtmlReport;

/** Runs each check on a thread of its own, so that typing goes on. */
final class Checks {
  private final Session session;
  private final Set<Check> running = ConcurrentHashMap.newKeySet();
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          new ThreadFactoryBuilder()
              .setDaemon(true)
              .setNameFormat("check-%d")
              .setPriority(Thread.MIN_PRIORITY)
              .build());

  Checks(Session session) {
    this.session = session;
  }

  /** An earlier check of the same file is stopped. */
  Check start(Requests.SolveParams params) {
    Settings settings =
        new Settings(params.backend(), params.imitatorPath(), params.timeoutSeconds())
            .or(session.settings());
    Check check = new Check(session.client(), params.uri(), params.workDoneToken());
    Predicate<Check> earlier = other -> other.isOf(params.uri());
    stop(earlier);
    running.removeIf(earlier);
    running.add(check);
    session.run(
        () -> {
          try {
            Subject subject = Subject.of(session, params.uri());
            threads.execute(() -> solve(check, subject, settings));
          } catch (Subject.UnfitException e) {
            finish(check, Requests.SolveResult.without("invalid", e.getMessage()));
          } catch (RuntimeException | VirtualMachineError e) {
            finish(check, failure(e));
          }
        });
    return check;
  }

  private void solve(Check check, Subject subject, Settings settings) {
    Railway railway = subject.railway();
    try {
      Verdict verdict = settings.checker().solve(railway, settings.limit(check));
      String html = HtmlReport.of(subject.model().root().fileName(), railway, verdict);
      Requests.SolveResult result =
          new Requests.SolveResult(
              verdict.status().name().toLowerCase(Locale.ROOT),
              verdict.complete(),
              TextAnswer.summary(railway, verdict),
              TextAnswer.of(railway, verdict),
              html);
      session.run(
          () -> show(check, new Answers.Answer(subject.model(), railway, verdict, html), result));
    } catch (CheckerException e) {
      finish(check, Requests.SolveResult.without("failed", e.getMessage()));
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      finish(check, failure(e));
    }
  }

  /** The marks go out before the result does. */
  private void show(Check check, Answers.Answer answer, Requests.SolveResult result) {
    try {
      if (running.contains(check)) {
        session.answers().put(answer);
        session.publish();
        session.refreshAnswers();
      }
    } finally {
      finish(check, result);
    }
  }

  private Requests.SolveResult failure(Throwable fault) {
    session.log(fault);
    return Requests.SolveResult.without(
        "failed", "The check failed, which says nothing about the schedule: " + fault);
  }

  private void finish(Check check, Requests.SolveResult result) {
    running.remove(check);
    check.finish(result);
  }

  void stop(Predicate<Check> which) {
    running.stream().filter(which).forEach(check -> check.cancel(false));
  }

  /** Waits a little, so that IMITATOR is ended and its folder removed. */
  void close() {
    stop(check -> true);
    MoreExecutors.shutdownAndAwaitTermination(threads, Duration.ofSeconds(3));
  }
}
