package org.railsched.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.dsl.RailLoader;
import org.railsched.dsl.text.Limits;

class DiagnosticsIT extends ProtocolTest {
  @Test
  void followEditsThatAreNotSaved() {
    Buffer model = open("deadline.rail", DEADLINE);
    assertThat(model.marks()).isEmpty();
    assertThat(model.replace("A -> B", "B -> C").marks()).containsExactly("no-route on C");
    assertThat(model.diagnostics().get(0).getMessage().getLeft()).contains("reverse at 'north'");
    assertThat(model.replace("B -> C", "A -> B").marks()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "A -> B; 1 -> B",
        "D -> A; D -> Wset -> A",
        "<= pR; <= pR * pR",
        "<= pR; <= 40",
        "<= pR; <= 2,5",
        "<= pR; <= 3km",
        "train blue; Train blue",
        "train blue; train red",
        "junction.rail; junktion.rail",
        "3 }; 3"
      })
  void areThoseOfTheCommandLine(String old, String changed) {
    String text = DEADLINE.replace(old, changed);
    List<String> expected =
        new RailLoader()
            .load(folder.resolve("deadline.rail"), text).diagnostics().stream()
                .map(
                    it ->
                        List.of(
                                it.source().line(),
                                it.source().column(),
                                it.isError(),
                                it.code(),
                                it.message())
                            .toString())
                .toList();
    assertThat(open("deadline.rail", text).diagnostics())
        .isNotEmpty()
        .extracting(
            it ->
                List.of(
                        it.getRange().getStart().getLine() + 1,
                        it.getRange().getStart().getCharacter() + 1,
                        it.getSeverity() == DiagnosticSeverity.Error,
                        it.getCode().getLeft(),
                        it.getMessage().getLeft())
                    .toString())
        .isEqualTo(expected);
  }

  @Test
  void anUnsavedImportCountsUntilItIsClosed() {
    Buffer model = open("deadline.rail", DEADLINE);
    Buffer network = open("junction.rail", JUNCTION).replace("boundary B", "boundary Bay");
    server.until("the importer's error", () -> !model.marks().isEmpty());
    assertThat(model.marks()).containsExactly("unknown-name on B");
    network.close();
    server.until("the saved text to count again", () -> model.marks().isEmpty());
  }

  @Test
  void aClosedImportShowsItsErrorsWhileItIsImported() throws IOException {
    save("junction.rail", JUNCTION.replace("duration 7", "duration -7"));
    Buffer model = open("deadline.rail", DEADLINE);
    String network = uri("junction.rail");
    server.until("the import's error", () -> server.diagnostics.containsKey(network));
    assertThat(server.diagnostics.get(network).getDiagnostics())
        .extracting(mark -> mark.getCode().getLeft(), mark -> mark.getRange().getStart().getLine())
        .containsExactly(tuple("negative-duration", 4));
    model.close();
    server.until(
        "its marks to go", () -> server.diagnostics.get(network).getDiagnostics().isEmpty());
  }

  @Test
  void anImportThatAppearsOnTheDiskIsNoticed() throws IOException {
    Buffer model = open("deadline.rail", DEADLINE.replace("junction", "later"));
    assertThat(model.marks()).containsExactly("missing-import on \"later.rail\"");
    save("later.rail", JUNCTION);
    server.until("the error to go", () -> model.marks().isEmpty());
  }

  @Test
  void aWatchedFileIsReadAgainEvenIfItsTimeAndSizeAreTheSame() throws IOException {
    Buffer model = open("deadline.rail", DEADLINE);
    assertThat(model.marks()).isEmpty();
    FileTime time = Files.getLastModifiedTime(folder.resolve("junction.rail"));
    Files.setLastModifiedTime(
        save("junction.rail", JUNCTION.replace("boundary B", "boundary E")), time);
    FileEvent event = new FileEvent(uri("junction.rail"), FileChangeType.Changed);
    server
        .server
        .getWorkspaceService()
        .didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of(event)));
    server.until("the error", () -> model.marks().equals(List.of("unknown-name on B")));
  }

  @Test
  void anImportedFileMayUseTheNamesOfItsOpenImporter() {
    Buffer network = open("junction.rail", JUNCTION.replace("duration 7", "duration pR"));
    assertThat(network.marks()).containsExactly("unknown-name on pR");
    open("deadline.rail", DEADLINE);
    server.until("the name to be known", () -> network.marks().isEmpty());
  }

  @Test
  void filesThatImportEachOtherAreStillValidated() {
    Buffer one = open("one.rail", "import \"two.rail\"\nconstraint p >= 1 / 0\n");
    open("two.rail", "import \"one.rail\"\nparameter p\n").diagnostics();
    server.until(
        "one error",
        () -> one.marks().size() == 1 && one.marks().get(0).startsWith("division-by-zero"));
  }

  @Test
  void unrelatedModelsMayReuseNames() {
    List<Buffer> models =
        List.of(open("a.rail", DEADLINE), open("b.rail", DEADLINE), open("c.rail", FREIGHT));
    assertThat(models).allSatisfy(model -> assertThat(model.marks()).isEmpty());
  }

  @Test
  void columnsAreTheEditorsWithAMarkWideCharactersAndWindowsLineEnds() {
    Buffer model =
        open("a.rail", "\uFEFF/* 🚆 */ constraint x >= 1\r\n/* 🚆 */ constraint y >= 1\r\n");
    assertThat(model.marks()).containsExactly("unknown-name on x", "unknown-name on y");
    assertThat(model.replace("y", "zed").marks())
        .containsExactly("unknown-name on x", "unknown-name on zed");
  }

  @Test
  void aUriMayBeUnescapedOrHaveNoFile() {
    assertThat(open(uri("a.rail").replace("%20", " "), DEADLINE).marks()).isEmpty();
    assertThat(open("untitled:Untitled-1", FREIGHT.replace("-> B", "-> C")).marks())
        .containsExactly("unknown-name on C");
  }

  @Test
  void aTextPastTheSizeLimitIsRefused() {
    assertThat(open("a.rail", " ".repeat(Limits.FILE_SIZE + 1)).marks())
        .containsExactly("limit-exceeded on ");
  }
}
