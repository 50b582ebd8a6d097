package org.railsched.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.junit.jupiter.api.Test;

/** A file that makes sense only within the model of an importer, which is not open. */
class ImportedPartIT extends ProtocolTest {
  private static final String TRAINS =
      "train red { connection D -> A }\nconstraint arrival(red, A) <= pR\n";
  private static final String WHOLE =
      "import \"junction.rail\" import \"trains.rail\" parameter pR";

  private Buffer part(String name, String text) throws IOException {
    save(name, text);
    return open(name, text);
  }

  private Map<?, ?> solve(Buffer file) {
    return (Map<?, ?>) ServerUnderTest.await(server.server.solve(Map.of("uri", file.uri)));
  }

  private String summary(Buffer file) {
    return solve(file).get("summary").toString();
  }

  @Test
  void itIsValidatedAndSolvedAsPartOfItsImporter() throws IOException {
    save("whole.rail", WHOLE);
    Buffer trains = part("trains.rail", TRAINS);

    assertThat(trains.marks()).isEmpty();
    assertThat(summary(trains)).endsWith("pR >= 36. Checked as part of whole.rail.");
    assertThat(ServerUnderTest.await(server.server.parameters(trains.id()))).hasSize(1);
    assertThat(server.outdated).doesNotContain(trains.uri);

    assertThat(trains.replace("D -> A", "D -> Z").marks()).containsExactly("unknown-name on Z");
    assertThat(server.outdated).contains(trains.uri);
    assertThat(summary(trains.replace("D -> Z", "D -> A").replace("<= pR", "<= pR + 6")))
        .contains("pR >= 30");
  }

  @Test
  void anImporterThatIsItselfAPartLeadsOnToTheWhole() throws IOException {
    save("day.rail", "import \"trains.rail\" parameter pR");
    save("../whole.rail", "import \"my railway/junction.rail\" import \"my railway/day.rail\"");
    Buffer trains = part("trains.rail", TRAINS);

    assertThat(trains.marks()).isEmpty();
    assertThat(summary(trains)).contains("pR >= 36").endsWith("whole.rail.");
  }

  @Test
  void segmentsMayGetTheirEndsFromTheImporter() throws IOException {
    save(
        "whole.rail",
        "import \"track.rail\" network ends { boundary A joins a boundary B joins a }");

    assertThat(part("track.rail", "network n { segment a duration 1 }").marks()).isEmpty();
  }

  @Test
  void aModelOfItsOwnIsNotTakenForAPart() throws IOException {
    save("strict.rail", "import \"deadline.rail\" constraint pR <= 1");
    Buffer model = part("deadline.rail", DEADLINE);

    assertThat(summary(model)).contains("pR >= 36").doesNotContain("part of");
    assertThat(summary(model.replace("D -> A", "D -> Z"))).startsWith("deadline.rail has an error");
  }

  @Test
  void trackAloneIsSolvedWithTheTrainsOfItsImporter() throws IOException {
    save("deadline.rail", DEADLINE);

    assertThat(summary(open("junction.rail", JUNCTION)))
        .contains("pR >= 36", "part of deadline.rail");
  }

  @Test
  void ofSeveralImportersOnlyAnOpenOneIsSolved() throws IOException {
    save("whole.rail", WHOLE);
    save("other.rail", WHOLE + " constraint pR >= 50");
    Buffer trains = part("trains.rail", TRAINS);

    assertThat(trains.marks()).isEmpty();
    assertThat(solve(trains).get("status")).isEqualTo("invalid");
    assertThat(summary(trains)).contains("several models: 'other.rail' and 'whole.rail'");

    open("other.rail", WHOLE + " constraint pR >= 50");
    assertThat(summary(trains)).contains("pR >= 50", "part of other.rail");
  }

  @Test
  void anImporterThatAppearsIsFound() throws IOException {
    Buffer trains = part("trains.rail", TRAINS);
    assertThat(trains.marks()).isNotEmpty();

    save("whole.rail", WHOLE);
    server
        .server
        .getWorkspaceService()
        .didChangeWatchedFiles(
            new DidChangeWatchedFilesParams(
                List.of(new FileEvent(uri("whole.rail"), FileChangeType.Created))));

    server.until("its errors to go", () -> trains.diagnostics().isEmpty());
    assertThat(summary(trains)).contains("pR >= 36");
  }
}
