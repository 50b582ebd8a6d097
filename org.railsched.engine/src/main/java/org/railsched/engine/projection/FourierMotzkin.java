package org.railsched.engine.projection;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.Threshold;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Relation;

/**
 * Projects precedences onto the parameters by removing one time variable after another, as Fourier
 * and Motzkin do. Its cost does not grow with the corners of the domain, so it suits many
 * parameters.
 */
final class FourierMotzkin {

  private final SearchContext context;
  private final Polyhedron known;
  private final Map<Integer, Map<Integer, List<Precedence>>> outgoing = new TreeMap<>();
  private final Map<Integer, Set<Integer>> incoming = new HashMap<>();
  private final List<Precedence> loops = new ArrayList<>();

  FourierMotzkin(SearchContext context, Polyhedron given) {
    this.context = context;
    known = context.unknowns().domain().and(given);
  }

  Polyhedron project(List<Precedence> edges) {
    edges.forEach(this::add);
    while (!outgoing.isEmpty()) {
      remove(Collections.min(outgoing.keySet(), Comparator.comparingInt(this::work)));
    }
    return new Polyhedron(
        loops.stream()
            .map(
                loop ->
                    new LinearConstraint(
                        loop.gap(), loop.strict() ? Relation.LESS : Relation.AT_MOST))
            .toList());
  }

  /** Time zero goes last: then no row passes it twice, and differences of two times stay such. */
  private int work(int variable) {
    return variable == 0
        ? Integer.MAX_VALUE
        : outgoing.get(variable).size() * incoming.getOrDefault(variable, Set.of()).size();
  }

  private void remove(int variable) {
    Map<Integer, List<Precedence>> onward = outgoing.remove(variable);
    onward.keySet().forEach(to -> incoming.get(to).remove(variable));
    for (int from : incoming.getOrDefault(variable, Set.of())) {
      List<Precedence> inward = outgoing.get(from).remove(variable);
      onward.forEach(
          (to, outward) -> {
            context.checkpoint();
            for (Precedence first : inward) {
              for (Precedence second : outward) {
                add(
                    new Precedence(
                        from,
                        to,
                        first.gap().plus(second.gap()),
                        first.strict() || second.strict()));
              }
            }
            prune(from == to ? loops : outgoing.get(from).get(to));
          });
    }
  }

  private void add(Precedence edge) {
    List<Precedence> parallel = loops;
    if (edge.from() != edge.to()) {
      parallel =
          outgoing
              .computeIfAbsent(edge.from(), key -> new TreeMap<>())
              .computeIfAbsent(edge.to(), key -> new ArrayList<>());
      incoming.computeIfAbsent(edge.to(), key -> new TreeSet<>()).add(edge.from());
    }
    if (parallel.stream().noneMatch(other -> outweighs(other, edge))) {
      parallel.removeIf(other -> outweighs(edge, other));
      parallel.add(edge);
    }
  }

  private boolean outweighs(Precedence strong, Precedence weak) {
    int needed = weak.strict() && !strong.strict() ? 1 : 0;
    return context
        .unknowns()
        .box()
        .lowest(strong.gap().minus(weak.gap()))
        .filter(lead -> lead.signum() >= needed)
        .isPresent();
  }

  /** Drops each edge that is nowhere the heaviest. */
  private void prune(List<Precedence> parallel) {
    for (int i = parallel.size() - 1;
        i >= 0 && parallel.size() > context.limit(Threshold.PARALLEL_EDGES);
        i--) {
      context.checkpoint();
      Precedence edge = parallel.remove(i);
      List<LinearConstraint> heaviest = new ArrayList<>();
      for (Precedence other : parallel) {
        boolean winsTies = edge.strict() && !other.strict();
        heaviest.add(
            LinearConstraint.of(
                edge.gap(), winsTies ? Relation.AT_LEAST : Relation.GREATER, other.gap()));
      }
      if (!known.and(new Polyhedron(heaviest)).isEmpty()) {
        parallel.add(i, edge);
      }
    }
  }
}
