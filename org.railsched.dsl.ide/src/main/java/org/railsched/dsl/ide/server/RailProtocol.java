package org.railsched.dsl.ide.server;

import com.google.gson.JsonPrimitive;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.services.JsonRequest;
import org.eclipse.lsp4j.jsonrpc.services.JsonSegment;

/** The requests that Railsched adds to the protocol. A part that is left out is null. */
@JsonSegment("railsched")
interface RailProtocol {
  /**
   * The token is a string or a whole number.
   *
   * @param imitatorSetting what the editor's users call the setting for IMITATOR's path
   * @param set values of parameters, such as {@code v=60km/h}
   */
  record SolveParams(
      String uri,
      String backend,
      String imitatorPath,
      String imitatorSetting,
      Double timeoutSeconds,
      JsonPrimitive workDoneToken,
      List<String> set,
      String minimize,
      String maximize) {}

  /**
   * The texts are those of the options of {@code railsched analyse}. A blank one is left out.
   *
   * @param delays with semicolons between them
   */
  record AnalyseParams(
      String uri,
      Double timeoutSeconds,
      JsonPrimitive workDoneToken,
      List<String> set,
      String delays,
      String random,
      String days,
      String hours) {}

  /**
   * The status is feasible, infeasible, unknown, invalid or failed.
   *
   * @param answeredBy the name of the back end, if there is an answer
   * @param outdated whether the model was changed or closed while it was being checked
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
    /** The report's colours would still say "feasible", so it is greyed. */
    private static final String OUTDATED_MARK =
        """
        <style>main { filter: grayscale(1); opacity: 0.55; }</style>
        <p role="alert" style="position: sticky; top: 0; z-index: 100; margin: 0; padding: 0.6em 1em; background: #ffe08a; color: #222">
        <b>Out of date.</b> The model has been changed or closed since this check. Check the schedule again.</p>""";

    static SolveResult of(Inquiry.Outcome outcome, String backEnd, boolean outdated) {
      return new SolveResult(
          outcome.answer().status().name().toLowerCase(Locale.ROOT),
          !outcome.answer().endedEarly(),
          outcome.summary(),
          outcome.text(),
          outcome.html(),
          backEnd,
          outdated,
          OUTDATED_MARK,
          false);
    }

    /** No answer; the first line of the text sums it up. */
    static SolveResult without(String status, String text) {
      return without(status, text, false);
    }

    private static SolveResult without(String status, String text, boolean badQuestion) {
      return new SolveResult(
          status,
          false,
          text.lines().findFirst().orElse(""),
          text,
          null,
          null,
          false,
          null,
          badQuestion);
    }

    static SolveResult refusingQuestion(String text) {
      return without("invalid", text, true);
    }
  }

  /** What the user has given so far for a check or an analysis, as in their own parameters. */
  record QuestionParams(
      String uri,
      List<String> set,
      String minimize,
      String maximize,
      String delays,
      String random,
      String days,
      String hours) {}

  /** The folder is a path or a file URI. Force replaces files that Railsched did not write. */
  record GenerateParams(String uri, String outputDirectory, boolean force) {}

  /**
   * The status is written, invalid or failed.
   *
   * @param forcible whether it failed only for want of force
   */
  record GenerateResult(String status, String message, List<String> files, boolean forcible) {}

  /** The name as it is written, and the rest of the declaration. Option is true, or left out. */
  record DeclaredParameter(String name, String range, Boolean option) {}

  /** The position is the cursor's, and the stamp that of the picture which the editor has. */
  record SchematicParams(String uri, Position position, String stamp) {}

  /**
   * The focus and the route are ids of parts.
   *
   * @param model the URI of what is drawn: the file, or an open one that imports it
   * @param svg null if the editor has it already
   */
  record SchematicResult(
      String model,
      String stamp,
      String svg,
      List<String> focus,
      List<String> route,
      String notice) {}

  record PartParams(String uri, String part) {}

  record Example(String fileName, String title, String text) {}

  @JsonRequest
  CompletableFuture<List<DeclaredParameter>> parameters(TextDocumentIdentifier file);

  /** Why that cannot be asked; null if it can. */
  @JsonRequest
  CompletableFuture<String> refusal(QuestionParams params);

  @JsonRequest
  CompletableFuture<String> schematicPage();

  @JsonRequest
  CompletableFuture<SchematicResult> schematic(SchematicParams params);

  @JsonRequest
  CompletableFuture<Location> partDeclaration(PartParams params);

  @JsonRequest
  CompletableFuture<List<Example>> examples();

  @JsonRequest
  CompletableFuture<SolveResult> solve(SolveParams params);

  @JsonRequest
  CompletableFuture<SolveResult> analyse(AnalyseParams params);

  @JsonRequest
  CompletableFuture<GenerateResult> generate(GenerateParams params);
}
