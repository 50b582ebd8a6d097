package org.railsched.dsl.ide.feature.completion;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.ide.feature.Branch;
import org.railsched.dsl.ide.workspace.Positions;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.rail.NetworkKeyword;
import org.railsched.dsl.rail.NodePropertyKeyword;
import org.railsched.dsl.rail.SegmentKeyword;
import org.railsched.dsl.rail.TrainKeyword;
import org.railsched.dsl.syntax.Level;

/** Completion keeps up with the grammar. */
class CompletionTest {
  private static final String TRACK = "boundary A joins a boundary B joins a";

  private static ModelSnapshot model(String text) {
    return new ModelSnapshot(
        List.of(new Document("untitled:model", Path.of("model.rail").toAbsolutePath(), text, 1)));
  }

  /** At the bar of {@code ¦}. */
  private static List<CompletionItem> proposals(String marked) {
    ModelSnapshot model = model(marked.replace("¦", ""));
    Cursor cursor =
        Cursor.at(model.root(), Positions.position(model.root(), marked.indexOf('¦')))
            .orElseThrow();
    return Completion.at(model, cursor, false, true, true);
  }

  private static List<String> labels(String marked, CompletionItemKind kind) {
    return proposals(marked).stream()
        .filter(item -> item.getKind() == kind)
        .map(CompletionItem::getLabel)
        .toList();
  }

  @Test
  void aLocationIsOfAnyPlaceOrNodeAndHasNoUnit() {
    String line = "constant k = 1 line l { boundary A at 0km halt H at 1km station S at 2km }\n";
    assertThat(labels(line + "location ¦", CompletionItemKind.Struct))
        .containsExactly("A", "H", "S");
    assertThat(labels(line + "location S at 47¦", CompletionItemKind.Unit)).isEmpty();
    assertThat(labels(line + "location S at ¦", CompletionItemKind.Constant)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "train t if ¦; not x n",
        "train t if not x and ¦; not x n",
        "train t if not ¦; x n",
        "network w approach ¦; braking",
        "type t { mass 5¦; 5t 5kg",
        "type t { traction 5kN at 0km/h, 4¦; 4kN 4N",
        "type t { traction 5kN at 0km/h, 4kN at 9¦; 9km/h 9m/s 9mph",
        "type t { resistance 5kN, 4¦; 4kN 4N",
        "type t { supplement 5¦; 5%",
        "line l signals every 2¦; 2km 2m 2mi 2ch",
        "line l { gradient 5¦; 5% 5permil 5‰",
        "line l { gradient 5% from 1¦; 1km 1m 1mi 1ch",
        "network w { segment a oneway from A gradient 5% ¦; from",
        "constraint p <= 3 if ¦; not x n",
        "line l { station A at 0km tracks ¦; x n",
        "line l { station A at 0km section double track ¦; speed duration setup release approach overlap signals if reversible",
        "line l { station A at 0km section speed 9m/s ¦; single double duration setup release approach overlap signals",
        "line l speed 9m/s double track reversible ¦; speed loop setup release approach overlap signals"
      })
  void choicesAreOfferedWhereTheyCanStand(String text, String expected) {
    assertThat(proposals("option x parameter p parameter n in [0, 3] whole\n" + text))
        .map(CompletionItem::getLabel)
        .containsExactly(expected.split(" "));
  }

  @Test
  void everyStatementHasItsKeywordAndASnippet() {
    Map<Level, String> places = new LinkedHashMap<>(Map.of(Level.FILE, "¦"));
    Level.blocks().forEach(level -> places.put(level, level.noun() + " x {\n¦\n}"));

    places.forEach(
        (level, text) -> {
          assertThat(labels(text, CompletionItemKind.Keyword)).isEqualTo(level.keywords());
          assertThat(labels(text, CompletionItemKind.Snippet))
              .map(label -> label.replaceFirst(" .*", ""))
              .hasSameElementsAs(level.keywords());
        });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "train t { connection ¦; J Mid End",
        "train t { connection J -> ¦; east west home Mid End",
        "train t { connection J -> Mid -> End reverse -> ¦; Mid",
        "train t { connection End -> ¦ -> J }; home west east Mid",
        "type x { connection J -> Mid } train t { type x } constraint wait(t[2], ¦; Mid east",
        "type x { } type y { type ¦; x",
        "train t { connection J -> Mid avoid main, ¦ }; up loop",
        "network m { place P on ¦; up down",
        "closure c on up, down, bay, ¦; main loop",
        "network m { segment s oneway from ¦ boundary X joins s buffer Y joins s }; X Y",
        "parameter p constant c = 1 train t { runs ¦; c every",
        "parameter p constant c = 1 train t { runs every ¦; p c",
        "parameter p constant c = 1 train t { runs every p alternate ¦; c",
        "train a { connection End -> J } train b { connection Mid -> J } train t { forms ¦ connection J -> End }; a",
        "train a { connection J -> End } train b { connection End -> J } change a, ¦; b",
        "train a { connection J -> End } train b { connection End -> J } change a -> ¦; a b",
        "train a { connection J -> Mid -> End } train b { connection Mid -> east } change a -> b at ¦; Mid",
        "train a { connection J -> End } constraint sets(¦; a",
      })
  void offersTheNamesThatFit(String marked, String expected) {
    assertThat(proposals(Branch.TEXT + marked))
        .map(CompletionItem::getLabel)
        .containsExactlyInAnyOrder(expected.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "J ¦; depart",
        "J -> Mid ¦; stop arrive depart reverse",
        "J -> Mid stop 1min -> End reverse ¦; stop arrive depart",
        "End -> east ¦; stop arrive depart",
        "End -> J ¦; arrive",
      })
  void offersWhatATrainCanDoThere(String connection, String expected) {
    assertThat(
            labels(Branch.TEXT + "train t { connection " + connection, CompletionItemKind.Keyword))
        .filteredOn(List.of("stop", "arrive", "depart", "reverse")::contains)
        .containsExactly(expected.split(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "parameter n ¦; in",
        "parameter n in [1, 2] ¦; whole",
        "train t { runs every 1h ¦; alternate",
        "train t { forms t ¦; after",
        "change a -> b at Mid in [1, 2] weight 2 ¦; if",
      })
  void offersTheWordThatContinuesAStatement(String marked, String expected) {
    assertThat(labels(Branch.TEXT + marked, CompletionItemKind.Keyword)).containsExactly(expected);
  }

  @Test
  void offersAWindowForEachEvent() {
    assertThat(
            labels(
                Branch.TEXT + "train t { connection J -> Mid arrive in [:05, :10] depart ¦",
                CompletionItemKind.Keyword))
        .containsExactly("in");
  }

  @Test
  void offersSetsOnlyInAConstraint() {
    assertThat(labels("constraint ¦", CompletionItemKind.Function)).contains("sets");
    assertThat(labels("prefer ¦", CompletionItemKind.Function))
        .contains("arrival")
        .doesNotContain("sets");
    assertThat(labels("change a -> b at P in [¦", CompletionItemKind.Function)).isEmpty();
  }

  @Test
  void followsAWishForBuffers() {
    String trains =
        Branch.TEXT + "train a { connection J -> End } train b { connection End -> J }\n";

    assertThat(labels("prefer ¦", CompletionItemKind.Keyword)).contains("buffer");
    assertThat(labels("prefer buffer ¦", CompletionItemKind.Keyword)).containsExactly("of");
    assertThat(labels("prefer buffer of ¦", CompletionItemKind.Function)).isEmpty();
    assertThat(labels("prefer buffer of 3¦", CompletionItemKind.Unit)).contains("3min");
    assertThat(labels("prefer buffer of 3min ¦", CompletionItemKind.Keyword))
        .containsExactly("around", "weight", "if");
    assertThat(labels(trains + "prefer buffer of 3min around a, ¦", CompletionItemKind.Class))
        .contains("b")
        .doesNotContain("a");
  }

  static Stream<String> properties() {
    return Stream.of(
            NetworkKeyword.VALUES.stream().map(word -> "network n " + word + " 5¦ { }"),
            SegmentKeyword.VALUES.stream()
                .map(word -> "network n { segment a " + word + " 5¦ " + TRACK + " }"),
            NodePropertyKeyword.VALUES.stream()
                .map(word -> "network n { node N joins a | b " + word + " 5¦ }"),
            TrainKeyword.VALUES.stream().map(word -> "train t { " + word + " 5¦ }"))
        .flatMap(texts -> texts);
  }

  @ParameterizedTest
  @MethodSource("properties")
  void offersTheUnitsThatAPropertyTakes(String text) {
    assertThat(labels(text, CompletionItemKind.Unit))
        .isNotEmpty()
        .allSatisfy(
            value ->
                assertThat(model(text.replace("5¦", value)).findings())
                    .noneMatch(found -> found.problem().code() == Code.WRONG_DIMENSION));
  }
}
