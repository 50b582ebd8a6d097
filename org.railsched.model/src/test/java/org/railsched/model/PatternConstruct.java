package org.railsched.model;

import static org.railsched.model.Construct.trains;
import static org.railsched.model.Construct.without;
import static org.railsched.model.testing.Records.with;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.testing.RailText;

/**
 * A part of a clock-face timetable, with a way to take it out of a railway or to make it harmless.
 */
enum PatternConstruct {
  KNOWN_PERIOD(railway -> counted(railway, true)),
  UNKNOWN_PERIOD(railway -> counted(railway, false)),
  MIXED_INTERVALS(PatternConstruct::atTheLongestInterval),
  COUNTED_AMONG_ENDLESS(PatternConstruct::onlyEndless),
  CLOSURE_AMONG_ENDLESS(
      railway -> railway.period().isEmpty() ? railway : with(railway, "closures", List.of())),
  WINDOW(
      railway ->
          without(
              railway,
              each ->
                  each.label().isEmpty()
                      && each.allConditions().filter(Condition::isPlain).count() == 2)),
  MINUTE_MARK(
      railway ->
          without(
              railway,
              each -> recurs(each) && !isChange(each) && !RailText.isMember(each, "grid"))),
  GRID(railway -> without(railway, each -> RailText.isMember(each, "grid"))),
  ENDLESS_CHANGE(railway -> without(railway, each -> isChange(each) && recurs(each))),
  COUNTED_CHANGE(railway -> without(railway, each -> isChange(each) && !recurs(each))),
  LAYOVER(railway -> without(railway, each -> RailText.isMember(each, "forms"))),
  FORMS_ONCE(railway -> unlinked(railway, link -> !link.from().service().repeats())),
  FORMS_COUNTED(railway -> unlinked(railway, link -> link.from().service().runs() > 1)),
  FORMS_ENDLESS(railway -> unlinked(railway, link -> link.from().service().endless())),
  CIRCLE(railway -> unlinked(railway, link -> link.from().formation().isFormed())),
  DIVIDING(railway -> unlinked(railway, Workings.Link::divides)),
  JOINING(railway -> unlinked(railway, Workings.Link::joins)),
  SETS(railway -> without(railway, PatternConstruct::countsSets)),
  ALTERNATE(railway -> trains(railway, train -> train.with(train.service().alternating(1)))),
  WHOLE(
      railway ->
          with(
              railway,
              "parameters",
              railway.parameters().stream().map(each -> with(each, "whole", false)).toList()));

  private final UnaryOperator<Railway> removal;

  PatternConstruct(UnaryOperator<Railway> removal) {
    this.removal = removal;
  }

  Railway removedFrom(Railway railway) {
    return removal.apply(railway);
  }

  private static boolean isChange(Constraint constraint) {
    return constraint.origin() == Constraint.Origin.CHANGE;
  }

  static boolean recurs(Constraint constraint) {
    return constraint.allConditions().anyMatch(each -> each.recurrence().isPresent());
  }

  private static boolean countsSets(Constraint constraint) {
    return constraint.allConditions().anyMatch(each -> !each.sets().isEmpty());
  }

  /** Two runs stand in for all; but not to count sets, nor where that leaves no common period. */
  private static Railway counted(Railway railway, boolean known) {
    return railway.period().filter(period -> period.isConstant() == known).isEmpty()
            || railway.constraints().stream()
                .anyMatch(each -> countsSets(each) || (!known && RailText.isMember(each, "grid")))
        ? railway
        : trains(
            railway,
            train ->
                train.service().endless()
                    ? train.with(
                        with(with(train.service(), "runs", 2), "endless", false)
                            .alternating(train.service().routes()))
                    : train);
  }

  private static Railway atTheLongestInterval(Railway railway) {
    Optional<LinearExpression> common =
        railway.trains().stream()
            .map(Train::service)
            .filter(Service::endless)
            .map(Service::interval)
            .reduce((one, other) -> one.commonMultiple(other).orElseThrow());
    return trains(
        railway,
        train ->
            train.service().endless()
                ? train.with(with(train.service(), "interval", common.orElseThrow()))
                : train);
  }

  private static Railway onlyEndless(Railway railway) {
    List<Train> endless =
        railway.trains().stream().filter(train -> train.service().endless()).toList();
    Predicate<Constraint> ofOthers =
        each ->
            each.trains().anyMatch(name -> !railway.train(name).orElseThrow().service().endless());
    return endless.isEmpty()
        ? railway
        : without(railway, ofOthers)
            .withWishes(
                railway.wishes().stream().filter(wish -> !ofOthers.test(wish.aim())).toList())
            .withTrains(endless);
  }

  /** Only where no sets are counted, which would need the links. */
  private static Railway unlinked(Railway railway, Predicate<Workings.Link> which) {
    Workings workings = railway.workings();
    return railway.constraints().stream().anyMatch(PatternConstruct::countsSets)
        ? railway
        : trains(
            railway,
            train ->
                workings.from(train.name()).stream().anyMatch(which)
                    ? train.with(Formation.NONE)
                    : train);
  }
}
