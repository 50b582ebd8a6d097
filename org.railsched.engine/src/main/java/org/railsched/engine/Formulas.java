package org.railsched.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.model.RouteGraph.Hop;
import org.railsched.model.RouteGraph.Stop;
import org.railsched.model.TravelTime;
import org.railsched.model.exact.Linear;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.exact.Row;

/** Says a problem's precedences and route choices in the solver's terms, and reads timings back. */
final class Formulas {
  private final Problem problem;
  private final Smt smt;
  private final boolean differences;
  private final long[] times;
  private final Map<String, Long> unknowns = new HashMap<>();
  private final Map<Integer, Long> choices = new HashMap<>();
  private final Map<Precedence, Long> atoms = new HashMap<>();

  /** With {@code differences}, all reals are measured from time zero, which is one of them. */
  Formulas(Problem problem, Smt smt, boolean differences) {
    this.problem = problem;
    this.smt = smt;
    this.differences = differences;
    times = new long[problem.variables()];
    Arrays.setAll(times, variable -> smt.newReal());
    for (String name : problem.unknowns().parameters()) {
      smt.demand(of(Row.nonNegative(Linear.variable(name))));
    }
    problem.unknowns().domain().rows().forEach(row -> smt.demand(of(row)));
    problem.unknowns().maxima().forEach((name, time) -> defineMaximum(Linear.variable(name), time));
    problem.forcedVisits().stream().distinct().forEach(this::exactlyOne);
  }

  /** Whether a precedence compares at most two things, neither of them scaled. */
  static boolean isDifference(Precedence precedence) {
    List<Rational> factors = new ArrayList<>(precedence.gap().terms().values());
    if (precedence.from() != precedence.to() && precedence.from() != 0) {
      factors.add(Rational.ONE);
    }
    if (precedence.from() != precedence.to() && precedence.to() != 0) {
      factors.add(Rational.ONE.negate());
    }
    return factors.stream().allMatch(factor -> factor.abs().equals(Rational.ONE))
        && factors.stream().distinct().count() == factors.size();
  }

  private void defineMaximum(Linear maximum, TravelTime time) {
    time.terms().forEach(term -> smt.demand(of(Row.of(maximum, Relation.AT_LEAST, term))));
    smt.demand(
        smt.or(
            time.terms().stream()
                .map(term -> of(Row.of(maximum, Relation.AT_MOST, term)))
                .toList()));
  }

  /** For an inequality. */
  long of(Row row) {
    return of(Precedence.of(row));
  }

  long of(Precedence precedence) {
    if (precedence.strict()) {
      return smt.not(
          of(new Precedence(precedence.to(), precedence.from(), precedence.gap().negate(), false)));
    }
    return atoms.computeIfAbsent(precedence, this::atom);
  }

  private long atom(Precedence precedence) {
    Map<Long, Rational> sum = new LinkedHashMap<>();
    sum.put(times[precedence.from()], Rational.ONE);
    sum.merge(times[precedence.to()], Rational.ONE.negate(), Rational::plus);
    sum.remove(times[0]);
    precedence.gap().terms().forEach((name, factor) -> sum.put(unknown(name), factor));
    if (differences) {
      sum.put(times[0], sum.values().stream().reduce(Rational.ZERO, Rational::minus));
    }
    sum.values().removeIf(Rational::isZero);
    Rational bound = precedence.gap().constant().negate();
    return sum.isEmpty() ? smt.truth(bound.signum() >= 0) : smt.atMost(sum, bound);
  }

  private long unknown(String name) {
    return unknowns.computeIfAbsent(name, key -> smt.newReal());
  }

  long of(Alternatives alternatives) {
    List<Long> ways = new ArrayList<>();
    alternatives.guard().choices().forEach(choice -> ways.add(smt.not(choice(choice))));
    for (List<Precedence> option : alternatives.options()) {
      ways.add(
          option.size() == 1
              ? of(option.get(0))
              : switchFor(option.stream().map(this::of).toList()));
    }
    return smt.or(ways);
  }

  /** A new Boolean that, if true, demands all the terms. */
  long switchFor(List<Long> terms) {
    long on = smt.newBoolean();
    terms.forEach(term -> smt.demand(smt.or(List.of(smt.not(on), term))));
    return on;
  }

  /** The solver hears of a section's forks only once something depends on them. */
  private long choice(int choice) {
    if (choice == Guard.ALWAYS) {
      return smt.truth(true);
    }
    if (!choices.containsKey(choice)) {
      describe(problem.sectionOf(choice));
    }
    return choices.get(choice);
  }

  private void describe(Routing.Section section) {
    Routing routing = section.routing();
    IntFunction<Long> made =
        choice ->
            choice == Guard.ALWAYS
                ? smt.truth(true)
                : choices.computeIfAbsent(choice, key -> smt.newBoolean());
    for (Stop stop : section.stops()) {
      long passed = made.apply(routing.choice(stop));
      List<Hop> entering = routing.graph().entering(stop);
      if (entering.size() > 1 && routing.choice(stop) != Guard.ALWAYS) {
        tie(passed, entering.stream().map(hop -> made.apply(routing.choice(hop))).toList());
      }
      List<Long> leaving =
          routing.graph().leaving(stop).stream()
              .map(hop -> made.apply(routing.choice(hop)))
              .toList();
      if (leaving.size() > 1) {
        tie(passed, leaving);
        atMostOne(leaving);
      }
    }
  }

  /** A stop is passed exactly if one of its hops is run. */
  private void tie(long passed, List<Long> hops) {
    hops.forEach(hop -> smt.demand(smt.or(List.of(smt.not(hop), passed))));
    smt.demand(smt.or(Stream.concat(Stream.of(smt.not(passed)), hops.stream()).toList()));
  }

  private void exactlyOne(List<Integer> ofChoices) {
    List<Long> terms = ofChoices.stream().map(this::choice).toList();
    smt.demand(smt.or(terms));
    atMostOne(terms);
  }

  /** A chain of "one so far" keeps the clauses linear in number. */
  private void atMostOne(List<Long> terms) {
    long sofar = terms.isEmpty() ? 0 : terms.get(0);
    for (int i = 1; i < terms.size(); i++) {
      smt.demand(smt.or(List.of(smt.not(sofar), smt.not(terms.get(i)))));
      sofar = smt.or(List.of(sofar, terms.get(i)));
      if (i + 1 < terms.size()) {
        long named = smt.newBoolean();
        smt.demand(smt.or(List.of(smt.not(sofar), named)));
        sofar = named;
      }
    }
  }

  /** After a satisfiable check. */
  Timing timing() {
    Rational zero = differences ? smt.valueOf(times[0]) : Rational.ZERO;
    Map<String, Rational> valuation = new HashMap<>();
    for (String name : problem.unknowns().parameters()) {
      valuation.put(name, smt.valueOf(unknown(name)).minus(zero));
    }
    BitSet made = new BitSet();
    IntPredicate wanted = choice -> choices.containsKey(choice) && smt.isTrue(choices.get(choice));
    List<List<Hop>> routes = new ArrayList<>();
    problem
        .itineraries()
        .forEach(itinerary -> routes.add(itinerary.routing().follow(wanted, made)));
    List<Rational> values =
        IntStream.range(0, times.length)
            .mapToObj(i -> i == 0 ? Rational.ZERO : smt.valueOf(times[i]).minus(zero))
            .toList();
    return new Timing(problem.unknowns().complete(valuation), routes, made, values);
  }
}
