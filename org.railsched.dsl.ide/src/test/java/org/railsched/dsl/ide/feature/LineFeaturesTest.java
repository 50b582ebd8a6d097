package org.railsched.dsl.ide.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.railsched.dsl.ide.feature.Lookups.hoverOn;
import static org.railsched.dsl.ide.feature.Lookups.mention;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.Set;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DocumentSymbol;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.dsl.RailModel;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.ide.feature.completion.Completion;
import org.railsched.dsl.ide.feature.completion.Cursor;
import org.railsched.dsl.ide.workspace.Documents;
import org.railsched.dsl.ide.workspace.OpenModels;
import org.railsched.dsl.ide.workspace.Positions;
import org.railsched.dsl.line.DerivedName;
import org.railsched.dsl.text.DecodedText;

/** The editor's features, for the shorthand for lines. */
class LineFeaturesTest {
  private static final String LINES =
      """
      line coast speed 20m/s {
        boundary City at 0km
        section double track reversible
        signal at 2km if x
        station Linden at 5km
        halt Mill at 7km
        station Port at 9km tracks 1
      }
      line spur speed 20m/s { junction Linden at 0km towards Port station Pit at 2km }
      option x
      """;
  private static final String TEXT =
      LINES
          + """
      train t { connection City -> Linden -> Port avoid "Linden 2" segment "Port - Linden" duration 9min }
      closure c on "City to Linden", Linden from 1h to 2h
      location Linden at -33.87, 151.21
      constraint arrival(t, "Linden entry from City") <= 1h
      """;

  private final Documents documents = new Documents();

  private Document open(String text) {
    documents.open("untitled:model", text, 1);
    return documents.opened().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "Linden; Tracks: \"Linden 1\", \"Linden 2\"",
        "Linden 2; Running time: 20s",
        "Port - Linden; \"Linden - Mill\", \"Mill 1\", \"Mill - Port\"",
        "City; Trains start and end here",
      })
  void hoversSayWhatANameIs(String name, String fact) {
    Document file = open(TEXT);
    assertThat(hoverOn(documents, file, name)).contains(fact);
  }

  @Test
  void renamingAStationRenamesItsParts() {
    Document file = open(TEXT);
    Usages usages = new Usages(documents, file, mention(file, "Linden").symbol(), () -> {});
    assertThat(usages.locations(false)).hasSize(8);
    StringBuilder text = new StringBuilder(TEXT);
    usages.rename("Lime").getChanges().get(file.uri()).stream()
        .sorted(Comparator.comparing(edit -> -Positions.span(file, edit.getRange()).start()))
        .forEach(
            edit ->
                text.replace(
                    Positions.span(file, edit.getRange()).start(),
                    Positions.span(file, edit.getRange()).end(),
                    edit.getNewText()));
    assertThat(text).hasToString(TEXT.replace("Linden", "Lime"));
  }

  @Test
  void aPartCannotBeRenamedByItself() {
    Document file = open(TEXT);
    assertThatThrownBy(
            () ->
                new Usages(documents, file, mention(file, "Linden 2").symbol(), () -> {})
                    .rename("x"))
        .hasMessageContaining("Rename Linden");
  }

  @Test
  void everyDerivedNameCanBeReadBack() {
    RailModel model = RailModel.of(Path.of("model.rail"), DecodedText.of(TEXT), Map.of());
    assertThat(model.findings()).isEmpty();
    Set<String> points = Set.of("City", "Linden", "Mill", "Port", "Pit");
    assertThat(model.lineParts().orElseThrow().parts())
        .isNotEmpty()
        .allSatisfy(
            (name, part) ->
                assertThat(DerivedName.read(name, points::contains)).contains(part.name()));
  }

  @Test
  void theOutlineListsTheLine() {
    assertThat(Outline.symbols(open(TEXT)).get(0).getChildren())
        .map(DocumentSymbol::getName)
        .containsExactly(
            "City",
            "section double track reversible",
            "signal at 2km if x",
            "Linden",
            "Mill",
            "Port");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "train t { connection ¦; City|Linden|Mill|Port|Pit; coast",
        "train t { connection City -> Linden -> Mill -> ¦; Port; Pit",
        "closure c on ¦; \"Linden - Port\"|\"City to Linden\"|\"Linden 2\"|Linden; \"Port to Linden\"",
        "line x { junction ¦; Linden|Port; Mill",
        "line x { junction Linden at 0km towards ¦; City|Mill|Port; Pit",
        "line x { station X at 1km ¦; tracks|length|loop; duration",
        "line x { halt X at 1km ¦; length|speed; tracks",
        "line x double track ¦; speed|setup; single",
        "line x { station X at 1¦; 1km|1m; 1min",
        "line x { limit 60¦; 60km/h; 60km",
        "line x { limit 60km/h from 1km to 2¦; 2km; 2min",
      })
  void completionOffersWhatFits(String marked, String offered, String notOffered) {
    Document file = open(LINES + marked.replace("¦", ""));
    Cursor cursor =
        Cursor.at(file, Positions.position(file, LINES.length() + marked.indexOf('¦')))
            .orElseThrow();
    assertThat(Completion.at(new OpenModels(documents).of(file), cursor, false, true, true))
        .filteredOn(item -> item.getKind() != CompletionItemKind.Snippet)
        .map(CompletionItem::getLabel)
        .contains(offered.split("\\|"))
        .doesNotContain(notOffered);
  }
}
