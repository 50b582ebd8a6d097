package org.railsched.engine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.railsched.model.Condition;
import org.railsched.model.Constraint;
import org.railsched.model.RouteGraph.Stop;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.Linear;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;

/**
 * A railway as route choices and precedences between time variables. All that is missing for a
 * schedule is an order of the trains on each resource.
 */
final class Problem {
  private final Task task;
  private final Unknowns unknowns;
  private final List<Itinerary> itineraries = new ArrayList<>();
  private final List<Routing.Section> sections = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private final List<Precedence> bounds = new ArrayList<>();
  private final List<List<Integer>> forcedVisits = new ArrayList<>();
  private final Map<String, Itinerary> byName = new HashMap<>();
  private final Map<Visit, Moment> visits = new HashMap<>();
  private final List<Moment> finishes = new ArrayList<>();
  private final List<Integer> owners = new ArrayList<>(List.of(-1));
  private final Set<Linear> offsets = new HashSet<>();
  private final Rational tick;
  private final List<String> deadlines;

  Problem(Task task) {
    this.task = task;
    unknowns = new Unknowns(task.railway());
    sections.add(null); // Guard.ALWAYS is made in no section.
    for (Train train : task.railway().trains()) {
      Routing routing = new Routing(task.railway().routes(train), sections);
      Itinerary itinerary = new Itinerary(this, itineraries.size(), train, routing);
      itineraries.add(itinerary);
      byName.put(train.name(), itinerary);
      finishes.add(
          momentAt(
              routing.graph().stops().stream().filter(Stop::isEnd).toList(),
              itinerary,
              itinerary::arrival));
    }
    for (Constraint constraint : task.railway().constraints()) {
      constraint.visits().forEach(visit -> visits.computeIfAbsent(visit, this::force));
      constraint.conditions().forEach(this::addCondition);
    }
    for (Itinerary itinerary : itineraries) {
      for (Hold hold : itinerary.holds()) {
        offsets.add(hold.taken().offset());
        offsets.add(hold.freed().offset());
      }
    }
    finishes.forEach(finish -> offsets.add(finish.offset()));
    tick =
        Stream.concat(offsets.stream(), rules.stream().map(rule -> rule.precedence().gap()))
            .map(Linear::constant)
            .filter(constant -> !constant.isWhole())
            .reduce(Rational.ONE, Rational::commonMeasure);
    deadlines = findDeadlines();
  }

  Task task() {
    return task;
  }

  Unknowns unknowns() {
    return unknowns;
  }

  List<Itinerary> itineraries() {
    return itineraries;
  }

  Routing.Section sectionOf(int choice) {
    return sections.get(choice);
  }

  List<Rule> rules() {
    return rules;
  }

  /**
   * What may be demanded whatever the routes: it follows from the rules where the events happen.
   */
  List<Precedence> unconditional() {
    return Stream.concat(
            rules.stream().filter(Rule::harmless).map(Rule::precedence), bounds.stream())
        .toList();
  }

  /** Of each list of choices, exactly one is made. */
  List<List<Integer>> forcedVisits() {
    return forcedVisits;
  }

  /** The number of time variables, time zero included. */
  int variables() {
    return owners.size();
  }

  /** Whose event a time variable is; -1 for time zero. */
  int trainOf(int variable) {
    return owners.get(variable);
  }

  /** The largest time, up to 1, of which all constants in rules and holds are whole multiples. */
  Rational tick() {
    return tick;
  }

  /** Of every moment at which something is taken or freed, or a train ends. */
  Set<Linear> offsets() {
    return offsets;
  }

  /** When each train leaves the network. */
  List<Moment> finishes() {
    return finishes;
  }

  /** The parameters of which more never hurts: any plan that serves a value serves all above it. */
  List<String> deadlines() {
    return deadlines;
  }

  private List<String> findDeadlines() {
    Set<String> names = new LinkedHashSet<>(unknowns.parameters());
    offsets.forEach(offset -> names.removeAll(offset.terms().keySet()));
    unknowns
        .maxima()
        .values()
        .forEach(time -> time.terms().forEach(term -> names.removeAll(term.terms().keySet())));
    rules.forEach(
        rule -> names.removeIf(name -> rule.precedence().gap().coefficient(name).signum() > 0));
    return List.copyOf(names);
  }

  Moment newMoment(int train) {
    owners.add(train);
    return new Moment(owners.size() - 1, Linear.ZERO);
  }

  void add(Rule rule) {
    rules.add(rule);
  }

  void addBound(Precedence bound) {
    bounds.add(bound);
  }

  private Moment force(Visit visit) {
    Itinerary itinerary = byName.get(visit.train());
    Routing routing = itinerary.routing();
    List<Stop> stops = routing.graph().stopsOf(visit);
    forcedVisits.add(stops.stream().map(routing::choice).toList());
    return momentAt(
        stops,
        itinerary,
        visit.kind() == Visit.Kind.ARRIVAL ? itinerary::arrival : itinerary::departure);
  }

  /** The time of an event at whichever of the stops the train passes. */
  private Moment momentAt(List<Stop> stops, Itinerary itinerary, Function<Stop, Moment> event) {
    if (stops.stream().map(event).distinct().count() == 1) {
      return event.apply(stops.get(0));
    }
    Moment moment = newMoment(itinerary.index());
    for (Stop stop : stops) {
      Guard guard = Guard.of(itinerary.routing().choice(stop));
      add(new Rule(guard, Precedence.of(event.apply(stop), moment), false));
      add(new Rule(guard, Precedence.of(moment, event.apply(stop)), false));
    }
    return moment;
  }

  private void addCondition(Condition condition) {
    Moment left = condition.plus().map(visits::get).orElse(Moment.ZERO);
    Moment right =
        condition
            .minus()
            .map(visits::get)
            .orElse(Moment.ZERO)
            .plus(unknowns.free(condition.bound()));
    Relation relation = condition.relation();
    if (relation != Relation.LESS && relation != Relation.AT_MOST) {
      add(Rule.always(Precedence.of(right, left, relation.isStrict())));
    }
    if (relation != Relation.GREATER && relation != Relation.AT_LEAST) {
      add(Rule.always(Precedence.of(left, right, relation.isStrict())));
    }
  }
}
