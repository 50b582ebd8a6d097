package org.railsched.dsl.ide.workspace;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.ModelSnapshot;

/** The models of the open files. Each sees only its own imports, so their names cannot clash. */
public final class OpenModels {
  private final Documents documents;
  private final Map<String, ModelSnapshot> known = new HashMap<>();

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
   * importer declares, so that is an open file which imports it, if there is one.
   */
  public ModelSnapshot around(Document file) {
    ModelSnapshot own = of(file);
    return outermost().stream()
        .filter(model -> model.files().contains(file) && !own.includes(model.root()))
        .findFirst()
        .orElse(own);
  }

  /** The models of the open files that no other open file imports. */
  public List<ModelSnapshot> outermost() {
    List<ModelSnapshot> open = documents.opened().stream().map(this::of).toList();
    return open.stream()
        .filter(model -> open.stream().noneMatch(other -> encloses(other, model)))
        .toList();
  }

  private static boolean encloses(ModelSnapshot outer, ModelSnapshot inner) {
    return outer.files().contains(inner.root()) && !inner.includes(outer.root());
  }

  /** Frees the models and files that no open file needs. */
  public void tidy() {
    known.keySet().retainAll(documents.opened().stream().map(Document::uri).toList());
    documents.keepOnly(
        known.values().stream()
            .flatMap(model -> model.files().stream())
            .collect(Collectors.toSet()));
  }
}
