package org.railsched.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.dsl.LoadResult;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.FileIssue;
import org.railsched.engine.BuiltinChecker;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Diagnostic;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.testing.Hits;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.RandomRailways;
import org.railsched.model.testing.Seeds;

/** What a warning claims is held against the solver, or against the steps of the mended model. */
class WarningsAreTrueTest {
  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(300);
  }

  private static String model(long seed) {
    return RailText.of(seed % 3 == 0 ? RandomRailways.of(seed) : RandomRailways.operated(seed));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void aConstraintIsOnlyCalledImpossibleIfItIs(@ForAll long seed) throws CheckerException {
    LoadResult result = Models.load(model(seed));
    Railway railway = result.railway().orElseThrow();
    for (Diagnostic warning : result.diagnostics()) {
      if (Hits.count("cannot-be-met", 10, warning.code().equals("cannot-be-met"))) {
        // The last one that begins before the warning, which leaves out the keyword and the label.
        List<Constraint> blamed =
            railway.constraints().stream()
                .filter(
                    each ->
                        each.source().line() == warning.source().line()
                            && each.source().column() <= warning.source().column())
                .reduce((earlier, later) -> later)
                .stream()
                .toList();

        assertThat(
                new BuiltinChecker().solve(alone(railway, blamed), Monitor.NONE).region().pieces())
            .as(warning.sourceLine())
            .isEmpty();
      }
    }
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void aDurationThatNeverCountsChangesNoStep(@ForAll long seed) {
    String text = model(seed);
    Railway railway = Models.railway(text);
    Optional<Map<String, Rational>> values =
        Polyhedron.EVERYTHING.corner(railway.domain(), railway.variables());
    for (FileIssue found : Models.findings(text)) {
      if (Hits.count(
          "duration-never-counts",
          20,
          values.isPresent() && found.problem().code() == Code.DURATION_NEVER_COUNTS)) {
        Railway mended = Models.railway(found.problem().fixes().get(0).applyTo(text));

        assertThat(times(mended, values.orElseThrow()))
            .as(text)
            .isEqualTo(times(railway, values.orElseThrow()));
      }
    }
  }

  /** If one run of each could follow the other within the interval, endless runs could too. */
  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void servicesThatNeverOverlapHaveNoEndlessSchedule(@ForAll long seed) throws CheckerException {
    Random random = new Random(seed * 7919);
    String text =
        """
        network n setup %ds release %ds {
          segment a length %dm segment b length %dm speed 15m/s segment c length 600m segment d length 600m
          segment e length %dm
          boundary A joins a node N joins a | b node P joins b | c, d node Q joins c, d | e
          boundary B joins e place Halt on b place Loop on c, d
        }
        type x { length %dm speed 20m/s %s runs 3 every %ds }
        train up { type x connection A -> %s Loop -> B }
        train down { type x connection B -> Loop -> A }
        """
            .formatted(
                random.nextInt(30),
                random.nextInt(30),
                100 + random.nextInt(3000),
                100 + random.nextInt(900),
                100 + random.nextInt(3000),
                random.nextInt(500),
                seed % 4 == 0 ? "acceleration 1m/s2 braking 1m/s2" : "",
                150 + random.nextInt(300),
                random.nextBoolean() ? "Halt ->" : "");
    for (FileIssue found : Models.findings(text)) {
      if (Hits.count(
          "services-never-overlap", 20, found.problem().code() == Code.SERVICES_NEVER_OVERLAP)) {
        Railway endless = Models.railway(found.problem().fixes().get(0).applyTo(text));
        assertThat(new BuiltinChecker().solve(endless, Monitor.NONE).region().pieces())
            .as(text)
            .isEmpty();
      }
    }
  }

  private static List<Rational> times(Railway railway, Map<String, Rational> values) {
    return Lowering.of(railway).trains().stream()
        .flatMap(train -> train.graph().steps().stream())
        .map(step -> step.least().valueAt(values))
        .toList();
  }

  /** Without the other trains and the closures, which could also leave no schedule. */
  private static Railway alone(Railway railway, List<Constraint> blamed) {
    Set<String> named =
        blamed.stream()
            .flatMap(each -> each.visits().stream())
            .map(Visit::train)
            .collect(Collectors.toSet());
    List<Train> trains =
        railway.trains().stream().filter(train -> named.contains(train.name())).toList();
    List<Constraint> all = new ArrayList<>(blamed);
    for (LinearConstraint row : railway.domain().rows()) {
      all.add(
          Constraint.of(
              "domain",
              new Condition(
                  Optional.empty(),
                  Optional.empty(),
                  row.relation().mirrored(),
                  row.expression())));
    }
    return new Railway(
        railway.parameters(),
        railway.network(),
        trains,
        all,
        List.of(),
        List.of(),
        railway.notation());
  }
}
