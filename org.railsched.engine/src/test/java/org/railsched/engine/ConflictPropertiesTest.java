package org.railsched.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Conflict;
import org.railsched.model.check.Monitor;
import org.railsched.model.check.Verdict;
import org.railsched.model.testing.BruteForce;
import org.railsched.model.testing.Probes;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.Seeds;

/** The reason that is given for "no schedule", against brute force. */
class ConflictPropertiesTest {
  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(40);
  }

  /** The seed's railway, or if that is feasible, the same fixed at a point outside its region. */
  private static Optional<Railway> infeasible(SolvedRailway solved) {
    if (solved.verdict().status() == Verdict.Status.INFEASIBLE) {
      return Optional.of(solved.railway());
    }
    assertThat(solved.verdict().conflict()).isEmpty();
    return solved.probes().around(solved.region()).stream()
        .filter(point -> !solved.region().contains(point))
        .reduce((earlier, later) -> later)
        .map(solved.railway()::fix);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void isInfeasibleAloneAndNeedsEachMember(@ForAll long seed) throws CheckerException {
    Optional<Railway> railway = infeasible(SolvedRailway.of(seed));
    if (railway.isEmpty()) {
      return;
    }
    Conflict conflict =
        new BuiltinChecker().solve(railway.get(), Monitor.NONE).conflict().orElseThrow();
    assertThat(conflict.minimal()).isTrue();
    assertThat(conflict.constraints())
        .doesNotHaveDuplicates()
        .isSubsetOf(railway.get().constraints());
    Railway alone = railway.get().withConstraints(conflict.constraints());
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
    assertThat(new Probes(seed, railway.variables(), railway.domain()).anywhere(25))
        .as("%s", RailText.of(railway))
        .isNotEmpty()
        .noneMatch(judge::isFeasible);
  }
}
