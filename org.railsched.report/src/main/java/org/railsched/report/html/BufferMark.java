package org.railsched.report.html;

import static org.railsched.report.html.PictureData.drawable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.railsched.model.Railway;
import org.railsched.model.analysis.EventGraph;
import org.railsched.model.analysis.EventGraph.RunCopy;
import org.railsched.model.analysis.Robustness;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Occupation;
import org.railsched.model.schedule.RunName;
import org.railsched.report.AnalysisSentences;
import org.railsched.report.AnalysisTables;

/** Where a buffer lies in the diagram, as {@code types.d.ts} describes it. */
record BufferMark(
    int resource,
    double from,
    double until,
    boolean repeats,
    boolean listed,
    String length,
    String text) {

  static List<BufferMark> of(
      Railway railway, Numbering numbers, Robustness analysis, AnalysisSentences words) {
    EventGraph graph = analysis.graph();
    Rational period = analysis.schedule().period().orElse(Rational.ZERO);
    Map<RunName, List<Occupation>> holds =
        Occupation.of(railway, analysis.schedule()).stream()
            .collect(Collectors.groupingBy(hold -> new RunName(hold.train(), hold.run())));
    Set<Object> kinds = new HashSet<>();
    List<BufferMark> marks = new ArrayList<>();
    for (Robustness.Buffer buffer : analysis.buffers()) {
      RunCopy first = graph.runAt(buffer.firstEvent());
      Rational later = period.times(Rational.of(first.period()));
      Rational frees = graph.timeOf(buffer.firstEvent()).minus(later);
      // A run may hold the same track twice.
      Occupation hold =
          holds.get(first.listed()).stream()
              .filter(each -> each.resource().name().equals(buffer.at()))
              .min(Comparator.comparing(each -> each.until().minus(frees).abs()))
              .orElseThrow();
      Rational from = hold.blockedUntil().plus(later);
      AnalysisSentences.BufferText text = words.buffer(buffer);
      marks.add(
          new BufferMark(
              numbers.resource(hold.resource()),
              drawable(from),
              drawable(from.plus(buffer.buffer())),
              first.isEndless() && graph.runAt(buffer.secondEvent()).isEndless(),
              kinds.add(AnalysisTables.kindOf(buffer)),
              text.length(),
              "a buffer of %s between %s and %s on %s"
                  .formatted(text.length(), text.first(), text.second(), text.on())));
    }
    return marks;
  }
}
