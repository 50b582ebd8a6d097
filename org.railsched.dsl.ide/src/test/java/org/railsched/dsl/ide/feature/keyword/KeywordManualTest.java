package org.railsched.dsl.ide.feature.keyword;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.draft.Statement;
import org.railsched.dsl.ide.feature.completion.Completion;
import org.railsched.dsl.ide.feature.completion.Cursor;
import org.railsched.dsl.ide.workspace.Positions;
import org.railsched.dsl.syntax.Level;
import org.railsched.dsl.syntax.Token;
import org.railsched.dsl.syntax.Vocabulary;

/** Holds docs/keywords.md against the grammar, and the editors against that page. */
class KeywordManualTest {
  private static final Pattern MODEL = Pattern.compile("(?ms)^```rail *(\\S*)\n(.*?)^```$");

  private record Written(Token token, KeywordUse use) {}

  private static Document document(String name, String text) {
    Path path = Path.of(name.isEmpty() ? "model.rail" : name).toAbsolutePath();
    return new Document(path.toUri().toString(), path, text, 1);
  }

  private static List<Document> modelsIn(String page) {
    return MODEL
        .matcher(page)
        .results()
        .map(block -> document(block.group(1), block.group(2)))
        .toList();
  }

  private static List<Written> keywordsIn(Document file) {
    List<Written> found = new ArrayList<>();
    for (Statement statement : file.statements()) {
      for (Token token : statement.tokens()) {
        KeywordUse.of(statement, token).ifPresent(use -> found.add(new Written(token, use)));
      }
    }
    return found;
  }

  @Test
  void theKeywordsAreThoseOfTheGrammar() {
    assertThat(
            KeywordManual.ENTRIES.stream()
                .flatMap(entry -> entry.phrases().stream())
                .flatMap(List::stream)
                .filter(word -> !word.equals(KeywordUse.GAP))
                .distinct())
        .containsExactlyInAnyOrderElementsOf(Vocabulary.words());
  }

  @Test
  void eachStatementHasAnEntryWhereItStands() {
    for (Level level : Stream.concat(Stream.of(Level.FILE), Level.blocks().stream()).toList()) {
      for (String keyword : level.keywords()) {
        KeywordUse use = KeywordUse.inNew(level, keyword, List.of(keyword));
        assertThat(KeywordManual.of(use))
            .as("%s in a %s", keyword, level.noun())
            .matches(entry -> entry.appliesTo(use) && entry.level().equals(level));
      }
    }
  }

  @Test
  void theModelsOfThePageAreValid() {
    List<Document> models = modelsIn(KeywordManual.PAGE);
    assertThat(models).isNotEmpty();
    for (Document file : models) {
      Map<Path, String> others =
          models.stream()
              .filter(other -> !other.path().equals(file.path()))
              .collect(Collectors.toMap(Document::path, Document::text, (first, later) -> first));
      ModelSnapshot model = ModelSnapshot.of(file.path(), file.text(), others);
      assertThat(model.railway())
          .as(
              () ->
                  model.findings().stream()
                      .map(found -> found.problem().message())
                      .toList()
                      .toString())
          .isPresent();
    }
  }

  @Test
  void eachExampleIsFromSuchAModelAndShowsItsOwnEntry() {
    List<Document> models = modelsIn(KeywordManual.PAGE);
    assertThat(KeywordManual.ENTRIES)
        .filteredOn(entry -> models.stream().noneMatch(model -> shows(model, entry)))
        .map(KeywordEntry::example)
        .isEmpty();
  }

  private static boolean shows(Document model, KeywordEntry entry) {
    return Pattern.compile(Pattern.quote(entry.example()).replace(" ... ", "\\E[^}]*\\Q"))
        .matcher(model.text())
        .results()
        .anyMatch(
            example ->
                keywordsIn(model).stream()
                    .filter(
                        word ->
                            example.start() <= word.token().start()
                                && word.token().end() <= example.end())
                    .anyMatch(word -> KeywordManual.of(word.use()).equals(entry)));
  }

  @Test
  void eachKeywordOfTheManualAndTheExamplesHasAnEntryForItsPlace() throws IOException {
    List<Document> models = new ArrayList<>();
    try (Stream<Path> files =
        Stream.concat(Files.walk(Path.of("../docs")), Files.walk(Path.of("../examples")))) {
      for (Path file : files.toList()) {
        if (file.toString().endsWith(".md")) {
          models.addAll(
              modelsIn(Files.readString(file).replaceAll("```rail (fragment|invalid)", "```text")));
        } else if (file.toString().endsWith(".rail")) {
          models.add(Document.read(file).orElseThrow());
        }
      }
    }

    assertThat(models.stream().flatMap(model -> keywordsIn(model).stream()).map(Written::use))
        .hasSizeGreaterThan(1000)
        .filteredOn(use -> !KeywordManual.of(use).appliesTo(use))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          train t { §speed 80km/h };                          The train's top speed
          network n { segment s §speed 80km/h };              The speed limit on the segment
          line l §speed 80km/h { };                           The speed limit on the open line
          line l { halt H at 1km §speed 80km/h };             The speed limit on its tracks
          line l { station S at 1km loop §speed 80km/h };     The speed limit on a station's loops
          line l { station S at 1km tracks loop §speed v };   The speed limit on its tracks
          line l double track reversible §speed 40km/h { };   A train may take either track
          network n { segment s oneway §from A };             Trains enter the segment only
          network n { segment s gradient 1% §from A };        The segment rises
          closure c on s §from 1 to 2;                        When the closure begins
          network n { §buffer b joins s };                    A dead end
          prefer §buffer of 1min;                             A wish for spare time
          §prefer buffer <= 1min;                             A wish, which may be missed
          network n approach §braking { };                    How far ahead
          train t { §braking 1m/s2 };                         How quickly the train slows
          network n { node x joins a | b §and c | d };        A second way
          network n { segment s if a §and b };                All parts of the condition
          §type t { };                                        Settings that several trains share
          train t { §type u };                                Takes over
          train t { §runs 3 };                                So many runs
          train t { §runs 3 every 1h };                       A regular service
          train t { runs §every 1h };                         An endless service
          train t { §slack 7% };                              Time that the train may lose
          train t { connection A §depart;                     When the first run leaves
          line l { halt H at 1km §tracks 2 };                 How many tracks
          """)
  void aHoverGivesTheMeaningThatApplies(String marked, String meaning) {
    assertThat(hover(marked)).get().asString().startsWith(meaning).contains("\n\nExample: ");
  }

  @ParameterizedTest
  @CsvSource({
    "parameter §speed",
    "prefer §buffer <= 1min",
    "// §train",
    "constraint §stop: 1 < 2",
    "constant c = 1§2"
  })
  void aNameOrACommentIsNoKeyword(String marked) {
    assertThat(hover(marked)).isEmpty();
  }

  private static Optional<String> hover(String marked) {
    Document file = document("", marked.replace("§", ""));
    return KeywordManual.hover(file, Positions.position(file, marked.indexOf('§')), false)
        .map(hover -> hover.getContents().getRight().getValue());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          'train t { ';                          speed;              The train's top speed
          'network n { segment s ';              speed;              The speed limit on the segment
          'network n { segment s ';              oneway;             Trains enter the segment only
          'line l { station S at 1km ';          loop;               The speed limit on a station's loops
          'line l { station S at 1km loop ';     speed;              The speed limit on a station's loops
          'line l { ';                           section reversible; A train may take either track
          'train t { ';                          runs every;         An endless service
          'train t { runs 3 ';                   every;              A regular service
          'train t { slack ';                    unlimited;          The train can be held
          'constraint ';                         wait;               The time from a train's arrival
          '';                                    prefer buffer;      A wish for spare time
          '';                                    parameter whole;    The unknown takes only whole
          """)
  void aProposalGivesTheMeaningThatItWouldHave(String typed, String label, String meaning) {
    assertThat(proposals(typed, typed.length()))
        .filteredOn(item -> item.getLabel().equals(label))
        .first()
        .extracting(item -> item.getDocumentation().getRight().getValue())
        .asString()
        .startsWith(meaning)
        .contains("```rail\n");
  }

  @Test
  void noKeywordOrSnippetIsProposedWithoutItsMeaning() {
    List<CompletionItemKind> kinds =
        List.of(
            CompletionItemKind.Keyword, CompletionItemKind.Snippet, CompletionItemKind.Function);
    for (Document model : modelsIn(KeywordManual.PAGE)) {
      assertThat(
              keywordsIn(model).stream()
                  .filter(word -> word.use().index() <= 2)
                  .limit(40)
                  .flatMap(word -> proposals(model.text(), word.token().start()).stream()))
          .filteredOn(item -> kinds.contains(item.getKind()))
          .isNotEmpty()
          .allMatch(item -> item.getDocumentation() != null && item.getDetail() != null);
    }
  }

  private static List<CompletionItem> proposals(String text, int offset) {
    Document file = document("", text);
    Cursor cursor = Cursor.at(file, Positions.position(file, offset)).orElseThrow();
    return Completion.at(new ModelSnapshot(List.of(file)), cursor, false, true, true);
  }
}
