package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.railsched.dsl.lowering.TrainSettings;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Issues;
import org.railsched.dsl.problem.MessageText;
import org.railsched.dsl.rail.ConnectionDecl;
import org.railsched.dsl.rail.TrainOrType;
import org.railsched.dsl.rail.TypeDecl;
import org.railsched.dsl.scoping.Symbols;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Limits;
import org.railsched.model.Network;
import org.railsched.model.Train;
import org.railsched.model.route.RouteAtlas;
import org.railsched.model.route.RouteDemand;
import org.railsched.model.route.RouteGraph;

/** A train has a connection that some route satisfies. */
final class RouteRules {
  private final Symbols symbols;
  private final Issues findings;
  private final ConnectionRules connections;
  private final Optional<Network> network;
  private final Map<RouteDemand, Routes> known = new HashMap<>();
  private int stops;
  private boolean overLimit;

  RouteRules(ValidationContext context, Optional<Network> network) {
    this.symbols = context.symbols();
    this.findings = context.findings();
    this.connections = new ConnectionRules(context);
    this.network = network;
  }

  /**
   * The routes; empty if a mistake, here or earlier, leaves them unknown. Those of a type that is
   * taken over are left to its trains, whose own settings may change them.
   */
  Optional<Routes> check(TrainOrType declared, TrainSettings settings, Train train) {
    boolean isType = declared instanceof TypeDecl;
    if (settings.connection().isEmpty()) {
      if (!isType && settings.complete()) {
        findings.add(
            Code.MISSING_CONNECTION,
            declared,
            SourceSpans.name(declared),
            "The train "
                + quote(train.name())
                + " has no connection. Say where it runs, as in 'connection A -> B'.");
      }
      return Optional.empty();
    }
    ConnectionDecl connection = settings.connection().get();
    boolean doubtful = !settings.complete() || settings.all(ConnectionDecl.class).size() > 1;
    if (!connections.check(connection)
        || doubtful
        || network.isEmpty()
        || overLimit
        || (isType && !symbols.usesOf(declared).isEmpty())) {
      return Optional.empty();
    }
    try {
      Routes routes = known.computeIfAbsent(RouteDemand.of(network.get(), train), this::find);
      if (stops <= Limits.ROUTE_STOPS) {
        routes
            .graph()
            .deadEnd()
            .ifPresent(
                deadEnd ->
                    new DeadEndAdvice(network.get(), train, connection, deadEnd)
                        .report(isType ? "type" : "train", findings));
        return Optional.of(routes).filter(found -> found.graph().deadEnd().isEmpty());
      }
      tooLarge(
          connection, "The routes of all trains up to " + quote(train.name()), Limits.ROUTE_STOPS);
    } catch (RouteGraph.TooLargeException e) {
      tooLarge(connection, "The routes of " + quote(train.name()), RouteGraph.MOST_STOPS);
    }
    return Optional.empty();
  }

  private Routes find(RouteDemand demand) {
    RouteGraph graph = RouteAtlas.of(network.orElseThrow()).routes(demand);
    stops += graph.stops().size();
    return new Routes(demand.connection(), graph);
  }

  private void tooLarge(ConnectionDecl connection, String subject, int limit) {
    overLimit = true;
    findings.add(
        Code.LIMIT_EXCEEDED,
        connection,
        subject
            + " pass more than "
            + MessageText.count(limit)
            + " distinct points, which is the limit. Say which routes count with 'detour', as in 'detour 2km', or with a shorter one. Naming more nodes in the connection, or 'avoid', may do too.");
  }
}
