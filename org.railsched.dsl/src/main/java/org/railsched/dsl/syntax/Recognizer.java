package org.railsched.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.AbstractRule;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/**
 * Follows the grammar over tokens to learn how far they make sense, what each of them is, and what
 * could have come next. The generated parser knows none of that, once it has begun to recover from
 * an error.
 */
final class Recognizer {
  static final String NAME = "a name";
  static final String VALUE = "a value";
  static final String COMPARISON = "a comparison such as '<='";

  /** What people call the rules that are expected as a whole. */
  private static final Map<String, String> LABELS =
      Map.of(
          "Name",
          NAME,
          "Word",
          NAME,
          "Signed",
          VALUE,
          "Atom",
          VALUE,
          "Operator",
          COMPARISON,
          "STRING",
          "a file name in double quotes",
          "INT",
          "a whole number",
          "CLOCK",
          "minutes and seconds");

  /** The tokens taken so far, the last first. A match that fails gives null. */
  private record Trail(int next, Part part, Trail before) {}

  /** The label is that of the outermost rule which would have begun with the part, or null. */
  private record Miss(Part part, String label) {}

  private final List<Token> tokens;
  private final List<Miss> misses = new ArrayList<>();
  private Trail furthest;
  private String label;
  private int labelAt = -1;

  /** The tokens have no hidden one, and the last is the end. */
  Recognizer(List<Token> tokens) {
    this.tokens = tokens;
  }

  /** The parts with which an element can begin. */
  static List<Part> first(AbstractElement element) {
    Recognizer recognizer = new Recognizer(List.of(new Token(Token.Kind.END, 0, "")));
    recognizer.accepts(List.of(element), 0);
    return recognizer.expectedParts();
  }

  /** Whether the elements match from a token on, and no longer match broke off half-way. */
  boolean accepts(List<AbstractElement> elements, int from) {
    misses.clear();
    furthest = new Trail(from, null, null);
    Trail end = sequence(elements, null, furthest);
    if (end == null || end.next < furthest.next) {
      return false;
    }
    reach(end);
    return true;
  }

  /** The first token that the last attempt could not take. */
  int furthest() {
    return furthest.next;
  }

  /** What each of the tokens before that one was taken for. */
  Map<Token, Part> taken() {
    Map<Token, Part> parts = new HashMap<>();
    for (Trail trail = furthest; trail.before != null; trail = trail.before) {
      parts.put(tokens.get(trail.before.next), trail.part);
    }
    return parts;
  }

  List<Part> expectedParts() {
    return misses.stream().map(Miss::part).distinct().toList();
  }

  /** What could have stood there: keywords and symbols in quotes, and the labels of rules. */
  List<String> expected() {
    return misses.stream()
        .map(
            miss -> miss.label == null ? "'" + miss.part.keyword().orElseThrow() + "'" : miss.label)
        .distinct()
        .toList();
  }

  private Trail sequence(List<AbstractElement> elements, Assignment around, Trail from) {
    Trail at = from;
    for (int i = 0; i < elements.size() && at != null; i++) {
      AbstractElement element = elements.get(i);
      at =
          element.getCardinality() == null
              ? once(element, around, at)
              : repeated(element, around, at);
    }
    return at;
  }

  private Trail repeated(AbstractElement element, Assignment around, Trail from) {
    Trail at = once(element, around, from);
    if (at == null) {
      return GrammarUtil.isOptionalCardinality(element) ? from : null;
    }
    if (GrammarUtil.isMultipleCardinality(element)) {
      for (Trail more = once(element, around, at);
          more != null && more.next > at.next;
          more = once(element, around, at)) {
        at = more;
      }
    }
    return at;
  }

  /**
   * Each bracket of the text recurses through here several times, so it calls as little as it can.
   */
  private Trail once(AbstractElement outer, Assignment outside, Trail at) {
    Assignment around = outer instanceof Assignment assignment ? assignment : outside;
    AbstractElement element = unwrapped(outer);
    if (element instanceof Keyword keyword) {
      return keyword(keyword, around, at);
    } else if (element instanceof RuleCall call) {
      return call(call, around, at);
    } else if (element instanceof Group group) {
      return sequence(group.getElements(), around, at);
    } else if (element instanceof Alternatives alternatives) {
      Trail longest = null;
      for (AbstractElement each : alternatives.getElements()) {
        Trail end =
            each.getCardinality() == null ? once(each, around, at) : repeated(each, around, at);
        longest = end != null && (longest == null || end.next > longest.next) ? end : longest;
        if (endsWithItsKeyword(each, at)) {
          break;
        }
      }
      return longest;
    } else if (element instanceof Action) {
      return at;
    }
    throw new IllegalArgumentException(element.eClass().getName());
  }

  /** A text that stops after the keyword of a preferred way is unfinished: the word is no name. */
  private boolean endsWithItsKeyword(AbstractElement way, Trail at) {
    AbstractElement first = way;
    while (first instanceof Group group) {
      first = group.getElements().get(0);
    }
    return way.isPredicated()
        && first instanceof Keyword keyword
        && tokens.get(at.next).is(keyword.getValue())
        && tokens.get(at.next + 1).kind() == Token.Kind.END;
  }

  private static AbstractElement unwrapped(AbstractElement element) {
    if (element instanceof Assignment assignment) {
      return unwrapped(assignment.getTerminal());
    } else if (element instanceof CrossReference reference) {
      return reference.getTerminal();
    }
    return element instanceof EnumLiteralDeclaration literal ? literal.getLiteral() : element;
  }

  private Trail keyword(Keyword keyword, Assignment around, Trail at) {
    return take(tokens.get(at.next).is(keyword.getValue()), new Part(keyword, around), at);
  }

  private Trail call(RuleCall call, Assignment around, Trail at) {
    String outerLabel = label;
    int outerAt = labelAt;
    AbstractRule rule = call.getRule();
    if (labelAt != at.next && LABELS.containsKey(rule.getName())) {
      label = LABELS.get(rule.getName());
      labelAt = at.next;
    }
    Token token = tokens.get(at.next);
    Trail end;
    if (rule instanceof TerminalRule) {
      end = take(token.kind().terminal().equals(rule.getName()), new Part(call, around), at);
    } else if (NAME.equals(LABELS.get(rule.getName()))) {
      end = take(Vocabulary.isName(rule, token), new Part(call, around), at);
    } else {
      AbstractElement body = rule.getAlternatives();
      Assignment inside = rule.getType().getClassifier() instanceof EClass ? null : around;
      end = body.getCardinality() == null ? once(body, inside, at) : repeated(body, inside, at);
    }
    label = outerLabel;
    labelAt = outerAt;
    return end;
  }

  private Trail take(boolean fits, Part part, Trail at) {
    if (fits) {
      return new Trail(at.next + 1, part, at);
    }
    if (at.next >= furthest.next) {
      reach(at);
      misses.add(new Miss(part, labelAt == at.next ? label : null));
    }
    return null;
  }

  /** Of two readings that get equally far, the later counts: the earlier one has just failed. */
  private void reach(Trail trail) {
    if (trail.next > furthest.next) {
      misses.clear();
    }
    furthest = trail;
  }
}
