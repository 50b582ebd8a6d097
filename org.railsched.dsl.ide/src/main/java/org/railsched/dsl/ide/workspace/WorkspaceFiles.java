package org.railsched.dsl.ide.workspace;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.FileVisitor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.railsched.dsl.draft.Document;

/** Finds the .rail files of a workspace. Hidden folders and node_modules are no part of it. */
public final class WorkspaceFiles {
  private WorkspaceFiles() {}

  /** Those on the disk. */
  public static Set<Path> inWorkspace(Documents documents, CancelChecker cancellation) {
    Set<Path> files = new LinkedHashSet<>();
    documents
        .folders()
        .forEach(folder -> walk(folder, Integer.MAX_VALUE, cancellation, files::add));
    return files;
  }

  /** Whether {@link #inWorkspace} would find such a file. */
  public static boolean belongs(Documents documents, Path file) {
    return ImporterSearch.isModel(file)
        && documents.folders().stream()
            .filter(file::startsWith)
            .anyMatch(
                top ->
                    Stream.iterate(
                            file.getParent(),
                            folder -> folder != null && !folder.equals(top),
                            Path::getParent)
                        .noneMatch(WorkspaceFiles::isSkipped));
  }

  /** Each once: the open files, what they import, and the workspace's. No text is kept. */
  public static void forEach(
      Documents documents, CancelChecker cancellation, Consumer<Document> action) {
    Set<Path> seen = new HashSet<>();
    Consumer<Document> once =
        file -> {
          if (seen.add(file.identity())) {
            action.accept(file);
          }
        };
    documents.opened().forEach(root -> documents.withImports(root).forEach(once));
    for (Path file : inWorkspace(documents, cancellation)) {
      cancellation.checkCanceled();
      documents.peek(file).ifPresent(once);
    }
  }

  private static boolean isSkipped(Path folder) {
    String name = String.valueOf(folder.getFileName());
    return name.startsWith(".") || name.equals("node_modules");
  }

  static void walk(Path start, int depth, CancelChecker cancellation, Consumer<Path> found) {
    FileVisitor<Path> visitor =
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            cancellation.checkCanceled();
            return !folder.equals(start) && isSkipped(folder)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (ImporterSearch.isModel(file)) {
              cancellation.checkCanceled();
              found.accept(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException failure) {
            return FileVisitResult.CONTINUE;
          }
        };
    try {
      Files.walkFileTree(start, EnumSet.of(FileVisitOption.FOLLOW_LINKS), depth, visitor);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
