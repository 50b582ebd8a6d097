package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.engine.support.Technique;
import org.railsched.engine.support.Threshold;
import org.railsched.engine.support.Tuning;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Wish;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Conflict;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.testing.BruteForce;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.Probes;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.Records;
import org.railsched.model.testing.Seeds;

/** The reason that is given for "no schedule", against brute force. */
class ConflictPropertiesTest {
  private static final Tuning AS_IF_MANY =
      new Tuning(EnumSet.allOf(Technique.class), Map.of(Threshold.CONSTRAINTS_IN_ORDER, 0));

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.withChoices(60, 50, 20);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void isInfeasibleAloneAndNeedsEachMember(@ForAll long seed) throws CheckerException {
    Optional<Railway> railway = SolvedRailway.of(seed).infeasible();
    if (!Hits.count("infeasible", 30, railway.isPresent())) {
      return;
    }
    Railway whole = railway.get();
    Set<Conflict> conflicts = new LinkedHashSet<>();
    Explained usual = Explained.of(whole, Tuning.USUAL);
    Explained narrowed = Explained.of(whole, AS_IF_MANY);
    Hits.count("narrowed by a proof", 5, narrowed.trials < usual.trials);
    conflicts.add(usual.conflict);
    conflicts.add(narrowed.conflict);
    conflicts.add(Explained.of(whole, SolvedRailway.lowered(seed)).conflict);
    for (Conflict conflict : conflicts) {
      assertTrueAndMinimal(seed, whole, conflict);
      conflict.overload().ifPresent(overload -> assertOverloaded(seed, whole, overload));
    }
    Hits.count("overload", 5, usual.conflict.overload().isPresent());
  }

  /** The trains, with their stops alone, fit into no shorter period than the one that is named. */
  private static void assertOverloaded(long seed, Railway whole, Conflict.Overload overload) {
    assertThat(overload.needed()).isGreaterThan(overload.period());
    Set<String> names =
        overload.trains().stream()
            .flatMap(name -> whole.workings().of(name).stream())
            .map(Train::name)
            .collect(Collectors.toSet());
    List<Train> trains =
        whole.trains().stream().filter(train -> names.contains(train.name())).toList();
    List<Constraint> stops =
        whole.constraints().stream()
            .filter(
                each ->
                    each.origin() == Constraint.Origin.CONNECTION
                        && each.trains().allMatch(names::contains))
            .filter(each -> each.allConditions().allMatch(stop -> stop.minus().isPresent()))
            .toList();
    LinearExpression period =
        trains.stream()
            .map(train -> train.service().interval())
            .reduce((one, other) -> one.commonMultiple(other).orElseThrow())
            .orElseThrow();
    assertThat(whole.domain().highest(period).flatMap(Extremum::value))
        .as(RailText.of(whole))
        .contains(overload.period());
    for (Rational shorter :
        List.of(overload.period(), overload.needed().minus(Rational.of(1, 64)))) {
      UnaryOperator<Service> stretch =
          service ->
              Records.with(
                  service,
                  "interval",
                  LinearExpression.of(
                      service.interval().ratioTo(period).orElseThrow().times(shorter)));
      Railway alone =
          new Railway(
              whole.parameters(),
              whole.network(),
              trains.stream().map(train -> train.with(stretch.apply(train.service()))).toList(),
              stops,
              List.of(),
              List.of(),
              whole.notation());
      assertNeverFeasible(
          seed,
          alone,
          new BruteForce(alone, (train, resource) -> overload.resources().contains(resource)));
    }
  }

  @Data
  Iterable<Tuple.Tuple1<Long>> yards() {
    return Seeds.first(16);
  }

  @Property(tries = Seeds.ALL)
  @FromData("yards")
  void isTheSameWithoutRotationAndOnEveryRun(@ForAll long seed) throws CheckerException {
    Railway railway = justTooTight(Yards.random(seed));
    Explained usual = Explained.of(railway, Tuning.USUAL);
    Explained plain = Explained.of(railway, without(Technique.PROOF_CORES));
    Explained slow = Explained.of(railway, without(Technique.ROTATION, Technique.PROOF_CORES));
    Hits.count("rotated", 5, plain.trials < slow.trials);
    assertThat(plain.conflict.constraints())
        .as(RailText.of(railway))
        .isEqualTo(slow.conflict.constraints());
    assertThat(Explained.of(railway, Tuning.USUAL).conflict).isEqualTo(usual.conflict);
  }

  /** One solver answers all trials, with symmetries and loads that rest on some of the premises. */
  @Property(tries = Seeds.ALL)
  @FromData("yards")
  void holdsWhenEachPartIsSolvedOnItsOwn(@ForAll long seed) throws CheckerException {
    Railway railway = justTooTight(seed % 4 == 0 ? Yards.random(seed) : Yards.signalled(seed));
    Tuning aided =
        new Tuning(
            EnumSet.allOf(Technique.class),
            Map.of(Threshold.CONSTRAINTS_IN_ORDER, 0, Threshold.DEAD_ENDS_UNAIDED, 0));
    List<Constraint> blamed = Explained.of(railway, aided).conflict.constraints();
    assertThat(statusOf(railway.withConstraints(blamed)))
        .as(RailText.of(railway))
        .isEqualTo(Verdict.Status.INFEASIBLE);
    for (Constraint member : blamed) {
      assertThat(
              statusOf(
                  railway.withConstraints(
                      blamed.stream().filter(other -> !other.equals(member)).toList())))
          .as("without %s in%n%s", member.label(), RailText.of(railway))
          .isEqualTo(Verdict.Status.FEASIBLE);
    }
  }

  private static Verdict.Status statusOf(Railway railway) throws CheckerException {
    return new BuiltinChecker().solve(railway, Monitor.NONE).status();
  }

  private static Railway justTooTight(Railway open) throws CheckerException {
    Railway yard = open.fix(Map.of("p", Rational.of(7)));
    Optional<Rational> earliest =
        new BuiltinChecker()
            .solve(yard, Monitor.NONE)
            .region()
            .highest(LinearExpression.variable("J").negate(), yard.domain())
            .flatMap(Extremum::value)
            .map(Rational::negate);
    return yard.fix(Map.of("J", earliest.orElse(Rational.ONE).minus(Rational.of(1, 2))));
  }

  private static Tuning without(Technique... unused) {
    return new Tuning(EnumSet.complementOf(EnumSet.copyOf(List.of(unused))), Map.of());
  }

  /** A conflict, and how many trials the progress line told of. */
  private record Explained(Conflict conflict, int trials) {
    static Explained of(Railway railway, Tuning tuning) throws CheckerException {
      List<Integer> sizes = new ArrayList<>();
      Monitor counting =
          new Monitor() {
            @Override
            public boolean stopRequested() {
              return false;
            }

            @Override
            public void progress(String message) {
              if (message.contains("narrowing down")) {
                sizes.add(Integer.valueOf(message.replaceAll("[^0-9]", "")));
              }
            }
          };
      Conflict conflict =
          new BuiltinChecker(tuning).solve(railway, counting).conflict().orElseThrow();
      return new Explained(conflict, sizes.size());
    }
  }

  private static void assertTrueAndMinimal(long seed, Railway whole, Conflict conflict)
      throws CheckerException {
    assertThat(conflict.minimal()).isTrue();
    assertThat(conflict.constraints())
        .doesNotHaveDuplicates()
        .isSubsetOf(
            Stream.concat(whole.constraints().stream(), whole.wishes().stream().map(Wish::demand))
                .toList());
    Railway alone =
        new Railway(
            whole.parameters(),
            whole.network(),
            whole.trains(),
            conflict.constraints(),
            whole.closures(),
            List.of(),
            whole.notation());
    assertNeverFeasible(seed, alone, new BruteForce(alone));
    for (Constraint member : conflict.constraints()) {
      Railway rest =
          alone.withConstraints(
              conflict.constraints().stream().filter(other -> !other.equals(member)).toList());
      // The engine only proposes where to look; brute force decides.
      assertThat(new BuiltinChecker().solve(rest, Monitor.NONE).schedules())
          .as("without %s in\n%s", member.label(), RailText.of(alone))
          .anyMatch(new BruteForce(rest)::isLegal);
    }
    Conflict.Contention where = conflict.contention().orElseThrow();
    assertNeverFeasible(
        seed,
        alone,
        new BruteForce(
            alone,
            (train, resource) ->
                where.trains().contains(train) && where.resources().contains(resource)));
  }

  private static void assertNeverFeasible(long seed, Railway railway, BruteForce judge) {
    assertThat(new Probes(seed, railway).anywhere(25))
        .as("%s", RailText.of(railway))
        .isNotEmpty()
        .noneMatch(judge::isFeasible);
  }
}
