package org.railsched.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.Data;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.parser.IParseResult;
import org.railsched.dsl.rail.RailFile;
import org.railsched.dsl.rail.Reference;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.syntax.Subtrees;
import org.railsched.dsl.syntax.TextParser;
import org.railsched.dsl.syntax.TreeBuilder;
import org.railsched.model.testing.Seeds;

/** The builder takes the texts that Xtext's parser does, and gives the same trees and places. */
class TreeBuilderTest {
  private static final Map<String, String> TERMINALS =
      Map.of(
          "ID", "größe",
          "INT", "12",
          "DECIMAL", "0.5",
          "QUANTITY", "1min 40s",
          "CLOCK", "08:15",
          "STRING", "\"Zu\u0308rich HB\"");
  private static final List<String> GAPS = List.of(" ", " ", "\r\n\t", " /* ( */ ", " // }\n");
  private static final int DEEPEST = 16;

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(300);
  }

  @Example
  void agreesOnTheCases() {
    List<Path> files =
        Models.cases(
            Models.OPERATION,
            "meaning",
            "invalid",
            "generated",
            "clockface",
            "workings",
            "choices",
            "physics");

    assertThat(files).map(Models::read).map(TreeBuilderTest::agreeOn).containsOnly(true);
  }

  /** Most names in these texts are keywords, which is where a parser can take the wrong way. */
  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void agreesOnWhatTheGrammarAllowsAndOnNearMisses(@ForAll long seed) {
    Random random = new Random(seed * 7919);
    List<String> words = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      derive(TextParser.grammar().getDeclarationRule().getAlternatives(), 0, random, words);
    }
    assertThat(agreeOn(joined(words, random))).isTrue();

    for (int round = 0; round < 5; round++) {
      List<String> changed = new ArrayList<>(words);
      changed.set(random.nextInt(words.size()), round == 0 ? "" : any(words, random));
      agreeOn(joined(changed, random));
    }
  }

  private static <T> T any(List<T> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String joined(List<String> words, Random random) {
    StringBuilder text = new StringBuilder(any(GAPS, random));
    words.forEach(word -> text.append(word).append(any(GAPS, random)));
    return text.toString();
  }

  private static void derive(AbstractElement element, int depth, Random random, List<String> out) {
    int count = GrammarUtil.isOptionalCardinality(element) ? 0 : 1;
    int most = GrammarUtil.isMultipleCardinality(element) ? 3 : 1;
    while (count < most && random.nextInt(DEEPEST + DEEPEST / 2) < DEEPEST - depth) {
      count++;
    }
    for (int i = 0; i < count; i++) {
      deriveOnce(element, depth, random, out);
    }
  }

  private static void deriveOnce(
      AbstractElement element, int depth, Random random, List<String> out) {
    if (element instanceof Keyword keyword) {
      out.add(keyword.getValue());
    } else if (element instanceof Group group) {
      group.getElements().forEach(part -> derive(part, depth, random, out));
    } else if (element instanceof Alternatives choice) {
      List<AbstractElement> ways = choice.getElements();
      derive(depth < DEEPEST ? any(ways, random) : ways.get(0), depth, random, out);
    } else if (element instanceof Assignment assignment) {
      int start = out.size();
      derive(assignment.getTerminal(), depth, random, out);
      // Without a count, `runs every every length 5m` reads as a count and the interval `length`.
      // Nor can a last alternative begin with the keyword of an earlier one.
      if (Set.of("interval every", "count every", "left not")
              .contains(assignment.getFeature() + " " + out.get(start))
          && !(assignment.getFeature().equals("count")
              && assignment.eContainer() instanceof Group)) {
        out.set(start, TERMINALS.get("ID"));
      }
    } else if (element instanceof CrossReference link) {
      derive(link.getTerminal(), depth, random, out);
    } else if (element instanceof EnumLiteralDeclaration literal) {
      out.add(literal.getLiteral().getValue());
    } else if (element instanceof RuleCall call) {
      if (TERMINALS.containsKey(call.getRule().getName())) {
        out.add(TERMINALS.get(call.getRule().getName()));
      } else {
        derive(call.getRule().getAlternatives(), depth + 1, random, out);
      }
    }
  }

  /** Returns whether the text is free of syntax errors. */
  private static boolean agreeOn(String text) {
    IParseResult parsed = TextParser.parse(text);
    Optional<RailFile> built = TreeBuilder.build(text);
    assertThat(built.isEmpty()).as(text).isEqualTo(parsed.hasSyntaxErrors());
    if (built.isPresent() && parsed.getRootASTElement() != null) {
      List<EObject> parts = new ArrayList<>();
      parsed.getRootASTElement().eAllContents().forEachRemaining(parts::add);
      assertThat(Subtrees.below(built.get(), EObject.class).stream().map(TreeBuilderTest::facts))
          .as(text)
          .isEqualTo(parts.stream().map(TreeBuilderTest::facts).toList());
    }
    return built.isPresent();
  }

  private static List<Object> facts(EObject part) {
    List<Object> facts = new ArrayList<>();
    facts.add(part.eClass().getName());
    facts.add(part.eContainingFeature().getName());
    facts.add(part.eContents().size());
    facts.add(SourceSpans.of(part));
    facts.add(SourceSpans.keyword(part));
    for (EAttribute attribute : part.eClass().getEAllAttributes()) {
      facts.add(String.valueOf(part.eGet(attribute)));
      facts.add(SourceSpans.of(part, attribute));
    }
    if (part instanceof Reference reference) {
      facts.add(SourceSpans.nameIn(reference));
    }
    return facts;
  }
}
