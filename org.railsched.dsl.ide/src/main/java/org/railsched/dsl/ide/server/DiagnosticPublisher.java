package org.railsched.dsl.ide.server;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.ide.workspace.Positions;
import org.railsched.dsl.problem.FileIssue;
import org.railsched.dsl.scoping.ImportPaths;

/** Keeps the editor's errors and warnings in step with the models. */
public final class DiagnosticPublisher {

  /** A file that is not open has no version. */
  private record Shown(Integer version, List<Diagnostic> diagnostics) {}

  private final Map<String, Shown> shown = new HashMap<>();

  /** Sends what differs from the last time; for an edited file always, with its version. */
  void publish(Session session) {
    Map<Document, Set<Diagnostic>> found = new LinkedHashMap<>();
    BiConsumer<Document, Diagnostic> add =
        (file, diagnostic) ->
            found.computeIfAbsent(file, key -> new LinkedHashSet<>()).add(diagnostic);
    session.documents().opened().forEach(file -> found.put(file, new LinkedHashSet<>()));
    List<ModelSnapshot> open = session.models().outermost();
    open.forEach(model -> mark(model, add));
    // An answer may be older than the opening or closing of one of its files.
    session
        .answers()
        .markConflicts(
            (then, mark) ->
                session.documents().get(then.uri()).ifPresent(now -> add.accept(now, mark)));

    Map<String, Shown> next = new LinkedHashMap<>();
    found.forEach(
        (file, diagnostics) ->
            next.merge(
                file.uri(),
                new Shown(file.version(), List.copyOf(diagnostics)),
                DiagnosticPublisher::both));
    Set<Path> live =
        open.stream()
            .flatMap(model -> session.documents().withImports(model.root()).stream())
            .map(Document::identity)
            .collect(Collectors.toSet());
    session
        .closedModels()
        .marks()
        .forEach(
            (file, marks) -> {
              if (!live.contains(ImportPaths.identity(file))) {
                next.put(file.toUri().toString(), new Shown(null, List.copyOf(marks)));
              }
            });
    // Cleared first: the editor may take another spelling of the URI for the same file.
    for (String uri : Set.copyOf(shown.keySet())) {
      if (!next.containsKey(uri)) {
        shown.remove(uri);
        session.client().publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
      }
    }
    next.forEach(
        (uri, now) -> {
          if (!now.equals(shown.put(uri, now))) {
            session
                .client()
                .publishDiagnostics(
                    new PublishDiagnosticsParams(
                        uri, session.forms().diagnostics(now.diagnostics()), now.version()));
          }
        });
  }

  static void mark(ModelSnapshot model, BiConsumer<Document, Diagnostic> add) {
    for (FileIssue finding : model.findings()) {
      model
          .file(finding.file().name())
          .ifPresent(file -> add.accept(file, Positions.diagnostic(file, finding.problem())));
    }
  }

  private static Shown both(Shown one, Shown other) {
    return new Shown(
        one.version(),
        Stream.concat(one.diagnostics().stream(), other.diagnostics().stream())
            .distinct()
            .toList());
  }

  /** The editor has opened the file anew, and may have dropped what it showed. */
  void forget(String uri) {
    shown.remove(uri);
  }

  /**
   * A file that has just appeared may lack its marks, or have brought others from its old place.
   */
  void doubt(Path file) {
    shown.put(file.toUri().toString(), new Shown(null, List.of()));
  }
}
