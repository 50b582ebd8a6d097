package org.railsched.dsl.ide.feature;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.ide.feature.completion.Cursor;
import org.railsched.dsl.syntax.TextParser;
import org.railsched.dsl.syntax.Token;
import org.railsched.dsl.syntax.Vocabulary;

/** The arguments of the function that is being typed, as the grammar names them. */
public final class Signatures {
  public static final List<String> TRIGGERS = List.of("(", ",");

  /** The positions, among the parameters, of the first and of each that follows a comma. */
  private record Signature(SignatureInformation shown, List<Integer> arguments) {}

  private static final Map<String, Signature> BY_FUNCTION = read();

  private Signatures() {}

  /** A function is a rule that has an opening bracket after its keyword. */
  private static Map<String, Signature> read() {
    Map<String, Signature> signatures = new HashMap<>();
    for (ParserRule rule : GrammarUtil.allParserRules(TextParser.grammar().getGrammar())) {
      if (rule.getAlternatives() instanceof Group call) {
        List<AbstractElement> parts =
            call.getElements().stream().filter(part -> !(part instanceof Action)).toList();
        if (parts.size() > 1
            && parts.get(1) instanceof Keyword bracket
            && bracket.getValue().equals("(")) {
          Vocabulary.first(parts.get(0)).stream()
              .flatMap(part -> part.word().stream())
              .forEach(
                  name -> signatures.put(name, signature(name, parts.subList(1, parts.size()))));
        }
      }
    }
    return Map.copyOf(signatures);
  }

  private static Signature signature(String name, List<AbstractElement> parts) {
    Signature signature =
        new Signature(new SignatureInformation(name), new ArrayList<>(List.of(0)));
    signature.shown().setParameters(new ArrayList<>());
    signature.shown().setLabel(name + written(parts, signature));
    return signature;
  }

  /** What may be left out stands in square brackets, unless it has its own. */
  private static String written(List<AbstractElement> parts, Signature into) {
    List<ParameterInformation> parameters = into.shown().getParameters();
    StringBuilder text = new StringBuilder();
    for (AbstractElement part : parts) {
      String piece;
      if (part instanceof Keyword comma && comma.getValue().equals(",")) {
        piece = ", ";
        into.arguments().add(parameters.size());
      } else if (part instanceof Keyword symbol) {
        piece = symbol.getValue();
      } else if (part instanceof Assignment argument) {
        piece = argument.getFeature();
        parameters.add(new ParameterInformation(piece));
      } else if (part instanceof Group group) {
        piece = written(group.getElements(), into);
      } else {
        throw new IllegalArgumentException(
            "a function has a part that is " + part.eClass().getName());
      }
      text.append(
          GrammarUtil.isOptionalCardinality(part) && !piece.startsWith("[")
              ? "[" + piece + "]"
              : piece);
    }
    return text.toString();
  }

  /** For the innermost function whose bracket is open at the place. */
  public static Optional<SignatureHelp> at(Document file, Position position) {
    return Cursor.at(file, position)
        .flatMap(Cursor::statement)
        .flatMap(statement -> in(statement.tokens()));
  }

  private static Optional<SignatureHelp> in(List<Token> tokens) {
    int depth = 0;
    int commas = 0;
    for (int i = tokens.size() - 1; i > 0; i--) {
      Token token = tokens.get(i);
      if (token.is(")")) {
        depth++;
      } else if (token.is(",") && depth == 0) {
        commas++;
      } else if (token.is("(") && depth > 0) {
        depth--;
      } else if (token.is("(")) {
        Signature signature = BY_FUNCTION.get(tokens.get(i - 1).text());
        if (signature != null) {
          int argument =
              signature.arguments().get(Math.min(commas, signature.arguments().size() - 1));
          int subscript = tokens.get(tokens.size() - 1).is("[") ? 1 : 0;
          return Optional.of(
              new SignatureHelp(List.of(signature.shown()), 0, argument + subscript));
        }
        commas = 0;
      }
    }
    return Optional.empty();
  }
}
