package org.railsched.dsl.validation;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.problem.MessageText;
import org.railsched.dsl.rail.Expression;
import org.railsched.dsl.rail.Literal;
import org.railsched.dsl.rail.Named;
import org.railsched.dsl.rail.Negation;
import org.railsched.dsl.rail.SegmentDecl;
import org.railsched.dsl.rail.SegmentGradient;
import org.railsched.dsl.rail.TrainKeyword;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Span;
import org.railsched.model.Network;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.exact.Rational;

/** Warns of gradients, masses and braking distances that do not do what they seem to. */
final class PhysicsWarnings {
  /** Few lines without a rack are steeper. */
  private static final Rational STEEP = Rational.of(5, 100);

  /** In metres per second squared: half of gravity, which is more than steel wheels can grip. */
  private static final Rational GRIP = Rational.of(5);

  private final ValidationContext context;
  private final Network network;

  PhysicsWarnings(ValidationContext context, Network network) {
    this.context = context;
    this.network = network;
  }

  void check(List<CheckedTrain> trains) {
    List<SegmentGradient> slopes =
        context.files().declarations(SegmentDecl.class).stream()
            .flatMap(
                segment ->
                    EcoreUtil2.typeSelect(segment.getProperties(), SegmentGradient.class).stream())
            .filter(slope -> !riseOf(slope).isZero())
            .toList();
    slopes.forEach(this::checkUnit);
    if (!slopes.isEmpty()
        && !trains.isEmpty()
        && trains.stream().allMatch(checked -> checked.train().forces().isEmpty())) {
      Named first = trains.get(0).declared();
      context
          .findings()
          .add(
              Code.GRADIENT_NOT_FELT,
              first,
              SourceSpans.name(first),
              "The gradients change no running time: only a train with 'mass' and 'traction' feels them, and the model has none.");
    }
    trains.forEach(this::checkMass);
    checkBraking(trains);
  }

  /** The usual causes are kilograms for tonnes, and a point that sets off thousands. */
  private void checkMass(CheckedTrain checked) {
    checked
        .train()
        .forces()
        .filter(forces -> forces.traction().get(0).force().compareTo(forces.mass().times(GRIP)) > 0)
        .ifPresent(
            forces ->
                context
                    .findings()
                    .add(
                        Code.TOO_LIGHT,
                        checked.settings().property(TrainKeyword.MASS).orElseThrow().getValue(),
                        "This mass is "
                            + ValueText.of(forces.mass(), Unit.TONNE)
                            + ", which is too light for its wheels to pull with "
                            + ValueText.of(forces.traction().get(0).force(), Unit.KILONEWTON)
                            + ". Check both units. A point in a number is always a decimal point."));
  }

  private Rational riseOf(SegmentGradient slope) {
    return network.segment(((Named) slope.eContainer()).getName()).gradient().orElseThrow().rise();
  }

  private void checkUnit(SegmentGradient slope) {
    Expression size =
        slope.getRise() instanceof Negation negation ? negation.getOperand() : slope.getRise();
    Rational rise = riseOf(slope).abs();
    if (rise.compareTo(STEEP) > 0
        && size instanceof Literal literal
        && literal.getText().endsWith("%")) {
      String meant = literal.getText().replace("%", "permil");
      String same = ValueText.of(rise, Unit.PERMIL);
      Span span = SourceSpans.of(literal);
      context
          .findings()
          .add(
              Code.STEEP_GRADIENT,
              literal,
              literal.getText()
                  + " is "
                  + same
                  + ", which is steeper than nearly any railway. Did you mean "
                  + meant
                  + "? If not, write "
                  + same
                  + ".",
              Fix.changeTo(span, meant),
              Fix.changeTo(span, same));
    }
  }

  private void checkBraking(List<CheckedTrain> trains) {
    Map<Routes, Boolean> known = new HashMap<>();
    List<CheckedTrain> instant =
        trains.stream()
            .filter(
                checked ->
                    checked.train().dynamics().isEmpty()
                        && known.computeIfAbsent(
                            checked.routes().orElseThrow(), this::meetsBrakingApproach))
            .toList();
    if (!instant.isEmpty()) {
      Named first = instant.get(0).declared();
      context
          .findings()
          .add(
              Code.NO_BRAKING_DISTANCE,
              first,
              SourceSpans.name(first),
              "'approach braking' adds nothing to the blocking times of "
                  + MessageText.all(
                      instant.stream().map(checked -> checked.train().name()).toList())
                  + ": a train without 'braking' stops in no distance. Give it 'acceleration' and 'braking', or give the approach as a length.");
    }
  }

  /** A run's first segment has no approach. */
  private boolean meetsBrakingApproach(Routes routes) {
    return routes.graph().hops().stream()
        .filter(hop -> !hop.from().isStart())
        .flatMap(
            hop ->
                Stream.of(
                    SafetyDistanceRules.marginsAt(network, hop.from()),
                    network.segment(hop.segment()).margins()))
        .anyMatch(margins -> margins.approach().braking());
  }
}
