package org.railsched.generator.translation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.generator.automata.Automaton;
import org.railsched.generator.automata.Automaton.Edge;
import org.railsched.generator.automata.Automaton.Location;
import org.railsched.generator.automata.Automaton.Time;
import org.railsched.generator.automata.Comparison;
import org.railsched.generator.translation.ClosureSides.Closed;
import org.railsched.generator.translation.ClosureSides.Side;
import org.railsched.generator.translation.StageGraph.Entry;
import org.railsched.generator.translation.StageGraph.Stage;
import org.railsched.model.Slack;
import org.railsched.model.TravelTime;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Relation;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.StartTerms;

/** A run's automaton (Figure 2 of the paper): a location for each stage, and each case of it. */
final class RunTranslation {
  /** A stage, for one case of its time and one side of each closure that it meets. */
  private record Variant(LocationTiming timing, List<Closed> before) {}

  /** Some valuations, and the conditions of blocks and closures that fail at all of them. */
  private record Setting(Polyhedron where, Set<Polyhedron> failed) {
    boolean has(Polyhedron condition) {
      return !failed.contains(condition);
    }
  }

  private record Timing(TravelTime time, Slack slack) {}

  private final TrainRun run;
  private final StageGraph stages;
  private final TrainActions actions;
  private final ResourceRules rules;
  private final Polyhedron domain;
  private final AutomataNames names;
  private final String clock;
  private final Identifiers locationNames = new Identifiers();
  private final Map<Integer, Map<Variant, String>> entered = new HashMap<>();
  private final Map<Timing, List<LocationTiming>> timings = new HashMap<>();
  private final Map<Polyhedron, Optional<List<Comparison>>> conditions = new HashMap<>();

  /** The domain is over the parameters' identifiers. */
  RunTranslation(
      TrainRun run,
      StageGraph stages,
      TrainActions actions,
      ResourceRules rules,
      Polyhedron domain,
      AutomataNames names) {
    this.run = run;
    this.stages = stages;
    this.actions = actions;
    this.rules = rules;
    this.domain = domain;
    this.names = names;
    this.clock = names.claim("x_" + names.stem(run));
  }

  Automaton automaton() {
    String name = names.claim("train_" + names.stem(run));
    List<Location> locations = new ArrayList<>();
    locations.add(Location.idle("waiting", edges(List.of(), List.of(), List.of(), stages.first())));
    for (int number = stages.stages().size() - 1; number > StageGraph.LAST; number--) {
      Stage stage = stages.stages().get(number);
      entered
          .getOrDefault(number, Map.of())
          .forEach((variant, called) -> locations.add(location(called, stage, variant)));
    }
    locations.add(Location.idle(stages.stages().get(StageGraph.LAST).name(), List.of()));
    return Automaton.reachingLast(name, names.heading(run), Optional.of(clock), locations);
  }

  private Location location(String name, Stage stage, Variant variant) {
    List<Comparison> invariant = new ArrayList<>(variant.timing.invariant());
    invariant.addAll(rules.closures().invariant(variant.before, stage.claims()));
    return new Location(
        name,
        Time.MEASURED,
        invariant,
        edges(variant.timing.exit(), stage.claims(), variant.before, stage.exits()));
  }

  private List<Edge> edges(
      List<Comparison> exit, List<Claim> held, List<Closed> before, List<Entry> entries) {
    List<Edge> edges = new ArrayList<>();
    for (Entry entry : entries) {
      for (Setting setting : settings(entry)) {
        edges.addAll(edges(exit, held, before, entry, setting));
      }
    }
    return edges;
  }

  private List<Edge> edges(
      List<Comparison> exit, List<Claim> held, List<Closed> before, Entry entry, Setting setting) {
    Optional<List<Comparison>> condition = conditions.computeIfAbsent(setting.where, this::guardOf);
    if (condition.isEmpty()) {
      return List.of();
    }
    List<Claim> wanted =
        stages.target(entry).claims().stream()
            .filter(claim -> setting.has(claim.condition()))
            .toList();
    List<Edge> edges = new ArrayList<>();
    for (LocationTiming timing : casesOf(stages.target(entry))) {
      for (Side side : rules.closures().entering(held, before, wanted, setting::has)) {
        List<Comparison> guard =
            Stream.of(
                    exit,
                    condition.get(),
                    timing.entry(),
                    startBounds(entry.terms()),
                    side.guard(),
                    rules.releases().guard(run, held, wanted))
                .flatMap(List::stream)
                .distinct()
                .toList();
        edges.add(
            new Edge(
                guard,
                actions.of(run, entry),
                true,
                rules.releases().restarts(run, held, wanted),
                rules.interlocking().heeded(run.train(), wanted, held),
                rules.interlocking().onlyIn(run.train(), wanted, held),
                rules.interlocking().onlyIn(run.train(), held, wanted),
                enter(entry, new Variant(timing, side.before()))));
      }
    }
    return edges;
  }

  /** The cases of which blocks and closures are there, among those that a stage meets. */
  private List<Setting> settings(Entry entry) {
    List<Claim> claims = stages.target(entry).claims();
    List<Setting> settings = List.of(new Setting(entry.condition(), Set.of()));
    for (Polyhedron condition :
        Stream.concat(claims.stream().map(Claim::condition), rules.closures().conditionsOn(claims))
            .filter(each -> !each.rows().isEmpty())
            .distinct()
            .toList()) {
      Polyhedron holds = names.rename(condition);
      List<Setting> finer = new ArrayList<>();
      for (Setting setting : settings) {
        Set<Polyhedron> failed = new HashSet<>(setting.failed);
        failed.add(condition);
        finer.add(new Setting(setting.where.and(holds), setting.failed));
        Switches.failing(holds)
            .forEach(
                guard ->
                    finer.add(new Setting(setting.where.and(Comparison.allOf(guard)), failed)));
      }
      settings =
          finer.stream()
              .filter(each -> conditions.computeIfAbsent(each.where, this::guardOf).isPresent())
              .toList();
    }
    return settings;
  }

  /** Empty if the condition never holds. */
  private Optional<List<Comparison>> guardOf(Polyhedron condition) {
    return domain.and(condition).isEmpty()
        ? Optional.empty()
        : Optional.of(
            condition.rows().stream()
                .filter(row -> !domain.implies(row))
                .map(Comparison::of)
                .toList());
  }

  private List<Comparison> startBounds(StartTerms terms) {
    return run.number() > 1
        ? List.of()
        : Stream.concat(
                terms.earliest().stream().map(time -> now(Relation.AT_LEAST, time)),
                terms.latest().stream().map(time -> now(Relation.AT_MOST, time)))
            .toList();
  }

  private Comparison now(Relation relation, LinearExpression time) {
    return Comparison.of(AutomataNames.ABSOLUTE_CLOCK, relation, names.rename(time));
  }

  private List<LocationTiming> casesOf(Stage stage) {
    return timings.computeIfAbsent(
        new Timing(stage.least(), stage.slack()),
        key -> LocationTiming.cases(clock, key.time(), key.slack(), domain, names));
  }

  private String enter(Entry entry, Variant variant) {
    Stage stage = stages.target(entry);
    return entered
        .computeIfAbsent(entry.stage(), key -> new LinkedHashMap<>())
        .computeIfAbsent(variant, key -> locationNames.claim(wish(stage, key)));
  }

  private String wish(Stage stage, Variant variant) {
    List<LocationTiming> cases = casesOf(stage);
    return stage.name()
        + (cases.size() > 1 ? "_case" + (cases.indexOf(variant.timing) + 1) : "")
        + variant.before.stream()
            .map(closed -> "_before_" + Identifiers.stem(closed.span().name()))
            .distinct()
            .collect(Collectors.joining());
  }
}
