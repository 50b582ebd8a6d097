package org.railsched.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railsched.model.Railway;
import org.railsched.model.check.ClashingDraft;
import org.railsched.model.check.NearestTimetable;
import org.railsched.model.check.Verdict;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.FormulaText;
import org.railsched.report.MissedTimes;
import org.railsched.report.ShownRegion;
import org.railsched.report.Terminal;

/**
 * A schedule that the reader may choose: that of a case, or else a draft and its nearest timetable.
 *
 * @param name its entry in the menu
 * @param subtitle follows the heading of its timetable
 * @param missed the wishes that it misses; but if its trains are {@code moved}, the constraints
 */
record Offer(
    Schedule schedule,
    String name,
    String subtitle,
    Optional<ClashingDraft> draft,
    List<MissedTimes> missed,
    boolean moved) {
  static List<Offer> of(Railway railway, Verdict verdict, ShownRegion shown) {
    FormulaText formulas = new FormulaText(railway);
    List<Offer> offers = new ArrayList<>();
    int cases = Math.min(verdict.schedules().size(), shown.isCurved() ? 1 : Integer.MAX_VALUE);
    for (Schedule schedule : verdict.schedules().subList(0, cases)) {
      String values = Terminal.harmless(formulas.briefValuation(schedule.valuation()));
      offers.add(
          new Offer(
              schedule,
              (cases > 1 ? "case " + (offers.size() + 1) + ": " : "") + values,
              values.isEmpty() ? "" : "for " + values,
              Optional.empty(),
              MissedTimes.ofWishes(railway, schedule),
              false));
    }
    for (ClashingDraft draft : verdict.draft().stream().toList()) {
      String name = name(formulas, draft.schedule(), "the draft, with its clashes");
      offers.add(new Offer(draft.schedule(), name, name, Optional.of(draft), List.of(), false));
    }
    for (NearestTimetable nearest : verdict.nearest().stream().toList()) {
      String name = name(formulas, nearest.schedule(), "the nearest timetable");
      List<MissedTimes> moved = MissedTimes.ofNearest(railway, nearest);
      offers.add(new Offer(nearest.schedule(), name, name, Optional.empty(), moved, true));
    }
    return offers;
  }

  Offer withoutMisses() {
    return new Offer(schedule, name, subtitle, draft, List.of(), moved);
  }

  private static String name(FormulaText formulas, Schedule schedule, String what) {
    String values = formulas.briefValuation(schedule.valuation());
    return what + (values.isEmpty() ? "" : ", for " + values);
  }
}
