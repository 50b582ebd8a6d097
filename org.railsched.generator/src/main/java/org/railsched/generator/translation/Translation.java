package org.railsched.generator.translation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.generator.automata.AutomataNetwork;
import org.railsched.generator.automata.AutomataNetwork.Variable;
import org.railsched.generator.automata.Automaton;
import org.railsched.generator.automata.Comparison;
import org.railsched.model.Constraint;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Relation;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.movement.Movements;
import org.railsched.model.movement.UnrunnableException;
import org.railsched.model.operations.Handover;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.TrainOperation;

/**
 * A railway's operations as a network of parametric timed automata, after section 5 of the paper.
 */
public final class Translation {
  /** How many steps all runs may have together. */
  private static final long MOST_STEPS = Movements.MOST_MOVES;

  private Translation() {}

  /** The automata of a valid railway, or a {@link NoAutomataException}. */
  public static AutomataNetwork of(Railway railway) {
    return of(lower(railway, () -> {}), railway);
  }

  /**
   * The automata of operations, or a {@link NoAutomataException}. The railway gives only names and
   * comments.
   */
  public static AutomataNetwork of(Operations operations, Railway railway) {
    checkSize(operations);
    AutomataNames names = new AutomataNames(railway);
    List<Variable> parameters =
        railway.parameters().stream().map(parameter -> variable(parameter, names)).toList();
    List<Automaton> automata = new ArrayList<>();
    Polyhedron domain = names.rename(operations.domain());
    if (domain.isEmpty()) {
      automata.add(
          Automaton.impossible(
              names.claim("no_valuation"),
              "No valuation is in range and leaves all durations >= 0"));
      domain = Polyhedron.EVERYTHING;
    }
    LinkedRuns links = new LinkedRuns(operations);
    List<TrainOperation> running =
        operations.trains().stream().filter(train -> train.cancelling().isEmpty()).toList();
    ResourceRules rules = ResourceRules.of(operations.withTrains(running), links, domain, names);
    VisitActions visits = new VisitActions();
    List<Automaton> services = new ArrayList<>();
    RunConditions made = new RunConditions(operations, names);
    Switches switches = new Switches(domain, names);
    for (TrainOperation train : running) {
      StageGraph stages = new StageGraph(train, links, names);
      TrainActions actions = new TrainActions(train, stages, names, visits);
      for (TrainRun run : TrainRun.allOf(train)) {
        automata.add(
            switches.run(
                new RunTranslation(run, stages, actions, rules, domain, names).automaton(),
                made.of(run.train(), run.number())));
      }
      services.addAll(new ServiceTranslation(train, actions, names).observers());
    }
    automata.addAll(services);
    // Portions that each meet the whole train also meet each other.
    operations.linkage().handovers().stream()
        .filter(handover -> handover.kind() == Handover.Kind.HANDS_ON)
        .map(
            handover ->
                switches.observer(
                    new HandoverTranslation(links, visits, names).observer(handover),
                    made.of(LinkedRuns.trainOf(handover.first()), 1)))
        .forEach(automata::add);
    ConstraintTranslation constraints =
        new ConstraintTranslation(
            new VisitOrder(operations, links), visits, made, switches, domain, names);
    for (int i = 0; i < operations.constraints().size(); i++) {
      Constraint constraint = operations.constraints().get(i);
      Optional<Polyhedron> inForce = made.of(constraint);
      if (inForce.isPresent()) {
        automata.addAll(
            constraints.observers(links.withSetsCounted(constraint), inForce.get(), i + 1));
      }
    }
    switches.turns().ifPresent(automata::add);
    if (automata.isEmpty()) {
      automata.add(
          Automaton.restricting(
              names.claim("no_train"), "Every train may be cancelled", List.of()));
    }
    Set<String> tested = tested(automata);
    List<Comparison> untested =
        parameters.stream()
            .filter(parameter -> !tested.contains(parameter.name()))
            .map(Translation::notNegative)
            .toList();
    if (!untested.isEmpty()) {
      automata.add(
          Automaton.restricting(
              names.claim("other_parameters"),
              "IMITATOR would drop a parameter that no automaton tests, and its range with it",
              untested));
    }
    return new AutomataNetwork(
        parameters,
        Optional.of(AutomataNames.ABSOLUTE_CLOCK).filter(tested::contains),
        rules.releases().clocks(),
        rules.interlocking().booleans(),
        Stream.concat(
                parameters.stream().map(Translation::notNegative),
                domain.rows().stream().map(Comparison::of))
            .map(Comparison::withoutMinus)
            .distinct()
            .toList(),
        automata);
  }

  /**
   * A valid railway's operations, or a {@link NoAutomataException}.
   *
   * @param checkpoint is run often, and may throw to end the work
   */
  public static Operations lower(Railway railway, Runnable checkpoint) {
    Refusals.check(railway);
    try {
      return Lowering.of(railway, checkpoint);
    } catch (UnrunnableException e) {
      throw NoAutomataException.tooLarge(e.getMessage());
    }
  }

  private static void checkSize(Operations operations) {
    long steps =
        operations.trains().stream()
            .mapToLong(train -> (long) train.service().runs() * train.graph().steps().size())
            .sum();
    if (steps > MOST_STEPS) {
      throw NoAutomataException.tooLarge(
          "each run needs an automaton, and together they have %s steps, where %s is the most. Give the services fewer runs, or use the built-in engine"
              .formatted(steps, MOST_STEPS));
    }
  }

  private static Variable variable(Parameter parameter, AutomataNames names) {
    String meaning =
        parameter.isSpeed()
            ? "the inverse of the speed " + parameter.name() + ", in seconds per metre"
            : "parameter "
                + parameter.name()
                + (parameter.whole()
                    ? ", which is whole: read the result at its whole values only"
                    : "");
    return new Variable(
        names.parameter(parameter.variable()),
        parameter.variable(),
        meaning + AutomataNames.place(parameter.source()));
  }

  private static Comparison notNegative(Variable parameter) {
    return Comparison.of(parameter.name(), Relation.AT_LEAST, LinearExpression.ZERO);
  }

  /** The clocks and parameters of all guards and invariants. */
  private static Set<String> tested(List<Automaton> automata) {
    return automata.stream()
        .flatMap(automaton -> automaton.locations().stream())
        .flatMap(
            location ->
                Stream.concat(
                    location.invariant().stream(),
                    location.edges().stream().flatMap(edge -> edge.guard().stream())))
        .flatMap(comparison -> comparison.row().expression().terms().keySet().stream())
        .collect(Collectors.toSet());
  }
}
