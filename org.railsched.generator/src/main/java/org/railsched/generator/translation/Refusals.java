package org.railsched.generator.translation;

import java.util.Collections;
import java.util.stream.Stream;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.Wish;
import org.railsched.model.Workings;

/** The parts of the language that the automata cannot say. */
public final class Refusals {
  private Refusals() {}

  /** Throws a {@link NoAutomataException} that names the first of them in a railway. */
  public static void check(Railway railway) {
    railway.trains().forEach(Refusals::checkService);
    railway.workings().links().forEach(Refusals::checkLink);
    Stream.concat(railway.constraints().stream(), railway.wishes().stream().map(Wish::aim))
        .forEach(Refusals::checkTimes);
  }

  private static void checkService(Train train) {
    if (train.service().endless()) {
      throw NoAutomataException.refusing(
          "endless runs",
          "train " + train.name() + " has 'runs every' with no count",
          train.source());
    } else if (train.service().routes() > 1 && train.service().inStep()) {
      throw NoAutomataException.refusing(
          "'alternate'",
          "the runs of train " + train.name() + " take turns over several routes",
          train.source());
    }
  }

  private static void checkLink(Workings.Link link) {
    String use = "train " + link.from().name() + " forms " + link.to().name();
    if (link.from().service().repeats() || link.to().service().repeats()) {
      throw NoAutomataException.refusing(
          "'forms' with a service of several runs", use, link.from().source());
    }
    // Portions share their track only while they stand together, and a Boolean cannot tell when.
    Train portion = link.divides() ? link.to() : link.from();
    if ((link.divides() || link.joins())
        && Collections.frequency(portion.connection(), link.place()) > 1) {
      throw NoAutomataException.refusing(
          "'forms' with a portion that calls twice where it divides or joins",
          use + ", and " + portion.name() + " names " + link.place() + " again",
          link.from().source());
    }
  }

  /** Without endless trains, nothing else recurs. */
  private static void checkTimes(Constraint constraint) {
    if (constraint.allConditions().anyMatch(condition -> condition.recurrence().isPresent())) {
      throw NoAutomataException.refusing(
          "a minute mark or a grid", "'" + constraint.text() + "'", constraint.source());
    }
  }
}
