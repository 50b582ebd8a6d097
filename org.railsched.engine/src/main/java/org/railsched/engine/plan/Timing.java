package org.railsched.engine.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.railsched.engine.projection.Precedence;
import org.railsched.engine.projection.PrecedenceGraph;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.TimedWay;

/** A value for each time variable of a routing, at a valuation. Trains may still collide. */
public record Timing(Routing routing, Map<String, Rational> valuation, List<Rational> times) {
  public Rational at(Moment moment) {
    return times.get(moment.variable()).plus(moment.offset().valueAt(valuation));
  }

  /** The first option of which all precedences hold. */
  public Optional<List<Precedence>> optionMet(List<List<Precedence>> options) {
    return options.stream().filter(option -> option.stream().allMatch(this::meets)).findFirst();
  }

  public boolean meets(Precedence precedence) {
    return breach(precedence).signum() <= (precedence.strict() ? -1 : 0);
  }

  /** By how much its two times are too close; 0 or less if they are not. */
  public Rational breach(Precedence precedence) {
    return precedence
        .gap()
        .valueAt(valuation)
        .minus(times.get(precedence.to()).minus(times.get(precedence.from())));
  }

  /** Whether it keeps all that the routing says but the closures. */
  public boolean keepsRules() {
    return routing.context().unknowns().domain().contains(valuation)
        && routing.rules().stream().allMatch(this::meets)
        && new Multiples(this)
            .choices().stream().allMatch(options -> optionMet(options).isPresent());
  }

  public List<TimedWay> ways() {
    return routing.itineraries().stream()
        .map(
            each ->
                new TimedWay(
                    each.train().name(),
                    each.steps(),
                    each.starts().stream().map(this::at).toList(),
                    each.absent()))
        .toList();
  }

  /** The edges in the order of these times, so that one pass over them does most of the work. */
  public PrecedenceGraph graphOf(List<Precedence> edges) {
    double[] rough = times.stream().mapToDouble(Rational::toDouble).toArray();
    List<Precedence> sorted = new ArrayList<>(edges);
    sorted.sort(
        Comparator.comparingDouble((Precedence edge) -> rough[edge.from()])
            .thenComparingInt(Precedence::from));
    return new PrecedenceGraph(routing.variables(), sorted);
  }
}
