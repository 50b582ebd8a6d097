package org.railsched.dsl.lowering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.rail.Expression;
import org.railsched.dsl.rail.Literal;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Span;
import org.railsched.model.Unit;

/** Names the usual cause of a length where a time belongs: {@code 2m} for two minutes. */
final class MetresForMinutes {
  private MetresForMinutes() {}

  /**
   * The refusal of a value that stands where a time belongs.
   *
   * @param within where the value is written
   */
  static EvaluationException refusal(
      Quantity value, EObject within, Expression place, String message) {
    if (!value.dimension().equals(Dimension.LENGTH) || value.unit() != Unit.METRE) {
      return new EvaluationException(Code.WRONG_DIMENSION, place, message);
    }
    List<Literal> literals = new ArrayList<>(EcoreUtil2.eAllOfType(within, Literal.class));
    literals.removeIf(literal -> Literals.read(literal.getText()).unit() != Unit.METRE);
    return new EvaluationException(
        Code.WRONG_DIMENSION,
        place,
        message + " The unit 'm' is metres; minutes are 'min'.",
        literals.isEmpty() ? new Fix[0] : new Fix[] {inMinutes(literals)});
  }

  private static Fix inMinutes(List<Literal> literals) {
    List<Span> spans =
        literals.stream().map(SourceSpans::of).sorted(Comparator.comparing(Span::start)).toList();
    Span all = spans.get(0).to(spans.get(spans.size() - 1));
    StringBuilder text = new StringBuilder(all.in(SourceSpans.fileText(literals.get(0))));
    for (int i = spans.size() - 1; i >= 0; i--) {
      text.insert(spans.get(i).end() - all.start(), "in");
    }
    return Fix.changeTo(all, text.toString());
  }
}
