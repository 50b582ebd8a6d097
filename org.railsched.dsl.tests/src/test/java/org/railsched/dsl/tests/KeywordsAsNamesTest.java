package org.railsched.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.junit.jupiter.api.Test;
import org.railsched.dsl.RailModel;
import org.railsched.dsl.rail.Literal;
import org.railsched.dsl.rail.Named;
import org.railsched.dsl.rail.Reference;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.syntax.SyntaxCheck;
import org.railsched.dsl.syntax.Vocabulary;
import org.railsched.dsl.text.DecodedText;
import org.railsched.dsl.text.Span;
import org.railsched.model.testing.Seeds;

/**
 * A file that has a later keyword as a name keeps its parse. In quotes no name can be taken for a
 * keyword, so that is what it is held against.
 */
class KeywordsAsNamesTest {
  private static final List<Path> FILES =
      Models.cases(
          "meaning", "generated", Models.OPERATION, "clockface", "workings", "choices", "physics");
  private static final List<String> WORDS =
      Vocabulary.words().stream().filter(word -> !Vocabulary.isReserved(word)).toList();

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(FILES.size());
  }

  private static RailModel model(String text) {
    return RailModel.of(Models.FILE, DecodedText.of(text), Map.of());
  }

  /** Every part of the tree with its depth, its attributes and the name that it refers to. */
  private static List<String> parse(String text) {
    RailModel model = model(text);
    assertThat(model.files().root().parsed().hasSyntaxErrors()).as(text).isFalse();
    assertThat(SyntaxCheck.ofFile(text)).as(text).isEmpty();
    return EcoreUtil2.eAllContentsAsList(model.files().root().syntax()).stream()
        .map(
            part ->
                EcoreUtil.getURI(part).fragment()
                    + " "
                    + part.eClass().getName()
                    + part.eClass().getEAllAttributes().stream().map(part::eGet).toList()
                    + (part instanceof Reference reference
                        ? model.symbols().nameIn(reference)
                        : ""))
        .toList();
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void anyNameOrNumberMayBeAnyLaterKeyword(@ForAll long seed) {
    Random random = new Random(seed);
    String text = Models.read(FILES.get((int) (seed % FILES.size())));
    List<Span> places =
        EcoreUtil2.eAllContentsAsList(model(text).files().root().syntax()).stream()
            .filter(
                part ->
                    part instanceof Reference
                        || part instanceof Literal
                        || (part instanceof Named named && named.getName() != null))
            .map(
                part ->
                    part instanceof Named named ? SourceSpans.name(named) : SourceSpans.of(part))
            .sorted(Comparator.comparing(Span::start).reversed())
            .toList();
    assertThat(places).isNotEmpty();
    for (int round = 0; round < 4; round++) {
      StringBuilder bare = new StringBuilder(text);
      StringBuilder quoted = new StringBuilder(text);
      for (Span place : places) {
        String word = WORDS.get(random.nextInt(WORDS.size()));
        // Right after `runs every`, this one makes the first `every` a count, as it always has.
        if (word.equals("every") && text.startsWith("runs every ", place.start() - 11)) {
          continue;
        }
        if (word.equals("braking") && text.startsWith("approach ", place.start() - 9)) {
          continue;
        }
        String gap = random.nextInt(4) == 0 ? "\n" : " ";
        bare.replace(place.start(), place.end(), gap + word + " ");
        quoted.replace(place.start(), place.end(), '"' + word + '"');
      }

      assertThat(parse(bare.toString())).isEqualTo(parse(quoted.toString()));
    }
  }

  @Test
  void aModelMayCallEverythingByOneKeyword() {
    String text =
        """
        parameter #
        network # { segment # duration # segment b duration # * two boundary A joins # station # joins # | b duration # boundary B joins b }
        constant two = 2
        train # { connection A -> # -> B slack # segment # duration # + 1 }
        constraint #: wait(#, #) >= #
        constraint # <= 9
        """;
    String expected = Models.meaning(Models.railway(text.replace("#", "zzz")));

    assertThat(WORDS)
        .allSatisfy(
            word ->
                assertThat(Models.meaning(Models.railway(text.replace("#", word))))
                    .isEqualTo(expected.replace("zzz", word)));
  }
}
