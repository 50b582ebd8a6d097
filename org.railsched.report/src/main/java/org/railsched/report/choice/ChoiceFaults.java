package org.railsched.report.choice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.railsched.model.Block;
import org.railsched.model.Closure;
import org.railsched.model.Constraint;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Slack;
import org.railsched.model.TrackResource;
import org.railsched.model.Train;
import org.railsched.model.check.Conflict;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.Step;
import org.railsched.model.route.RouteAtlas;
import org.railsched.model.route.RouteGraph;
import org.railsched.report.AnswerSentences;
import org.railsched.report.FormulaText;

/** What the choices have to do with a conflict. */
public final class ChoiceFaults {
  private final Railway railway;
  private final Conflict conflict;

  /** The values that the ranges and the conflict's constraints on parameters alone leave. */
  private final Polyhedron left;

  public ChoiceFaults(Railway railway, Conflict conflict) {
    this.railway = railway;
    this.conflict = conflict;
    this.left =
        conflict.constraints().stream()
            .filter(each -> !each.hasAlternatives() && each.trains().findAny().isEmpty())
            .filter(each -> railway.domain().liesInside(each.condition()))
            .flatMap(Constraint::allConditions)
            .map(
                each -> Polyhedron.of(new LinearConstraint(each.bound().negate(), each.relation())))
            .reduce(railway.domain(), Polyhedron::and);
  }

  /** If the track that the trains need cannot be there: which train needs what. */
  public Optional<String> noRoute() {
    if (railway.network().segments().stream().allMatch(each -> each.condition().rows().isEmpty())
        || !isPossible(Polyhedron.EVERYTHING)) {
      return Optional.empty();
    }
    List<String> stranded = new ArrayList<>();
    Map<LinearConstraint, List<String>> needs = new LinkedHashMap<>();
    Map<Polyhedron, Boolean> possible = new HashMap<>();
    for (Train train : railway.trains().stream().filter(this::mustRun).toList()) {
      RouteGraph graph = RouteAtlas.of(railway.network()).routes(train);
      if (!hasRoute(graph, rows -> possible.computeIfAbsent(rows, this::isPossible))) {
        stranded.add(train.name());
      }
      graph.hops().stream()
          .flatMap(hop -> conditionOf(hop).rows().stream())
          .distinct()
          .filter(row -> !hasRoute(graph, rows -> !rows.rows().contains(row)))
          .forEach(row -> needs.computeIfAbsent(row, any -> new ArrayList<>()).add(train.name()));
    }
    if (stranded.isEmpty() && isPossible(new Polyhedron(List.copyOf(needs.keySet())))) {
      return Optional.empty();
    }
    List<String> sentences = new ArrayList<>();
    sentences.add(
        stranded.isEmpty()
            ? "No choice that is allowed gives every train a route."
            : "%s no route on the track that can be there.".formatted(have(stranded)));
    needs.forEach(
        (row, trains) -> {
          if (stranded.isEmpty() || !isPossible(Polyhedron.of(row))) {
            sentences.add(
                "%s a route only %s.".formatted(have(trains), Scheme.words(railway, row)));
          }
        });
    return Optional.of(String.join(" ", sentences));
  }

  private static String have(List<String> trains) {
    return (trains.size() == 1 ? "Train %s has" : "Trains %s have")
        .formatted(AnswerSentences.list(trains));
  }

  private boolean isPossible(Polyhedron condition) {
    return railway.wholes().haveAPointIn(left.and(condition));
  }

  private boolean mustRun(Train train) {
    return train.booking().cancelling().isEmpty()
        && train.booking().conditionOf(1).rows().stream()
            .flatMap(row -> row.negations().stream())
            .noneMatch(row -> isPossible(Polyhedron.of(row)));
  }

  private Polyhedron conditionOf(RouteGraph.Hop hop) {
    return railway.network().segment(hop.segment()).condition();
  }

  private boolean hasRoute(RouteGraph graph, Predicate<Polyhedron> open) {
    BitSet reached = new BitSet();
    for (RouteGraph.Hop hop : graph.hops()) {
      if ((hop.from().isStart() || reached.get(hop.from().index()))
          && open.test(conditionOf(hop))) {
        reached.set(hop.to().index());
      }
    }
    return graph.stops().stream().anyMatch(stop -> stop.isEnd() && reached.get(stop.index()));
  }

  /** That no choice helps, and which of them bear on the conflict. Empty if there is no choice. */
  public Optional<String> noHelp() {
    Set<String> switches = switches();
    List<Parameter> choices =
        Scheme.open(railway).stream()
            .filter(each -> Scheme.isOption(each) || switches.contains(each.variable()))
            .toList();
    if (choices.isEmpty() || railway.domain().isEmpty()) {
      return Optional.empty();
    }
    List<String> sentences = new ArrayList<>(List.of("No choice helps."));
    for (Conflict.Contention where : conflict.contention().stream().toList()) {
      Set<String> contested = new HashSet<>();
      Set<String> elsewhere = new HashSet<>();
      gather(where, contested, elsewhere);
      List<Parameter> rest = new ArrayList<>(choices);
      take(rest, contested, "Bearing on the contested track, but not enough: %s.", sentences);
      take(
          rest,
          elsewhere,
          "Bearing on these trains or constraints, but not enough: %s.",
          sentences);
      take(
          rest,
          Set.copyOf(railway.variables()),
          "With no bearing on this conflict: %s.",
          sentences);
    }
    return Optional.of(String.join(" ", sentences));
  }

  private static void take(
      List<Parameter> choices, Set<String> some, String sentence, List<String> sentences) {
    List<Parameter> taken =
        choices.stream().filter(each -> some.contains(each.variable())).toList();
    choices.removeAll(taken);
    if (!taken.isEmpty()) {
      sentences.add(
          sentence.formatted(Scheme.list(taken.stream().map(FormulaText::name).toList(), "and")));
    }
  }

  /** The parameters that decide whether something is there. */
  private Set<String> switches() {
    Set<String> names = new HashSet<>();
    Stream.of(
            railway.network().segments().stream().map(Segment::condition),
            railway.network().blocks().stream().map(Block::condition),
            railway.closures().stream().map(Closure::condition),
            railway.constraints().stream().map(Constraint::condition),
            railway.trains().stream().map(train -> train.booking().conditionOf(1)))
        .flatMap(all -> all)
        .forEach(condition -> add(condition, names));
    return names;
  }

  private void gather(Conflict.Contention where, Set<String> contested, Set<String> elsewhere) {
    Set<String> trains = new HashSet<>(where.trains());
    trains.addAll(Constraint.trainsOf(conflict.constraints()));
    for (Constraint constraint : conflict.constraints()) {
      add(constraint.condition(), elsewhere);
      constraint.allConditions().forEach(each -> add(each.bound(), elsewhere));
    }
    Set<Train> seen = new HashSet<>();
    for (Train train : railway.trains()) {
      if (trains.isEmpty()
          || railway.workings().of(train.name()).stream()
              .map(Train::name)
              .anyMatch(trains::contains)
          || trains.contains(train.name())) {
        add(train.booking().conditionOf(1), elsewhere);
        add(train.service().interval(), elsewhere);
        if (seen.add(train.anonymous())) {
          for (Step step : Lowering.graphOf(railway, train).steps()) {
            boolean there =
                step.claims().stream().map(Claim::resource).anyMatch(where.resources()::contains);
            add(step, there ? contested : elsewhere);
          }
        }
      }
    }
  }

  private void add(Step step, Set<String> names) {
    add(step.condition(), names);
    step.least().terms().forEach(term -> add(term, names));
    if (step.slack() instanceof Slack.Fixed slack) {
      add(slack.extra(), names);
    }
    for (Claim claim : step.claims()) {
      add(claim.condition(), names);
      claim.setup().terms().forEach(term -> add(term, names));
      claim.release().terms().forEach(term -> add(term, names));
      for (Closure closure : railway.closures()) {
        if (closure.segments().stream()
            .map(TrackResource::segment)
            .anyMatch(claim.resource()::equals)) {
          add(closure.condition(), names);
          add(closure.from(), names);
          add(closure.until(), names);
        }
      }
    }
  }

  private static void add(Polyhedron condition, Set<String> names) {
    condition.rows().forEach(row -> add(row.expression(), names));
  }

  private static void add(LinearExpression sum, Set<String> names) {
    names.addAll(sum.terms().keySet());
  }
}
