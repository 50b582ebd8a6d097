package org.railsched.dsl.ide.server;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.lsp4j.Diagnostic;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.ide.workspace.WorkspaceFiles;
import org.railsched.dsl.scoping.ImportPaths;

/**
 * The errors of every model in the workspace, open or not, for an editor that marks files and
 * projects. Each turn on the session's thread validates one file, so typing never waits for all.
 */
final class ClosedModels {
  /**
   * A file as the root of a model. Its text is not kept.
   *
   * @param reads the identities of its files, and of those that it imports in vain
   */
  private record Validated(Path identity, Set<Path> reads, Map<Path, List<Diagnostic>> marks) {}

  private final Session session;
  private final Map<Path, Validated> validated = new LinkedHashMap<>();
  private final Set<Path> waiting = new LinkedHashSet<>();
  private Map<Path, Set<Diagnostic>> marks = Map.of();
  private boolean working;

  ClosedModels(Session session) {
    this.session = session;
  }

  /** By the path of the file that they are in. */
  Map<Path, Set<Diagnostic>> marks() {
    return marks;
  }

  void foldersChanged() {
    if (session.editor().marksClosedFiles()) {
      Set<Path> files = WorkspaceFiles.inWorkspace(session.documents(), () -> {});
      validated.keySet().retainAll(files);
      files.stream().filter(file -> !validated.containsKey(file)).forEach(waiting::add);
      resume();
    }
  }

  /** A file was made, saved or deleted, or closed with its unsaved text thrown away. */
  void filesChanged(List<Path> files) {
    if (session.editor().marksClosedFiles()) {
      Set<Path> identities = files.stream().map(ImportPaths::identity).collect(Collectors.toSet());
      waiting.addAll(files);
      validated.forEach(
          (root, model) -> {
            if (!Collections.disjoint(model.reads(), identities)) {
              waiting.add(root);
            }
          });
      resume();
    }
  }

  private void resume() {
    if (!working) {
      working = true;
      session.run(this::takeTurn);
    }
  }

  private void takeTurn() {
    if (waiting.isEmpty()) {
      working = false;
      marks = outermostMarks();
      session.publish();
      return;
    }
    Path root = waiting.iterator().next();
    waiting.remove(root);
    validated.remove(root);
    try {
      if (WorkspaceFiles.belongs(session.documents(), root)) {
        session
            .documents()
            .get(root)
            .map(this::validate)
            .ifPresent(model -> validated.put(root, model));
      }
    } finally {
      session.run(this::takeTurn);
      session.models().tidy();
    }
  }

  private Validated validate(Document root) {
    List<Document> files = session.documents().withImports(root);
    Set<Path> reads = new HashSet<>();
    for (Document file : files) {
      reads.add(file.identity());
      file.imports()
          .forEach(name -> file.resolve(name).map(ImportPaths::identity).ifPresent(reads::add));
    }
    Map<Path, List<Diagnostic>> found = new LinkedHashMap<>();
    DiagnosticPublisher.mark(
        new ModelSnapshot(files),
        (file, mark) -> found.computeIfAbsent(file.path(), path -> new ArrayList<>()).add(mark));
    return new Validated(root.identity(), reads, found);
  }

  /** An imported file may use its importer's names, so it is judged only as a part of that. */
  private Map<Path, Set<Diagnostic>> outermostMarks() {
    Map<Path, Set<Diagnostic>> all = new LinkedHashMap<>();
    for (Validated model : validated.values()) {
      if (!model.marks().isEmpty()
          && validated.values().stream().noneMatch(other -> encloses(other, model))) {
        model
            .marks()
            .forEach(
                (file, found) ->
                    all.computeIfAbsent(file, path -> new LinkedHashSet<>()).addAll(found));
      }
    }
    return all;
  }

  private static boolean encloses(Validated outer, Validated inner) {
    return outer.reads().contains(inner.identity()) && !inner.reads().contains(outer.identity());
  }
}
