package org.railsched.report.html;

import java.util.List;
import org.railsched.model.Railway;
import org.railsched.model.check.ClashingDraft;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.Collision;
import org.railsched.report.RemedySentences;

/** A schedule with its times, and what it is: {@code for T = 5}, say. */
record ScheduleData(
    SheetData sheet,
    List<Double> times,
    List<Double> values,
    String subtitle,
    List<ClashData> clashes,
    List<MissedMark> missed,
    PatternData pattern,
    List<EnergyCurves.CurveData> energy) {
  record ClashData(List<PartData> parts, String overlap, String text) {}

  record PartData(int resource, double from, double until) {}

  static ScheduleData of(
      Railway railway, SheetBuilder sheets, EnergyCurves curves, Offer offer, PatternData pattern) {
    Schedule schedule = offer.schedule();
    FixedTimes times = new FixedTimes(schedule.valuation());
    SheetData sheet = sheets.of(railway, schedule, schedule, times);
    return new ScheduleData(
        sheet,
        times.list(),
        RegionData.freeParameters(railway).stream()
            .map(each -> PictureData.drawable(schedule.valuation().get(each.variable())))
            .toList(),
        offer.subtitle(),
        List.of(),
        MissedMark.of(railway, sheets.numbers(), offer.missed()),
        pattern,
        curves.of(schedule, sheet));
  }

  ScheduleData withClashes(Railway railway, ClashingDraft draft) {
    Numbering numbers = new Numbering(railway);
    RemedySentences words = new RemedySentences(railway);
    return new ScheduleData(
        sheet,
        times,
        values,
        subtitle,
        Collision.of(draft).stream()
            .map(one -> clash(one, words.row(draft, one), numbers))
            .toList(),
        missed,
        pattern,
        energy);
  }

  private static ClashData clash(
      Collision collision, RemedySentences.ClashRow row, Numbering numbers) {
    return new ClashData(
        collision.clashes().stream()
            .map(
                clash ->
                    new PartData(
                        numbers.resource(clash.resource()),
                        PictureData.drawable(clash.from()),
                        PictureData.drawable(clash.until())))
            .toList(),
        row.overlap(),
        row.sentence());
  }
}
