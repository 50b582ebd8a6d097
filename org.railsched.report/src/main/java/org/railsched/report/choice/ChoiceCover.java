package org.railsched.report.choice;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.railsched.model.Parameter;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.exact.WholeUnknowns;

/**
 * A region as few and wide boxes of choices, each with what the other parameters must then be. It
 * works from the region's cases, never from all combinations. Each step keeps the same whole
 * points, so where the work runs out the result is only longer.
 */
final class ChoiceCover {
  /** Throughout the box, a schedule exists in the rest of this number. */
  private record Part(ChoiceRanges box, int rest) {}

  private record Question(BitSet rests, int rest) {}

  /** A case is cut by the values of its whole parameters into so many parts at most. */
  private static final int MOST_CUTS = 200;

  private static final int MOST_COMPARISONS = 20_000_000;
  private static final int MOST_QUESTIONS = 10_000;

  private final List<String> names;
  private final ChoiceRanges whole;
  private final Polyhedron domain;
  private final Polyhedron restDomain;
  private final List<LinearConstraint> limits;
  private final List<Polyhedron> rests = new ArrayList<>();
  private final Map<Polyhedron, Integer> numbers = new HashMap<>();
  private final List<Part> parts = new ArrayList<>();
  private final Map<Question, Boolean> answers = new HashMap<>();
  private long comparisons;

  ChoiceCover(List<Parameter> wholes, List<Polyhedron> pieces, Polyhedron domain) {
    this.names = wholes.stream().map(Parameter::variable).toList();
    this.whole = ChoiceRanges.of(wholes);
    this.domain = domain;
    this.restDomain =
        new Polyhedron(domain.rows().stream().filter(row -> !isOnWholes(row)).toList());
    this.limits =
        pieces.stream()
            .flatMap(ChoiceCover::inequalities)
            .filter(row -> isOnWholes(row) && row.expression().terms().size() > 1)
            .filter(row -> row.expression().terms().values().stream().allMatch(f -> f.signum() < 0))
            .distinct()
            .filter(row -> pieces.stream().allMatch(piece -> piece.and(domain).implies(row)))
            .toList();
    pieces.forEach(this::add);
  }

  private static Stream<LinearConstraint> inequalities(Polyhedron piece) {
    return piece.rows().stream().flatMap(row -> row.inequalities().stream());
  }

  private boolean isOnWholes(LinearConstraint row) {
    return names.containsAll(row.expression().terms().keySet());
  }

  /** Budgets, which hold throughout the region and are left out of its parts. */
  Polyhedron limits() {
    return new Polyhedron(limits);
  }

  private void add(Polyhedron piece) {
    ChoiceRanges box = whole;
    List<LinearConstraint> rest = new ArrayList<>();
    for (LinearConstraint row : inequalities(new WholeUnknowns(names).rounded(piece)).toList()) {
      if (isOnWholes(row) && row.expression().terms().size() == 1) {
        box = narrowed(box, row);
      } else if (!limits.contains(row)) {
        rest.add(row);
      }
    }
    Map<ChoiceRanges, List<LinearConstraint>> cuts = new LinkedHashMap<>();
    if (!cut(box, rest, cuts)) {
      cuts = Map.of(box, rest);
    }
    for (Map.Entry<ChoiceRanges, List<LinearConstraint>> each : cuts.entrySet()) {
      Polyhedron rows = new Polyhedron(each.getValue());
      boolean tied = !each.getValue().equals(rest);
      if (!tied || !rows.and(each.getKey().rows(names, whole)).and(domain).isEmpty()) {
        parts.add(new Part(each.getKey(), numbers.computeIfAbsent(rows, this::number)));
      }
    }
  }

  private int number(Polyhedron rest) {
    rests.add(rest);
    return rests.size() - 1;
  }

  private ChoiceRanges narrowed(ChoiceRanges box, LinearConstraint bound) {
    String name = bound.expression().terms().firstKey();
    int i = names.indexOf(name);
    long constant = bound.expression().constant().floorToLong();
    return bound.expression().coefficient(name).signum() > 0
        ? box.with(i, Math.max(box.low(i), -constant), box.high(i))
        : box.with(i, box.low(i), Math.min(box.high(i), constant));
  }

  /** Cuts until no row has a whole parameter; false if that takes too many parts. */
  private boolean cut(
      ChoiceRanges box,
      List<LinearConstraint> rows,
      Map<ChoiceRanges, List<LinearConstraint>> cuts) {
    if (isBeyondLimits(box)
        || rows.stream().anyMatch(row -> isOnWholes(row) && !box.allows(row, names))) {
      return true;
    }
    List<LinearConstraint> open =
        rows.stream()
            .filter(row -> !isOnWholes(row) || box.allows(row.negations().get(0), names))
            .toList();
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      if (open.stream().anyMatch(row -> row.expression().terms().containsKey(name))) {
        boolean few = box.high(i) - box.low(i) < MOST_CUTS;
        for (long at = box.low(i); few && at <= box.high(i); at++) {
          Polyhedron fixed = new Polyhedron(open).fix(Map.of(name, Rational.of(at)));
          few = cut(box.with(i, at, at), fixed.rows(), cuts);
        }
        return few;
      }
    }
    cuts.put(box, open);
    return cuts.size() <= MOST_CUTS;
  }

  private boolean isBeyondLimits(ChoiceRanges box) {
    return limits.stream().anyMatch(limit -> !box.allows(limit, names));
  }

  /** The boxes that no wider one beats, each with all that holds throughout it. */
  Map<ChoiceRanges, Region> boxes() {
    List<Part> wide = new ArrayList<>();
    for (Part part : parts) {
      if (!isBeaten(part, wide)) {
        wide.add(widened(part));
      }
    }
    for (int i = wide.size() - 1; i >= 0; i--) {
      Part part = wide.remove(i);
      if (!isBeaten(part, wide)) {
        wide.add(i, part);
      }
    }
    Map<BitSet, Region> simplified = new HashMap<>();
    Map<ChoiceRanges, Region> boxes = new LinkedHashMap<>();
    for (Part part : wide) {
      boxes.put(
          part.box,
          simplified.computeIfAbsent(
              restsThroughout(part.box, wide), some -> union(some).simplified(restDomain)));
    }
    return boxes;
  }

  private boolean isBeaten(Part part, List<Part> others) {
    return cover(restsThroughout(part.box, others), part.rest);
  }

  private static BitSet restsThroughout(ChoiceRanges box, List<Part> among) {
    BitSet found = new BitSet();
    among.stream().filter(part -> part.box.contains(box)).forEach(part -> found.set(part.rest));
    return found;
  }

  private Region union(BitSet some) {
    return new Region(some.stream().mapToObj(rests::get).toList());
  }

  private boolean cover(BitSet some, int rest) {
    if (some.isEmpty() || some.get(rest)) {
      return some.get(rest);
    }
    Question question = new Question(some, rest);
    return answers.size() < MOST_QUESTIONS
        ? answers.computeIfAbsent(
            question, any -> union(some).covers(rests.get(rest).and(restDomain)))
        : answers.getOrDefault(question, false);
  }

  /** Upwards first, so that the least choices of a part are still those of some box. */
  private Part widened(Part part) {
    ChoiceRanges box = part.box;
    for (int i = 0; i < names.size(); i++) {
      while (box.high(i) < whole.high(i)
          && works(box.with(i, box.high(i) + 1, box.high(i) + 1), part.rest, parts)) {
        box = box.with(i, box.low(i), box.high(i) + 1);
      }
    }
    for (int i = 0; i < names.size(); i++) {
      while (box.low(i) > whole.low(i)) {
        ChoiceRanges below = box.with(i, box.low(i) - 1, box.low(i) - 1);
        if (!works(below, part.rest, parts)) {
          break;
        }
        box = box.with(i, box.low(i) - 1, box.high(i));
      }
    }
    return new Part(box, part.rest);
  }

  /** Whether a rest has a schedule throughout a box, as far as that is within the limits. */
  private boolean works(ChoiceRanges box, int rest, List<Part> among) {
    comparisons += among.size() + names.size() * (10L + 10L * limits.size());
    if (comparisons > MOST_COMPARISONS) {
      return false;
    }
    if (isBeyondLimits(box)) {
      return true;
    }
    List<Part> near = among.stream().filter(part -> part.box.meets(box)).toList();
    if (cover(restsThroughout(box, near), rest)) {
      return true;
    }
    BitSet somewhere = new BitSet();
    near.forEach(part -> somewhere.set(part.rest));
    if (!cover(somewhere, rest)) {
      return false;
    }
    ChoiceRanges edge =
        near.stream()
            .map(Part::box)
            .filter(other -> !other.contains(box))
            .findFirst()
            .orElseThrow();
    int i = edge.firstNarrowerThan(box);
    long last = edge.low(i) > box.low(i) ? edge.low(i) - 1 : edge.high(i);
    return works(box.with(i, box.low(i), last), rest, near)
        && works(box.with(i, last + 1, box.high(i)), rest, near);
  }
}
