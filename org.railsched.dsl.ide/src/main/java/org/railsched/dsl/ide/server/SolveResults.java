package org.railsched.dsl.ide.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticRelatedInformation;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.railsched.api.Answer;
import org.railsched.api.Answer.Constraint;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.draft.Statement;
import org.railsched.dsl.ide.workspace.Positions;
import org.railsched.dsl.syntax.NameSyntax;
import org.railsched.dsl.text.Span;

/** The results of checks, each kept for as long as its model's text is what was checked. */
public final class SolveResults {
  record Solved(SolvableModel subject, Answer result, String reportHtml, String assumption) {
    ModelSnapshot model() {
      return subject.snapshot();
    }

    boolean wasAskedIn(Document file) {
      return subject.asked().identity().equals(file.identity());
    }

    /** Whether the file in which it was asked is open, and the model's text is the same. */
    boolean isCurrent(Session session) {
      return session.documents().opened().stream().anyMatch(this::wasAskedIn)
          && session
              .documents()
              .get(model().root().path())
              .filter(root -> session.models().of(root).readsAs(model()))
              .isPresent();
    }
  }

  /** One for each model, the latest last. */
  private final List<Solved> answers = new ArrayList<>();

  void put(Solved answer) {
    answers.removeIf(
        old ->
            old.wasAskedIn(answer.subject().asked())
                || old.model().root().identity().equals(answer.model().root().identity()));
    answers.add(answer);
  }

  Optional<Solved> of(Document file) {
    return answers.stream().filter(answer -> answer.wasAskedIn(file)).findFirst();
  }

  /**
   * Drops those that are not current, and returns the URIs of the files in which they were asked.
   */
  List<String> dropStale(Session session) {
    List<Solved> stale = answers.stream().filter(answer -> !answer.isCurrent(session)).toList();
    answers.removeAll(stale);
    return stale.stream().map(answer -> answer.subject().asked().uri()).toList();
  }

  /** The values of a parameter, by the latest check that included the file which declares it. */
  public Optional<String> range(Document file, String parameter) {
    return answers.stream()
        .filter(answer -> answer.model().includes(file))
        .reduce((earlier, later) -> later)
        .flatMap(
            answer -> answer.result().range(parameter).map(range -> placed(range, answer, file)));
  }

  private static String placed(String range, Solved answer, Document file) {
    Document root = answer.model().root();
    return root.identity().equals(file.identity())
        ? range + answer.assumption()
        : range + answer.assumption() + " (in " + root.fileName() + ")";
  }

  /** Each parameter's range, after its declaration. */
  List<InlayHint> hints(Document file, Span within) {
    List<InlayHint> hints = new ArrayList<>();
    for (Statement statement : file.statements()) {
      int end = statement.span().end();
      if (statement.is("parameter") && Document.touches(within, end)) {
        statement
            .name()
            .flatMap(name -> range(file, NameSyntax.read(name.text())))
            .ifPresent(
                range -> {
                  InlayHint hint =
                      new InlayHint(Positions.position(file, end), Either.forLeft("⇒ " + range));
                  hint.setPaddingLeft(true);
                  hint.setTooltip(
                      "The values that allow a schedule, with the other parameters chosen to suit.");
                  hints.add(hint);
                });
      }
    }
    return hints;
  }

  /** Marks each constraint that is to blame for there being no schedule. */
  void markConflicts(BiConsumer<Document, Diagnostic> marks) {
    for (Solved answer : answers) {
      mark(answer, marks);
    }
  }

  private record Blamed(Constraint constraint, Document file, Location location) {}

  private static void mark(Solved answer, BiConsumer<Document, Diagnostic> marks) {
    List<Blamed> all = new ArrayList<>();
    for (Constraint constraint : answer.result().conflict()) {
      answer
          .model()
          .file(constraint.source().file())
          .ifPresent(
              file ->
                  all.add(
                      new Blamed(
                          constraint,
                          file,
                          Positions.location(
                              file, file.demandAt(file.offset(constraint.source()))))));
    }
    String contention = answer.result().contention().map(text -> " " + text).orElse("");
    for (Blamed blamed : all) {
      List<Blamed> others = all.stream().filter(other -> !other.equals(blamed)).toList();
      String cause =
          switch (others.size()) {
            case 0 -> "cannot be met";
            case 1 ->
                "conflicts with "
                    + others.get(0).constraint().label().orElse(others.get(0).constraint().text());
            default -> "conflicts with " + others.size() + " others";
          };
      String message =
          "No schedule exists for %s: this constraint %s.%s"
              .formatted(answer.model().root().fileName() + answer.assumption(), cause, contention);
      Diagnostic mark =
          new Diagnostic(
              blamed.location().getRange(),
              message,
              DiagnosticSeverity.Warning,
              Positions.SOURCE,
              "conflict");
      mark.setRelatedInformation(
          others.stream()
              .map(
                  other ->
                      new DiagnosticRelatedInformation(other.location(), other.constraint().text()))
              .toList());
      marks.accept(blamed.file(), mark);
    }
  }
}
