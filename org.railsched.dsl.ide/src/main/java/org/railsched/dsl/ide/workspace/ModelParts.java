package org.railsched.dsl.ide.workspace;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.stream.Collectors;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.Mention;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.draft.Symbol;
import org.railsched.dsl.scoping.Namespace;

/** Tells a file that is only a part of its importer's model from one that merely has a mistake. */
final class ModelParts {
  private final Map<ModelSnapshot, Set<Symbol>> missing = new WeakHashMap<>();

  /** Whether an importer could give it anything that it lacks. */
  boolean lacksSomething(ModelSnapshot model) {
    return model.railway().isEmpty() && !missingIn(model).isEmpty();
  }

  boolean completes(ModelSnapshot importer, ModelSnapshot part) {
    return !missingIn(importer).containsAll(missingIn(part));
  }

  /** The names that it does not declare, and the segments that lack an end. */
  private Set<Symbol> missingIn(ModelSnapshot model) {
    return missing.computeIfAbsent(model, ModelParts::findMissing);
  }

  private static Set<Symbol> findMissing(ModelSnapshot model) {
    List<Mention> mentions = model.files().stream().flatMap(Document::mentions).toList();
    Set<Symbol> found = new HashSet<>();
    mentions.stream()
        .map(Mention::symbol)
        .distinct()
        .filter(symbol -> model.origin(symbol).isEmpty())
        .forEach(found::add);
    Map<Symbol, Long> ends =
        mentions.stream()
            .filter(name -> name.statement().keywords().contains("joins"))
            .collect(Collectors.groupingBy(Mention::symbol, Collectors.counting()));
    model.declarations(Namespace.SEGMENT).stream()
        .map(segment -> segment.mention().symbol())
        .filter(segment -> ends.getOrDefault(segment, 0L) < 2)
        .forEach(found::add);
    return found;
  }
}
