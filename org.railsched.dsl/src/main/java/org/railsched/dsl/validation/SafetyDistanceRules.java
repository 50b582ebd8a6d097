package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.rail.Named;
import org.railsched.dsl.scoping.Namespace;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Span;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.Train;
import org.railsched.model.exact.Rational;
import org.railsched.model.route.RouteGraph;
import org.railsched.model.route.RouteGraph.Hop;
import org.railsched.model.route.RouteGraph.Passage;

/** An approach or overlap is measured along the track, so all that it can reach has a length. */
final class SafetyDistanceRules {
  private final ValidationContext context;
  private final Network network;
  private final Set<String> reported = new HashSet<>();

  private SafetyDistanceRules(ValidationContext context, Network network) {
    this.context = context;
    this.network = network;
  }

  static void check(ValidationContext context, Network network, List<CheckedTrain> trains) {
    if (network.segments().stream().allMatch(segment -> segment.length().isPresent())) {
      return;
    }
    SafetyDistanceRules rules = new SafetyDistanceRules(context, network);
    Set<List<Object>> seen = new HashSet<>();
    for (CheckedTrain checked : trains) {
      Train train = checked.train();
      Routes routes = checked.routes().orElseThrow();
      if (seen.add(List.of(routes, train.stops(), train.length()))) {
        rules.checkApproaches(routes.graph(), train);
        rules.checkOverlaps(routes.graph(), train);
      }
    }
  }

  /** The margins of a node on a route; a start or end at a place has none. */
  static Margins marginsAt(Network network, Passage passage) {
    return passage.isPlace() ? Margins.NONE : network.node(passage.node()).margins();
  }

  private void checkApproaches(RouteGraph graph, Train train) {
    // For each passage, how far back from it some approach reaches.
    Rational[] reach = new Rational[graph.stops().size()];
    for (int i = reach.length - 1; i >= 0; i--) {
      Passage passage = graph.stops().get(i);
      reach[i] = marginsAt(network, passage).approach().metres();
      for (Hop hop : graph.leaving(passage)) {
        boolean rests =
            hop.call()
                .filter(
                    call ->
                        call.position() == 0
                            || call.reverses()
                            || train.stops().contains(call.position()))
                .isPresent();
        Rational beyond =
            across(hop, rests ? Rational.ZERO : reach[hop.to().index()], "An approach", train);
        reach[i] =
            reach[i].max(beyond).max(network.segment(hop.segment()).margins().approach().metres());
      }
    }
  }

  private void checkOverlaps(RouteGraph graph, Train train) {
    // For each passage, how far on from it the front is when the tail ends some overlap.
    Rational[] reach = new Rational[graph.stops().size()];
    Arrays.fill(reach, Rational.ZERO);
    for (Passage passage : graph.stops()) {
      Rational here = reach[passage.index()].max(withTrain(marginsAt(network, passage), train));
      for (Hop hop : graph.leaving(passage)) {
        int next = hop.to().index();
        reach[next] =
            reach[next]
                .max(across(hop, here, "An overlap", train))
                .max(withTrain(network.segment(hop.segment()).margins(), train));
      }
    }
  }

  private static Rational withTrain(Margins margins, Train train) {
    return margins.overlap().isZero() ? Rational.ZERO : margins.overlap().plus(train.length());
  }

  /** What is left of a distance at the other end of a hop. */
  private Rational across(Hop hop, Rational distance, String what, Train train) {
    Optional<Rational> length = network.segment(hop.segment()).length();
    if (length.isEmpty() && distance.signum() > 0 && reported.add(hop.segment())) {
      Named segment = context.symbols().declared(Namespace.SEGMENT).get(hop.segment());
      int end = SourceSpans.name(segment).end();
      context
          .findings()
          .add(
              Code.MISSING_LENGTH,
              segment,
              SourceSpans.name(segment),
              what
                  + " can reach "
                  + quote(hop.segment())
                  + " on a route of "
                  + quote(train.name())
                  + ", and is measured along the track. Give this segment a length, or use 'setup' and 'release', which are times.",
              new Fix("Add a length", new Span(end, end), " length 1km"));
    }
    return length.map(distance::minus).orElse(Rational.ZERO);
  }
}
