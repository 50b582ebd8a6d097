package org.railsched.dsl.ide;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The models of the open files. Each sees only its own imports, so their names cannot clash. */
final class Models {
  private final Documents documents;
  private final Map<String, Model> known = new HashMap<>();

  Models(Documents documents) {
    this.documents = documents;
  }

  /** The model whose root is this file; the same object while none of its files changes. */
  Model of(Document root) {
    List<Document> files = documents.withImports(root);
    return known.compute(
        root.uri(),
        (uri, model) -> model != null && model.files().equals(files) ? model : new Model(files));
  }

  /**
   * The model that gives a file's names their meaning. An imported file may use names that its
   * importer declares, so that is an open file which imports it, if there is one.
   */
  Model around(Document file) {
    Model own = of(file);
    return outermost().stream()
        .filter(model -> model.files().contains(file) && !own.includes(model.root()))
        .findFirst()
        .orElse(own);
  }

  /** The models of the open files that no other open file imports. */
  List<Model> outermost() {
    List<Model> open = documents.opened().stream().map(this::of).toList();
    return open.stream()
        .filter(model -> open.stream().noneMatch(other -> encloses(other, model)))
        .toList();
  }

  private static boolean encloses(Model outer, Model inner) {
    return outer.files().contains(inner.root()) && !inner.includes(outer.root());
  }

  /** Frees the models and files that no open file needs. */
  void tidy() {
    known.keySet().retainAll(documents.opened().stream().map(Document::uri).toList());
    documents.keepOnly(
        known.values().stream()
            .flatMap(model -> model.files().stream())
            .collect(Collectors.toSet()));
  }
}
