package org.railsched.dsl.ide.server;

import com.google.common.util.concurrent.MoreExecutors;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.railsched.api.Answer;
import org.railsched.api.InvalidInputException;
import org.railsched.model.check.CheckerException;

/** Runs each check on a thread of its own, so that typing goes on. */
final class SolveJobs {
  private final Session session;
  private final Set<SolveJob> running = ConcurrentHashMap.newKeySet();
  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          new ThreadFactoryBuilder()
              .setDaemon(true)
              .setNameFormat("check-%d")
              .setPriority(Thread.MIN_PRIORITY)
              .build());

  SolveJobs(Session session) {
    this.session = session;
  }

  /** An earlier check of the same file is stopped. */
  SolveJob start(RailProtocol.SolveParams params) {
    Settings settings =
        new Settings(params.backend(), params.imitatorPath(), params.timeoutSeconds())
            .or(session.settings());
    String imitatorSetting =
        Objects.requireNonNullElse(params.imitatorSetting(), "the setting railsched.imitatorPath");
    SolveJob check = new SolveJob(session.client(), params.uri(), params.workDoneToken());
    Predicate<SolveJob> earlier = other -> other.isOf(params.uri());
    stop(earlier);
    running.removeIf(earlier);
    running.add(check);
    session.run(
        () -> {
          try {
            SolvableModel subject = SolvableModel.of(session, params.uri());
            threads.execute(
                () -> solve(check, subject, WhatIf.of(params), settings, imitatorSetting));
          } catch (SolvableModel.UnfitException e) {
            finish(check, RailProtocol.SolveResult.without("invalid", e.getMessage()));
          } catch (RuntimeException | VirtualMachineError e) {
            finish(check, failure(e));
          }
        });
    return check;
  }

  private void solve(
      SolveJob check,
      SolvableModel subject,
      WhatIf question,
      Settings settings,
      String imitatorSetting) {
    if (question.hasTwoGoals()) {
      finish(
          check,
          RailProtocol.SolveResult.without("invalid", "Either minimise or maximise, not both."));
      return;
    }
    try {
      WhatIf.Outcome outcome =
          question.ask(settings.solver(imitatorSetting).monitoredBy(check), subject.load());
      Answer answer = outcome.answer();
      String doubts =
          outcome.warnings().stream().map(doubt -> " " + doubt).collect(Collectors.joining());
      String html = answer.toHtml();
      RailProtocol.SolveResult result =
          new RailProtocol.SolveResult(
              answer.status().name().toLowerCase(Locale.ROOT),
              answer.isComplete(),
              answer.summary() + doubts,
              answer.toText() + (doubts.isEmpty() ? "" : "\n" + doubts.strip() + "\n"),
              html,
              settings.backendTitle(),
              false);
      SolveResults.Solved solved =
          new SolveResults.Solved(subject.snapshot(), answer, html, question.assumption());
      session.run(() -> show(check, solved, result));
    } catch (SolvableModel.UnfitException e) {
      finish(check, RailProtocol.SolveResult.without("invalid", e.getMessage()));
    } catch (InvalidInputException e) {
      finish(check, RailProtocol.SolveResult.without("invalid", SolvableModel.refusal(e)));
    } catch (CheckerException e) {
      finish(check, RailProtocol.SolveResult.without("failed", e.getMessage()));
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      finish(check, failure(e));
    }
  }

  /** The marks go out before the result does. */
  private void show(SolveJob check, SolveResults.Solved answer, RailProtocol.SolveResult result) {
    boolean current = false;
    try {
      current = SolveResults.isCurrent(answer.model(), session);
      if (running.contains(check)) {
        session.answers().put(answer);
        session.publish();
        session.refreshAnswers();
      }
    } finally {
      finish(check, current ? result : result.asOutdated());
    }
  }

  private RailProtocol.SolveResult failure(Throwable fault) {
    session.log(fault);
    return RailProtocol.SolveResult.without(
        "failed", "The check failed, which says nothing about the schedule: " + fault);
  }

  private void finish(SolveJob check, RailProtocol.SolveResult result) {
    running.remove(check);
    check.finish(result);
  }

  void stop(Predicate<SolveJob> which) {
    running.stream().filter(which).forEach(check -> check.cancel(false));
  }

  /** Waits a little, so that IMITATOR is ended and its folder removed. */
  void close() {
    stop(check -> true);
    MoreExecutors.shutdownAndAwaitTermination(threads, Duration.ofSeconds(3));
  }
}
