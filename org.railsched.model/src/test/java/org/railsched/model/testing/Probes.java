package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.exact.Relation;

/** Valuations at which a wrong region is likely to show. */
public final class Probes {
  private static final Rational NUDGE = Rational.of(1, 1024);

  private final Dice dice;
  private final List<String> names;
  private final Polyhedron domain;

  private final Set<String> wholes = new HashSet<>();

  public Probes(long seed, List<String> names, Polyhedron domain) {
    this.dice = new Dice(~seed);
    this.names = names;
    this.domain = domain;
  }

  /** Points that give whole values to the railway's whole parameters. */
  public Probes(long seed, Railway railway) {
    this(seed, railway.variables(), railway.domain());
    railway.parameters().stream()
        .filter(Parameter::whole)
        .map(Parameter::variable)
        .forEach(wholes::add);
  }

  /** Points of the domain inside each piece, on and beside each edge, beyond it, and anywhere. */
  public Set<Map<String, Rational>> around(Region region) {
    Set<Map<String, Rational>> points = new LinkedHashSet<>(anywhere(10));
    for (Polyhedron piece : region.pieces()) {
      within(piece).ifPresent(points::add);
      closure(piece)
          .corner(domain, names)
          .ifPresent(corner -> points.addAll(withNeighbours(corner)));
      for (LinearConstraint row : piece.rows()) {
        Polyhedron edge = edge(piece, row);
        for (int i = 0; i < 2; i++) {
          within(edge).ifPresent(point -> points.addAll(withNeighbours(point)));
        }
        row.negations().forEach(beyond -> within(Polyhedron.of(beyond)).ifPresent(points::add));
      }
    }
    for (int i = 0; i < 3 * region.pieces().size(); i++) {
      within(gap(region)).ifPresent(points::add);
    }
    points.removeIf(
        point ->
            !domain.contains(point)
                || !wholes.stream().map(point::get).allMatch(Rational::isWhole));
    return points;
  }

  /** Up to this many points, each on another edge of a piece. */
  public List<Map<String, Rational>> onEdges(Region region, int most) {
    List<Polyhedron> edges = new ArrayList<>();
    for (Polyhedron piece : region.pieces()) {
      piece.rows().forEach(row -> edges.add(edge(piece, row)));
    }
    List<Map<String, Rational>> points = new ArrayList<>();
    while (!edges.isEmpty() && points.size() < most) {
      within(edges.remove(dice.between(0, edges.size() - 1))).ifPresent(points::add);
    }
    return points;
  }

  /**
   * Up to this many pairs of points of the domain, the first inside the region and the second
   * outside. Their values are whole steps, and at most one and a half from those of an edge.
   */
  public List<List<Map<String, Rational>>> across(
      Region region, int most, Function<String, Rational> step) {
    List<List<Map<String, Rational>>> pairs = new ArrayList<>();
    for (Map<String, Rational> edge : onEdges(region, most)) {
      Map<String, Rational> centre = new TreeMap<>(edge);
      centre.replaceAll(
          (name, value) -> {
            Rational steps = value.dividedBy(step.apply(name)).plus(Rational.of(1, 2)).floor();
            return steps.times(step.apply(name));
          });
      List<List<Map<String, Rational>>> found = new ArrayList<>();
      for (String name : names) {
        for (Rational outwards : List.of(step.apply(name), step.apply(name).negate())) {
          Map<String, Rational> in = moved(centre, name, outwards.negate());
          Map<String, Rational> out = moved(centre, name, outwards);
          if (domain.contains(in)
              && domain.contains(out)
              && region.contains(in)
              && !region.contains(out)) {
            found.add(List.of(in, out));
          }
        }
      }
      if (!found.isEmpty()) {
        pairs.add(dice.pick(found));
      }
    }
    return pairs;
  }

  private static Map<String, Rational> moved(
      Map<String, Rational> point, String name, Rational step) {
    Map<String, Rational> near = new TreeMap<>(point);
    near.merge(name, step, Rational::plus);
    return near;
  }

  private static Polyhedron closure(Polyhedron piece) {
    return new Polyhedron(piece.rows().stream().map(LinearConstraint::closed).toList());
  }

  private static Polyhedron edge(Polyhedron piece, LinearConstraint row) {
    return closure(piece).and(new LinearConstraint(row.expression(), Relation.EQUAL));
  }

  /** A convex part of what the region leaves out; it may be empty. */
  private Polyhedron gap(Region region) {
    Polyhedron gap = Polyhedron.EVERYTHING;
    for (Polyhedron piece : region.pieces()) {
      if (!piece.rows().isEmpty()) {
        gap = gap.and(dice.pick(dice.pick(piece.rows()).negations()));
      }
    }
    return gap;
  }

  /** Up to this many points of the domain. */
  public Set<Map<String, Rational>> anywhere(int count) {
    Set<Map<String, Rational>> points = new LinkedHashSet<>();
    for (int i = 0; i < count; i++) {
      within(Polyhedron.EVERYTHING).ifPresent(points::add);
    }
    return points;
  }

  /** A point of the piece and the domain, often on an edge; empty if none is found. */
  public Optional<Map<String, Rational>> within(Polyhedron piece) {
    Polyhedron rest = piece.and(domain);
    if (rest.isEmpty()) {
      return Optional.empty();
    }
    Map<String, Rational> point = new TreeMap<>();
    List<String> open = new ArrayList<>(names);
    for (String name : names.stream().filter(wholes::contains).toList()) {
      List<Rational> values = wholeValues(name, rest);
      if (values.isEmpty()) {
        return Optional.empty();
      }
      open.remove(name);
      point.put(name, dice.pick(values));
      rest = rest.fix(point);
    }
    while (!open.isEmpty()) {
      String name = open.remove(dice.between(0, open.size() - 1));
      LinearExpression unknown = LinearExpression.variable(name);
      point.put(
          name, between(rest.lowest(unknown).orElseThrow(), rest.highest(unknown).orElseThrow()));
      rest = rest.fix(point);
    }
    return Optional.of(point);
  }

  private static List<Rational> wholeValues(String name, Polyhedron piece) {
    Rational high =
        piece.highest(LinearExpression.variable(name)).flatMap(Extremum::value).orElseThrow();
    return LongStream.rangeClosed(0, high.floorToLong())
        .mapToObj(Rational::of)
        .filter(value -> !piece.fix(Map.of(name, value)).isEmpty())
        .toList();
  }

  private Rational between(Extremum lowest, Extremum highest) {
    Rational low = lowest.value().orElseThrow();
    Rational high = highest.value().orElse(low.plus(Rational.of(dice.oneOf(4, 12, 24, 200))));
    Rational share = low.plus(high.minus(low).times(Rational.of(dice.between(1, 11), 12)));
    List<Rational> choices = new ArrayList<>(List.of(share));
    // Whole numbers make times coincide, which is where thin pieces lie.
    if (share.floor().compareTo(low) > 0) {
      choices.addAll(List.of(share.floor(), share.floor()));
    }
    if (lowest.attained()) {
      choices.add(low);
    }
    if (highest.attained() || highest.isUnbounded()) {
      choices.add(high);
    }
    return dice.pick(choices);
  }

  private List<Map<String, Rational>> withNeighbours(Map<String, Rational> point) {
    List<Map<String, Rational>> points = new ArrayList<>(List.of(point));
    for (String name : names) {
      Rational size = wholes.contains(name) ? Rational.ONE : NUDGE;
      for (Rational step : List.of(size, size.negate())) {
        points.add(moved(point, name, step));
      }
    }
    points.removeIf(near -> near.values().stream().anyMatch(value -> value.signum() < 0));
    return points;
  }
}
