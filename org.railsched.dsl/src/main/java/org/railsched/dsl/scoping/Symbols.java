package org.railsched.dsl.scoping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.dsl.rail.Declaration;
import org.railsched.dsl.rail.Named;
import org.railsched.dsl.rail.Reference;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.syntax.Subtrees;

/**
 * The names of one model. All of its files share them, so an imported file may use a name that its
 * importer declares: what a reference means depends on the model, and not only on its own file.
 */
public final class Symbols {
  private final Map<Namespace, Map<String, Named>> declared = new EnumMap<>(Namespace.class);
  private final List<Named> duplicates = new ArrayList<>();
  private final List<Reference> references = new ArrayList<>();
  private final Map<Named, List<Reference>> uses = new HashMap<>();

  public Symbols(ModelFiles files) {
    for (Namespace namespace : Namespace.values()) {
      declared.put(namespace, new LinkedHashMap<>());
    }
    for (Named named : files.declarations(Named.class)) {
      Optional<Namespace> namespace = Namespace.of(named);
      if (named.getName() != null
          && namespace.isPresent()
          && declared.get(namespace.get()).putIfAbsent(named.getName(), named) != null) {
        duplicates.add(named);
      }
    }
    for (Declaration declaration : files.declarations(Declaration.class)) {
      references.addAll(Subtrees.below(declaration, Reference.class));
    }
    for (Reference reference : references) {
      resolve(reference)
          .ifPresent(
              target -> uses.computeIfAbsent(target, key -> new ArrayList<>()).add(reference));
    }
  }

  /** The first declaration of each name, in order. */
  public Map<String, Named> declared(Namespace namespace) {
    return Collections.unmodifiableMap(declared.get(namespace));
  }

  /** The declarations whose name was already taken. */
  public List<Named> duplicates() {
    return Collections.unmodifiableList(duplicates);
  }

  /** Every reference of the model, in order. */
  public List<Reference> references() {
    return Collections.unmodifiableList(references);
  }

  public String nameIn(Reference reference) {
    return SourceSpans.nameIn(reference);
  }

  public Optional<Named> resolve(Reference reference) {
    return Optional.ofNullable(declared.get(Namespace.meantBy(reference)).get(nameIn(reference)));
  }

  public <T extends Named> Optional<T> resolve(Reference reference, Class<T> type) {
    return resolve(reference).map(type::cast);
  }

  public List<Reference> usesOf(Named declaration) {
    return Collections.unmodifiableList(uses.getOrDefault(declaration, List.of()));
  }
}
