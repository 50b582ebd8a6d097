package org.railsched.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkDoneProgressCancelParams;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class SolveIT extends ProtocolTest {
  private static final String IMPOSSIBLE =
      """
      network line { segment a duration 6 boundary A joins a boundary B joins a }
      train x { connection A -> B }
      train y { connection B -> A }
      constraint early: arrival(x, B) <= 8
      constraint harmless: departure(x, A) >= 1
      /* 🚆 */ constraint arrival(y, A) <= 8
      """;

  private static Map<String, String> fields(CompletableFuture<Object> answer) {
    Map<String, String> fields = new HashMap<>();
    ((Map<?, ?>) ServerUnderTest.await(answer))
        .forEach((key, value) -> fields.put(key.toString(), value.toString()));
    return fields;
  }

  private Map<String, String> solve(Buffer model) {
    return fields(server.server.solve(Map.of("uri", model.uri)));
  }

  private Map<String, String> generate(Map<String, ?> params) {
    return fields(server.server.generate(params));
  }

  private List<String> hints(Buffer file) {
    return ask(text -> text.inlayHint(new InlayHintParams(file.id(), file.all()))).stream()
        .map(
            hint ->
                file.in(
                        new Range(
                            new Position(hint.getPosition().getLine(), 0), hint.getPosition()))
                    + " | "
                    + hint.getLabel().getLeft())
        .toList();
  }

  private Map<String, Command> lenses(Buffer file) {
    return ask(text -> text.codeLens(new CodeLensParams(file.id()))).stream()
        .collect(Collectors.toMap(lens -> lens.getCommand().getTitle(), CodeLens::getCommand));
  }

  private CompletableFuture<Object> run(Command command) {
    return server
        .server
        .getWorkspaceService()
        .executeCommand(new ExecuteCommandParams(command.getCommand(), command.getArguments()));
  }

  private List<String> progress() {
    return server.progress.stream()
        .map(it -> it.getToken().get() + " " + it.getValue().getLeft().getKind())
        .toList();
  }

  @Test
  void theAnswerIsOfTheEditorsTextAndAppearsInPlace() throws IOException {
    save("deadline.rail", "not what the editor has");
    Buffer model = open("deadline.rail", DEADLINE);
    Map<String, String> result =
        fields(server.server.solve(Map.of("uri", model.uri, "workDoneToken", 7)));
    assertThat(result).containsEntry("status", "feasible").containsEntry("complete", "true");
    assertThat(result.get("summary")).contains("exactly when pR >= 36").hasLineCount(1);
    assertThat(result.get("text")).contains("pR >= 36", "red");
    assertThat(result.get("reportHtml")).contains("<html", "deadline.rail");
    assertThat(progress()).startsWith("7 begin").endsWith("7 end");
    assertThat(hints(model)).containsExactly("parameter pR | ⇒ pR >= 36");
  }

  @Test
  void anEditOfAnImportWithdrawsTheAnswer() {
    Buffer model = open("deadline.rail", DEADLINE);
    solve(model);
    Buffer network = open("junction.rail", JUNCTION);
    assertThat(hints(model)).hasSize(1);
    int refreshes = server.hintRefreshes.get();
    network.replace("segment 1 duration 8", "segment 1 duration 10");
    server.until("a refresh", () -> server.hintRefreshes.get() > refreshes);
    assertThat(hints(model)).isEmpty();
    assertThat(solve(model).get("summary")).contains("pR >= 38");
  }

  @Test
  void anUnknownSpeedIsShownInItsUnitAlsoInAnImportedFile() {
    Buffer freight = open("freight.rail", FREIGHT);
    solve(freight);
    assertThat(hints(freight))
        .containsExactly("parameter v in [40km/h, 160km/h] | ⇒ 72km/h <= v <= 160km/h");
    solve(open("strict.rail", "import \"freight.rail\" constraint arrival(freight, B) <= 80s"));
    assertThat(hints(freight))
        .singleElement()
        .asString()
        .endsWith("90km/h <= v <= 160km/h (in strict.rail)");
  }

  @Test
  void conflictingConstraintsAreMarkedUntilTheNextEdit() {
    Buffer model = open("impossible.rail", IMPOSSIBLE);
    assertThat(solve(model))
        .containsEntry("status", "infeasible")
        .containsEntry("complete", "true");
    assertThat(model.marks())
        .containsExactly(
            "conflict on constraint early: arrival(x, B) <= 8",
            "conflict on constraint arrival(y, A) <= 8");
    assertThat(model.diagnostics().get(1).getMessage().getLeft())
        .contains("conflicts with early", "on segment a");
    assertThat(model.replace("<= 8", "<= 80").marks()).isEmpty();
  }

  @Test
  void aModelWithErrorsOrWithoutTrainsIsInvalid() {
    Map<String, String> broken = solve(open("broken.rail", DEADLINE.replace("A -> B", "B -> C")));
    assertThat(broken).containsEntry("status", "invalid").doesNotContainKey("reportHtml");
    assertThat(broken.get("summary")).contains("line 4 of broken.rail", "no route");
    assertThat(solve(open("track.rail", JUNCTION)).get("summary")).contains("no trains");
    assertThat(fields(server.server.solve(Map.of("uri", uri("absent.rail")))))
        .containsEntry("status", "invalid");
  }

  @Test
  void aMissingBackEndIsAFailureAndNoAnswer() {
    Buffer model = open("deadline.rail", DEADLINE);
    String absent = folder.resolve("absent").toString();
    Map<String, String> result =
        fields(
            server.server.solve(
                Map.of("uri", model.uri, "backend", "imitator", "imitatorPath", absent)));
    assertThat(result).containsEntry("status", "failed").containsEntry("complete", "false");
    assertThat(result.get("text")).contains(absent);
    assertThat(hints(model)).isEmpty();
    assertThat(
            fields(server.server.solve(Map.of("uri", model.uri, "backend", "z3"))).get("summary"))
        .contains("builtin or imitator");
  }

  /** A stand-in for IMITATOR that never ends. */
  private Map<String, Object> endless(Buffer model) throws IOException {
    Path script = save("imitator", "#!/bin/sh\ntouch \"$0.started\"\nexec sleep 600\n");
    assertThat(script.toFile().setExecutable(true)).isTrue();
    return new HashMap<>(
        Map.of(
            "uri",
            model.uri,
            "backend",
            "imitator",
            "imitatorPath",
            script.toString(),
            "workDoneToken",
            "t"));
  }

  private CompletableFuture<Object> startEndless(Buffer model) throws IOException {
    CompletableFuture<Object> answer = server.server.solve(endless(model));
    server.until("the back end to start", () -> Files.exists(folder.resolve("imitator.started")));
    return answer;
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void typingGoesOnDuringACheckWhichCanBeCancelled() throws IOException {
    Buffer model = open("deadline.rail", DEADLINE);
    CompletableFuture<Object> answer = startEndless(model);
    assertThat(model.replace("A -> B", "B -> C").marks()).containsExactly("no-route on C");
    assertThat(answer).isNotDone();
    answer.cancel(true);
    server.until("the end of the progress", () -> progress().contains("t end"));
    assertThat(server.process.descendants()).isEmpty();
    assertThat(hints(model)).isEmpty();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aStoppedCheckIsUnknownAndNeverInfeasible() throws IOException {
    Buffer model = open("deadline.rail", DEADLINE);
    CompletableFuture<Object> answer = startEndless(model);
    server.server.cancelProgress(new WorkDoneProgressCancelParams(Either.forLeft("t")));
    assertThat(fields(answer))
        .containsEntry("status", "unknown")
        .containsEntry("complete", "false");
    assertThat(hints(model)).singleElement().asString().contains("not known");

    Map<String, Object> limited = endless(model);
    limited.put("timeoutSeconds", 0.2);
    assertThat(fields(server.server.solve(limited))).containsEntry("status", "unknown");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aNewCheckTakesThePlaceOfARunningOne() throws IOException {
    Buffer model = open("deadline.rail", DEADLINE);
    CompletableFuture<Object> first = startEndless(model);
    assertThat(solve(model)).containsEntry("status", "feasible");
    assertThat(fields(first)).containsEntry("status", "unknown");
    assertThat(hints(model)).containsExactly("parameter pR | ⇒ pR >= 36");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theBackEndEndsWhenTheEditorGoesAway() throws IOException {
    List<ProcessHandle> children;
    try (ServerUnderTest own = ServerUnderTest.start()) {
      own.server.solve(endless(new Buffer(own, uri("deadline.rail"), DEADLINE)));
      own.until("the back end to start", () -> Files.exists(folder.resolve("imitator.started")));
      children = own.process.children().toList();
    }
    assertThat(children).isNotEmpty().noneMatch(ProcessHandle::isAlive);
  }

  @Test
  void generatingWritesTheEditorsTextBesideTheModel() throws IOException {
    Buffer model = open("deadline.rail", DEADLINE.replace("green", "unsaved"));
    Map<String, String> result = generate(Map.of("uri", model.uri));
    assertThat(result).containsEntry("status", "written");
    assertThat(result.get("files")).contains(uri("deadline.imi"), uri("deadline.imiprop"));
    assertThat(Files.readString(folder.resolve("deadline.imi"))).contains("unsaved");
    assertThat(generate(Map.of("uri", model.uri))).containsEntry("status", "written");
    generate(Map.of("uri", model.uri, "outputDirectory", "out/put"));
    assertThat(folder.resolve("out/put/deadline.imiprop")).isNotEmptyFile();
  }

  @Test
  void generatingLosesNothingAndSaysWhyItCannotWrite() throws IOException {
    Path own = save("deadline.imi", "(* my own automata *)");
    Buffer model = open("deadline.rail", DEADLINE);
    assertThat(generate(Map.of("uri", model.uri)))
        .containsEntry("status", "failed")
        .containsEntry("files", "[]");
    assertThat(own).hasContent("(* my own automata *)");
    assertThat(generate(Map.of("uri", model.uri, "outputDirectory", own.toString())).get("message"))
        .contains("not a folder");
    assertThat(generate(Map.of("uri", open("untitled:Untitled-1", FREIGHT).uri)).get("message"))
        .contains("Save the model first");
    assertThat(generate(Map.of("uri", model.replace("A -> B", "B -> C").uri)))
        .containsEntry("status", "invalid");
  }

  @Test
  void lensesRunTheCommandsInAnyEditor() throws IOException {
    assertThat(lenses(open("junction.rail", JUNCTION))).isEmpty();
    Buffer model = open("deadline.rail", DEADLINE);
    assertThat(lenses(model))
        .containsOnlyKeys(
            "Check Schedule",
            "Check with IMITATOR",
            "Analyse Timetable",
            "Generate IMITATOR Model");
    assertThat(fields(run(lenses(model).get("Check Schedule"))))
        .containsEntry("status", "feasible");
    server.until("the answer", () -> !server.messages.isEmpty());
    assertThat(server.messages.get(0).getMessage()).contains("pR >= 36");
    assertThat(progress().get(0)).endsWith("begin");

    ServerUnderTest.await(run(lenses(model).get("Open Report")));
    assertThat(Files.readString(Path.of(URI.create(server.shownDocuments.get(0)))))
        .contains("<html");
    ServerUnderTest.await(run(lenses(model).get("Generate IMITATOR Model")));
    assertThat(folder.resolve("deadline.imi")).isNotEmptyFile();
  }

  @Test
  void anEditorWithNoCapabilitiesIsServedWithItsSettingsAndEndsTheServer() throws IOException {
    String initialize =
        "{capabilities: {}, initializationOptions: {backend: 'imitator', imitatorPath: 'absent-imitator'}}";
    try (ServerUnderTest own = ServerUnderTest.start(initialize)) {
      Buffer model =
          new Buffer(own, uri("deadline.rail"), DEADLINE.replace("train red", "train §red"));
      TextDocumentService text = own.server.getTextDocumentService();
      assertThat(
              ServerUnderTest.await(text.hover(new HoverParams(model.id(), model.cursor())))
                  .getContents()
                  .getRight()
                  .getValue())
          .startsWith("train red\nFastest run");
      assertThat(
              ServerUnderTest.await(
                      text.completion(new CompletionParams(model.id(), new Position(1, 0))))
                  .getLeft())
          .isNotEmpty()
          .noneMatch(item -> item.getTextEdit().getLeft().getNewText().contains("$"));
      assertThat(fields(own.server.solve(Map.of("uri", model.uri))).get("text"))
          .contains("absent-imitator", "railsched.imitatorPath")
          .doesNotContain("--imitator");

      Object settings = Map.of("railsched", Map.of("backend", "builtin"));
      own.server
          .getWorkspaceService()
          .didChangeConfiguration(new DidChangeConfigurationParams(settings));
      assertThat(fields(own.server.solve(Map.of("uri", model.uri))))
          .containsEntry("status", "feasible");
      ServerUnderTest.await(own.server.shutdown());
      own.server.exit();
      assertThat(own.exitCode()).isZero();
    }
  }
}
