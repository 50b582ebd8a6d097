package org.railsched.engine.branching;

import java.util.Arrays;
import org.railsched.engine.core.Facts;
import org.railsched.engine.core.Instants;
import org.railsched.engine.core.Learner;
import org.railsched.engine.core.Trail;
import org.railsched.engine.problem.Berths;
import org.railsched.engine.problem.Course;
import org.railsched.engine.problem.CourseTicks;
import org.railsched.engine.problem.Durations;
import org.railsched.engine.problem.Problem;
import org.railsched.engine.problem.TickProblem;
import org.railsched.engine.problem.TickWay;
import org.railsched.engine.support.Technique;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * A train in the search: its choice of steps, and a time for each event of each run.
 *
 * <p>If it is <i>compact</i>, all events that are a fixed time apart share one variable, also
 * across its runs. Otherwise each has its own, and so its own rank among the events of one instant.
 */
final class Mover {
  final Opening opening;
  final Problem.Runner runner;
  final Course course;
  final StepChoices choices;

  /** By step. */
  final int[] literal;

  /** By run: the literal that it is made. */
  final int[] made;

  /** The way that is tried at present. */
  final int[] way;

  int length;

  /** By step: whether it is on the best way known. */
  final boolean[] favoured;

  CourseTicks ticks;
  private TickProblem problem;
  private final Learner learner;
  private final Links links;
  private final boolean compact;
  private final int[] time;
  private final int[] steps;
  private Berths berths;
  private int openFrom;
  private int openUntil = Integer.MAX_VALUE;

  private final Stages stages;

  /** The present way may be null if the opening is whole. */
  Mover(OpenPart part, Opening opening, TickWay present) {
    this.opening = opening;
    learner = part.learner;
    links = part.links;
    compact = part.compact;
    runner = part.problem.runner(opening.train());
    course = runner.course();
    retime(part.problem);
    choices = new StepChoices(learner, course, opening, present);
    literal = choices.literal;
    steps = choices.steps;
    made = new int[runner.runs()];
    Arrays.setAll(made, run -> part.presences.ofRun(train(), run));
    guardSteps(part.presences);
    favoured = new boolean[literal.length];
    way = new int[course.events];
    time = new int[course.events * (compact ? 1 : runner.runs())];
    stages = new Stages(course, choices, links);
    if (present != null && !opening.isShut()) {
      openFrom = course.start[present.steps[opening.from()]];
      openUntil = course.end[present.steps[Math.min(opening.to(), present.steps.length) - 1]];
    }
    makeTimes();
    for (int run = 0; run < (compact ? 1 : runner.runs()); run++) {
      timeSteps(run);
    }
    limitForks();
    if (part.techniques.contains(Technique.SHORTCUTS) && !opening.isShut()) {
      stages.addShortcuts(this);
    }
    learner.trail().spend((learner.keepsProvisos() ? 40L : 6L) * steps.length);
  }

  /** A train that makes no run still has a way and times, but may take any step. */
  private void guardSteps(Presences presences) {
    int running =
        course.guards.isEmpty() ? Trail.TRUE : presences.any(Arrays.stream(made).boxed().toList());
    course.guards.forEach(
        (step, guards) -> {
          int missing = presences.ofGuards(guards) ^ 1;
          if (missing != (running ^ 1)) {
            learner.forbid(new Facts().add(literal[step]).add(running).add(missing));
          }
        });
  }

  /** Whether it makes no run. */
  boolean isAbsent() {
    int run = 0;
    while (run < made.length && !makes(run)) {
      run++;
    }
    return run == made.length;
  }

  boolean makes(int run) {
    return learner.trail().isTrue(made[run]);
  }

  void retime(TickProblem now) {
    problem = now;
    ticks = now.ticks(train());
  }

  /** Threads share a course, and would wait for each other to get these from it. */
  Berths berths() {
    berths = berths == null ? course.berths() : berths;
    return berths;
  }

  int train() {
    return opening.train();
  }

  int time(int run, int event) {
    return time[compact ? event : run * course.events + event];
  }

  /** How much later than its variable an event is; at least that, if times are rounded. */
  long offset(int run, int event) {
    return compact ? problem.down(course.offset[event]) + run * problem.down(runner.interval()) : 0;
  }

  long offsetRoundedUp(int run, int event) {
    return compact ? problem.up(course.offset[event]) + run * problem.up(runner.interval()) : 0;
  }

  LinearExpression exactOffset(int run, int event) {
    if (!compact || !learner.keepsProvisos()) {
      return LinearExpression.ZERO;
    }
    Durations durations = problem.form().durations();
    LinearExpression own = durations.get(course.offset[event]);
    return run == 0 ? own : own.plus(durations.get(runner.interval()).times(Rational.of(run)));
  }

  Point point(int run, int event) {
    return new Point(time(run, event), offset(run, event), exactOffset(run, event));
  }

  long at(int run, int event, long[] times) {
    return times[time(run, event)] + offset(run, event);
  }

  /** Whether each of its events has a rank among those of its instant. */
  boolean isRanked() {
    return !compact && !learner.keepsProvisos();
  }

  /** Whether the event of this run has a variable of its own. */
  boolean leads(int run, int event) {
    return !compact || (run == 0 && course.leader[event] == event);
  }

  /** Whether a hold between these events may change its place in the order of its resource. */
  boolean isOpen(int takeEvent, int freeEvent) {
    return !opening.isShut() && freeEvent >= openFrom && takeEvent <= openUntil;
  }

  /** How much later the event could be without delaying the next anchor. */
  long idleAfter(int event, long[] times) {
    long latest = at(0, stages.anchorAfter[event], times) - stages.toAnchor[event].ticks();
    return Instants.floor(Math.max(0, latest - at(0, event, times)));
  }

  private void makeTimes() {
    for (int step : steps) {
      int event = course.start[step];
      if (!leads(0, event)) {
        time[event] = time[course.leader[event]];
      } else if (time[event] == Trail.ORIGIN) {
        time[event] = learner.trail().newTime();
        for (int run = 1; run < runner.runs() && !compact; run++) {
          time[run * course.events + event] = learner.trail().newTime();
          tieRun(run, event);
        }
        // How soon an event can be depends on the valuation, so only ticks can say it.
        if (!learner.keepsProvisos()) {
          links.atLeast(
              Trail.TRUE, Point.ZERO, point(0, event), new Gap(ticks.soonest[event], null));
        } else if (event == 0) {
          links.atLeast(Trail.TRUE, Point.ZERO, point(0, event), links.noGap);
        }
      }
    }
  }

  /**
   * The horizon at its end does not reach back over an open fork, where times could rise for ever.
   */
  private void limitForks() {
    for (int i = 1; i < steps.length; i++) {
      int event = course.start[steps[i]];
      if (event != course.start[steps[i - 1]] || (i > 1 && event == course.start[steps[i - 2]])) {
        continue;
      }
      if (choices.isAnchor(event)) {
        limit(Trail.TRUE, 0, point(0, event));
      } else {
        Arrays.stream(course.before[steps[i]])
            .forEach(step -> limit(literal[step], 0, point(0, event)));
      }
    }
  }

  private void limit(int condition, int run, Point point) {
    int horizon = problem.form().horizon(train());
    if (horizon != Durations.NONE && condition != Trail.FALSE) {
      links.atLeast(
          condition,
          point,
          Point.ZERO,
          links.mostOf(horizon).negate().plus(links.leastOf(runner.interval(), -run)));
    }
  }

  private void tieRun(int run, int event) {
    Point earlier = point(run - 1, event);
    links.atLeast(Trail.TRUE, earlier, point(run, event), links.leastOf(runner.interval()));
    links.atMost(Trail.TRUE, earlier, point(run, event), runner.interval(), false);
  }

  /** The later runs follow the first by their ties, but each has its own ranks. */
  private void timeSteps(int run) {
    for (int step : steps) {
      if (course.next[step].length > 0 && leads(0, course.end[step])) {
        timeStep(step, run);
      }
      int event = course.start[step];
      boolean implied =
          !learner.keepsProvisos()
              && leads(0, event)
              && ticks.earliest[step] <= ticks.soonest[event];
      if (run == 0 && course.earliest[step] != Durations.NONE && !implied) {
        links.atLeast(
            literal[step], Point.ZERO, point(0, event), links.leastOf(course.earliest[step]));
      }
      if (run == 0 && course.latest[step] != Durations.NONE) {
        links.atMost(literal[step], Point.ZERO, point(0, event), course.latest[step], false);
      }
    }
  }

  private void timeStep(int step, int run) {
    Point start = point(run, course.start[step]);
    Point end = point(run, course.end[step]);
    if (ticks.least[step] == 0 && !learner.keepsProvisos()) {
      links.inTurn(literal[step], start, end, links.noGap);
    } else if (run == 0) {
      links.atLeast(literal[step], start, end, links.leastOf(course.least[step]));
    }
    if (run == 0 && course.most[step] != Durations.NONE) {
      links.atMost(literal[step], start, end, course.most[step], false);
    }
  }

  /**
   * The time of a mark: that of its event, or a new one if there are several.
   *
   * @param demanded the literal under which the train takes exactly one of its steps
   */
  Point pointOf(Problem.Mark mark, int demanded) {
    int[] making = choices.permittedOf(mark);
    if (making.length == 0) {
      return Point.ZERO;
    }
    int first = course.start[making[0]];
    int last = course.start[making[making.length - 1]];
    int run = mark.run();
    if (Arrays.stream(making).allMatch(step -> coincide(course.start[step], first))) {
      return point(run, first);
    }
    Point shared = Point.of(learner.trail().newTime());
    limit(demanded, run, shared);
    int[] anchorBefore = choices.anchorBefore;
    int[] anchorAfter = stages.anchorAfter;
    Gap sinceAnchor = Gap.ENDLESS;
    Gap untilAnchor = Gap.ENDLESS;
    for (int step : making) {
      int event = course.start[step];
      links.tie(links.all(literal[step], demanded), point(run, event), shared);
      sinceAnchor =
          links.shorter(
              sinceAnchor,
              anchorBefore[event] == anchorBefore[first] ? stages.fromAnchor[event] : links.noGap);
      untilAnchor =
          links.shorter(
              untilAnchor,
              anchorAfter[event] == anchorAfter[last] ? stages.toAnchor[event] : links.noGap);
    }
    links.atLeast(demanded, point(run, anchorBefore[first]), shared, sinceAnchor);
    if (anchorAfter[last] < course.events - 1) {
      links.atLeast(demanded, shared, point(run, anchorAfter[last]), untilAnchor);
    }
    return shared;
  }

  private boolean coincide(int event, int other) {
    return event == other
        || (compact
            && course.leader[event] == course.leader[other]
            && course.offset[event] == course.offset[other]);
  }

  /** Writes down the likely time of each event: that of the guide, which may be null. */
  void guess(TickWay guide, long[] likely) {
    int position = 0;
    for (int step : steps) {
      int event = course.start[step];
      while (guide != null
          && position + 1 < guide.steps.length
          && course.start[guide.steps[position + 1]] <= event) {
        position++;
      }
      favoured[step] = guide != null && guide.steps[position] == step;
      for (int run = 0; run < runner.runs() && leads(run, event); run++) {
        likely[time(run, event)] =
            guide == null
                ? ticks.soonest[event] + run * problem.down(runner.interval())
                : guide.start(run, position);
      }
    }
    if (opening.isShut()) {
      length = steps.length;
      System.arraycopy(steps, 0, way, 0, length);
    }
  }

  /** From now on the present way is the best known. */
  void favourWay() {
    Arrays.fill(favoured, false);
    for (int position = 0; position < length; position++) {
      favoured[way[position]] = true;
    }
  }
}
