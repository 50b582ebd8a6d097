package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.List;
import java.util.Optional;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.MessageText;
import org.railsched.dsl.rail.ServiceDecl;
import org.railsched.dsl.text.Limits;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/** The endless trains have a common period, with not too many runs in it. */
final class PeriodRules {
  private PeriodRules() {}

  static void check(ValidationContext context, List<CheckedTrain> trains) {
    // An interval of zero has its own message.
    List<CheckedTrain> endless =
        trains.stream()
            .filter(
                checked ->
                    checked.train().service().endless()
                        && !intervalOf(checked).equals(LinearExpression.ZERO))
            .toList();
    if (endless.isEmpty()) {
      return;
    }
    CheckedTrain first = endless.get(0);
    CheckedTrain busiest = first;
    LinearExpression period = intervalOf(first);
    for (CheckedTrain checked : endless) {
      Optional<Rational> ratio = intervalOf(checked).ratioTo(intervalOf(busiest));
      if (ratio.isEmpty()) {
        report(
            context,
            Code.NO_PERIOD,
            checked,
            "The endless trains "
                + quote(first.train().name())
                + " and "
                + quote(checked.train().name())
                + " have no common period. Their intervals must both be known, or be known multiples of one expression, as p and 2 * p are.");
        return;
      }
      busiest = ratio.get().compareTo(Rational.ONE) < 0 ? checked : busiest;
      period = period.commonMultiple(checked.train().service().cycle()).orElseThrow();
      if (period.ratioTo(intervalOf(busiest)).orElseThrow().compareTo(Rational.of(Limits.RUNS))
          > 0) {
        report(
            context,
            Code.LIMIT_EXCEEDED,
            checked,
            "With this interval the timetable repeats only after more than "
                + MessageText.count(Limits.RUNS)
                + " runs of "
                + quote(busiest.train().name())
                + ", which is the limit. Choose intervals that fit into a shorter period.");
        return;
      }
    }
  }

  private static LinearExpression intervalOf(CheckedTrain checked) {
    return checked.train().service().interval();
  }

  private static void report(
      ValidationContext context, Code code, CheckedTrain checked, String message) {
    context.findings().add(code, checked.member(ServiceDecl.class).getInterval(), message);
  }
}
