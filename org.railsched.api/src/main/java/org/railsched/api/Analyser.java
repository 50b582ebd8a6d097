package org.railsched.api;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import org.railsched.dsl.ArgumentException;
import org.railsched.dsl.RailArguments;
import org.railsched.engine.analysis.TimetableAnalyser;
import org.railsched.engine.analysis.TooLongException;
import org.railsched.model.Railway;
import org.railsched.model.Source;
import org.railsched.model.Train;
import org.railsched.model.analysis.Study;
import org.railsched.model.check.Monitor;
import org.railsched.model.exact.Rational;
import org.railsched.model.parallel.Threads;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.schedule.StoredTimetable;
import org.railsched.report.AnswerSentences;

/** What is to be asked of a model's timetable, as by {@code railsched analyse}. Immutable. */
public final class Analyser {
  /** The number of random days, and their seed, where the command or an editor is given none. */
  public static final int DEFAULT_DAYS = 1000;

  public static final long DEFAULT_SEED = 1;

  private static final int MOST_DAYS = 1_000_000;
  private static final Rational PUNCTUAL = Rational.of(180);

  private final Model model;
  private final Study study;
  private final Monitor monitor;
  private final int threads;

  private Analyser(Model model, Study study, Monitor monitor, int threads) {
    this.threads = threads;
    this.model = model;
    this.study = study;
    this.monitor = monitor;
  }

  /**
   * For the buffers, tolerances, occupancy and stability.
   *
   * @throws InvalidInputException if the model has no trains
   */
  public static Analyser of(Model model) throws InvalidInputException {
    model.withTrains();
    return new Analyser(model, Study.PLAIN, Monitor.NONE, Threads.cores());
  }

  /** A copy that also follows a delay, such as {@code up=5min} or {@code up[3]@Birch=5min}. */
  public Analyser withDelay(String delay) throws InvalidInputException {
    List<Study.Delay> delays = new ArrayList<>(study.delays());
    try {
      delays.add(RailArguments.delay(model.railway(), delay));
    } catch (ArgumentException problem) {
      throw badValue(problem.getMessage());
    }
    return asking(new Study(delays, study.sampling(), study.hours()));
  }

  /**
   * A copy that also simulates days on which each run starts late. A run counts as punctual up to 3
   * minutes, or in a model without units up to the mean.
   *
   * @param mean of the exponential delays, such as {@code 1min}
   * @param days from 2 to 1,000,000
   */
  public Analyser withRandomDays(String mean, int days, long seed) throws InvalidInputException {
    Rational time = span(mean, "The mean delay");
    return withSampling(time, days, seed, model.railway().notation().hasUnits() ? PUNCTUAL : time);
  }

  /** The same, with the most that a punctual run may be late, such as {@code 5min}. */
  public Analyser withRandomDays(String mean, int days, long seed, String punctual)
      throws InvalidInputException {
    return withSampling(
        span(mean, "The mean delay"), days, seed, span(punctual, "The limit of punctuality"));
  }

  private Analyser withSampling(Rational mean, int days, long seed, Rational punctual)
      throws InvalidInputException {
    if (days < 2 || days > MOST_DAYS) {
      throw badValue("There can be 2 to " + MOST_DAYS + " random days, but not " + days + ".");
    }
    if (!Double.isFinite(mean.toDouble() * mean.toDouble() * MOST_DAYS * MOST_DAYS)) {
      throw badValue("The mean delay is too long.");
    }
    return asking(
        new Study(
            study.delays(),
            Optional.of(new Study.Sampling(mean, days, seed, punctual)),
            study.hours()));
  }

  /** A copy that takes the occupancy and the punctuality over some hours, such as {@code 6-9}. */
  public Analyser withHours(String span) throws InvalidInputException {
    Study.Hours hours = HourSpan.parse(span, model.railway().notation());
    return asking(new Study(study.delays(), study.sampling(), Optional.of(hours)));
  }

  /** A copy that throws a {@link CancellationException} once the monitor asks it to stop. */
  public Analyser monitoredBy(Monitor other) {
    return new Analyser(model, study, Objects.requireNonNull(other), threads);
  }

  /**
   * A copy that works on no more than so many threads, and not on one for each core. Its analyses
   * stay the same.
   *
   * @throws IllegalArgumentException if it is below 1
   */
  public Analyser withThreads(int count) {
    return new Analyser(model, study, monitor, Threads.checked(count));
  }

  private Analyser asking(Study other) {
    return new Analyser(model, other, monitor, threads);
  }

  private Rational span(String text, String what) throws InvalidInputException {
    try {
      return RailArguments.span(model.railway(), text, what);
    } catch (ArgumentException problem) {
      throw badValue(problem.getMessage());
    }
  }

  private static InvalidInputException badValue(String message) {
    return new InvalidInputException("bad-value", message, Source.NONE);
  }

  /**
   * Examines a schedule of the model.
   *
   * @throws InvalidInputException if it is none, with each train that differs and why; or if a
   *     delay is for a run or a place that it does not have
   */
  public Analysis analyse(Schedule schedule) throws InvalidInputException {
    return analyse(StoredResult.of(schedule), List.of());
  }

  /**
   * The same for the first schedule of the model's answer, with {@linkplain Analysis#warnings
   * warnings} if that is not the only one that might be shown.
   *
   * @throws IllegalArgumentException if the answer has no schedule
   */
  public Analysis analyse(Answer answer) throws InvalidInputException {
    if (answer.schedules().isEmpty()) {
      throw new IllegalArgumentException("the answer has no schedule");
    }
    List<String> warnings = new ArrayList<>();
    if (model.railway().parameters().stream().anyMatch(each -> each.fixed().isEmpty())) {
      warnings.add(
          "The model has unknowns, so this timetable is at the edge of what works. Set their values to choose another.");
    }
    if (answer.endedEarly()) {
      warnings.add("The search ended early, so a longer one may show another timetable.");
    }
    return analyse(StoredResult.of(answer.schedules().get(0)), warnings);
  }

  /** The same for the first schedule in a file that has the form of {@link Answer#toJson}. */
  public Analysis analyse(Path result) throws InvalidInputException {
    return analyse(StoredResult.first(result, "so nothing can be analysed"), List.of());
  }

  private Analysis analyse(StoredResult result, List<String> warnings)
      throws InvalidInputException {
    Railway railway = model.railway();
    StoredTimetable stored = new StoredTimetable(railway, result.schedule());
    result.requireFit(
        railway, stored.faultsOfWhole(), "Solve the model again, perhaps with --keep.");
    for (Study.Delay delay : study.delays()) {
      check(delay, stored.whole());
    }
    try {
      return new Analysis(
          model,
          new TimetableAnalyser(railway, this::checkpoint, new Threads(threads))
              .analyse(stored.whole(), study),
          warnings);
    } catch (TooLongException problem) {
      throw badValue(problem.getMessage());
    }
  }

  private void checkpoint() {
    if (monitor.stopRequested()) {
      throw new CancellationException("The analysis was stopped.");
    }
  }

  private void check(Study.Delay delay, Schedule schedule) throws InvalidInputException {
    Train train = model.railway().train(delay.run().train()).orElseThrow();
    int number =
        train.service().endless()
            ? (delay.run().run() - 1) % model.railway().runsOf(train) + 1
            : delay.run().run();
    Schedule.Run run =
        schedule.runs().stream()
            .filter(each -> each.train().equals(train.name()) && each.run() == number)
            .findAny()
            .orElseThrow(
                () -> badValue("The timetable has no run " + delay.run() + " that could be late."));
    boolean endsAtAPlace = run.calls().get(run.calls().size() - 1).segment().isPresent();
    List<String> places =
        run.stops().stream()
            .limit(run.stops().size() - (endsAtAPlace ? 1L : 0L))
            .map(Schedule.Stop::place)
            .toList();
    List<String> left =
        Stream.concat(
                places.stream(),
                run.calls().stream()
                    .filter(call -> call.departure().isPresent())
                    .map(Schedule.Call::node))
            .toList();
    if (delay.at().filter(place -> !left.contains(place)).isPresent()) {
      throw badValue(
          "%s cannot be late leaving '%s'. It leaves %s, and a delay may be at any node that it passes."
              .formatted(
                  delay.run(),
                  delay.at().get(),
                  AnswerSentences.list(
                      train.connection().stream().filter(left::contains).distinct().toList())));
    }
  }
}
