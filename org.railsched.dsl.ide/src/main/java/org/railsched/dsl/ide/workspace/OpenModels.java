package org.railsched.dsl.ide.workspace;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.scoping.Namespace;

/** The models of the open files. Each sees only its own imports, so their names cannot clash. */
public final class OpenModels {
  private final Documents documents;
  private final Map<String, ModelSnapshot> known = new HashMap<>();
  private final ModelParts parts = new ModelParts();

  /** By a file's identity. The disk is searched once for them, and not at each keystroke. */
  private final Map<Path, List<Path>> importers = new HashMap<>();

  public OpenModels(Documents documents) {
    this.documents = documents;
  }

  /** The model whose root is this file; the same object while none of its files changes. */
  public ModelSnapshot of(Document root) {
    List<Document> files = documents.withImports(root);
    return known.compute(
        root.uri(),
        (uri, model) ->
            model != null && model.files().equals(files) ? model : new ModelSnapshot(files));
  }

  /**
   * The model that gives a file's names their meaning. An imported file may use names that its
   * importer declares, so that is an open file which imports it, or else one that completes it.
   */
  public ModelSnapshot around(Document file) {
    ModelSnapshot own = of(file);
    return outermost().stream()
        .filter(model -> model.files().contains(file) && !own.includes(model.root()))
        .findFirst()
        .orElse(own);
  }

  /** The models of the open files, or those of which they are parts, that no other encloses. */
  public List<ModelSnapshot> outermost() {
    List<ModelSnapshot> open = outermostOf(documents.opened().stream().map(this::of).toList());
    return outermostOf(open.stream().map(model -> wholes(model).get(0)).distinct().toList());
  }

  private static List<ModelSnapshot> outermostOf(List<ModelSnapshot> models) {
    return models.stream()
        .filter(model -> models.stream().noneMatch(other -> encloses(other, model)))
        .toList();
  }

  /**
   * The models that a check of this file may mean: its own, unless that is incomplete or has no
   * trains, and an importer mends that. Never empty.
   */
  public List<ModelSnapshot> toCheck(Document file) {
    return wholes(of(file)).stream()
        .flatMap(model -> hasTrains(model) ? Stream.of(model) : withTrains(model).stream())
        .distinct()
        .toList();
  }

  private List<ModelSnapshot> withTrains(ModelSnapshot track) {
    return through(track, OpenModels::hasTrains);
  }

  private static boolean hasTrains(ModelSnapshot model) {
    return !model.declarations(Namespace.TRAIN).isEmpty();
  }

  private List<ModelSnapshot> wholes(ModelSnapshot part) {
    return parts.lacksSomething(part)
        ? through(part, importer -> parts.completes(importer, part))
        : List.of(part);
  }

  /**
   * The nearest importers that suit, each completed in turn. Those that are being edited go before
   * the others. Without any, it is the model itself.
   */
  private List<ModelSnapshot> through(ModelSnapshot part, Predicate<ModelSnapshot> suits) {
    List<ModelSnapshot> open = documents.opened().stream().map(this::of).toList();
    List<ModelSnapshot> suitable =
        Stream.concat(open.stream(), importersOf(part.root()).map(this::of))
            .distinct()
            .filter(importer -> encloses(importer, part) && suits.test(importer))
            .toList();
    List<ModelSnapshot> edited = suitable.stream().filter(open::contains).toList();
    List<ModelSnapshot> pool = edited.isEmpty() ? suitable : edited;
    List<ModelSnapshot> chosen =
        pool.stream()
            .filter(model -> pool.stream().noneMatch(other -> encloses(model, other)))
            .toList();
    return chosen.isEmpty()
        ? List.of(part)
        : chosen.stream().flatMap(model -> wholes(model).stream()).distinct().toList();
  }

  private Stream<Document> importersOf(Document file) {
    return importers
        .computeIfAbsent(
            file.identity(),
            key ->
                new ImporterSearch(documents, List.of(file), () -> {})
                    .of(file).stream().skip(1).map(Document::path).toList())
        .stream()
        .flatMap(path -> documents.get(path).stream());
  }

  /** Files may have gained imports, so the disk is searched again when that is next needed. */
  public void forgetImporters() {
    importers.clear();
  }

  private static boolean encloses(ModelSnapshot outer, ModelSnapshot inner) {
    return outer.files().contains(inner.root()) && !inner.includes(outer.root());
  }

  /** Frees the models and files that no open file needs. */
  public void tidy() {
    known
        .values()
        .removeIf(model -> documents.opened().stream().noneMatch(model.files()::contains));
    documents.keepOnly(
        known.values().stream()
            .flatMap(model -> model.files().stream())
            .collect(Collectors.toSet()));
  }
}
