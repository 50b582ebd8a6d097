package org.railsched.dsl.scoping;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.railsched.dsl.rail.Declaration;
import org.railsched.dsl.rail.ImportDecl;
import org.railsched.dsl.rail.LineDecl;
import org.railsched.dsl.rail.NetworkDecl;
import org.railsched.dsl.rail.ValueDecl;
import org.railsched.dsl.syntax.RailScanner;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Limits;
import org.railsched.dsl.text.UnreadableException;
import org.railsched.model.Source;

/** A file with all that it imports, each file once. */
public final class ModelFiles {
  private final Map<EObject, SourceFile> files = new LinkedHashMap<>();
  private final List<Declaration> declarations = new ArrayList<>();
  private final Map<ImportDecl, UnreadableException> failed = new LinkedHashMap<>();
  private final Map<SourceFile, ImportDecl> firstImports = new HashMap<>();
  private final Importer importer;
  private final Map<Class<?>, List<?>> byType = new ConcurrentHashMap<>();

  /** The declarations, with the members of each network and line after it. */
  private final List<EObject> everything = new ArrayList<>();

  private long size;

  public ModelFiles(SourceFile root, Importer importer) {
    this.importer = importer;
    Deque<Iterator<Declaration>> open = new ArrayDeque<>();
    open.push(add(root));
    while (!open.isEmpty()) {
      if (!open.peek().hasNext()) {
        open.pop();
        continue;
      }
      Declaration declaration = open.peek().next();
      declare(declaration);
      if (declaration instanceof ImportDecl line && line.getPath() != null) {
        follow(line, importer).ifPresent(file -> open.push(add(file)));
      }
    }
  }

  private ModelFiles(ModelFiles original) {
    importer = original.importer;
    failed.putAll(original.failed);
    firstImports.putAll(original.firstImports);
  }

  private Iterator<Declaration> add(SourceFile file) {
    files.put(file.syntax(), file);
    size += file.text().length();
    return file.syntax().getDeclarations().iterator();
  }

  /** The imported file, if it is new to the model. */
  private Optional<SourceFile> follow(ImportDecl line, Importer importer) {
    try {
      if (size > Limits.MODEL_SIZE) {
        throw new UnreadableException(
            UnreadableException.Reason.TOO_LARGE,
            "the model is already larger than the limit of " + (Limits.MODEL_SIZE >> 20) + " MB");
      }
      SourceFile file = importer.open(fileOf(line), line.getPath());
      if (!files.containsKey(file.syntax())) {
        firstImports.put(file, line);
        return Optional.of(file);
      }
    } catch (UnreadableException e) {
      failed.put(line, e);
    }
    return Optional.empty();
  }

  /** The same model with another text for each file, which has the same imports. */
  public ModelFiles rewritten(UnaryOperator<SourceFile> rewrite) {
    Map<EObject, SourceFile> twins = new HashMap<>();
    Map<SourceFile, SourceFile> originals = new HashMap<>();
    UnaryOperator<SourceFile> once =
        file -> {
          SourceFile twin = twins.computeIfAbsent(file.syntax(), key -> rewrite.apply(file));
          originals.put(twin, file);
          return twin;
        };
    return new ModelFiles(
        once.apply(root()), (from, path) -> once.apply(importer.open(originals.get(from), path)));
  }

  /**
   * The same model with other declarations in place of some. The rest are shared, so that a large
   * timetable is not parsed and held twice for the sake of its lines.
   *
   * @param patch for a file, a text with a declaration for each of its replaced ones, in order. Any
   *     more are added at the end
   */
  public ModelFiles patched(Predicate<Declaration> replaced, UnaryOperator<SourceFile> patch) {
    ModelFiles model = new ModelFiles(this);
    Map<Declaration, Declaration> standIns = new HashMap<>();
    List<Declaration> added = new ArrayList<>();
    boolean divides = declaresS2();
    for (SourceFile file : files.values()) {
      model.files.put(file.syntax(), file);
      List<Declaration> old = file.syntax().getDeclarations().stream().filter(replaced).toList();
      if (!old.isEmpty()) {
        SourceFile twin = divides ? patch.apply(file).dividingByS2() : patch.apply(file);
        model.files.put(twin.syntax(), twin);
        Iterator<Declaration> next = twin.syntax().getDeclarations().iterator();
        old.forEach(declaration -> standIns.put(declaration, next.next()));
        next.forEachRemaining(added::add);
      }
    }
    declarations.forEach(each -> model.declare(standIns.getOrDefault(each, each)));
    added.forEach(model::declare);
    return model;
  }

  /** The same model, in all of whose files {@code 900m/s2} divides if one declares {@code s2}. */
  public ModelFiles withSharedNames() {
    return files.size() > 1 && declaresS2() ? rewritten(SourceFile::dividingByS2) : this;
  }

  private boolean declaresS2() {
    return declarations(ValueDecl.class).stream()
        .anyMatch(value -> RailScanner.S2.equals(value.getName()));
  }

  /** The import through which a file came in; empty for the root. */
  public Optional<ImportDecl> firstImportOf(SourceFile file) {
    return Optional.ofNullable(firstImports.get(file));
  }

  public SourceFile root() {
    return files.values().iterator().next();
  }

  /** The root first, then the others as they are imported. */
  public List<SourceFile> all() {
    return List.copyOf(files.values());
  }

  /** The file in which a part of this model stands. */
  public SourceFile fileOf(EObject part) {
    return files.get(EcoreUtil.getRootContainer(part));
  }

  /** Whether the user wrote them in one file. */
  public boolean inOneFile(EObject first, EObject second) {
    return fileOf(first).uri().equals(fileOf(second).uri());
  }

  /** By file, as they are imported, and then by place. */
  public Comparator<EObject> readingOrder() {
    List<URI> order = files.values().stream().map(SourceFile::uri).toList();
    return Comparator.comparingInt((EObject part) -> order.indexOf(fileOf(part).uri()))
        .thenComparing(
            this::sourceOf, Comparator.comparingInt(Source::line).thenComparingInt(Source::column));
  }

  /** Where a part of this model begins. */
  public Source sourceOf(EObject part) {
    return fileOf(part).source(SourceSpans.of(part).start());
  }

  /** The import in the root through which a file came in; empty for the root itself. */
  public Optional<ImportDecl> rootImportOf(SourceFile file) {
    ImportDecl line = firstImports.get(file);
    while (line != null && firstImports.containsKey(fileOf(line))) {
      line = firstImports.get(fileOf(line));
    }
    return Optional.ofNullable(line);
  }

  public Map<ImportDecl, UnreadableException> failedImports() {
    return Collections.unmodifiableMap(failed);
  }

  /**
   * The declarations of a type, the members of networks and lines included, in the order that they
   * would have if each file stood in the place of its first import.
   */
  @SuppressWarnings("unchecked") // Each list holds the type that is its key.
  public <T> List<T> declarations(Class<T> type) {
    return (List<T>) byType.computeIfAbsent(type, this::select);
  }

  private <T> List<T> select(Class<T> type) {
    List<T> found = new ArrayList<>();
    // Asking is slow if the answer is no, and neighbours are mostly of one class.
    Class<?> refused = null;
    for (EObject part : everything) {
      if (part.getClass() != refused && type.isInstance(part)) {
        found.add(type.cast(part));
      } else {
        refused = part.getClass();
      }
    }
    return Collections.unmodifiableList(found);
  }

  private void declare(Declaration declaration) {
    declarations.add(declaration);
    everything.add(declaration);
    if (declaration instanceof NetworkDecl network) {
      everything.addAll(network.getMembers());
    } else if (declaration instanceof LineDecl line) {
      everything.addAll(line.getMembers());
    }
  }
}
