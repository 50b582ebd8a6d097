package org.railsched.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.railsched.model.Source;

/** What an editor needs of the API. */
class UnsavedTextsTest {
  private static final String TRACK =
      "network n { /* \uD83D\uDE82 */ segment a duration 5 boundary A joins a boundary B joins a }\n";
  private static final String TRAINS =
      """
      import "track.rail"
      parameter end
      train t { connection A -> B }
      constraint arrival(t, B) <= end
      """;

  @TempDir Path folder;

  private Path root() {
    return folder.resolve("trains.rail");
  }

  private Path track() {
    return folder.resolve("track.rail");
  }

  @Test
  void anUnsavedImportStandsInForTheSavedOne() throws Exception {
    Files.writeString(track(), TRACK);
    Map<Path, String> edited =
        Map.of(folder.resolve("./track.rail"), TRACK.replace("duration 5", "duration 7"));

    Answer saved = Solver.builtin().solve(Model.load(root(), TRAINS, Map.of()));
    Answer unsaved = Solver.builtin().solve(Model.load(root(), TRAINS, edited));

    assertThat(saved.formula()).isEqualTo("end >= 5");
    assertThat(unsaved.formula()).isEqualTo("end >= 7");
    assertThat(unsaved.range("end")).contains("end >= 7");
    assertThat(unsaved.range("other")).isEmpty();
  }

  @Test
  void anErrorInAnUnsavedImportIsPlacedThere() {
    Map<Path, String> edited = Map.of(track(), "\uFEFFnetwork n { segment }");

    assertThatExceptionOfType(InvalidInputException.class)
        .isThrownBy(() -> Model.load(root(), TRAINS, edited))
        .satisfies(
            refusal ->
                assertThat(refusal.diagnostics().get(0).source().file())
                    .isEqualTo(track().toString()));
  }

  @Test
  void aDrawingLeadsFromTheTextToItsPartsAndBack() {
    Drawing drawing = Drawing.of(root(), TRAINS, Map.of(track(), TRACK));

    Drawing.Focus train = drawing.focus(new Source(root().toString(), 3, 7));
    // The locomotive is two chars, but one column.
    Source segment = new Source(track().toString(), 1, 29);
    List<String> parts = drawing.focus(segment).parts();

    assertThat(drawing.files()).containsExactly(root(), track());
    assertThat(train.train()).contains("t");
    assertThat(train.route()).hasSize(3).containsAll(parts);
    assertThat(drawing.toSvg()).contains("data-part=\"" + parts.get(0) + "\"");
    assertThat(drawing.declaration(parts.get(0)))
        .contains(new Drawing.Declaration(segment, new Source(track().toString(), 1, 30)));
  }

  @Test
  void aCursorOutsideTheModelIsAboutNothing() {
    Drawing drawing = Drawing.of(root(), TRAINS, Map.of(track(), TRACK));
    Drawing.Focus nothing = new Drawing.Focus(List.of(), Optional.empty(), List.of());

    assertThat(drawing.focus(Source.NONE)).isEqualTo(nothing);
    assertThat(drawing.focus(new Source(root().toString(), 99, 99))).isEqualTo(nothing);
    assertThat(drawing.focus(new Source(root().toString(), -1, Integer.MIN_VALUE)))
        .isEqualTo(nothing);
  }
}
