package org.railsched.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple.Tuple1;
import org.eclipse.lsp4j.Position;
import org.junit.jupiter.api.Test;
import org.railsched.dsl.RailModel;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.Mention;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.draft.StatementKind;
import org.railsched.dsl.ide.feature.Hovers;
import org.railsched.dsl.ide.feature.Outline;
import org.railsched.dsl.ide.feature.QuickFixes;
import org.railsched.dsl.ide.feature.SemanticTokenProvider;
import org.railsched.dsl.ide.feature.completion.Completion;
import org.railsched.dsl.ide.feature.completion.Cursor;
import org.railsched.dsl.ide.server.SolveResults;
import org.railsched.dsl.ide.workspace.Documents;
import org.railsched.dsl.ide.workspace.OpenModels;
import org.railsched.dsl.ide.workspace.Positions;
import org.railsched.dsl.rail.Named;
import org.railsched.dsl.rail.Reference;
import org.railsched.dsl.scoping.Namespace;
import org.railsched.dsl.syntax.Level;
import org.railsched.dsl.syntax.RailScanner;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.syntax.Token;
import org.railsched.dsl.syntax.Vocabulary;
import org.railsched.dsl.text.DecodedText;
import org.railsched.dsl.text.Span;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.RandomRailways;
import org.railsched.model.testing.Seeds;

/** The reader for unfinished text must agree with the parser wherever that succeeds. */
class TolerantReaderTest {
  private static final Path FILE = Path.of("model.rail").toAbsolutePath();
  private static final List<String> SOFT_KEYWORDS =
      Vocabulary.words().stream().filter(word -> !Vocabulary.isReserved(word)).toList();

  @Data
  Iterable<Tuple1<Long>> seeds() {
    return Seeds.first(60);
  }

  private static String model(long seed) {
    return RailText.of(seed % 3 == 0 ? RandomRailways.of(seed) : RandomRailways.operated(seed));
  }

  private static Document document(String text) {
    return new Document("untitled:model", FILE, text, 1);
  }

  private static String describe(Namespace namespace, String name, int offset, boolean declares) {
    return (declares ? "declares " : "uses ") + namespace + " " + name + " at " + offset;
  }

  private static void assertAgreesWithParser(String text) {
    RailModel parsed = RailModel.of(FILE, DecodedText.of(text), Map.of());
    assertThat(parsed.files().root().syntaxErrors()).as(text).isEmpty();
    List<String> expected = new ArrayList<>();
    for (Reference use : parsed.symbols().references()) {
      expected.add(
          describe(
              Namespace.of(use).orElseThrow(),
              parsed.symbols().nameIn(use),
              SourceSpans.of(use).start(),
              false));
    }
    for (Named named : parsed.files().declarations(Named.class)) {
      Namespace.of(named)
          .filter(namespace -> named.getName() != null)
          .ifPresent(
              namespace ->
                  expected.add(
                      describe(namespace, named.getName(), SourceSpans.name(named).start(), true)));
    }
    assertThat(
            document(text)
                .mentions()
                .map(
                    it ->
                        describe(
                            it.symbol().namespace(), it.name(), it.span().start(), it.declares())))
        .as(text)
        .containsExactlyInAnyOrderElementsOf(expected);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void findsTheNamesThatTheParserFinds(@ForAll long seed) {
    assertAgreesWithParser(model(seed));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void alsoWhenTheNamesAreKeywords(@ForAll long seed) {
    Random random = new Random(seed);
    Document named = document(model(seed) + ProtocolTest.FREIGHT);
    StringBuilder text = new StringBuilder(named.text());
    named
        .mentions()
        .map(Mention::span)
        .sorted(Comparator.comparing(Span::start).reversed())
        .forEach(
            name ->
                text.replace(
                    name.start(),
                    name.end(),
                    SOFT_KEYWORDS.get(random.nextInt(SOFT_KEYWORDS.size()))));
    assertAgreesWithParser(text.toString());
  }

  @Test
  void everyStatementOfTheGrammarHasItsKind() {
    assertThat(
            Stream.concat(Stream.of(Level.FILE), Level.blocks().stream())
                .flatMap(
                    level -> level.keywords().stream().flatMap(word -> level.form(word).stream()))
                .map(StatementKind::of)
                .distinct())
        .containsExactlyInAnyOrder(StatementKind.values());
  }

  @Test
  void aMistakeHidesNoOtherName() {
    String text =
        """
        network n {
          node N a | | b duration d
        }
        Train t {
          connection A -> -> B ->
          length l
        }
        """;

    assertThat(document(text).mentions().map(it -> it.symbol().namespace() + " " + it.name()))
        .containsExactly(
            "NODE N",
            "SEGMENT a",
            "SEGMENT b",
            "VALUE d",
            "TRAIN t",
            "NODE A",
            "NODE B",
            "VALUE l");
  }

  @Test
  void readsEveryFormOfTheGrammar() {
    assertAgreesWithParser(
        """
        parameter in in [-(low), 2 * high] constant "c" = in / 2
        network 7 { node 1 joins 1, 2 | 3 and 4 | 5 duration d crossing 1 -> 2 duration (d) }
        train t { slack unlimited length l speed (v) crossing 1 <-> 2 duration -d segment 1 duration d }
        constraint "a b": transfer(arrival(t, 1, 2), late) ≥ transfer(0, transfer(wait(t, 1) + x, y))
        constraint wait == departure(1, 2)
        network m setup s release r { segment 1 oneway from 2 setup s buffer 3 joins 1 release r place 4 on 1, 2 block 5 on 1 }
        type 6 { type 7 avoid 1, 2 runs n every d connection 1 stop d reverse -> 2 arrive <= arrival(t[2], 1) braking b }
        closure 8 on 1, 2 from from to to
        prefer prefer: a <= b weight weight constraint or < or or or > or
        """);
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void noFeatureFailsOnAMutatedText(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> words =
        new ArrayList<>(RailScanner.scan(model(seed)).stream().map(Token::text).toList());
    for (int i = random.nextInt(6); i > 0; i--) {
      words.set(
          random.nextInt(words.size()),
          random.nextBoolean() ? "" : words.get(random.nextInt(words.size())));
    }
    Documents documents = new Documents();
    documents.open("untitled:model", String.join("", words), 1);
    Document file = documents.opened().get(0);
    OpenModels models = new OpenModels(documents);
    ModelSnapshot model = models.of(file);
    for (Token token : file.tokens()) {
      Position position = Positions.position(file, token.end());
      assertThat(
              Cursor.at(file, position).stream()
                  .flatMap(cursor -> Completion.at(model, cursor, false, true, true).stream()))
          .allMatch(
              item ->
                  Document.touches(
                      Positions.span(file, item.getTextEdit().getLeft().getRange()), token.end()));
    }
    file.mentions()
        .filter(Mention::declares)
        .forEach(
            name ->
                assertThat(new Hovers(model, new SolveResults()::range).of(file, name, true))
                    .isPresent());
    assertThat(Outline.symbols(file)).noneMatch(symbol -> symbol.getName().isBlank());
    assertThat(Outline.folds(file)).allMatch(fold -> fold.getStartLine() < fold.getEndLine());
    assertThat(SemanticTokenProvider.of(model, file).getData()).allMatch(number -> number >= 0);
    assertThat(QuickFixes.within(models, file, new Span(0, file.text().length())))
        .noneMatch(fix -> fix.getTitle().isBlank());
  }
}
