package org.railsched.dsl.ide.feature.completion;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.ide.feature.QuickFixes;
import org.railsched.dsl.ide.workspace.Documents;
import org.railsched.dsl.ide.workspace.OpenModels;
import org.railsched.dsl.ide.workspace.Positions;
import org.railsched.dsl.text.Span;

class UnitGuessTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          station A at 0km station X at 7.5§ station B at 14km;          ; 7.5km
          station A at 0km station X at 7500§ station B at 14km;         ; 7500m
          station A at 0km halt X at 300§ station B at 14km;             ; 300m
          station A at 14km station X at 7.5§ station B at 0km;          ; 7.5km
          station A at 0km station B at 14km station X at 21§;           ; 21km
          station A at 0§ station B at 14km;                             ; 0km
          station A at 0m station X at 900§ station B at 2000m;          ; 900m
          station A at 0mi station X at 7.5§ station B at 14mi 20ch;     ; 7.5mi
          station A at 0km station B at 14km signal at 4§;               ; 4km
          station A at 0km station B at 14km limit 40km/h from 2§ to 3km;; 2km
          station A at 0km length 250§ station B at 14km;                ; 250m
          station A at 0km section signals every 2§ station B at 14km;   ; 2km
          station A at 0km section signals every 800§ station B at 14km; ; 800m
          station A at 0km section duration 12§ station B at 14km;       ; 12min
          station A at 0km setup 30§ station B at 14km;                  ; 30s
          station A at 0km speed 40mph station B at 14km speed 60§;      ; 60mph
          station A at 0km station B at 14km speed 60§;                  ; 60km/h
          station A at 0km station B at 14km;  detour 2§;                  2km
          station A at 0km station B at 14km;  length 75§;                 75m
          station A at 0km station B at 14km;  stop 30§;                   30s
          station A at 0km station B at 14km;  stop 2§;                    2min
          """)
  void theLikeliestUnitIsTheFirstFixAndTheFirstProposal(
      String track, String setting, String first) {
    String marked =
        "line l { %s } train t { speed 50mph connection A -> B %s }"
            .formatted(track, setting == null ? "" : setting)
            .replace("50mph", track.contains("mph") ? "50mph" : "80km/h");
    int end = marked.indexOf('§');
    Documents documents = new Documents();
    documents.open("untitled:model", marked.replace("§", ""), 1);
    Document file = documents.opened().get(0);
    OpenModels models = new OpenModels(documents);

    List<CodeAction> fixes = QuickFixes.within(models, file, new Span(end, end));
    Cursor cursor = Cursor.at(file, Positions.position(file, end)).orElseThrow();

    assertThat(fixes)
        .first()
        .extracting(CodeAction::getTitle, CodeAction::getIsPreferred)
        .containsExactly("Change to " + first, true);
    assertThat(Completion.at(models.of(file), cursor, false, true, true).get(0).getLabel())
        .isEqualTo(first);
  }
}
