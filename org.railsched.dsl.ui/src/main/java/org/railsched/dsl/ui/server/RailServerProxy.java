package org.railsched.dsl.ui.server;

import com.google.gson.JsonObject;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.services.LanguageServer;

/** LSP with Railsched's own requests. */
public interface RailServerProxy extends LanguageServer {
  @JsonRequest("railsched/solve")
  CompletableFuture<SolveResult> solve(SolveParams params);

  @JsonRequest("railsched/analyse")
  CompletableFuture<SolveResult> analyse(AnalyseParams params);

  /** Why that cannot be asked; null if it can. */
  @JsonRequest("railsched/refusal")
  CompletableFuture<String> refusal(QuestionParams params);

  @JsonRequest("railsched/generate")
  CompletableFuture<GenerateResult> generate(GenerateParams params);

  @JsonRequest("railsched/parameters")
  CompletableFuture<List<DeclaredParameter>> parameters(TextDocumentIdentifier file);

  @JsonRequest("railsched/examples")
  CompletableFuture<List<Example>> examples();

  @JsonRequest("railsched/schematicPage")
  CompletableFuture<String> schematicPage();

  /** The answer is handed on to the page. */
  @JsonRequest("railsched/schematic")
  CompletableFuture<JsonObject> schematic(SchematicParams params);

  @JsonRequest("railsched/partDeclaration")
  CompletableFuture<Location> partDeclaration(PartParams params);

  record DeclaredParameter(String name, String range, boolean option) {}

  record Example(String fileName, String title, String text) {}

  record SchematicParams(String uri, Position position, String stamp) {}

  record PartParams(String uri, String part) {}

  record SolveParams(
      String uri,
      String backend,
      String imitatorPath,
      String imitatorSetting,
      int timeoutSeconds,
      String workDoneToken,
      List<String> set,
      String minimize,
      String maximize) {}

  record AnalyseParams(
      String uri,
      int timeoutSeconds,
      String workDoneToken,
      List<String> set,
      String delays,
      String random,
      String days,
      String hours) {}

  record QuestionParams(
      String uri,
      List<String> set,
      String minimize,
      String maximize,
      String delays,
      String random,
      String days,
      String hours) {}

  /**
   * The status is feasible, infeasible, unknown, invalid or failed; without an answer, the report,
   * its mark and the back end are null.
   *
   * @param outdatedMark HTML for the start of the report's body, once it is out of date
   * @param badQuestion whether it is invalid for what was asked, and not for the model's text
   */
  record SolveResult(
      String status,
      boolean complete,
      String summary,
      String text,
      String reportHtml,
      String answeredBy,
      boolean outdated,
      String outdatedMark,
      boolean badQuestion) {
    public static SolveResult without(String status, String summary, String text) {
      return new SolveResult(status, false, summary, text, null, null, false, null, false);
    }

    /** Null if there is no report. */
    public String outdatedReport() {
      return reportHtml == null
          ? null
          : reportHtml.replaceFirst("<body[^>]*>", "$0" + Matcher.quoteReplacement(outdatedMark));
    }
  }

  record GenerateParams(String uri, boolean force) {}

  /** The status is written, invalid or failed; forcible if it failed only for want of force. */
  record GenerateResult(String status, String message, List<String> files, boolean forcible) {}
}
