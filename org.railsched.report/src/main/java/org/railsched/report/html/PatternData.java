package org.railsched.report.html;

import java.util.List;
import org.railsched.model.Railway;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.QuantityText;
import org.railsched.report.clockface.ServiceLine;

/**
 * The pictures of a schedule's pattern, as {@code Pattern} in {@code types.d.ts} describes them.
 */
record PatternData(
    List<LineData> lines,
    List<NetgraphData> netgraphs,
    List<HubData> hubs,
    List<RoundData> rounds) {

  record LineData(List<Integer> trains, String every) {}

  record NetgraphData(List<StationData> stations, List<BundleData> bundles) {}

  record StationData(int point, int column, int level, boolean hub) {}

  record BundleData(int left, int right, int level, List<LaneData> lanes) {}

  record LaneData(int line, PassageData rightwards, PassageData leftwards) {}

  record PassageData(int train, String departure, String arrival, String text) {}

  record HubData(int point, double turn, List<HubCallData> calls, List<ArcData> changes) {}

  record HubCallData(int train, boolean arrives, double at, String text) {}

  record ArcData(int from, int to, double at, double time, boolean made, String text) {}

  record RoundData(
      String name, boolean counted, double from, double until, List<DutyData> duties) {}

  record DutyData(
      int train,
      int row,
      double departure,
      double arrival,
      int destination,
      List<Integer> next,
      Double stands,
      String text) {}

  /** Null if the railway has neither endless trains nor workings. */
  static PatternData of(Railway railway, Schedule schedule, NetgraphBuilder netgraphs) {
    Numbering numbers = new Numbering(railway);
    List<RoundData> rounds = new RoundBuilder(railway, schedule, numbers).all();
    if (schedule.period().isEmpty()) {
      return rounds.isEmpty() ? null : new PatternData(List.of(), List.of(), List.of(), rounds);
    }
    List<ServiceLine> lines = ServiceLine.of(railway, schedule);
    QuantityText quantities = QuantityText.of(railway);
    return new PatternData(
        lines.stream()
            .map(
                line ->
                    new LineData(
                        line.journeys().stream()
                            .map(journey -> numbers.train(journey.itinerary().train().name()))
                            .distinct()
                            .toList(),
                        quantities.delay(
                            line.train().service().interval().valueAt(schedule.valuation()))))
            .toList(),
        netgraphs.of(schedule, lines),
        new HubBuilder(railway, schedule, numbers).all(),
        rounds);
  }
}
