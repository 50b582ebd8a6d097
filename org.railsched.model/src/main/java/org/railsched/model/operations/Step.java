package org.railsched.model.operations;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.model.Milestone;
import org.railsched.model.Slack;
import org.railsched.model.TravelTime;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.movement.Position;

/**
 * What a train does from one event to its next. At an event it takes all that the new step claims,
 * and only then frees the rest; events at one instant still happen in some order.
 *
 * @param index its place in {@link StepGraph#steps}
 * @param start the number of the event that begins it. Numbers rise along every way, so steps that
 *     share one exclude each other, and a back end may give them one time
 * @param least the shortest time that it takes
 * @param slack how much longer it may take
 * @param visits those made at its start
 * @param condition the valuations at which it can be taken. A row that has only a whole unknown is
 *     a matter of choice, and may leave a train no way
 * @param next the steps that can follow, which share their start. A step with none ends the way,
 *     takes no time and claims nothing
 * @param position where on the track this is, for names and timetables; it has no bearing on the
 *     answer
 */
public record Step(
    int index,
    int start,
    TravelTime least,
    Slack slack,
    List<Claim> claims,
    List<Milestone> visits,
    Polyhedron condition,
    StartTerms terms,
    List<Integer> next,
    Optional<Position> position) {
  public Step {
    claims = List.copyOf(claims);
    visits = List.copyOf(visits);
    next = List.copyOf(next);
  }

  public boolean isLast() {
    return next.isEmpty();
  }

  /** The longest time that it may take; empty if there is no limit. */
  public Optional<TravelTime> most() {
    return slack.longest(least);
  }

  /** All in it that can depend on an unknown. */
  public Stream<LinearExpression> expressions() {
    Stream<TravelTime> times =
        Stream.of(
                Stream.of(least),
                most().stream(),
                claims.stream().flatMap(claim -> Stream.of(claim.setup(), claim.release())))
            .flatMap(all -> all);
    return Stream.of(
            times.flatMap(time -> time.terms().stream()),
            condition.rows().stream().map(LinearConstraint::expression),
            claims.stream()
                .flatMap(claim -> claim.condition().rows().stream())
                .map(LinearConstraint::expression),
            terms.earliest().stream(),
            terms.latest().stream())
        .flatMap(all -> all);
  }

  public Step withClaims(List<Claim> others) {
    return new Step(index, start, least, slack, others, visits, condition, terms, next, position);
  }
}
