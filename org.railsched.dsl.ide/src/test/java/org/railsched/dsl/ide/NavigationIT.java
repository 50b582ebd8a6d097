package org.railsched.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightKind;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.WorkspaceFoldersChangeEvent;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationIT extends ProtocolTest {
  private List<String> places(List<? extends Location> locations) {
    return locations.stream()
        .map(
            it ->
                folder.relativize(Path.of(URI.create(it.getUri()))).toString().replace('\\', '/')
                    + ":"
                    + (it.getRange().getStart().getLine() + 1))
        .toList();
  }

  private List<String> definition(Buffer file) {
    return places(
        ask(text -> text.definition(new DefinitionParams(file.id(), file.cursor()))).getLeft());
  }

  private List<String> references(Buffer file, boolean declarations) {
    return places(
        ask(
            text ->
                text.references(
                    new ReferenceParams(
                        file.id(), file.cursor(), new ReferenceContext(declarations)))));
  }

  private Map<String, List<TextEdit>> rename(Buffer file, String name) {
    return ask(text -> text.rename(new RenameParams(file.id(), file.cursor(), name))).getChanges();
  }

  @Test
  void aDefinitionIsFoundInItsOwnNamespace() {
    Buffer model = open("model.rail", DEADLINE.replace("A -> 3", "A -> §3"));
    assertThat(definition(model)).containsExactly("junction.rail:19");
    assertThat(definition(model.replace("A -> 3", "A -> 3 segment 3§ duration 9")))
        .containsExactly("junction.rail:4");
    assertThat(definition(model.replace("junction", "junc§tion")))
        .containsExactly("junction.rail:1");
  }

  @Test
  void referencesReachClosedImportersButNoUnrelatedModel() throws IOException {
    save("deadline.rail", DEADLINE);
    save("cases/late.rail", "import \"../deadline.rail\"\nconstraint arrival(blue, \"B\") >= 50\n");
    save("../above.rail", "import \"my railway/junction.rail\"\ntrain t { connection B }\n");
    save("unrelated.rail", FREIGHT);
    Buffer network = open("junction.rail", JUNCTION.replace("boundary B", "boundary §B"));
    assertThat(references(network, false))
        .containsExactlyInAnyOrder("deadline.rail:4", "cases/late.rail:2", "../above.rail:2");
    assertThat(references(network, true)).hasSize(4).contains("junction.rail:14");
  }

  @Test
  void twoImportersOfOneNetworkKeepTheirOwnTrains() throws IOException {
    save("other.rail", DEADLINE);
    Buffer model = open("model.rail", DEADLINE.replace("train red", "train §red"));
    assertThat(rename(model, "express")).containsOnlyKeys(model.uri);
  }

  @Test
  void aNameThatTheSharedFileUsesIsRenamedInEveryImporter() throws IOException {
    save("junction.rail", JUNCTION.replace("duration 7", "duration pR"));
    save("other.rail", DEADLINE);
    Buffer model = open("model.rail", DEADLINE.replace("parameter pR", "parameter §pR"));
    assertThat(rename(model, "p"))
        .containsOnlyKeys(model.uri, uri("junction.rail"), uri("other.rail"));
  }

  @Test
  void renamingQuotesTheNameAndKeepsTheModelValid() {
    Buffer model =
        open(
            "model.rail",
            "// 3 stays\n" + DEADLINE.replace("A -> 3", "A -> §3 segment 3 duration pR"));
    Map<String, List<TextEdit>> edits = rename(model, "Zürich HB");
    String network = Buffer.edited(JUNCTION, edits.get(uri("junction.rail")));
    assertThat(network).isEqualTo(JUNCTION.replace("station 3", "station \"Zürich HB\""));
    String before = model.text();
    open("junction.rail", network);
    model.set(Buffer.edited(before, edits.get(model.uri)));
    assertThat(model.text()).isEqualTo(before.replace("A -> 3", "A -> \"Zürich HB\""));
    assertThat(model.diagnostics())
        .noneMatch(mark -> mark.getSeverity() == DiagnosticSeverity.Error);
  }

  @ParameterizedTest
  @CsvSource({"train, \"train\"", "7, \"7\"", "\"q\", q", "speed, speed"})
  void aNewNameIsQuotedOnlyIfItMustBe(String typed, String written) {
    Buffer model = open("model.rail", "parameter §p constraint p > 1");
    assertThat(Buffer.edited(model.text(), rename(model, typed).get(model.uri)))
        .isEqualTo("parameter " + written + " constraint " + written + " > 1");
  }

  @Test
  void aNameThatIsTakenOrUnwritableIsRefused() throws IOException {
    save("more.rail", "import \"junction.rail\"\nnetwork more { boundary Bay joins x }\n");
    Buffer network = open("junction.rail", JUNCTION.replace("boundary B", "boundary §B"));
    assertThatThrownBy(() -> rename(network, "Bay"))
        .hasMessageContaining("There is already a node Bay, in more.rail.");
    assertThatThrownBy(() -> rename(network, "a\"b")).hasMessageContaining("double quote");
  }

  @Test
  void theUsesInAFileAreHighlightedAndOfferedForRenaming() {
    Buffer model = open("model.rail", "parameter \"a b\" constraint \"a§ b\" > 1");
    List<? extends DocumentHighlight> uses =
        ask(
            text ->
                text.documentHighlight(new DocumentHighlightParams(model.id(), model.cursor())));
    assertThat(uses)
        .extracting(DocumentHighlight::getKind)
        .containsExactly(DocumentHighlightKind.Write, DocumentHighlightKind.Read);
    assertThat(
            ask(text -> text.prepareRename(new PrepareRenameParams(model.id(), model.cursor())))
                .getSecond()
                .getPlaceholder())
        .isEqualTo("a b");
  }

  @Test
  void aWorkspaceIsSearchedWholeButOnlyWhenAsked() throws IOException {
    for (int i = 0; i < 200; i++) {
      save("../../others/broken-" + i + ".rail", JUNCTION + "train");
    }
    save(
        "../../far/far/away.rail",
        "import \"../../home/my railway/junction.rail\"\ntrain t { connection B }");
    WorkspaceFolder root = new WorkspaceFolder(uri("../.."), "root");
    server
        .server
        .getWorkspaceService()
        .didChangeWorkspaceFolders(
            new DidChangeWorkspaceFoldersParams(
                new WorkspaceFoldersChangeEvent(List.of(root), List.of())));
    try {
      Buffer network = open("junction.rail", JUNCTION.replace("boundary B", "boundary §B"));
      assertThat(network.marks()).isEmpty();
      assertThat(references(network, false)).containsExactly("../../far/far/away.rail:2");
      assertThat(server.diagnostics.keySet()).noneMatch(file -> file.contains("broken-"));
    } finally {
      server
          .server
          .getWorkspaceService()
          .didChangeWorkspaceFolders(
              new DidChangeWorkspaceFoldersParams(
                  new WorkspaceFoldersChangeEvent(List.of(), List.of(root))));
    }
  }
}
