package org.railsched.dsl.ide.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.dsl.ide.feature.Lookups.hoverOn;
import static org.railsched.dsl.ide.feature.Lookups.mention;

import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.ide.workspace.Documents;
import org.railsched.dsl.ide.workspace.Positions;

/** Hovers, renaming and the outline, for places, types, services and workings. */
class OperationFeaturesTest {
  private static final String TEXT =
      Branch.TEXT
          + """
      parameter gap
      type unit { setup gap }
      train local { type unit connection J -> Mid stop gap -> End reverse -> Mid runs 2 every gap }
      train heavy { connection Mid -> End acceleration 0.5m/s2 braking 0.5m/s2 avoid loop }
      closure works on loop from 10:00 to 11:00 + gap
      prefer soon: arrival(local[2], Mid, 2) <= 09:00
          parameter fleet in [1, 2] whole
          train out { connection Mid depart in [:05, :10] -> End runs every 20min forms back after 4min }
          train back { connection End -> Mid runs every 20min forms out grid 1min journey weight 2 }
          change meet: out -> back at End in [5min, 9min]
          constraint few: sets(out) <= fleet
          option ramp
          network yard { segment spur duration 1min if ramp boundary X joins spur boundary Y joins spur }
          train shunt if ramp and fleet >= 2 { connection X -> Y runs fleet optional cost 90 supplement 10% }
          """;

  private final Documents documents = new Documents();

  private Document open() {
    documents.open("untitled:model", TEXT, 1);
    return documents.opened().get(0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        // 100s + 20s + 50s + 20s out, and 20s + 50s + 20s back.
        "local; alone and without stops: 4min 40s",
        "local; Route: J -> east -> Mid -> west -> home -> End -> home -> west -> Mid",
        "heavy; Route: Mid -> west -> home -> End",
        "loop; A track of Mid.",
        "quay; A dead end",
        "unit; setup gap",
        "works; No train may block",
        "out; Endless: 1 run in each period of 20min.",
        "out; Its set comes from back.",
        "back; Its set goes on as out.",
        "fleet; An unknown whole number",
        "meet; A change:",
        "ramp; A choice, 1 if it is taken",
        "shunt; alone and without stops: 1.1min, with ramp = 1",
        "shunt; It runs fleet times, which is at most 2.",
        "shunt; may cancel each run, at a cost of 90.",
      })
  void hoversSayWhatANameIs(String name, String fact) {
    Document file = open();
    assertThat(hoverOn(documents, file, name)).contains(fact);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "gap", "unit", "Mid", "loop", "local", "works", "soon", "out", "back", "meet", "fleet",
        "ramp"
      })
  void renamingReachesEveryUse(String name) {
    Document file = open();
    StringBuilder text = new StringBuilder(TEXT);

    new Usages(documents, file, mention(file, name).symbol(), () -> {})
        .rename("stop").getChanges().get(file.uri()).stream()
            .sorted(Comparator.comparing(edit -> -Positions.span(file, edit.getRange()).start()))
            .forEach(
                edit ->
                    text.replace(
                        Positions.span(file, edit.getRange()).start(),
                        Positions.span(file, edit.getRange()).end(),
                        edit.getNewText()));

    assertThat(text).hasToString(TEXT.replaceAll("\\b" + name + "\\b", "stop"));
  }

  @Test
  void theOutlineHasEveryDeclaration() {
    assertThat(Outline.symbols(open()))
        .map(symbol -> symbol.getName() + " " + symbol.getKind())
        .containsExactly(
            "branch Namespace",
            "gap Variable",
            "unit Interface",
            "local Class",
            "heavy Class",
            "works Event",
            "soon Boolean",
            "fleet Variable",
            "out Class",
            "back Class",
            "meet Boolean",
            "few Boolean",
            "ramp Variable",
            "yard Namespace",
            "shunt Class");
  }

  @Test
  void aTimeInAConnectionIsMarkedByItself() {
    Document file = open();

    assertThat(file.demandAt(TEXT.indexOf("stop gap")).in(TEXT)).isEqualTo("stop gap");
    assertThat(file.demandAt(TEXT.indexOf("prefer")).in(TEXT)).endsWith("<= 09:00");
    for (String demand :
        List.of(
            "depart in [:05, :10]",
            "forms back after 4min",
            "change meet: out -> back at End in [5min, 9min]")) {
      assertThat(file.demandAt(TEXT.indexOf(demand)).in(TEXT)).isEqualTo(demand);
    }
  }

  @Test
  void signatureHelpKnowsSets() {
    Document file = open();
    assertThat(
            Signatures.at(file, Positions.position(file, TEXT.indexOf("out) <=")))
                .orElseThrow()
                .getSignatures())
        .map(signature -> signature.getLabel())
        .containsExactly("sets(train)");
  }
}
