package org.railsched.report.html;

import java.util.ArrayList;
import java.util.List;
import org.railsched.model.Railway;
import org.railsched.model.Visit;
import org.railsched.report.MissedTimes;
import org.railsched.report.QuantityText;
import org.railsched.report.Terminal;

/** A run that is late or has been moved, as {@code types.d.ts} describes it. */
record MissedMark(
    int train, int run, boolean wholeRoute, String label, String text, List<CallData> calls) {
  record CallData(int point, int turn, boolean arrives) {}

  /** One for each run of each, in their order. */
  static List<MissedMark> of(Railway railway, Numbering numbers, List<MissedTimes> all) {
    QuantityText quantities = QuantityText.of(railway);
    List<MissedMark> marks = new ArrayList<>();
    for (MissedTimes missed : all) {
      String text =
          missed.amount(quantities)
              + (missed.place().isEmpty() ? "" : " at " + missed.place())
              + ": "
              + missed.worst().aim().text();
      for (MissedTimes.Subject run : missed.runs()) {
        marks.add(
            new MissedMark(
                numbers.train(run.train().name()),
                run.run() - 1,
                run.wholeRoute(),
                label(missed.worst(), quantities),
                Terminal.harmless(text),
                missed.misses().stream()
                    .flatMap(miss -> miss.aim().visits().stream())
                    .filter(visit -> visit.train().equals(run.train().name()))
                    .filter(visit -> run.wholeRoute() || visit.run() == run.run())
                    .map(visit -> call(visit, numbers))
                    .distinct()
                    .toList()));
      }
    }
    return marks;
  }

  private static CallData call(Visit visit, Numbering numbers) {
    return new CallData(
        numbers.point(visit.node()), visit.turn(), visit.kind() == Visit.Kind.ARRIVAL);
  }

  private static String label(MissedTimes.Miss miss, QuantityText quantities) {
    String sign =
        switch (miss.side()) {
          case LATE -> "+";
          case EARLY -> "−";
          case NEITHER -> "±";
        };
    return sign + quantities.delay(miss.by()).replace(QuantityText.ROUNDED, "");
  }
}
