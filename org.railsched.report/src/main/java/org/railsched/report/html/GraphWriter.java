package org.railsched.report.html;

import static org.railsched.report.html.PictureData.drawable;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.model.Railway;
import org.railsched.model.analysis.EventGraph;
import org.railsched.model.analysis.EventGraph.Bond;
import org.railsched.model.analysis.EventGraph.RunCopy;
import org.railsched.model.analysis.EventGraph.Wait;
import org.railsched.model.analysis.Robustness;
import org.railsched.model.analysis.Study;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.PlannedRun;
import org.railsched.model.schedule.RunName;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.AnalysisTables;
import org.railsched.report.Terminal;
import org.railsched.report.html.GraphData.CallData;
import org.railsched.report.html.GraphData.ClosingData;
import org.railsched.report.html.GraphData.LinkData;
import org.railsched.report.html.GraphData.RunData;
import org.railsched.report.html.GraphData.StepsData;
import org.railsched.report.timetable.RunCourse;

/**
 * Writes the event graph of an analysis for the page. Its endless trains are folded into one period
 * again, so that the page can follow a delay for as long as it lasts.
 */
final class GraphWriter {
  /** A run of the schedule, so many periods later, is late at one of its events. */
  record DelayData(int run, int period, int event, double time) {}

  private final Railway railway;
  private final Numbering numbers;
  private final Schedule schedule;
  private final EventGraph graph;
  private final Rational period;
  private final List<RunCopy> listed;
  private final Map<RunName, Integer> indexes = new HashMap<>();
  private final List<DelayData> asked;

  GraphWriter(Railway railway, Numbering numbers, Robustness robustness) {
    this.railway = railway;
    this.numbers = numbers;
    schedule = robustness.schedule();
    graph = robustness.graph();
    period = schedule.period().orElse(Rational.ZERO);
    listed = graph.runs().stream().filter(run -> run.period() == 0).toList();
    listed.forEach(run -> indexes.put(run.name(), indexes.size()));
    asked = robustness.study().delays().stream().map(this::delay).toList();
  }

  List<DelayData> asked() {
    return asked;
  }

  private DelayData delay(Study.Delay delay) {
    int count = railway.runsOf(railway.train(delay.run().train()).orElseThrow());
    int before = delay.run().run() - 1;
    int run = indexes.get(new RunName(delay.run().train(), Math.floorMod(before, count) + 1));
    PlannedRun plan = listed.get(run).plan();
    return new DelayData(
        run,
        Math.floorDiv(before, count),
        delay.at().flatMap(plan::leaving).orElse(plan.departure()),
        drawable(delay.time()));
  }

  GraphData data() {
    Map<PlannedRun, Integer> plans = new LinkedHashMap<>();
    Map<LinkData, Integer> links = new LinkedHashMap<>();
    List<RunData> runs = runs(plans);
    List<List<Number>> waits = waits(links);
    IntSummaryStatistics periods =
        graph.runs().stream().mapToInt(RunCopy::period).summaryStatistics();
    periods.accept(0);
    asked.forEach(delay -> periods.accept(delay.period));
    return new GraphData(
        listed.stream().anyMatch(RunCopy::isEndless) ? drawable(period) : null,
        List.of(periods.getMin(), periods.getMax()),
        runs,
        plans.keySet().stream().map(this::steps).toList(),
        waits,
        List.copyOf(links.keySet()),
        graph.closures().stream().map(this::closing).toList());
  }

  private List<RunData> runs(Map<PlannedRun, Integer> plans) {
    List<Schedule.Run> firsts = RunCourse.firstRuns(railway, schedule);
    Map<RunName, Integer> ways = new HashMap<>();
    firsts.forEach(run -> ways.put(routeOf(new RunName(run.train(), run.run())), ways.size()));
    List<RunData> runs = new ArrayList<>();
    for (RunCopy run : listed) {
      int way = ways.get(routeOf(run.name()));
      RunCopy first =
          listed.get(indexes.get(new RunName(run.name().train(), firsts.get(way).run())));
      runs.add(
          new RunData(
              numbers.train(run.name().train()),
              run.name().run(),
              run.isEndless(),
              plans.computeIfAbsent(run.plan(), key -> plans.size()),
              drawable(run.start()),
              way,
              drawable(run.start().minus(first.start()))));
    }
    return runs;
  }

  private RunName routeOf(RunName run) {
    int routes = listed.get(indexes.get(run)).plan().train().service().routes();
    return new RunName(run.train(), (run.run() - 1) % routes);
  }

  private StepsData steps(PlannedRun plan) {
    Map<Integer, List<Double>> restarts = new LinkedHashMap<>();
    for (int event = 0; event < plan.events(); event++) {
      int held = event;
      plan.restart(event)
          .map(restart -> Stream.concat(Stream.of(restart.braking()), restart.losses().stream()))
          .ifPresent(times -> restarts.put(held, times.map(PictureData::drawable).toList()));
    }
    return new StepsData(
        IntStream.range(0, plan.events()).mapToObj(event -> drawable(plan.offset(event))).toList(),
        IntStream.range(1, plan.events()).mapToObj(next -> drawable(plan.spare(next - 1))).toList(),
        restarts,
        plan.departure(),
        plan.arrival(),
        calls(plan));
  }

  /** Its start, and each name of its connection that it leaves before its end. */
  private List<CallData> calls(PlannedRun plan) {
    List<CallData> calls = new ArrayList<>();
    calls.add(new CallData(numbers.point(plan.visitAt(plan.departure()).node()), plan.departure()));
    for (String name : plan.train().connection().stream().distinct().toList()) {
      plan.leaving(name)
          .filter(event -> event > plan.departure() && event < plan.arrival())
          .ifPresent(event -> calls.add(new CallData(numbers.point(name), event)));
    }
    return calls;
  }

  /** Of waits that hold a train equally long, the page blames the first. */
  private List<List<Number>> waits(Map<LinkData, Integer> links) {
    Optional<Study.Hours> whole = wholeHours();
    return graph.waits().stream()
        .filter(wait -> !repeats(wait) || whole.filter(hours -> isIn(wait, hours)).isPresent())
        .sorted(graph.blameOrder())
        .map(wait -> row(wait, links))
        .distinct()
        .toList();
  }

  private boolean repeats(Wait wait) {
    return graph.runAt(wait.from()).isEndless() && graph.runAt(wait.to()).isEndless();
  }

  private boolean isIn(Wait wait, Study.Hours hours) {
    return hours.has(graph.timeOf(wait.from())) && hours.has(graph.timeOf(wait.to()));
  }

  /** Those in which the graph lacks no run of an endless train. */
  private Optional<Study.Hours> wholeHours() {
    return graph.runs().stream()
        .filter(RunCopy::isEndless)
        .collect(Collectors.groupingBy(RunCopy::listed, Collectors.summarizingInt(RunCopy::period)))
        .entrySet()
        .stream()
        .map(
            copies -> {
              RunCopy run = listed.get(indexes.get(copies.getKey()));
              return new Study.Hours(
                  later(run.timeOf(run.plan().events() - 1), copies.getValue().getMin() - 1),
                  later(run.start(), copies.getValue().getMax() + 1));
            })
        .reduce(
            (one, other) ->
                new Study.Hours(one.from().max(other.from()), one.until().min(other.until())));
  }

  private Rational later(Rational time, int periods) {
    return time.plus(period.times(Rational.of(periods)));
  }

  private List<Number> row(Wait wait, Map<LinkData, Integer> links) {
    RunCopy from = graph.runAt(wait.from());
    RunCopy to = graph.runAt(wait.to());
    int origin = repeats(wait) ? from.period() : 0;
    LinkData link =
        new LinkData(
            Terminal.harmless(AnalysisTables.where(wait.bond(), wait.at())),
            wait.bond() == Bond.WORKING);
    return List.of(
        indexes.get(from.listed()),
        wait.from() - from.base(),
        from.period() - origin,
        indexes.get(to.listed()),
        wait.to() - to.base(),
        to.period() - origin,
        drawable(wait.room()),
        links.computeIfAbsent(link, key -> links.size()));
  }

  private ClosingData closing(EventGraph.BeforeClosure before) {
    RunCopy run = graph.runAt(before.event());
    return new ClosingData(
        indexes.get(run.listed()),
        run.period(),
        before.event() - run.base(),
        drawable(before.room()),
        Terminal.harmless(before.closure()));
  }
}
