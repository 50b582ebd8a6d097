package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.problem.Issues;
import org.railsched.dsl.problem.MessageText;
import org.railsched.dsl.rail.Call;
import org.railsched.dsl.rail.CallReversal;
import org.railsched.dsl.rail.ConnectionDecl;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Span;
import org.railsched.model.Network;
import org.railsched.model.Segment;
import org.railsched.model.Train;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.exact.Rational;
import org.railsched.model.route.RouteAtlas;
import org.railsched.model.route.RouteDemand;
import org.railsched.model.route.RouteGraph;

/**
 * Says why a train has no route, by lifting one restriction at a time and seeing whether it gets
 * further.
 */
final class DeadEndAdvice {
  private record Reason(String text, List<Fix> fixes) {
    Reason(String text) {
      this(text, List.of());
    }
  }

  private final Network network;
  private final Train train;
  private final ConnectionDecl connection;
  private final RouteGraph.DeadEnd deadEnd;
  private final RouteDemand demand;
  private final List<String> names;
  private final int leg;

  DeadEndAdvice(
      Network network, Train train, ConnectionDecl connection, RouteGraph.DeadEnd deadEnd) {
    this.network = network;
    this.train = train;
    this.connection = connection;
    this.deadEnd = deadEnd;
    this.demand = RouteDemand.of(network, train);
    this.names = train.connection();
    this.leg = deadEnd.leg();
  }

  void report(String noun, Issues findings) {
    Reason reason =
        tooLong()
            .or(this::avoided)
            .or(this::againstOneway)
            .or(() -> wrongWayRound(findings))
            .orElseGet(this::ofTheTrack);
    String goal = leg < names.size() ? quote(names.get(leg)) : "a boundary";
    findings.add(
        Code.NO_ROUTE,
        connection.getCalls().get(Math.min(leg, names.size() - 1)).getNode(),
        "The "
            + noun
            + " "
            + quote(train.name())
            + " has no route from "
            + quote(names.get(leg - 1))
            + " to "
            + goal
            + ": "
            + reason.text
            + ".",
        reason.fixes.toArray(Fix[]::new));
  }

  private boolean getsFurther(Network track, RouteDemand other) {
    try {
      return RouteAtlas.of(track).routes(other).deadEnd().filter(end -> end.leg() <= leg).isEmpty();
    } catch (RouteGraph.TooLargeException e) {
      return false;
    }
  }

  /** A short track may also bar an earlier choice, which only this leg makes the wrong one. */
  private Optional<Reason> tooLong() {
    for (int i = Math.min(leg, names.size() - 1); i >= 0; i--) {
      String act = i == 0 ? "start" : i == names.size() - 1 ? "end" : "reverse";
      List<String> tracks =
          network.place(names.get(i)).stream()
              .flatMap(place -> place.tracks().stream())
              .filter(demand.tooShort()::contains)
              .toList();
      Set<String> others = new HashSet<>(demand.tooShort());
      if ((!act.equals("reverse") || demand.reversals().contains(i))
          && others.removeAll(tracks)
          && getsFurther(
              network,
              new RouteDemand(
                  names, demand.reversals(), demand.avoided(), others, demand.detour()))) {
        List<String> lengths =
            tracks.stream()
                .map(
                    track ->
                        quote(track) + " (" + metres(train.lengthOf(network.segment(track))) + ")")
                .toList();
        return Optional.of(
            new Reason(
                "to "
                    + act
                    + " at "
                    + quote(names.get(i))
                    + " it must fit on the track, but with "
                    + metres(train.length())
                    + " it is too long for "
                    + MessageText.list(lengths, "and")));
      }
    }
    return Optional.empty();
  }

  private static String metres(Rational length) {
    return ValueText.of(length, Unit.METRE);
  }

  private Optional<Reason> avoided() {
    return !demand.avoided().isEmpty()
            && getsFurther(
                network,
                new RouteDemand(
                    names, demand.reversals(), Set.of(), demand.tooShort(), demand.detour()))
        ? Optional.of(
            new Reason(
                "every way leads over track that it avoids ("
                    + MessageText.all(List.copyOf(train.avoided()))
                    + ")"))
        : Optional.empty();
  }

  private Optional<Reason> againstOneway() {
    List<Segment> twoWay =
        network.segments().stream()
            .map(
                old ->
                    new Segment(
                        old.name(),
                        old.duration(),
                        old.length(),
                        old.pace(),
                        Optional.empty(),
                        old.margins(),
                        Optional.empty(),
                        old.fallback(),
                        old.condition(),
                        old.source()))
            .toList();
    return !twoWay.equals(network.segments())
            && getsFurther(
                new Network(
                    twoWay,
                    network.nodes(),
                    network.crossings(),
                    network.places(),
                    network.blocks(),
                    network.detour()),
                demand)
        ? Optional.of(
            new Reason(
                "it would have to run against the direction of one-way track, or reverse on it"))
        : Optional.empty();
  }

  private Optional<Reason> wrongWayRound(Issues findings) {
    int last = leg - 1;
    if (last == 0 || leg == names.size() || network.place(names.get(last)).isEmpty()) {
      return Optional.empty();
    }
    Set<Integer> reversals = new HashSet<>(demand.reversals());
    boolean missing = reversals.add(last) || !reversals.remove(last);
    if (!getsFurther(
        network,
        new RouteDemand(names, reversals, demand.avoided(), demand.tooShort(), demand.detour()))) {
      return Optional.empty();
    }
    Call call = connection.getCalls().get(last);
    String place = quote(names.get(last));
    int end = SourceSpans.of(call).end();
    return Optional.of(
        missing
            ? new Reason(
                "it would have to turn round at " + place + ". Write 'reverse' after that place",
                List.of(new Fix("Add reverse", new Span(end, end), " reverse")))
            : new Reason(
                "it reverses at " + place + ", but the way lies ahead",
                call.getOptions().stream()
                    .filter(CallReversal.class::isInstance)
                    .map(option -> findings.removal("Remove reverse", option))
                    .toList()));
  }

  private Reason ofTheTrack() {
    return new Reason(
        deadEnd
            .outOfTurn()
            .map(
                name ->
                    "it would pass "
                        + quote(name)
                        + " out of turn. A "
                        + (network.place(name).isPresent() ? "place" : "node")
                        + " that the connection names is visited only where it is named")
            .or(() -> deadEnd.reversal().map(node -> "it would have to reverse at " + quote(node)))
            .orElse("no track leads there without passing a boundary or reversing"));
  }
}
