package org.railsched.engine.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import org.railsched.model.ClockFace;
import org.railsched.model.Milestone;
import org.railsched.model.analysis.EventGraph;
import org.railsched.model.analysis.EventGraph.RunCopy;
import org.railsched.model.analysis.Punctuality;
import org.railsched.model.analysis.Punctuality.AtPoint;
import org.railsched.model.analysis.Punctuality.Estimate;
import org.railsched.model.analysis.Punctuality.Score;
import org.railsched.model.analysis.Study.Hours;
import org.railsched.model.analysis.Study.Sampling;
import org.railsched.model.exact.Rational;
import org.railsched.model.parallel.Threads;

/** Simulates days on which every run starts late by an exponential time. */
final class RandomDays {
  /** Unless other hours are given, endless trains start from 06:00 until midnight. */
  private static final int FIRST_HOUR = 6;

  private static final int HOURS = 18;

  /** Days are simulated in batches, whose random numbers and results are about this many. */
  private static final int NUMBERS_AT_ONCE = 1 << 20;

  private record Point(String train, Milestone visit, boolean starts, boolean ends) {}

  /** Welford's running mean and variance, over the days. */
  private static final class Tally {
    private long count;
    private double mean;
    private double squares;

    void add(double value) {
      double off = value - mean;
      mean += off / ++count;
      squares += off * (value - mean);
    }

    Estimate estimate() {
      return new Estimate(mean, Math.sqrt(squares / (count - 1) / count));
    }
  }

  /** Some events, whose mean of each day is one observation. */
  private static final class Group {
    private final List<Integer> events = new ArrayList<>();
    private final Tally late = new Tally();
    private final Tally punctual = new Tally();

    /** Puts a day's mean lateness and punctual share at a place in its results. */
    void measure(double[] lateness, double limit, double[] results, int place) {
      double sum = 0;
      int within = 0;
      for (int event : events) {
        sum += lateness[event];
        within += lateness[event] <= limit ? 1 : 0;
      }
      results[place] = events.isEmpty() ? 0 : sum / events.size();
      results[place + 1] = events.isEmpty() ? 1 : (double) within / events.size();
    }

    void observe(double[] results, int place) {
      late.add(results[place]);
      punctual.add(results[place + 1]);
    }

    Score score() {
      return new Score(late.estimate(), punctual.estimate());
    }
  }

  private RandomDays() {}

  /** With hours, only the runs that start in them are counted. There are at least two days. */
  static Punctuality of(
      Timeline timeline,
      EventGraph near,
      Sampling sampling,
      Optional<Hours> given,
      Threads threads) {
    Optional<Hours> hours = given.or(() -> timeline.period().map(any -> usualDay(timeline)));
    EventGraph graph =
        timeline.period().isEmpty()
            ? near
            : new GraphBuilder(
                    timeline,
                    timeline.runsIn(
                        hours.orElseThrow(),
                        run -> !run.isEndless() || hours.get().has(run.departs())))
                .graph();
    Group overall = new Group();
    Map<Point, Group> points = new LinkedHashMap<>();
    for (RunCopy run : graph.runs()) {
      if (hours.filter(span -> !span.has(run.departs())).isEmpty()) {
        overall.events.add(run.base() + run.plan().arrival());
        for (int event : run.plan().timingPoints()) {
          Point point =
              new Point(
                  run.name().train(),
                  run.plan().visitAt(event),
                  event == run.plan().departure(),
                  event == run.plan().arrival());
          points.computeIfAbsent(point, key -> new Group()).events.add(run.base() + event);
        }
      }
    }
    List<Group> groups = new ArrayList<>(points.values());
    groups.add(overall);
    simulate(graph, sampling, groups, timeline.checkpoint, threads);
    List<AtPoint> scores = new ArrayList<>();
    points.forEach(
        (point, group) ->
            scores.add(
                new AtPoint(
                    point.train, point.visit.node(), point.starts, point.ends, group.score())));
    return new Punctuality(sampling, hours, overall.events.size(), overall.score(), scores);
  }

  /** The days are drawn and tallied in their order, so the threads do not change a digit. */
  private static void simulate(
      EventGraph graph,
      Sampling sampling,
      List<Group> groups,
      Runnable checkpoint,
      Threads threads) {
    QuickSpread spread = new QuickSpread(graph);
    SplittableRandom random = new SplittableRandom(sampling.seed());
    int[] starts =
        graph.runs().stream().mapToInt(run -> run.base() + run.plan().departure()).toArray();
    double mean = sampling.mean().toDouble();
    double limit = sampling.punctual().toDouble();
    int batch = Math.max(threads.count(), NUMBERS_AT_ONCE / (starts.length + 2 * groups.size()));
    for (int done = 0; done < sampling.days(); done += batch) {
      double[][] draws = new double[Math.min(batch, sampling.days() - done)][starts.length];
      for (double[] day : draws) {
        Arrays.setAll(day, run -> random.nextDouble());
      }
      double[][] results = new double[draws.length][];
      inShares(
          threads,
          draws.length,
          (from, until) -> {
            double[] late = new double[graph.events()];
            double[] extra = new double[graph.events()];
            for (int day = from; day < until; day++) {
              checkpoint.run();
              Arrays.fill(late, 0);
              for (int run = 0; run < starts.length; run++) {
                // StrictMath gives the same days on every machine.
                late[starts[run]] = -mean * StrictMath.log(1 - draws[day][run]);
              }
              spread.spread(late, extra);
              results[day] = new double[2 * groups.size()];
              for (int group = 0; group < groups.size(); group++) {
                groups.get(group).measure(late, limit, results[day], 2 * group);
              }
            }
          });
      inShares(threads, groups.size(), (from, until) -> tally(groups, results, from, until));
    }
  }

  private static void tally(List<Group> groups, double[][] results, int from, int until) {
    for (double[] day : results) {
      for (int group = from; group < until; group++) {
        groups.get(group).observe(day, 2 * group);
      }
    }
  }

  /** Gives each thread a range of the numbers from 0 up to but without an end. */
  private static void inShares(Threads threads, int end, BiConsumer<Integer, Integer> job) {
    long shares = Math.min(end, threads.count());
    threads.run(
        LongStream.range(0, shares)
            .<Runnable>mapToObj(
                i -> () -> job.accept((int) (i * end / shares), (int) ((i + 1) * end / shares)))
            .toList());
  }

  /** It has every train that is not endless, and a whole period. */
  private static Hours usualDay(Timeline timeline) {
    Rational period = timeline.period().orElseThrow();
    Rational hour = timeline.hasUnits() ? ClockFace.HOUR : period;
    Rational from = hour.times(Rational.of(FIRST_HOUR));
    Rational until = from.plus(hour.times(Rational.of(HOURS)).max(period));
    for (RunCopy run : timeline.listed()) {
      from = run.isEndless() ? from : from.min(run.start());
      until = run.isEndless() ? until : until.max(Timeline.endOf(run).plus(hour));
    }
    return new Hours(from, until);
  }
}
