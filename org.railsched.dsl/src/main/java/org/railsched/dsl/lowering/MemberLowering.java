package org.railsched.dsl.lowering;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.rail.Call;
import org.railsched.dsl.rail.CallStop;
import org.railsched.dsl.rail.Expression;
import org.railsched.dsl.rail.FormsDecl;
import org.railsched.dsl.rail.GridDecl;
import org.railsched.dsl.rail.JourneyDecl;
import org.railsched.dsl.rail.TrainMember;
import org.railsched.dsl.syntax.NameSyntax;
import org.railsched.model.ClockFace;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.ValueText;
import org.railsched.model.Wish;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * Lowers what the members of a train ask for beside its connection: its grid, its layover and the
 * weight of its journey. Each result is empty if it has a mistake, which is then reported.
 */
public final class MemberLowering {
  private final DemandContext context;
  private final Values values;
  private final Train train;
  private final boolean runs;

  /** A type does not run, so only its values are checked. */
  public MemberLowering(DemandContext context, Train train, boolean runs) {
    this.context = context;
    this.values = context.values();
    this.train = train;
    this.runs = runs;
  }

  public Optional<Constraint> grid(GridDecl grid, List<Call> calls) {
    Set<Integer> stops =
        IntStream.range(0, calls.size())
            .filter(i -> calls.get(i).getOptions().stream().anyMatch(CallStop.class::isInstance))
            .boxed()
            .collect(Collectors.toSet());
    return values.time(
        grid.getStep(),
        TimeUse.Role.DURATION,
        (value, place) -> {
          Rational step = step(value, place);
          requireTrain();
          requireRunsOn(value, place);
          context.requireSound();
          return constraint(
              grid,
              NameSyntax.write(train.name()),
              ClockFace.grid(context.network(), train, stops, step),
              Constraint.Origin.CONNECTION);
        });
  }

  private static Rational step(Quantity value, Expression place) {
    Rational step =
        Measures.constant(Measures.time(value, place, "A grid"), place, "A grid").constant();
    if (step.signum() <= 0) {
      throw new EvaluationException(
          Code.BAD_GRID, place, "A grid must be above zero, but this is " + value.show() + ".");
    }
    return step;
  }

  private void requireRunsOn(Quantity step, Expression place) {
    Service service = train.service();
    Rational interval = service.interval().constant();
    if (service.repeats()
        && service.interval().isConstant()
        && !interval.dividedBy(step.constant()).isWhole()) {
      throw new EvaluationException(
          Code.BAD_GRID,
          place,
          "The runs of "
              + quote(train.name())
              + " cannot all keep to this grid: their interval, "
              + ValueText.of(interval, step.unit())
              + ", is no multiple of "
              + step.show()
              + ".");
    } else if (!service.endless() && context.unknownInterval().isPresent()) {
      throw new EvaluationException(
          Code.BAD_GRID,
          place,
          "While the interval of "
              + quote(context.unknownInterval().get().name())
              + " is unknown, only endless trains can have a grid, and "
              + quote(train.name())
              + " is none.");
    }
  }

  /** Also empty if no least time is given. */
  public Optional<Constraint> layover(FormsDecl forms) {
    return Optional.ofNullable(forms.getLayover())
        .flatMap(
            layover ->
                values.time(
                    layover,
                    TimeUse.Role.DURATION,
                    (value, place) -> {
                      LinearExpression least = Measures.duration(value, place, "A layover");
                      requireTrain();
                      context.requireSound();
                      String last = train.connection().get(train.connection().size() - 1);
                      return constraint(
                          forms,
                          NameSyntax.write(train.name()) + " at " + NameSyntax.write(last),
                          List.of(ClockFace.layover(context.network(), train, least)),
                          Constraint.Origin.CONNECTION);
                    }));
  }

  public Optional<Wish> journey(JourneyDecl journey) {
    return values.measure(
        journey.getWeight(),
        (value, place) -> {
          Rational weight = Measures.weight(value, place);
          requireTrain();
          if (train.connection().size() == 1) {
            throw new EvaluationException(
                Code.BAD_JOURNEY,
                journey,
                "A journey is timed from the first name of a connection to the last, but "
                    + quote(train.name())
                    + " names only "
                    + quote(train.connection().get(0))
                    + ". Name where it ends.");
          }
          context.requireSound();
          return new Wish(
              constraint(
                  journey,
                  NameSyntax.write(train.name()),
                  List.of(ClockFace.journey(context.network(), train)),
                  Constraint.Origin.JOURNEY),
              weight);
        });
  }

  private void requireTrain() {
    if (!runs) {
      throw EvaluationException.inherited();
    }
  }

  private Constraint constraint(
      TrainMember member, String who, List<Condition> conditions, Constraint.Origin origin) {
    return Constraint.allOf(
            Optional.empty(),
            who + ": " + context.text(member),
            conditions,
            List.of(),
            context.files().sourceOf(member))
        .from(origin);
  }
}
