package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.rail.TrainMember;
import org.railsched.dsl.syntax.NameSyntax;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Span;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Network;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearExpression;

/**
 * Warns where a constraint stands in for a turn-round, although nothing keeps the set on its track.
 */
final class TurnRoundWarnings {
  private final ValidationContext context;
  private final Network network;
  private final Map<String, CheckedTrain> trains = new HashMap<>();
  private final Set<List<Visit>> compared = new HashSet<>();
  private final Set<String> warned = new HashSet<>();

  TurnRoundWarnings(ValidationContext context, Railway railway, List<CheckedTrain> all) {
    this.context = context;
    this.network = railway.network();
    all.forEach(checked -> trains.put(checked.train().name(), checked));
    railway.constraints().stream()
        .flatMap(Constraint::allConditions)
        .forEach(condition -> compared.add(condition.visits().toList()));
  }

  void check(List<Demands.Stated> constraints) {
    for (Demands.Stated stated : constraints) {
      Constraint constraint = stated.constraint();
      if (constraint.origin() != Constraint.Origin.CHANGE && !constraint.hasAlternatives()) {
        constraint.conditions().stream()
            .filter(condition -> condition.isPlain() && condition.visits().count() == 2)
            .forEach(condition -> check(stated, condition));
      }
    }
  }

  private void check(Demands.Stated stated, Condition condition) {
    boolean forward = condition.plus().orElseThrow().kind() == Visit.Kind.DEPARTURE;
    Visit departure = (forward ? condition.plus() : condition.minus()).orElseThrow();
    Visit arrival = (forward ? condition.minus() : condition.plus()).orElseThrow();
    TimeBound gap = forward ? TimeBound.of(condition) : TimeBound.of(condition).reversed();
    CheckedTrain ending = trains.get(arrival.train());
    CheckedTrain starting = trains.get(departure.train());
    if (gap.isLower()
        && gap.bound().neverBelow(LinearExpression.ZERO)
        && couldBeOneSet(ending, starting)
        && arrival.equals(last(ending.train(), Visit.Kind.ARRIVAL))
        && departure.milestone().equals(first(starting.train(), Visit.Kind.DEPARTURE).milestone())
        && !staysByHand(ending.train(), starting.train())
        && warned.add(arrival.train())) {
      String formed = NameSyntax.write(departure.train());
      context
          .findings()
          .add(
              Code.SET_VANISHES,
              stated.part(),
              stated.span(),
              "If "
                  + quote(arrival.train())
                  + " turns into "
                  + quote(departure.train())
                  + " at "
                  + quote(arrival.node())
                  + ", its set is missing in between: the one train vanishes and the other appears, so that a third may use the track. Write 'forms "
                  + formed
                  + "' in "
                  + quote(arrival.train())
                  + ". If it is passengers who change, write 'change'.",
              addForms(stated, ending, formed));
    }
  }

  /** Trains that differ in length or speed are other vehicles. */
  private boolean couldBeOneSet(CheckedTrain ending, CheckedTrain starting) {
    Train from = ending.train();
    Train to = starting.train();
    return !from.name().equals(to.name())
        && from.formation().forms().isEmpty()
        && !to.formation().isFormed()
        && from.length().equals(to.length())
        && from.pace().equals(to.pace())
        && WorkingRules.canForm(network, ending, starting);
  }

  /** Whether a constraint keeps the first train there until the second has appeared. */
  private boolean staysByHand(Train from, Train to) {
    Visit gone = last(from, Visit.Kind.DEPARTURE);
    Visit there = first(to, Visit.Kind.ARRIVAL);
    return compared.contains(List.of(gone, there)) || compared.contains(List.of(there, gone));
  }

  private Visit first(Train train, Visit.Kind kind) {
    return train.visit(kind, 0, network).orElseThrow();
  }

  private Visit last(Train train, Visit.Kind kind) {
    return train.visit(kind, train.connection().size() - 1, network).orElseThrow();
  }

  private Fix[] addForms(Demands.Stated stated, CheckedTrain ending, String formed) {
    List<TrainMember> members = ending.declared().getMembers();
    int end = SourceSpans.of(members.get(members.size() - 1)).end();
    return context.inOneText(stated.part(), ending.declared())
        ? new Fix[] {new Fix("Add forms " + formed, new Span(end, end), " forms " + formed)}
        : new Fix[0];
  }
}
