package org.railsched.model.route;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.railsched.model.Network;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.exact.Rational;

/** The routes through one network. Those of each demand are worked out once. Thread-safe. */
public final class RouteAtlas {
  private final Network network;
  private final Map<RouteDemand, RouteGraph> known = new ConcurrentHashMap<>();

  private RouteAtlas(Network network) {
    this.network = network;
  }

  /** The same atlas for as long as the network lives. */
  public static RouteAtlas of(Network network) {
    return network.derived(RouteAtlas.class, RouteAtlas::new);
  }

  /**
   * Every route that meets a demand.
   *
   * @throws RouteGraph.TooLargeException past {@link RouteGraph#MOST_STOPS}
   */
  public RouteGraph routes(RouteDemand demand) {
    return known.computeIfAbsent(demand, key -> new RouteFinder(network, key).find());
  }

  public RouteGraph routes(Train train) {
    return routes(RouteDemand.of(network, train));
  }

  /** The routes of a train that has nothing but this connection. */
  public RouteGraph routes(List<String> connection) {
    return routes(new RouteDemand(connection, Set.of(), Set.of(), Set.of()));
  }

  /** The trains that a detour keeps off some of their ways, each with that detour in metres. */
  public static Map<String, Rational> detours(Railway railway) {
    RouteAtlas atlas = of(railway.network());
    Map<String, Rational> detours = new LinkedHashMap<>();
    for (Train train : railway.trains()) {
      if (train.detour().or(railway.network()::detour).isPresent()) {
        atlas.routes(train).narrowedTo().ifPresent(metres -> detours.put(train.name(), metres));
      }
    }
    return detours;
  }
}
