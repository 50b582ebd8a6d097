package org.railsched.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.EnumRule;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;
import org.junit.jupiter.api.Test;
import org.railsched.dsl.syntax.Part;
import org.railsched.dsl.syntax.TextParser;
import org.railsched.dsl.syntax.Vocabulary;

/**
 * Derives VS Code's TextMate grammar from {@code Rail.xtext}. Run it with {@code -Dupdate} to write
 * the file.
 */
class TextMateGrammarTest {
  private static final Path FILE = Path.of("../org.railsched.vscode/syntaxes/rail.tmLanguage.json");

  private static String choice(Stream<String> words) {
    return words.distinct().sorted().collect(Collectors.joining("|"));
  }

  /** The keywords that stand right before an element of some kind. */
  private static Stream<String> before(Predicate<AbstractElement> kind) {
    return EcoreUtil2.getAllContentsOfType(TextParser.grammar().getGrammar(), Group.class).stream()
        .filter(group -> GrammarUtil.containingRule(group) instanceof ParserRule)
        .map(Group::getElements)
        .flatMap(
            elements ->
                IntStream.range(1, elements.size())
                    .filter(i -> kind.test(elements.get(i)))
                    .mapToObj(i -> elements.get(i - 1)))
        .filter(
            element ->
                element instanceof Keyword
                    || (element instanceof Assignment assignment
                        && assignment.getTerminal() instanceof RuleCall call
                        && call.getRule() instanceof EnumRule))
        .flatMap(element -> Vocabulary.first(element).stream())
        .flatMap(part -> part.word().stream());
  }

  private static boolean isNewName(AbstractElement element) {
    return element instanceof Assignment assignment && assignment.getFeature().equals("name");
  }

  private static boolean isLabel(AbstractElement element) {
    return element instanceof Group group && isNewName(group.getElements().get(0));
  }

  private static String derived() {
    List<String> functions = Vocabulary.functions();
    return Models.read(Path.of("src/test/resources/textmate-template.json"))
        .replace("@DECLARING@", choice(before(TextMateGrammarTest::isNewName)))
        .replace("@LABELLING@", choice(before(TextMateGrammarTest::isLabel)))
        .replace(
            "@BEFORE_NAME@",
            choice(before(element -> Vocabulary.first(element).stream().anyMatch(Part::isName))))
        .replace("@FUNCTIONS@", choice(functions.stream()))
        .replace(
            "@KEYWORDS@",
            choice(Vocabulary.words().stream().filter(word -> !functions.contains(word))))
        .replace(
            "@ALSO_NAMES@",
            choice(Vocabulary.words().stream().filter(word -> !Vocabulary.isReserved(word))))
        .replace(
            "@UNITS@",
            Vocabulary.UNITS.stream()
                .filter(unit -> Character.isLetter(unit.charAt(0)))
                .collect(Collectors.joining("|")));
  }

  @Test
  void followsTheGrammar() throws IOException {
    if (System.getProperty("update") != null) {
      Files.writeString(FILE, derived());
    }

    assertThat(Models.read(FILE))
        .as("run this test with -Dupdate")
        .isEqualToNormalizingNewlines(derived());
  }
}
