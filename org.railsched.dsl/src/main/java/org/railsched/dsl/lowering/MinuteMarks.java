package org.railsched.dsl.lowering;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.Optional;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.rail.MinuteMark;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.model.ClockFace;
import org.railsched.model.Condition;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Unit;
import org.railsched.model.Visit;
import org.railsched.model.exact.Rational;

/** Reads minute marks such as {@code :05}, and turns them into conditions. */
final class MinuteMarks {
  private MinuteMarks() {}

  static EvaluationException misplaced(MinuteMark mark) {
    return new EvaluationException(
        Code.MINUTE_MARK,
        mark,
        "A minute mark comes round in every hour, so it can only be what one arrival or departure equals, as in 'depart = :05', or both ends of a window, as in 'depart in [:55, :03]'.");
  }

  /** The visit is in some hour's minutes from the one mark to the other. */
  static Condition condition(Visit visit, MinuteMark from, MinuteMark to, DemandContext context) {
    Rational first = secondsOf(from);
    Rational last = secondsOf(to);
    context.values().evaluator().noteUnit(Unit.MINUTE);
    context
        .unknownInterval()
        .ifPresent(
            train -> {
              throw new EvaluationException(
                  Code.MINUTE_MARK,
                  from,
                  "A minute mark needs a known period, but the interval of "
                      + quote(train.name())
                      + " is unknown. Give it a value, or fix a time such as 08:05 instead.");
            });
    context.requireSound();
    Service service =
        Optional.ofNullable(context.trains().get(visit.train()))
            .map(Train::service)
            .orElse(Service.ONCE);
    return ClockFace.minuteMark(visit, service, first, last);
  }

  private static Rational secondsOf(MinuteMark mark) {
    String text = mark.getText();
    if (!text.matches("[0-5][0-9](:[0-5][0-9])?")) {
      throw new EvaluationException(
          Code.MINUTE_MARK,
          mark,
          quote(":" + text)
              + " is no minute of the hour. Write one from :00 to :59, with seconds as in :05:30.",
          text.matches("[0-9](:[0-5][0-9])?")
              ? new Fix[] {Fix.changeTo(SourceSpans.of(mark), ":0" + text)}
              : new Fix[0]);
    }
    return Literals.read("0:" + text).constant();
  }
}
