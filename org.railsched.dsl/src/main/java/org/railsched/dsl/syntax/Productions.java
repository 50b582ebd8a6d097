package org.railsched.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;
import org.railsched.dsl.syntax.Production.Creation;
import org.railsched.dsl.syntax.Production.Descent;
import org.railsched.dsl.syntax.Production.Fork;
import org.railsched.dsl.syntax.Production.Meaning;
import org.railsched.dsl.syntax.Production.PartRule;
import org.railsched.dsl.syntax.Production.Series;
import org.railsched.dsl.syntax.Production.Single;
import org.railsched.dsl.syntax.Production.Trial;

/** Turns the rules of {@code Rail.xtext} into productions. */
final class Productions {
  private final Map<ParserRule, PartRule> rules = new HashMap<>();

  /** The type of the part that is under way at the element being read. */
  private EClass current;

  private Productions() {}

  static Production of(ParserRule entry) {
    return new Descent(new Productions().rule(entry), null);
  }

  private PartRule rule(ParserRule written) {
    PartRule rule = rules.get(written);
    if (rule == null) {
      EClass outer = current;
      current = (EClass) written.getType().getClassifier();
      rule = new PartRule(current);
      rules.put(written, rule);
      rule.define(counted(written.getAlternatives()));
      current = outer;
    }
    return rule;
  }

  private Production counted(AbstractElement element) {
    EClass before = current;
    List<Production> ways = new ArrayList<>();
    for (AbstractElement way :
        element instanceof Alternatives choice
            ? choice.getElements()
            : List.<AbstractElement>of()) {
      ways.add(counted(way));
      current = before;
    }
    if (ways.isEmpty()) {
      ways.add(once(element));
    } else if (((Alternatives) element).getElements().get(0).isPredicated()) {
      ways = List.of(new Trial(ways.get(0), new Fork(ways.subList(1, ways.size()), false, false)));
    }
    return ways.size() == 1 && element.getCardinality() == null
        ? ways.get(0)
        : new Fork(
            ways,
            GrammarUtil.isOptionalCardinality(element),
            GrammarUtil.isMultipleCardinality(element));
  }

  private Production once(AbstractElement element) {
    if (element instanceof Group group) {
      List<Production> pieces = new ArrayList<>();
      for (AbstractElement piece : group.getElements()) {
        pieces.add(counted(piece));
      }
      return new Series(pieces);
    } else if (element instanceof Action action) {
      current = (EClass) action.getType().getClassifier();
      return new Creation(
          current, action.getFeature() == null ? null : feature(action.getFeature()));
    } else if (element instanceof Assignment assignment) {
      return value(assignment.getTerminal(), feature(assignment.getFeature()), assignment);
    }
    return value(element, null, null);
  }

  private EStructuralFeature feature(String name) {
    EStructuralFeature feature = current.getEStructuralFeature(name);
    if (feature == null) {
      throw new IllegalStateException(current.getName() + " has no feature " + name);
    }
    return feature;
  }

  private Production value(AbstractElement element, EStructuralFeature feature, Assignment around) {
    if (GrammarUtil.isEObjectRuleCall(element)) {
      return new Descent(rule((ParserRule) ((RuleCall) element).getRule()), feature);
    }
    boolean[] types = new boolean[Vocabulary.typeCount()];
    Map<String, Object> literals = new HashMap<>();
    collect(element, types, literals);
    return new Single(types, feature, around == null ? null : meaning(around, literals));
  }

  private static Meaning meaning(Assignment assignment, Map<String, Object> literals) {
    AbstractElement value = assignment.getTerminal();
    if (GrammarUtil.isBooleanAssignment(assignment)) {
      return (token, tree) -> true;
    } else if (!literals.isEmpty()) {
      return (token, tree) -> literals.get(token.text());
    }
    AbstractElement written = value instanceof CrossReference link ? link.getTerminal() : value;
    String rule = written instanceof RuleCall call ? call.getRule().getName() : "";
    return (token, tree) -> tree.shared(NameConverter.read(token.text(), rule));
  }

  /** Marks the types of token that an element takes, which must be one token long. */
  private static void collect(
      AbstractElement element, boolean[] types, Map<String, Object> literals) {
    if (element instanceof Keyword keyword) {
      types[Vocabulary.typeOfKeyword(keyword.getValue())] = true;
    } else if (element instanceof EnumLiteralDeclaration literal) {
      literals.put(literal.getLiteral().getValue(), literal.getEnumLiteral().getInstance());
      collect(literal.getLiteral(), types, literals);
    } else if (element instanceof Alternatives choice) {
      for (AbstractElement way : choice.getElements()) {
        collect(way, types, literals);
      }
    } else if (element instanceof CrossReference link) {
      collect(link.getTerminal(), types, literals);
    } else if (element instanceof RuleCall call && call.getRule() instanceof TerminalRule rule) {
      types[Vocabulary.typeOfTerminal(rule.getName())] = true;
    } else if (element instanceof RuleCall call
        && (call.getRule() instanceof EnumRule || GrammarUtil.isDatatypeRule(call.getRule()))) {
      collect(call.getRule().getAlternatives(), types, literals);
    } else {
      throw new IllegalStateException("not a single token: " + element);
    }
  }
}
