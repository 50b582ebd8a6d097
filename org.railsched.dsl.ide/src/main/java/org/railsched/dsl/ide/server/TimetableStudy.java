package org.railsched.dsl.ide.server;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.railsched.api.Analyser;
import org.railsched.api.Analysis;
import org.railsched.api.Answer;
import org.railsched.api.InvalidInputException;
import org.railsched.api.Model;
import org.railsched.api.Solver;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;

/** What an analysis looks at, as the options of {@code railsched analyse} would say it. */
record TimetableStudy(
    List<String> settings,
    List<String> delays,
    Optional<String> random,
    Optional<String> days,
    Optional<String> hours)
    implements Inquiry {

  /** A name in quotes may have a semicolon. */
  private static final Pattern DELAY = Pattern.compile("(?:\"[^\"]*+\"|[^;])++");

  /** Each may be null or blank. The delays have semicolons between them. */
  static TimetableStudy of(
      List<String> settings, String delays, String random, String days, String hours) {
    return new TimetableStudy(
        Objects.requireNonNullElse(settings, List.of()),
        DELAY
            .matcher(given(delays).orElse(""))
            .results()
            .map(MatchResult::group)
            .flatMap(delay -> given(delay).stream())
            .toList(),
        given(random),
        given(days),
        given(hours));
  }

  private static Optional<String> given(String text) {
    return Optional.ofNullable(text).map(String::strip).filter(some -> !some.isEmpty());
  }

  @Override
  public String title() {
    return "Analysing the timetable";
  }

  /** Without a schedule there is nothing to analyse, and the answer says why. */
  @Override
  public Outcome answer(Solver solver, Model model, Monitor monitor)
      throws InvalidInputException, CheckerException, BadQuestionException {
    Analyser analyser = analyser(model).monitoredBy(monitor);
    Answer answer = solver.solve(model);
    if (answer.schedules().isEmpty()) {
      return Outcome.of(answer);
    }
    monitor.progress("following the delays");
    Analysis analysis = analyser.analyse(answer);
    return new Outcome(answer, analysis.summary(), analysis.toText(), analysis.toHtml())
        .noting(analysis.warnings());
  }

  Analyser analyser(Model model) throws InvalidInputException, BadQuestionException {
    Analyser analyser = Analyser.of(model);
    for (String delay : delays) {
      analyser = analyser.withDelay(delay);
    }
    if (random.isPresent()) {
      analyser = analyser.withRandomDays(random.get(), dayCount(), Analyser.DEFAULT_SEED);
    } else if (days.isPresent()) {
      throw new BadQuestionException("Random days need a mean delay, such as 1min.");
    }
    return hours.isPresent() ? analyser.withHours(hours.get()) : analyser;
  }

  private int dayCount() throws BadQuestionException {
    if (days.filter(count -> !count.matches("[0-9]{1,9}")).isPresent()) {
      throw new BadQuestionException(
          "Expected a number of days, such as 1000, but found '" + days.orElseThrow() + "'.");
    }
    return days.map(Integer::parseInt).orElse(Analyser.DEFAULT_DAYS);
  }
}
