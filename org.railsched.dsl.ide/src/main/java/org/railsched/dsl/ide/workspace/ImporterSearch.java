package org.railsched.dsl.ide.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.scoping.ImportPaths;
import org.railsched.dsl.syntax.Token;

/** Finds the files that import a file. Nothing is indexed, so each search reads the disk. */
public final class ImporterSearch {
  /** How far below a file's folder the search goes if the file is in no workspace. */
  private static final int DEPTH_OUTSIDE_WORKSPACE = 3;

  private final Documents documents;
  private final CancelChecker cancellation;
  private final Map<Path, Set<Path>> importing = new HashMap<>();
  private final Set<Path> seen = new HashSet<>();

  /** Searches the open files and the workspace; around a file outside it, the folders nearby. */
  public ImporterSearch(Documents documents, List<Document> near, CancelChecker cancellation) {
    this.documents = documents;
    this.cancellation = cancellation;
    documents.opened().forEach(this::noteImports);
    near.forEach(this::noteImports);
    documents.folders().forEach(folder -> search(folder, Integer.MAX_VALUE));
    near.stream()
        .filter(file -> documents.folders().stream().noneMatch(file.path()::startsWith))
        .filter(file -> Documents.fileOf(file.uri()).isPresent())
        .flatMap(file -> Stream.ofNullable(file.path().getParent()))
        .distinct()
        .forEach(
            folder -> {
              search(folder, DEPTH_OUTSIDE_WORKSPACE);
              Optional.ofNullable(folder.getParent()).ifPresent(parent -> search(parent, 2));
            });
  }

  public static boolean isModel(Path path) {
    return path.toString().toLowerCase(Locale.ROOT).endsWith(".rail");
  }

  private void search(Path start, int depth) {
    WorkspaceFiles.walk(
        start, depth, cancellation, file -> documents.peek(file).ifPresent(this::noteImports));
  }

  private void noteImports(Document file) {
    if (seen.add(file.identity()) && file.text().contains("import")) {
      for (Token name : file.imports()) {
        file.resolve(name)
            .map(
                target ->
                    importing.computeIfAbsent(ImportPaths.identity(target), key -> new TreeSet<>()))
            .ifPresent(importers -> importers.add(file.path()));
      }
    }
  }

  /** The file, and those that import it directly or through others. */
  public List<Document> of(Document file) {
    List<Document> found = new ArrayList<>(List.of(file));
    Set<Path> known = new HashSet<>(Set.of(file.identity()));
    for (int i = 0; i < found.size(); i++) {
      for (Path path : importing.getOrDefault(found.get(i).identity(), Set.of())) {
        documents
            .get(path)
            .filter(importer -> known.add(importer.identity()))
            .ifPresent(found::add);
      }
    }
    return found;
  }
}
