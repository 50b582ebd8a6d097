package org.railsched.dsl.ide.server;

import com.google.common.util.concurrent.MoreExecutors;
import com.google.common.util.concurrent.ThreadFactoryBuilder;
import com.google.gson.JsonPrimitive;
import java.time.Duration;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import org.railsched.api.InvalidInputException;
import org.railsched.model.check.CheckerException;

/** Runs each check or analysis on a thread of its own, so that typing goes on. */
final class SolveJobs {
  private static final Set<String> CODES_OF_QUESTIONS =
      Set.of("bad-value", "bad-objective", "usage");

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

  SolveJob start(RailProtocol.SolveParams params) {
    Settings settings =
        new Settings(params.backend(), params.imitatorPath(), params.timeoutSeconds())
            .or(session.settings());
    String imitatorSetting =
        Objects.requireNonNullElse(params.imitatorSetting(), "the setting railsched.imitatorPath");
    return start(
        params.uri(),
        params.workDoneToken(),
        WhatIf.of(params.set(), params.minimize(), params.maximize()),
        settings,
        imitatorSetting);
  }

  /** Only the built-in engine gives timetables. */
  SolveJob start(RailProtocol.AnalyseParams params) {
    Settings settings =
        new Settings(Settings.BUILTIN, null, params.timeoutSeconds()).or(session.settings());
    return start(
        params.uri(),
        params.workDoneToken(),
        TimetableStudy.of(
            params.set(), params.delays(), params.random(), params.days(), params.hours()),
        settings,
        "");
  }

  /** An earlier job on the same file is stopped. */
  private SolveJob start(
      String uri,
      JsonPrimitive token,
      Inquiry question,
      Settings settings,
      String imitatorSetting) {
    SolveJob check = new SolveJob(session.client(), uri, token, question.title());
    Predicate<SolveJob> earlier = other -> other.isOf(uri);
    stop(earlier);
    running.removeIf(earlier);
    running.add(check);
    session.run(
        () -> {
          try {
            session.models().forgetImporters();
            SolvableModel subject = SolvableModel.of(session, uri);
            threads.execute(() -> solve(check, subject, question, settings, imitatorSetting));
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
      Inquiry question,
      Settings settings,
      String imitatorSetting) {
    try {
      Inquiry.Outcome outcome =
          question
              .ask(settings.solver(imitatorSetting), subject.load(), check)
              .noting(subject.whole().stream().toList());
      SolveResults.Solved solved =
          new SolveResults.Solved(subject, outcome.answer(), outcome.html(), question.assumption());
      session.run(() -> show(check, solved, outcome, settings.backendTitle()));
    } catch (SolvableModel.UnfitException e) {
      finish(check, RailProtocol.SolveResult.without("invalid", e.getMessage()));
    } catch (BadQuestionException e) {
      finish(check, RailProtocol.SolveResult.refusingQuestion(e.getMessage()));
    } catch (InvalidInputException e) {
      String refusal = SolvableModel.refusal(e);
      finish(
          check,
          CODES_OF_QUESTIONS.contains(e.diagnostics().get(0).code())
              ? RailProtocol.SolveResult.refusingQuestion(refusal)
              : RailProtocol.SolveResult.without("invalid", refusal));
    } catch (CancellationException e) {
      finish(check, RailProtocol.SolveResult.without("unknown", e.getMessage()));
    } catch (CheckerException e) {
      finish(check, RailProtocol.SolveResult.without("failed", e.getMessage()));
    } catch (RuntimeException | VirtualMachineError | LinkageError | AssertionError e) {
      finish(check, failure(e));
    }
  }

  /** The marks go out before the result does. */
  private void show(
      SolveJob check, SolveResults.Solved answer, Inquiry.Outcome outcome, String backEnd) {
    boolean current = false;
    try {
      current = answer.isCurrent(session);
      if (running.contains(check)) {
        session.answers().put(answer);
        session.publish();
        session.refreshAnswers();
      }
    } finally {
      finish(check, RailProtocol.SolveResult.of(outcome, backEnd, !current));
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
