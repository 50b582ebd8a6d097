package org.railsched.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.analysis.KnockOn;
import org.railsched.model.analysis.Punctuality;
import org.railsched.model.analysis.Robustness;
import org.railsched.model.analysis.Stability;
import org.railsched.model.analysis.Study;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.RunName;

/** The sentences and figures of an analysis, which the text and the report share. */
public final class AnalysisSentences {
  private final Railway railway;
  private final Robustness analysis;
  private final QuantityText quantities;

  public AnalysisSentences(Railway railway, Robustness analysis) {
    this.railway = railway;
    this.analysis = analysis;
    quantities = QuantityText.of(railway);
  }

  /** Which timetable this is. */
  public String headline() {
    String values = new FormulaText(railway).valuation(analysis.schedule().valuation());
    int runs = analysis.schedule().runs().size();
    return "The timetable%s has %d %s%s."
        .formatted(
            values.isEmpty() ? "" : " for " + values,
            runs,
            runs == 1 ? "run" : "runs",
            analysis.stability().map(each -> " in a period of " + span(each.period())).orElse(""));
  }

  /** The smallest buffer, for a status bar too. */
  public String tightest() {
    return analysis.buffers().stream()
        .findFirst()
        .map(this::buffer)
        .map(
            least ->
                "Its smallest buffer is %s, between %s and %s on %s."
                    .formatted(least.length, least.first, least.second, least.on))
        .orElse("No run follows another on the same track.");
  }

  /** A buffer in words. */
  public record BufferText(String length, String first, String second, String on, String at) {}

  /** One between endless trains comes in every period, so it is told of runs from the first on. */
  public BufferText buffer(Robustness.Buffer buffer) {
    List<RunName> runs = List.of(buffer.first(), buffer.second());
    int periods =
        runs.stream().allMatch(run -> train(run).service().endless())
            ? Math.max(periodsBefore(buffer.first()), periodsBefore(buffer.second()))
            : 0;
    Rational later = analysis.schedule().period().orElse(Rational.ZERO).times(Rational.of(periods));
    return new BufferText(
        span(buffer.buffer()),
        name(later(buffer.first(), periods)),
        name(later(buffer.second(), periods)),
        Terminal.harmless(buffer.at()),
        moment(analysis.graph().timeOf(buffer.firstEvent()).plus(later)));
  }

  private Train train(RunName run) {
    return railway.train(run.train()).orElseThrow();
  }

  private int periodsBefore(RunName run) {
    return Math.max(0, -Math.floorDiv(run.run() - 1, railway.runsOf(train(run))));
  }

  private RunName later(RunName run, int periods) {
    return new RunName(run.train(), run.run() + periods * railway.runsOf(train(run)));
  }

  /**
   * A run of a service has its number, also the first. One before that is named by its period, as
   * in {@code runs.js}.
   */
  public String name(RunName run) {
    if (!train(run).service().repeats()) {
      return Terminal.harmless(run.train());
    }
    int periods = periodsBefore(run);
    String name = Terminal.harmless(run.train() + "[" + later(run, periods).run() + "]");
    return periods == 0
        ? name
        : name + (periods == 1 ? " (period before)" : " (" + periods + " periods before)");
  }

  public String span(Rational time) {
    return quantities.delay(time);
  }

  public String moment(Rational time) {
    return quantities.moment(time);
  }

  public String hours(Study.Hours hours) {
    return moment(hours.from()) + " to " + moment(hours.until());
  }

  public static String percentage(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  /** Such as {@code 42.5s ± 0.3s}. */
  public String late(Punctuality.Estimate late) {
    boolean plain = quantities.durationUnit() == Unit.PLAIN;
    return String.format(
        Locale.ROOT, plain ? "%.3f ± %.3f" : "%.1fs ± %.1fs", late.mean(), late.error());
  }

  public static String punctual(Punctuality.Estimate share) {
    return percentage(share.mean()) + " ± " + percentage(share.error());
  }

  /** The delays that were given, as in {@code up starts 5min late}. */
  public String given() {
    return AnswerSentences.list(
        analysis.study().delays().stream()
            .map(
                delay ->
                    "%s %s %s late"
                        .formatted(
                            name(delay.run()),
                            delay.at().map(place -> "leaves " + place).orElse("starts"),
                            span(delay.time())))
            .toList());
  }

  /** How the delays end. */
  public List<String> outcome(KnockOn knockOn) {
    List<String> sentences = new ArrayList<>();
    Rational sum =
        knockOn.runs().stream().map(KnockOn.LateRun::late).reduce(Rational.ZERO, Rational::plus);
    long others =
        knockOn.runs().stream()
            .filter(
                late ->
                    analysis.study().delays().stream()
                        .noneMatch(delay -> delay.run().equals(late.run().name())))
            .count();
    if (knockOn.runs().isEmpty()) {
      sentences.add("No run is late.");
    } else if (knockOn.diesOut()) {
      sentences.add(
          "%s held up. The runs end %s late in all, and the delay has died out at %s."
              .formatted(
                  others == 0
                      ? "No other run is"
                      : others == 1 ? "1 other run is" : others + " other runs are",
                  span(sum),
                  moment(knockOn.until())));
    } else {
      sentences.add(
          "The delay has not died out by %s, which is as far as it was followed."
              .formatted(moment(knockOn.until())));
    }
    for (KnockOn.Overrun overrun : knockOn.overruns()) {
      sentences.add(
          "%s runs %s into closure %s, which is taken to begin that much later."
              .formatted(
                  name(overrun.run()), span(overrun.by()), Terminal.harmless(overrun.closure())));
    }
    return sentences;
  }

  /** What the random days are, and how they end. */
  public List<String> days(Punctuality days) {
    Study.Sampling sampling = days.sampling();
    String lead =
        "On %d random days (seed %d), each run starts late by %s on average."
            .formatted(sampling.days(), sampling.seed(), span(sampling.mean()));
    if (days.runs() == 0) {
      return List.of(
          lead,
          "No run starts" + days.hours().map(hours -> " from " + hours(hours)).orElse("") + ".");
    }
    return List.of(
        lead,
        "Runs%s end %s late on average, and %s end within %s."
            .formatted(
                days.hours().map(hours -> " that start from " + hours(hours)).orElse(""),
                late(days.overall().late()),
                punctual(days.overall().punctual()),
                span(sampling.punctual())));
  }

  /** Whether delays die out, and how short the period could be. */
  public List<String> stability(Stability stability) {
    List<String> sentences = new ArrayList<>();
    Rational least = stability.least().period();
    sentences.add(
        "In these orders, the period could be as short as %s (%s of %s)."
            .formatted(
                span(least),
                ValueText.percentage(ValueText.rounded(least.dividedBy(stability.period()), 3)),
                span(stability.period())));
    if (!stability.flatOut().period().equals(least)) {
      sentences.add(
          "Late trains, which run flat out and may be held anywhere, need %s for each period."
              .formatted(span(stability.flatOut().period())));
    }
    sentences.add(
        stability.isStable()
            ? "The pattern is stable: it has time in hand to make up for a delay."
            : "The pattern is not stable: a delay that reaches its critical circle never dies out.");
    if (analysis.graph().runs().stream().anyMatch(run -> !run.isEndless())) {
      sentences.add("Only the endless trains count in that.");
    }
    return sentences;
  }

  /** That some train could not start again where it may be held. */
  public Optional<String> stalls() {
    List<String> places =
        analysis.stalls().stream().map(stall -> stall.train() + " at " + stall.at()).toList();
    return Optional.of(places)
        .filter(any -> !places.isEmpty())
        .map(
            any ->
                "These trains could not start again on the gradient if they were held: %s. They are reckoned as on level track, so their delays are too low."
                    .formatted(AnswerSentences.list(places)));
  }
}
