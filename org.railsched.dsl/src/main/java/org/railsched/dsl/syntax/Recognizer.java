package org.railsched.dsl.syntax;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.TerminalRule;

/**
 * Follows the grammar over tokens to learn how far they make sense, and what could have come there.
 * The generated parser knows neither, once it has begun to recover from an error.
 */
final class Recognizer {
  static final String NAME = "a name";
  static final String VALUE = "a value";
  static final String COMPARISON = "a comparison such as '<='";

  private static final int FAILED = -1;

  /** What people call the rules that are expected as a whole. */
  private static final Map<String, String> LABELS =
      Map.of(
          "Name", NAME,
          "Word", NAME,
          "Signed", VALUE,
          "Atom", VALUE,
          "Comparison", COMPARISON,
          "STRING", "a file name in double quotes",
          "INT", "a whole number");

  private final List<Token> tokens;
  private final Set<String> expected = new LinkedHashSet<>();
  private int furthest;

  /** The tokens have no hidden one, and the last is the end. */
  Recognizer(List<Token> tokens) {
    this.tokens = tokens;
  }

  /** Whether the elements match from a token on, and no longer match broke off half-way. */
  boolean accepts(List<AbstractElement> elements, int from) {
    expected.clear();
    furthest = from;
    int end = sequence(elements, from);
    if (end > furthest) {
      expected.clear();
      furthest = end;
    }
    return end == furthest;
  }

  /** The first token that the last attempt could not take. */
  int furthest() {
    return furthest;
  }

  /** What could have stood there: keywords and symbols in quotes, and the labels of rules. */
  List<String> expected() {
    return List.copyOf(expected);
  }

  private int sequence(List<AbstractElement> elements, int from) {
    int at = from;
    for (int i = 0; i < elements.size() && at != FAILED; i++) {
      at = repeated(elements.get(i), at);
    }
    return at;
  }

  private int repeated(AbstractElement element, int from) {
    int at = once(element, from);
    if (at == FAILED) {
      return GrammarUtil.isOptionalCardinality(element) ? from : FAILED;
    }
    if (GrammarUtil.isMultipleCardinality(element)) {
      for (int next = once(element, at); next > at; next = once(element, at)) {
        at = next;
      }
    }
    return at;
  }

  private int once(AbstractElement element, int at) {
    if (element instanceof Keyword keyword) {
      return tokens.get(at).is(keyword.getValue())
          ? at + 1
          : miss(at, "'" + keyword.getValue() + "'");
    } else if (element instanceof Group group) {
      return sequence(group.getElements(), at);
    } else if (element instanceof Alternatives alternatives) {
      int longest = FAILED;
      for (AbstractElement alternative : alternatives.getElements()) {
        longest = Math.max(longest, repeated(alternative, at));
      }
      return longest;
    } else if (element instanceof Assignment assignment) {
      return repeated(assignment.getTerminal(), at);
    } else if (element instanceof CrossReference reference) {
      return repeated(reference.getTerminal(), at);
    } else if (element instanceof RuleCall call) {
      return call(call, at);
    }
    return at;
  }

  private int call(RuleCall call, int at) {
    String name = call.getRule().getName();
    String label = LABELS.get(name);
    if (call.getRule() instanceof TerminalRule) {
      return tokens.get(at).kind().terminal().equals(name)
          ? at + 1
          : miss(at, label == null ? name : label);
    }
    List<String> before = label != null && furthest == at ? expected() : List.of();
    int end = repeated(call.getRule().getAlternatives(), at);
    if (label != null && furthest == at) {
      expected.retainAll(before);
      expected.add(label);
    }
    return end;
  }

  private int miss(int at, String wanted) {
    if (at > furthest) {
      furthest = at;
      expected.clear();
    }
    if (at == furthest) {
      expected.add(wanted);
    }
    return FAILED;
  }
}
