package org.railsched.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.railsched.model.analysis.EventGraph.Bond;
import org.railsched.model.analysis.KnockOn;
import org.railsched.model.analysis.Punctuality;
import org.railsched.model.analysis.Robustness;
import org.railsched.model.analysis.Robustness.Buffer;
import org.railsched.model.analysis.Robustness.Limit;
import org.railsched.model.analysis.Robustness.Tolerance;
import org.railsched.model.analysis.Stability;
import org.railsched.model.analysis.StretchUse;
import org.railsched.model.exact.Rational;
import org.railsched.report.PatternTables.Listing;

/** The tables of an analysis, as cells. Runs of a service that fare alike share a row. */
public final class AnalysisTables {
  private final Robustness analysis;
  private final AnalysisSentences words;

  public AnalysisTables(Robustness analysis, AnalysisSentences words) {
    this.analysis = analysis;
    this.words = words;
  }

  /** The row of the first of each kind, and in a last cell how many are like it. */
  private static <T> List<List<String>> folded(
      List<T> items, Function<T, Object> kind, Function<T, List<String>> cells) {
    Map<Object, List<T>> kinds = new LinkedHashMap<>();
    items.forEach(
        item -> kinds.computeIfAbsent(kind.apply(item), key -> new ArrayList<>()).add(item));
    List<List<String>> rows = new ArrayList<>();
    for (List<T> alike : kinds.values()) {
      List<String> row = new ArrayList<>(cells.apply(alike.get(0)));
      row.add(alike.size() == 1 ? "" : alike.size() - 1 + " more");
      rows.add(row);
    }
    return rows;
  }

  public Listing buffers() {
    return new Listing(
            "Buffers between runs that follow each other, smallest first",
            "rllllr",
            List.of("buffer", "first", "then", "on", "at", "alike"),
            folded(analysis.buffers(), AnalysisTables::kindOf, this::cells))
        .trimmed();
  }

  /** Buffers of one kind share a row. */
  public static Object kindOf(Buffer buffer) {
    return List.of(buffer.first().train(), buffer.second().train(), buffer.at(), buffer.buffer());
  }

  private List<String> cells(Buffer buffer) {
    AnalysisSentences.BufferText text = words.buffer(buffer);
    return List.of(text.length(), text.first(), text.second(), text.on(), text.at());
  }

  public Listing tolerances() {
    List<Tolerance> sorted = new ArrayList<>(analysis.tolerances());
    sorted.sort(
        Comparator.comparing((Tolerance each) -> each.limit().isEmpty())
            .thenComparing(each -> each.limit().map(Limit::time).orElse(Rational.ZERO)));
    return new Listing(
            "How late each run may start before it holds up another, least first",
            "rllr",
            List.of("tolerance", "run", "then it holds up", "alike"),
            folded(
                sorted,
                each ->
                    List.of(
                        each.run().train(),
                        each.limit().map(limit -> List.of(limit.time(), limit.at()))),
                each ->
                    List.of(
                        each.limit().map(limit -> words.span(limit.time())).orElse("any"),
                        words.name(each.run()),
                        each.limit().map(this::victim).orElse(""))))
        .trimmed();
  }

  private String victim(Limit limit) {
    return limit
        .run()
        .map(run -> words.name(run) + ", " + where(limit.bond(), limit.at()))
        .orElse("closure " + limit.at());
  }

  public static String where(Bond bond, String at) {
    return switch (bond) {
      case TRACK -> "on " + at;
      case STOP -> "by its stop at " + at;
      case CHANGE -> "by the change at " + at;
      case WORKING -> "by the turn-round at " + at;
    };
  }

  public Listing delays(KnockOn knockOn) {
    return new Listing(
            "If " + words.given(),
            "llrrl",
            List.of("run", "due out", "ends late by", "at most", "passed on by"),
            knockOn.runs().stream()
                .map(
                    late ->
                        List.of(
                            words.name(late.run().name()),
                            words.moment(late.run().departs()),
                            words.span(late.late()),
                            late.worst().equals(late.late()) ? "" : words.span(late.worst()),
                            late.cause()
                                .map(
                                    cause ->
                                        words.name(cause.run())
                                            + ", "
                                            + where(cause.bond(), cause.at()))
                                .orElse("")))
                .toList())
        .trimmed();
  }

  /** Of many trains, only their ends, the least punctual first. */
  public Listing punctuality(Punctuality days, int mostRows) {
    boolean all = days.points().size() <= mostRows;
    List<Punctuality.AtPoint> points =
        new ArrayList<>(days.points().stream().filter(point -> all || point.ends()).toList());
    if (!all) {
      points.sort(Comparator.comparing(point -> point.score().punctual().mean()));
    }
    return new Listing(
        all
            ? "Punctuality, with its standard error"
            : "Punctuality at the end, with its standard error, worst first",
        "llrr",
        List.of(
            "train", "at", "late on average", "within " + words.span(days.sampling().punctual())),
        points.stream()
            .map(
                point ->
                    List.of(
                        point.train(),
                        point.place() + (point.starts() ? " (start)" : ""),
                        words.late(point.score().late()),
                        AnalysisSentences.punctual(point.score().punctual())))
            .toList());
  }

  public Listing occupancy() {
    List<StretchUse> uses = new ArrayList<>(analysis.occupancy());
    uses.sort(Comparator.comparing(StretchUse::share).reversed());
    StretchUse.Basis basis = uses.isEmpty() ? StretchUse.Basis.PERIOD : uses.get(0).basis();
    String over =
        switch (basis) {
          case GIVEN -> "from " + words.hours(uses.get(0).hours());
          case PERIOD -> "in each period";
          case BUSIEST_HOUR -> "in the busiest hour of each stretch";
          case WHOLE_TIMETABLE -> "while each stretch is in use";
        };
    boolean same = basis == StretchUse.Basis.GIVEN || basis == StretchUse.Basis.PERIOD;
    return new Listing(
            "Occupancy " + over + ", with the runs pushed together (UIC 406)",
            "rrlrl",
            List.of("share", "time", "stretch", "runs", "when"),
            uses.stream()
                .map(
                    use ->
                        List.of(
                            AnalysisSentences.percentage(use.share().toDouble()),
                            words.span(use.time()),
                            use.section(),
                            Integer.toString(use.runs()),
                            same ? "" : words.hours(use.hours())))
                .toList())
        .trimmed();
  }

  public Listing circle(Stability.Circle circle) {
    return new Listing(
        "The circle of runs that sets the least period",
        "lll",
        List.of("run", "holds up", "how"),
        circle.turns().stream()
            .map(turn -> List.of(words.name(turn.run()), words.name(turn.next()), how(turn)))
            .toList());
  }

  public static String how(Stability.Turn turn) {
    return switch (turn.tie()) {
      case TRACK -> where(Bond.TRACK, turn.at());
      case CHANGE -> where(Bond.CHANGE, turn.at());
      case WORKING -> where(Bond.WORKING, turn.at());
      case CONSTRAINT -> "by constraint " + turn.at();
      case SPACING -> "by their even spacing at " + turn.at();
    };
  }
}
