package org.railsched.dsl.ide.feature;

import static org.assertj.core.api.Assertions.assertThat;
import static org.railsched.dsl.ide.feature.Lookups.hoverOn;
import static org.railsched.dsl.ide.feature.Lookups.mention;

import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.ide.workspace.Documents;

/** The editors' features on a model with forces. */
class PhysicsFeaturesTest {
  private static final String TEXT =
      """
      constant sight = 1km
      parameter extra in [10%, 20%]
      parameter top in [10m/s, 20m/s]
      network hill approach sight overlap sight {
        segment climb length 3600m speed 20m/s gradient -10permil from Summit
        boundary Foot joins climb
        boundary Summit joins climb
      }
      type engine { mass 1000t traction 300kN braking 0.5m/s2 connection Foot -> Summit }
      train goods { type engine slack 7% }
      train thrifty { type engine economy 20% efficiency 50% supplement extra }
      train unsure { type engine speed top }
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
        "goods; alone and without stops: 180s",
        // 1000 t lifted by 36 m.
        "goods; Energy of that run: 98.1 kWh",
        "thrifty; Energy of that run: 196.1 kWh",
        "thrifty; with extra = 10%",
        "thrifty; up to 20% longer",
        "unsure; Energy of that run: 98.1 kWh",
        "climb; Falls by 10‰ from Summit."
      })
  void hoversGiveTimeAndEnergy(String name, String fact) {
    Document file = open();
    assertThat(hoverOn(documents, file, name)).contains(fact);
  }

  @ParameterizedTest
  @CsvSource({"Summit, mass, mass mass mass", "sight, braking, braking \"braking\" braking"})
  void renamingKeepsTheMeaning(String name, String renamed, String written) {
    Document file = open();

    assertThat(
            new Usages(documents, file, mention(file, name).symbol(), () -> {})
                .rename(renamed)
                .getChanges()
                .get(file.uri()))
        .map(TextEdit::getNewText)
        .containsExactly(written.split(" "));
  }
}
