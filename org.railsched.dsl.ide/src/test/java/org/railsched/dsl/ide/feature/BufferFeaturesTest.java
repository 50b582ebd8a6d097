package org.railsched.dsl.ide.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.dsl.ide.feature.Lookups.mention;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.ide.workspace.Documents;

/** The editors' features on a wish for buffers. */
class BufferFeaturesTest {
  private static final String TEXT =
      """
      parameter buffer in [1min, 5min]
      line l speed 60km/h { station A at 0km station B at 5km }
      train express { connection A -> B runs 2 every 1h }
      prefer buffer <= 2min
      prefer buffer of buffer + 30s around express
      """;

  private final Documents documents = new Documents();

  private Document open() {
    documents.open("untitled:model", TEXT, 1);
    return documents.opened().get(0);
  }

  @ParameterizedTest
  @CsvSource({"buffer, 0:10 3:7 4:17", "express, 2:6 4:37"})
  void renamingChangesTheNamesAndNotTheKeyword(String name, String places) {
    Document file = open();

    assertThat(
            new Usages(documents, file, mention(file, name).symbol(), () -> {})
                .rename("around")
                .getChanges()
                .get(file.uri()))
        .map(edit -> edit.getRange().getStart())
        .map(start -> start.getLine() + ":" + start.getCharacter())
        .containsExactly(places.split(" "));
  }
}
