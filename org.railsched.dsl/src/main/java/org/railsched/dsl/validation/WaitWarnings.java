package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.rail.Call;
import org.railsched.dsl.rail.ConnectionDecl;
import org.railsched.dsl.rail.Named;
import org.railsched.dsl.rail.NodeDecl;
import org.railsched.dsl.rail.NodeKeyword;
import org.railsched.dsl.scoping.Namespace;
import org.railsched.dsl.syntax.NameSyntax;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Span;
import org.railsched.model.Condition;
import org.railsched.model.Milestone;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Slack;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.Relation;
import org.railsched.model.movement.Position;
import org.railsched.model.operations.Step;
import org.railsched.model.route.RouteGraph;

/** Warns where a train is meant to stand but cannot. */
final class WaitWarnings {
  private final ValidationContext context;
  private final Network network;
  private final StepGraphs graphs;
  private final DomainQueries domain;

  WaitWarnings(
      ValidationContext context, Network network, StepGraphs graphs, DomainQueries domain) {
    this.context = context;
    this.network = network;
    this.graphs = graphs;
    this.domain = domain;
  }

  /** A train that accelerates makes its stops only at places. */
  void checkStations(CheckedTrain checked) {
    if (checked.train().dynamics().isEmpty()) {
      return;
    }
    for (Call call : checked.settings().connection().orElseThrow().getCalls()) {
      if (context.symbols().resolve(call.getNode()).orElseThrow() instanceof NodeDecl node
          && node.getKeyword() == NodeKeyword.STATION) {
        context
            .findings()
            .add(
                Code.CANNOT_WAIT,
                call.getNode(),
                "The train "
                    + quote(checked.train().name())
                    + " accelerates and brakes, so it stops only at places, and passes the station "
                    + quote(node.getName())
                    + (checked.train().slack().equals(Slack.NONE)
                        ? " at speed"
                        : " unless it is held before it")
                    + ". To stop there, make its track a place.");
      }
    }
  }

  /**
   * Whether a condition can demand a longer wait than the time to cross, which is then reported.
   */
  boolean warns(Demands.Stated stated, Condition condition, CheckedTrain checked) {
    if (condition.plus().isEmpty() || condition.minus().isEmpty()) {
      return false;
    }
    Visit plus = condition.plus().get();
    Visit minus = condition.minus().get();
    TimeBound wait =
        plus.kind() == Visit.Kind.DEPARTURE
            ? TimeBound.of(condition)
            : TimeBound.of(condition).reversed();
    if (!minus.equals(new Visit(minus.kind(), plus.train(), plus.node(), plus.turn(), plus.run()))
        || plus.kind() == minus.kind()
        || !wait.isLower()
        || network.place(plus.node()).isPresent()) {
      return false;
    }
    Node node = network.node(plus.node());
    Train train = checked.train();
    if (node.isBoundary() || train.mayStopAt(node)) {
      return false;
    }
    List<Step> crossings =
        graphs
            .of(train)
            .map(graph -> graph.making(new Milestone(Visit.Kind.ARRIVAL, node.name(), plus.turn())))
            .orElse(List.of());
    Relation longer = wait.relation() == Relation.GREATER ? Relation.AT_LEAST : Relation.GREATER;
    if (crossings.isEmpty()
        || !crossings.stream().allMatch(WaitWarnings::isWholeCrossing)
        || !domain.allows(
            crossings.stream()
                .flatMap(step -> step.least().terms().stream())
                .distinct()
                .map(term -> LinearConstraint.of(wait.bound(), longer, term))
                .toList())) {
      return false;
    }
    String reason =
        node.kind() == Node.Kind.STATION
            ? "its connection does not name that station"
            : "that is not a station";
    context
        .findings()
        .add(
            Code.CANNOT_WAIT,
            stated.part(),
            stated.span(),
            "The train "
                + quote(train.name())
                + " cannot stop at "
                + quote(node.name())
                + ", because "
                + reason
                + ". Its wait there is only the time to cross.",
            allowStop(stated.part(), checked, node, checked.routes().orElseThrow().stopsOf(plus)));
    return true;
  }

  /** Whether the first visit less the second is a wait that can be as long as the train likes. */
  boolean isStop(List<Visit> visits, Train train) {
    Visit last = visits.get(0);
    return last.kind() == Visit.Kind.DEPARTURE
        && visits.equals(
            List.of(
                last,
                new Visit(Visit.Kind.ARRIVAL, last.train(), last.node(), last.turn(), last.run())))
        && (network.place(last.node()).isPresent() || train.mayStopAt(network.node(last.node())));
  }

  /** A long train may be held further on, with its tail still on the node. */
  private static boolean isWholeCrossing(Step step) {
    return step.slack().equals(Slack.NONE)
        && step.position()
            .filter(at -> at.kind() == Position.Kind.CLEARING && at.nodes().size() == 1)
            .isPresent();
  }

  private Fix[] allowStop(
      EObject constraint, CheckedTrain checked, Node node, List<RouteGraph.Passage> stops) {
    Named declaredNode = context.symbols().declared(Namespace.NODE).get(node.name());
    ConnectionDecl connection = checked.settings().connection().orElseThrow();
    int leg = stops.get(0).leg();
    if (checked.train().connection().contains(node.name())
        && context.inOneText(constraint, declaredNode)) {
      return new Fix[] {
        new Fix("Make " + node.name() + " a station", SourceSpans.keyword(declaredNode), "station")
      };
    } else if (node.kind() == Node.Kind.STATION
        && context.inOneText(constraint, connection)
        && stops.stream().allMatch(stop -> stop.leg() == leg)) {
      int end = SourceSpans.of(connection.getCalls().get(leg - 1)).end();
      return new Fix[] {
        new Fix(
            "Add " + node.name() + " to the connection",
            new Span(end, end),
            " -> " + NameSyntax.write(node.name()))
      };
    }
    return new Fix[0];
  }
}
