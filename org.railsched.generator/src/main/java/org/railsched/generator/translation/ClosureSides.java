package org.railsched.generator.translation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.railsched.generator.automata.Comparison;
import org.railsched.model.TrackResource;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Relation;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.ClosedSpan;

/**
 * Closures. A run that takes a closed resource either comes after the closure, which is a guard, or
 * promises to be off it before, which is an invariant for as long as it holds the resource.
 */
final class ClosureSides {
  /** A closure, on one of its resources. */
  record Closed(ClosedSpan span, TrackResource resource) {}

  /**
   * One way to enter a stage.
   *
   * @param before the closures that the run is ahead of there; it is behind the others
   */
  record Side(List<Closed> before, List<Comparison> guard) {}

  private final Map<TrackResource, List<Closed>> closures = new HashMap<>();
  private final Map<List<ClosedSpan>, Boolean> fits = new HashMap<>();
  private final Polyhedron domain;
  private final AutomataNames names;

  /** The domain is over the parameters' identifiers. */
  ClosureSides(List<ClosedSpan> spans, Polyhedron domain, AutomataNames names) {
    this.domain = domain;
    this.names = names;
    for (ClosedSpan span : spans) {
      for (TrackResource resource : new LinkedHashSet<>(span.resources())) {
        closures
            .computeIfAbsent(resource, key -> new ArrayList<>())
            .add(new Closed(span, resource));
      }
    }
  }

  Stream<Polyhedron> conditionsOn(List<Claim> claims) {
    return closedAmong(claims).stream().map(closed -> closed.span.condition());
  }

  /**
   * The ways to go from some claims to others, heeding the closures whose conditions hold. A hold
   * that goes on stays on its side.
   */
  List<Side> entering(
      List<Claim> held, List<Closed> before, List<Claim> wanted, Predicate<Polyhedron> holds) {
    List<Closed> kept = closedAmong(held);
    List<Closed> all =
        closedAmong(wanted).stream().filter(closed -> holds.test(closed.span.condition())).toList();
    List<List<Closed>> choices = List.of(List.of());
    for (int i = 0; i < all.size(); i++) {
      Closed next = all.get(i);
      List<List<Closed>> longer = new ArrayList<>();
      for (List<Closed> ahead : choices) {
        List<Closed> behind = without(all.subList(0, i), ahead);
        if ((!kept.contains(next) || before.contains(next))
            && behind.stream().allMatch(over -> fitsBetween(over, next))) {
          longer.add(Stream.concat(ahead.stream(), Stream.of(next)).toList());
        }
        if (!before.contains(next)
            && ahead.stream().allMatch(coming -> fitsBetween(next, coming))) {
          longer.add(ahead);
        }
      }
      choices = longer;
    }
    List<Claim> taken = without(wanted, held);
    return choices.stream()
        .map(ahead -> new Side(ahead, after(without(all, ahead), taken)))
        .toList();
  }

  private List<Closed> closedAmong(List<Claim> claims) {
    return claims.stream()
        .flatMap(claim -> closures.getOrDefault(claim.resource(), List.of()).stream())
        .distinct()
        .toList();
  }

  private static <T> List<T> without(List<T> all, List<T> some) {
    return all.stream().filter(one -> !some.contains(one)).toList();
  }

  /** Whether at some instant one can be over and the other not have begun. */
  private boolean fitsBetween(Closed over, Closed coming) {
    return fits.computeIfAbsent(
        List.of(over.span, coming.span),
        key -> {
          LinearExpression room = names.rename(coming.span.from().minus(over.span.until()));
          return !domain.and(LinearConstraint.nonNegative(room)).isEmpty();
        });
  }

  private List<Comparison> after(List<Closed> behind, List<Claim> taken) {
    return bounds(
        behind,
        taken,
        Relation.AT_LEAST,
        (span, claim) -> claim.setup().terms().stream().map(span.until()::plus));
  }

  /** That the claims can still be released in time. */
  List<Comparison> invariant(List<Closed> before, List<Claim> claims) {
    return bounds(
        before,
        claims,
        Relation.AT_MOST,
        (span, claim) -> claim.release().terms().stream().map(span.from()::minus));
  }

  private List<Comparison> bounds(
      List<Closed> some,
      List<Claim> claims,
      Relation relation,
      BiFunction<ClosedSpan, Claim, Stream<LinearExpression>> times) {
    return some.stream()
        .flatMap(
            closed ->
                claims.stream()
                    .filter(claim -> claim.resource().equals(closed.resource))
                    .flatMap(claim -> times.apply(closed.span, claim)))
        .distinct()
        .map(time -> Comparison.of(AutomataNames.ABSOLUTE_CLOCK, relation, names.rename(time)))
        .toList();
  }
}
