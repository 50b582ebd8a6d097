package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.model.testing.Records.with;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.check.CheckerException;
import org.railsched.model.exact.Rational;
import org.railsched.model.schedule.Replay;
import org.railsched.model.schedule.Schedule;
import org.railsched.model.schedule.Violation;
import org.railsched.model.testing.BruteForce;
import org.railsched.model.testing.Dice;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.Records;
import org.railsched.model.testing.Seeds;

/** The schedules of patterns, written out as a day's timetable or spoilt a little. */
class PatternPropertiesTest {
  /** How many periods are written out on either side of a schedule. */
  private static final int PERIODS = 3;

  private static final int MUTATIONS = 12;

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.withPatterns(0, 120).stream()
        .filter(seed -> seed.get1() > Seeds.PATTERNED)
        .toList();
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void anEndlessScheduleReplaysAsCountedServices(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    boolean endless =
        solved.railway().period().isPresent() && !solved.verdict().schedules().isEmpty();
    Hits.count("linked", 20, endless && !solved.railway().workings().links().isEmpty());
    if (Hits.count("endless", 50, endless)) {
      solved.verdict().schedules().forEach(schedule -> assertReplaysUnrolled(solved, schedule));
    }
  }

  private static void assertReplaysUnrolled(SolvedRailway solved, Schedule schedule) {
    Railway railway = solved.railway();
    Rational period = schedule.period().orElseThrow();
    Rational margin = period.times(Rational.of(PERIODS));
    Rational end =
        Stream.concat(
                schedule.runs().stream().flatMap(run -> timesOf(run).stream()),
                railway.closures().stream().map(each -> each.until().valueAt(schedule.valuation())))
            .reduce(Rational.ZERO, Rational::max)
            .plus(margin);
    // All is put off by so much that the earliest runs start after time 0.
    Rational delay = margin.plus(margin);
    List<Train> trains = new ArrayList<>();
    List<Schedule.Run> runs = new ArrayList<>();
    for (Train train : railway.trains()) {
      List<Schedule.Run> own =
          schedule.runs().stream().filter(run -> run.train().equals(train.name())).toList();
      if (train.service().endless()) {
        own = repeated(own, period, margin.negate(), end);
      }
      Service service = train.service();
      trains.add(train.with(new Service(own.size(), service.interval(), false, service.routes())));
      own.forEach(run -> runs.add(Records.withEach(run, Rational.class, delay::plus)));
    }
    Railway day =
        new Railway(
            railway.parameters(),
            railway.network(),
            trains,
            railway.constraints().stream().filter(PatternPropertiesTest::isStop).toList(),
            railway.closures().stream()
                .map(
                    each ->
                        with(
                            with(each, "from", each.from().plus(delay)),
                            "until",
                            each.until().plus(delay)))
                .toList(),
            List.of(),
            railway.notation());
    assertThat(Replay.of(day, new Schedule(schedule.valuation(), runs)).violations())
        .as("%s of %s", schedule, solved)
        .isEmpty();
  }

  private static boolean isStop(Constraint constraint) {
    return constraint.origin() == Constraint.Origin.CONNECTION
        && constraint.allConditions().allMatch(each -> each.minus().isPresent());
  }

  /** All copies of one period's runs that leave their first name in a span, numbered from 1. */
  private static List<Schedule.Run> repeated(
      List<Schedule.Run> runs, Rational period, Rational from, Rational until) {
    SortedMap<Rational, Schedule.Run> copies = new TreeMap<>();
    for (Schedule.Run run : runs) {
      Schedule.Call first = run.calls().get(0);
      Rational leaves =
          first.arrival().isEmpty()
              ? first.departure().orElseThrow()
              : run.stops().get(0).departure();
      for (Rational time = from.plus(leaves.minus(from).modulo(period));
          time.compareTo(until) < 0;
          time = time.plus(period)) {
        copies.put(time, Records.withEach(run, Rational.class, time.minus(leaves)::plus));
      }
    }
    List<Schedule.Run> numbered = new ArrayList<>();
    copies.values().forEach(run -> numbered.add(with(run, "run", numbered.size() + 1)));
    return numbered;
  }

  private static List<Rational> timesOf(Schedule.Run run) {
    return Stream.concat(
            run.calls().stream()
                .flatMap(call -> Stream.concat(call.arrival().stream(), call.departure().stream())),
            run.stops().stream().flatMap(stop -> Stream.of(stop.arrival(), stop.departure())))
        .toList();
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void theReplayRefusesJustTheMutantsThatTheJudgeDoes(@ForAll long seed) throws CheckerException {
    SolvedRailway solved = SolvedRailway.of(seed);
    Dice dice = new Dice(seed);
    Set<String> seen = new HashSet<>();
    for (int i = 0; i < MUTATIONS && !solved.verdict().schedules().isEmpty(); i++) {
      Railway whole = solved.railway().withWishes(List.of());
      Railway railway =
          whole.withConstraints(
              whole.constraints().stream().filter(each -> dice.chance(40)).toList());
      Schedule mutant = mutant(railway, dice.pick(solved.verdict().schedules()), dice);
      List<Violation> violations = Replay.of(railway, mutant).violations();
      assertThat(violations.isEmpty())
          .as(() -> violations + " in " + mutant + "\n" + RailText.of(railway))
          .isEqualTo(new BruteForce(railway).isLegal(mutant));
      Set<Violation.Rule> rules =
          violations.stream().map(Violation::rule).collect(Collectors.toSet());
      if (rules.size() <= 1) {
        seen.add(rules.stream().map(Violation.Rule::name).findAny().orElse("legal"));
      }
    }
    for (String outcome :
        List.of("legal", "WORKING", "SERVICE", "COLLISION", "CLOSURE", "CONSTRAINT")) {
      Hits.count(outcome, 4, seen.contains(outcome));
    }
  }

  /** Some runs start at another time, or stand for longer or less long at one of their places. */
  private static Schedule mutant(Railway railway, Schedule schedule, Dice dice) {
    Schedule.Run chosen = dice.pick(schedule.runs());
    Train train = railway.train(chosen.train()).orElseThrow();
    Rational interval = train.service().interval().valueAt(schedule.valuation());
    Rational shift = dice.chance(20) ? interval : Rational.of(dice.between(-6, 24), 2);
    int stop = dice.chance(50) ? -1 : dice.between(-1, chosen.stops().size() - 1);
    Set<String> trains =
        (stop < 0 && dice.chance(50) ? railway.workings().of(train.name()) : List.of(train))
            .stream().map(Train::name).collect(Collectors.toSet());
    // All runs, those on one route, or just the one.
    int turns = dice.oneOf(1, 1, train.service().routes(), railway.runsOf(train));
    List<Schedule.Run> runs = new ArrayList<>();
    for (Schedule.Run run : schedule.runs()) {
      if (!trains.contains(run.train()) || (run.run() - chosen.run()) % turns != 0) {
        runs.add(run);
      } else if (stop < 0) {
        runs.add(Records.withEach(run, Rational.class, shift::plus));
      } else {
        Schedule.Stop at = run.stops().get(stop);
        Schedule.Run moved =
            Records.withEach(
                run,
                Rational.class,
                time -> time.compareTo(at.departure()) < 0 ? time : time.plus(shift));
        List<Schedule.Stop> stops = new ArrayList<>(moved.stops());
        stops.set(stop, with(stops.get(stop), "arrival", at.arrival()));
        runs.add(with(moved, "stops", stops));
      }
    }
    return new Schedule(
        schedule.valuation(), runs, Optional.empty(), Optional.empty(), schedule.period());
  }
}
