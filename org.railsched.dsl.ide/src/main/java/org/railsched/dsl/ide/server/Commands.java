package org.railsched.dsl.ide.server;

import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ApplyWorkspaceEditParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.ExecuteCommandParams;
import org.eclipse.lsp4j.MessageActionItem;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.ShowDocumentParams;
import org.eclipse.lsp4j.ShowMessageRequestParams;
import org.eclipse.lsp4j.WorkDoneProgressCreateParams;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.json.MessageJsonHandler;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.scoping.Namespace;

/** Checking and generating for editors that know only standard lenses, commands and messages. */
final class Commands {
  static final String SOLVE = "railsched.solve";
  static final String ANALYSE = "railsched.analyse";
  static final String GENERATE = "railsched.generate";
  static final String REPORT = "railsched.openReport";
  static final String APPLY = "railsched.applyFix";
  private static final List<String> ON_FILES = List.of(SOLVE, ANALYSE, GENERATE, REPORT);
  private static final String OVERWRITE = "Overwrite";

  private final Session session;
  private final SolveJobs checks;

  Commands(Session session, SolveJobs checks) {
    this.session = session;
    this.checks = checks;
  }

  /** None if the model has no trains. */
  List<Command> offeredFor(Document file) {
    ModelSnapshot own = session.models().of(file);
    ModelSnapshot model = own.railway().isPresent() ? own : session.models().around(file);
    if (model.declarations(Namespace.TRAIN).isEmpty()) {
      return List.of();
    }
    List<Command> commands = new ArrayList<>();
    commands.add(new Command("Check Schedule", SOLVE, List.of(file.uri())));
    commands.add(
        session.settings().backend().equals(Settings.IMITATOR)
            ? new Command(
                "Check with Built-in Engine", SOLVE, List.of(file.uri(), Settings.BUILTIN))
            : new Command("Check with IMITATOR", SOLVE, List.of(file.uri(), Settings.IMITATOR)));
    commands.add(new Command("Analyse Timetable", ANALYSE, List.of(file.uri())));
    commands.add(new Command("Generate IMITATOR Model", GENERATE, List.of(file.uri())));
    if (session.answers().of(file).isPresent()) {
      commands.add(new Command("Open Report", REPORT, List.of(file.uri())));
    }
    return commands;
  }

  List<String> names() {
    return session.editor().actionLiterals() || !session.editor().appliesEdits()
        ? ON_FILES
        : Stream.concat(ON_FILES.stream(), Stream.of(APPLY)).toList();
  }

  CompletableFuture<?> execute(ExecuteCommandParams params) {
    if (APPLY.equals(params.getCommand())
        && params.getArguments() != null
        && params.getArguments().size() == 1
        && params.getArguments().get(0) instanceof JsonObject json) {
      WorkspaceEdit edit =
          new MessageJsonHandler(Map.of()).getGson().fromJson(json, WorkspaceEdit.class);
      return session.client().applyEdit(new ApplyWorkspaceEditParams(edit));
    }
    String uri = argument(params, 0);
    if (uri == null || !ON_FILES.contains(params.getCommand())) {
      throw new ResponseErrorException(
          new ResponseError(
              ResponseErrorCode.InvalidParams,
              "The commands are " + ON_FILES + ", each with a file's URI as its first argument.",
              null));
    }
    return switch (params.getCommand()) {
      case SOLVE ->
          told(
              checks.start(
                  new RailProtocol.SolveParams(
                      uri,
                      argument(params, 1),
                      null,
                      null,
                      null,
                      token(params),
                      null,
                      null,
                      null)));
      case ANALYSE ->
          told(
              checks.start(
                  new RailProtocol.AnalyseParams(
                      uri,
                      null,
                      token(params),
                      null,
                      argument(params, 1),
                      argument(params, 2),
                      null,
                      null)));
      case GENERATE -> session.ask(cancellation -> generate(uri, argument(params, 1), false));
      default -> session.ask(cancellation -> openReport(uri));
    };
  }

  private static String argument(ExecuteCommandParams params, int index) {
    List<Object> arguments = Objects.requireNonNullElse(params.getArguments(), List.of());
    return index < arguments.size() && arguments.get(index) instanceof JsonPrimitive text
        ? text.getAsString()
        : null;
  }

  /** The editor's own, or else a new one if it shows progress. */
  private JsonPrimitive token(ExecuteCommandParams params) {
    Either<String, Integer> given = params.getWorkDoneToken();
    JsonPrimitive token = given == null ? null : given.map(JsonPrimitive::new, JsonPrimitive::new);
    if (token == null && session.editor().progress()) {
      token = new JsonPrimitive(UUID.randomUUID().toString());
      // Messages arrive in order, so the editor has the token before the progress begins.
      session
          .client()
          .createProgress(new WorkDoneProgressCreateParams(Either.forLeft(token.getAsString())))
          .exceptionally(session::log);
    }
    return token;
  }

  /** Shows the result as a message when it comes, and logs its text. */
  private SolveJob told(SolveJob check) {
    check
        .thenAccept(
            result -> {
              session.client().logMessage(new MessageParams(MessageType.Info, result.text()));
              show(
                  severity(result),
                  result.status().equals("failed") ? result.text() : result.summary());
            })
        .exceptionally(session::log);
    return check;
  }

  private static MessageType severity(RailProtocol.SolveResult result) {
    return switch (result.status()) {
      case "invalid", "failed" -> MessageType.Error;
      case "feasible" -> result.complete() ? MessageType.Info : MessageType.Warning;
      default -> MessageType.Warning;
    };
  }

  private RailProtocol.GenerateResult generate(String uri, String folder, boolean force) {
    RailProtocol.GenerateResult result =
        GenerateAction.run(session, new RailProtocol.GenerateParams(uri, folder, force));
    if (result.forcible()) {
      ShowMessageRequestParams question =
          new ShowMessageRequestParams(
              List.of(new MessageActionItem(OVERWRITE), new MessageActionItem("Keep")));
      question.setType(MessageType.Warning);
      question.setMessage(result.message());
      session
          .client()
          .showMessageRequest(question)
          .thenAccept(
              choice -> {
                if (choice != null && OVERWRITE.equals(choice.getTitle())) {
                  session.run(() -> generate(uri, folder, true));
                }
              })
          .exceptionally(session::log);
    } else {
      show(result.files().isEmpty() ? MessageType.Error : MessageType.Info, result.message());
    }
    return result;
  }

  /** The URI of the report, in a file that lasts as long as the server. */
  private String openReport(String uri) {
    SolveResults.Solved answer =
        session
            .documents()
            .get(uri)
            .flatMap(session.answers()::of)
            .orElseThrow(
                () ->
                    Session.refusal("There is no report of this text. Check the schedule first."));
    try {
      Path file = Files.createTempFile("railsched-report-", ".html");
      file.toFile().deleteOnExit();
      Files.writeString(file, answer.reportHtml());
      ShowDocumentParams page = new ShowDocumentParams(file.toUri().toString());
      page.setExternal(true);
      if (session.editor().showsDocuments()) {
        session.client().showDocument(page).exceptionally(session::log);
      } else {
        show(MessageType.Info, "The report is " + file);
      }
      return page.getUri();
    } catch (IOException e) {
      throw Session.refusal("The report cannot be written: " + e.getMessage());
    }
  }

  private void show(MessageType type, String message) {
    session.client().showMessage(new MessageParams(type, message));
  }
}
