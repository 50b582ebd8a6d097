package org.railsched.report.html;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonPrimitive;
import com.google.gson.JsonSerializer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.TrackResource;
import org.railsched.model.Train;
import org.railsched.model.Unit;
import org.railsched.model.check.Conflict;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Rational;
import org.railsched.model.route.RouteAtlas;
import org.railsched.report.QuantityText;
import org.railsched.report.ShownRegion;
import org.railsched.report.Terminal;
import org.railsched.report.TimeRounding;
import org.railsched.report.Timetable;

/**
 * What the script draws from, as {@code types.d.ts} describes it. Things refer to each other by
 * their {@link Numbering}, and a null is left out.
 */
record PictureData(
    String title,
    Scale time,
    Scale speed,
    Rounding rounding,
    List<PointData> points,
    List<SegmentData> segments,
    List<SegmentGroup> blocks,
    List<SegmentGroup> closures,
    List<TrainData> trains,
    List<ScheduleData> schedules,
    RegionData region,
    ChoiceComparison.PlotData choices,
    List<PlanData> plans,
    SchematicData schematic,
    AnalysisData analysis) {

  /** Past this many characters, further plans are left out. */
  private static final int PLAN_BUDGET = 3_000_000;

  /** Most times are whole, and need no ".0". */
  private static final Gson GSON =
      new GsonBuilder()
          .registerTypeAdapter(
              Double.class,
              (JsonSerializer<Double>)
                  (value, type, context) ->
                      value == value.intValue()
                          ? new JsonPrimitive(value.intValue())
                          : new JsonPrimitive(value))
          .create();

  /** How an axis is labelled. */
  record Scale(boolean clock, boolean speed, double size, String symbol, boolean whole) {
    static final Scale COUNT = new Scale(false, false, 1, "", true);

    static Scale of(Unit unit) {
      return new Scale(
          unit == Unit.CLOCK,
          unit.dimension() == Unit.Dimension.SPEED,
          unit.size().toDouble(),
          unit.symbol(),
          false);
    }
  }

  record Rounding(double step, String rule, boolean allowsMinutes) {}

  record PointData(String name, String kind, List<Integer> tracks) {}

  record SegmentData(
      String name,
      Double length,
      List<Integer> ends,
      Integer place,
      String track,
      List<RegionData.RowData> when) {}

  record SegmentGroup(String name, List<Integer> segments, List<RegionData.RowData> when) {}

  /** Its reach is the segments of all its routes; given only when no schedule picks one. */
  record TrainData(
      String name, int runs, int routes, boolean endless, double length, List<Integer> reach) {}

  static PictureData of(
      String title,
      Railway railway,
      Verdict verdict,
      ShownRegion shown,
      List<ScheduleData> schedules,
      SheetBuilder sheets,
      Optional<ChoiceComparison.PlotData> choices,
      Optional<AnalysisData> analysis) {
    List<TrackResource> contended =
        verdict
            .conflict()
            .flatMap(Conflict::contention)
            .map(Conflict.Contention::resources)
            .orElse(List.of());
    Optional<RegionData> region = RegionData.of(railway, verdict, shown);
    Network network = railway.network();
    Numbering numbers = new Numbering(railway);
    QuantityText quantities = QuantityText.of(railway);
    TimeRounding rounding = new TimeRounding(railway);
    return new PictureData(
        Terminal.harmless(title),
        Scale.of(quantities.momentUnit()),
        Scale.of(railway.notation().speed()),
        rounding
            .step()
            .map(step -> new Rounding(step.toDouble(), rounding.rule(), rounding.allowsMinutes()))
            .orElse(null),
        points(network, numbers),
        map(network.segments(), segment -> segment(railway, numbers, segment)),
        map(network.blocks(), block -> group(block.name(), block.segments(), numbers, null)),
        map(
            railway.closures(),
            closure ->
                group(
                    closure.name(),
                    closure.segments(),
                    numbers,
                    RegionData.condition(railway, closure.condition()))),
        map(
            railway.trains(),
            train ->
                new TrainData(
                    Terminal.harmless(train.name()),
                    railway.runsOf(train),
                    train.service().routes(),
                    train.service().endless(),
                    drawable(train.length()),
                    schedules.isEmpty() ? numbers.segments(reach(railway, train)) : List.of())),
        schedules,
        region.orElse(null),
        choices.orElse(null),
        PlanWriter.write(railway, verdict.plans(), sheets, region.isPresent() ? PLAN_BUDGET : 0),
        SchematicData.of(railway, numbers, contended),
        analysis.orElse(null));
  }

  private static List<PointData> points(Network network, Numbering numbers) {
    List<PointData> points = new ArrayList<>();
    for (Node node : network.nodes()) {
      points.add(
          new PointData(
              Terminal.harmless(node.name()), node.kind().name().toLowerCase(Locale.ROOT), null));
    }
    network
        .places()
        .forEach(
            place ->
                points.add(
                    new PointData(
                        Terminal.harmless(place.name()),
                        "place",
                        numbers.segments(place.tracks()))));
    return points;
  }

  private static SegmentData segment(Railway railway, Numbering numbers, Segment segment) {
    Network network = railway.network();
    String name = segment.name();
    return new SegmentData(
        Terminal.harmless(name),
        segment.length().map(PictureData::drawable).orElse(null),
        map(network.ends(name), end -> numbers.point(end.node())),
        network.placeOf(name).map(place -> numbers.point(place.name())).orElse(null),
        network
            .placeOf(name)
            .map(place -> Terminal.harmless(Timetable.trackName(place, name)))
            .orElse(null),
        RegionData.condition(railway, segment.condition()));
  }

  private static SegmentGroup group(
      String name, List<String> segments, Numbering numbers, List<RegionData.RowData> when) {
    return new SegmentGroup(Terminal.harmless(name), numbers.segments(segments), when);
  }

  private static List<String> reach(Railway railway, Train train) {
    return RouteAtlas.of(railway.network()).routes(train).hops().stream()
        .map(hop -> hop.segment())
        .distinct()
        .toList();
  }

  /** Gson escapes {@code <}, so no name can end the element that holds this. */
  static String json(Object data) {
    return GSON.toJson(data);
  }

  /** An approximation that is finite, and stays so when the script scales it. */
  static double drawable(Rational value) {
    return Math.max(-1e100, Math.min(1e100, value.toDouble()));
  }

  private static <T, R> List<R> map(List<T> things, Function<T, R> change) {
    return things.stream().map(change).toList();
  }
}
