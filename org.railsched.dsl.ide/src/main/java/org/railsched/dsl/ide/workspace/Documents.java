package org.railsched.dsl.ide.workspace;

import com.google.common.net.UrlEscapers;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.scoping.ImportPaths;
import org.railsched.dsl.text.Span;

/** The text of every file: the editor's if it is open, and else the disk's. Nothing is indexed. */
public final class Documents {
  private record Saved(FileTime modified, long size, Optional<Document> document) {}

  private final Map<String, Document> open = new LinkedHashMap<>();
  private final Map<Path, Saved> saved = new HashMap<>();
  private final List<Path> folders = new ArrayList<>();

  /** The path of a file URI, also if the editor has not escaped its spaces. */
  public static Optional<Path> fileOf(String uri) {
    if (!uri.regionMatches(true, 0, "file:", 0, "file:".length())) {
      return Optional.empty();
    }
    try {
      String escaped = UrlEscapers.urlFragmentEscaper().escape(uri).replace("%25", "%");
      String local = escaped.replace("?", "%3F").replaceFirst("^file://localhost/", "file:///");
      return Optional.of(Path.of(URI.create(local)));
    } catch (IllegalArgumentException e) {
      return Optional.empty();
    }
  }

  /** The folders of the workspace, to be changed in place. */
  public List<Path> folders() {
    return folders;
  }

  public void open(String uri, String text, int version) {
    open.put(uri, new Document(uri, pathOf(uri), text, version));
  }

  /** A text that has no file imports as if it lay in the workspace. */
  private Path pathOf(String uri) {
    Path folder = folders.isEmpty() ? Path.of("").toAbsolutePath() : folders.get(0);
    String name = uri.replaceFirst("^untitled:", "").replaceAll("[^\\w-]", "_");
    return fileOf(uri).orElseGet(() -> folder.resolve(name.isEmpty() ? "untitled" : name));
  }

  public void change(String uri, List<TextDocumentContentChangeEvent> changes, Integer version) {
    for (TextDocumentContentChangeEvent change : changes) {
      open.computeIfPresent(uri, (key, document) -> changed(document, change, version));
    }
  }

  private static Document changed(
      Document file, TextDocumentContentChangeEvent change, Integer version) {
    String text = change.getText();
    if (change.getRange() != null) {
      Span span = Positions.span(file, change.getRange());
      text = file.text().substring(0, span.start()) + text + file.text().substring(span.end());
    }
    return new Document(file.uri(), file.path(), text, version);
  }

  public void close(String uri) {
    open.remove(uri);
  }

  public List<Document> opened() {
    return List.copyOf(open.values());
  }

  /** Empty if it is neither open nor readable. */
  public Optional<Document> get(String uri) {
    return Optional.ofNullable(open.get(uri)).or(() -> fileOf(uri).flatMap(this::get));
  }

  /** The same object until the text may have changed. */
  public Optional<Document> get(Path path) {
    return inEditor(path).or(() -> fromDisk(path));
  }

  /** As {@link #get(Path)}, but the text is not kept. */
  Optional<Document> peek(Path path) {
    return inEditor(path).or(() -> Document.read(path));
  }

  private Optional<Document> inEditor(Path path) {
    Path identity = ImportPaths.identity(path);
    return open.values().stream().filter(file -> file.identity().equals(identity)).findFirst();
  }

  private Optional<Document> fromDisk(Path path) {
    try {
      BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
      Saved known = saved.get(path);
      if (known == null
          || known.size() != file.size()
          || !known.modified().equals(file.lastModifiedTime())) {
        known = new Saved(file.lastModifiedTime(), file.size(), Document.read(path));
        saved.put(path, known);
      }
      return known.document();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  /** The file, then all that it imports and that can be read. */
  public List<Document> withImports(Document root) {
    return root.withImports(this::get);
  }

  /** Makes the file be read again, even if its time and size are the same. */
  public void forget(Path path) {
    Path identity = ImportPaths.identity(path);
    saved.keySet().removeIf(known -> ImportPaths.identity(known).equals(identity));
  }

  /** Frees what was read from the disk, but for these files. */
  void keepOnly(Set<Document> used) {
    saved.values().removeIf(file -> file.document().filter(used::contains).isEmpty());
  }
}
