package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.railsched.dsl.lowering.Proviso;
import org.railsched.dsl.lowering.Values;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.rail.SegmentDecl;
import org.railsched.dsl.rail.TrainDecl;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.model.route.RouteGraph;

/**
 * Warns of a train whose every route needs track that is never there together, or never with the
 * train.
 */
final class ChoiceWarnings {
  /** Hops tried for all trains, after which the rest is left to the solver. */
  private static final int MOST_WORK = 50_000;

  /** A passage, and what the way to it needs. */
  private record Reached(RouteGraph.Passage stop, Proviso needs) {}

  private final Map<String, Proviso> conditions = new HashMap<>();
  private int work;

  private ChoiceWarnings() {}

  static void check(ValidationContext context, Values values, List<CheckedTrain> trains) {
    ChoiceWarnings search = new ChoiceWarnings();
    for (SegmentDecl segment : context.files().declarations(SegmentDecl.class)) {
      if (segment.getCondition() != null) {
        search.conditions.put(segment.getName(), values.proviso(segment.getCondition()));
      }
    }
    for (CheckedTrain checked : search.conditions.isEmpty() ? List.<CheckedTrain>of() : trains) {
      Proviso own = values.proviso(((TrainDecl) checked.declared()).getCondition());
      if (!own.isNever() && !search.mayArrive(checked.routes().orElseThrow().graph(), own)) {
        context
            .findings()
            .add(
                Code.ROUTE_NEVER_THERE,
                checked.declared(),
                SourceSpans.name(checked.declared()),
                "The train "
                    + quote(checked.train().name())
                    + " has no route, whatever is chosen: each needs segments whose conditions never hold together"
                    + (own.isAlways() ? "" : " with its own")
                    + ". So it runs in no schedule.");
      }
    }
  }

  /** Depth first, since nearly always the first way that is tried gets through. */
  private boolean mayArrive(RouteGraph graph, Proviso own) {
    Set<Reached> seen = new HashSet<>();
    Deque<Reached> open = new ArrayDeque<>(List.of(new Reached(graph.start(), own)));
    while (!open.isEmpty()) {
      Reached at = open.pop();
      if (at.stop.isEnd() || work > MOST_WORK) {
        return true;
      }
      for (RouteGraph.Hop hop : graph.leaving(at.stop)) {
        work++;
        Reached next =
            new Reached(
                hop.to(), at.needs.and(conditions.getOrDefault(hop.segment(), Proviso.ALWAYS)));
        if (!next.needs.isNever() && seen.add(next)) {
          open.push(next);
        }
      }
    }
    return false;
  }
}
