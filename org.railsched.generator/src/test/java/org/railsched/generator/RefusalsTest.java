package org.railsched.generator;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.generator.GeneratorContext;
import org.eclipse.xtext.generator.InMemoryFileSystemAccess;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.generator.imitator.ImitatorChecker;
import org.railsched.generator.imitator.ImitatorModel;
import org.railsched.generator.translation.NoAutomataException;
import org.railsched.model.Railway;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Monitor;

/** What the automata cannot say is refused by name, and never left out. */
class RefusalsTest {
  private static final String TRACK =
      "network n { segment a duration 5 segment p duration 1 segment q duration 1 boundary A joins a"
          + " node N joins a | p node M joins p | q buffer Z joins q place P on p place Q on q }\n";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          train t { connection A -> P runs every 30 }                | endless runs           | train t
          train t { connection A -> P runs 4 every 30 alternate 2 }  | 'alternate'            | train t
          train t { connection A depart = :05 -> P }                 | minute mark            | depart = :05
          train t { connection A -> P } prefer arrival(t, P) = :05   | minute mark            | arrival(t, P) = :05
          train t { connection A -> P grid 2 }                       | grid                   | t: grid 2
          train t { connection A -> P forms u } train u { connection P -> A runs 2 every 30 } | 'forms' with a service | t forms u
          train t { connection A -> P forms u, v } train u { connection P -> A } train v { connection P -> Q reverse -> P } | calls twice | v names P again
          """)
  void namesTheConstructAndItsPlace(String trains, String construct, String use) {
    Railway railway = TranslatedModels.parse(TRACK + trains);
    String[] words = {"IMITATOR cannot take", construct, use, "test.rail:2:"};
    assertThatThrownBy(() -> ImitatorModel.of(railway))
        .isInstanceOf(NoAutomataException.class)
        .hasMessageContainingAll(words);
    assertThatThrownBy(
            () -> new ImitatorChecker(folder.resolve("not installed")).solve(railway, Monitor.NONE))
        .isInstanceOf(CheckerException.class)
        .hasMessageContainingAll(words);
  }

  @Test
  void aBuildFailsWithTheSameWords() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("hourly.rail"), TRACK + "train t { connection A -> P runs every 30 }");
    Resource resource =
        new RailGeneratorSetup()
            .createInjectorAndDoEMFRegistration()
            .getInstance(XtextResourceSet.class)
            .getResource(URI.createFileURI(file.toString()), true);
    assertThatThrownBy(
            () ->
                new RailGenerator()
                    .doGenerate(resource, new InMemoryFileSystemAccess(), new GeneratorContext()))
        .hasMessageContainingAll("IMITATOR cannot take endless runs", "hourly.rail:2:");
  }
}
