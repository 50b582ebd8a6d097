package org.railsched.dsl.validation;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.xtext.EcoreUtil2;
import org.railsched.dsl.line.LineExpansion;
import org.railsched.dsl.lowering.SegmentDurations;
import org.railsched.dsl.lowering.TrackLowering;
import org.railsched.dsl.lowering.TrainLowering;
import org.railsched.dsl.lowering.TrainSettings;
import org.railsched.dsl.lowering.Values;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.FileIssue;
import org.railsched.dsl.problem.Issues;
import org.railsched.dsl.rail.ClosureDecl;
import org.railsched.dsl.rail.LineDecl;
import org.railsched.dsl.rail.SegmentRef;
import org.railsched.dsl.rail.TrainDecl;
import org.railsched.dsl.rail.TrainOrType;
import org.railsched.dsl.rail.ValueDecl;
import org.railsched.dsl.scoping.ModelFiles;
import org.railsched.dsl.scoping.Symbols;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.UnreadableException;
import org.railsched.model.Closure;
import org.railsched.model.Location;
import org.railsched.model.Network;
import org.railsched.model.Railway;
import org.railsched.model.Signage;
import org.railsched.model.Train;
import org.railsched.model.Unit;
import org.railsched.model.Workings;

/**
 * Checks a model topic by topic, lowering it on the way. Each topic leaves out what an earlier
 * mistake has made meaningless, so that one mistake gives one message.
 */
public final class ModelAnalysis {
  private final List<FileIssue> findings;
  private Values values;
  private Network network;
  private Railway railway;
  private LineExpansion expansion;
  private Map<String, Location> locations = Map.of();
  private final Map<String, String> types = new HashMap<>();

  public ModelAnalysis(
      ModelFiles files, Symbols symbols, Optional<UnreadableException> unreadable) {
    Issues found = new Issues(files);
    unreadable.ifPresent(cause -> found.add(files.root(), FileRules.unreadable(cause)));
    if (FileRules.check(files, found)) {
      ValidationContext context = new ValidationContext(files, symbols, found);
      NumberHabits.warnOfThousands(context);
      if (files.declarations(LineDecl.class).isEmpty()) {
        check(context);
      } else {
        checkWithLines(context);
      }
    }
    findings = found.sorted();
  }

  /** Checks the lines, and then the plain model that they stand for. */
  private void checkWithLines(ValidationContext written) {
    Issues found = written.findings();
    new NameRules(written, Set.of())
        .check(
            use ->
                !(use instanceof SegmentRef)
                    && (EcoreUtil2.getContainerOfType(use, LineDecl.class) != null
                        || EcoreUtil2.getContainerOfType(use, ValueDecl.class) != null));
    Values own = new Values(written.files(), written.symbols(), found);
    expansion = LineExpansion.of(written.files(), written.symbols(), own, found).orElse(null);
    if (expansion != null) {
      ModelFiles plain = expansion.files();
      Issues inPlain = new Issues(plain);
      check(new ValidationContext(plain, new Symbols(plain), inPlain));
      // A value that gives only a kilometre, a length or a condition that always holds leaves no
      // trace
      // in the plain model.
      Set<List<Object>> said =
          written.files().declarations(ValueDecl.class).stream()
              .filter(value -> !written.symbols().usesOf(value).isEmpty())
              .map(
                  value ->
                      List.<Object>of(
                          written.files().fileOf(value),
                          Code.UNUSED_VALUE,
                          SourceSpans.name(value)))
              .collect(Collectors.toCollection(HashSet::new));
      // Many segments may come of one statement, and it has one mistake.
      inPlain.sorted().stream()
          .map(expansion::asWritten)
          .filter(
              each -> said.add(List.of(each.file(), each.problem().code(), each.problem().span())))
          .forEach(each -> found.add(each.file(), each.problem()));
      if (railway != null) {
        ClosureWarnings.check(written, railway, expansion.parts());
      }
    }
    values = own;
  }

  private void check(ValidationContext context) {
    ModelFiles files = context.files();
    Symbols symbols = context.symbols();
    Issues found = context.findings();
    Set<String> lineParts = expansion == null ? Set.of() : expansion.parts().parts().keySet();
    Set<String> misspeltSegments = new NameRules(context, lineParts).check();
    values = new Values(files, symbols, found);
    TrackLowering track = new TrackLowering(files, symbols, values);

    boolean joined = new TrackRules(context).check(misspeltSegments);
    network =
        track
            .network(
                new PlaceRules(context).check(joined) && joined,
                expansion == null ? List.of() : expansion.parts().lines())
            .orElse(null);
    new SettingRules(context, network()).check();
    locations = LocationRules.check(context);
    List<Closure> closures =
        files.declarations(ClosureDecl.class).stream()
            .flatMap(closure -> track.closure(closure).stream())
            .toList();
    Map<TrainOrType, CheckedTrain> checked = trains(context);
    List<CheckedTrain> trains =
        linked(checked.values().stream().filter(CheckedTrain::isTrain).toList());
    DynamicsRules.check(context, trains);
    new SpeedRules(context).check(trains);
    PeriodRules.check(context, trains);
    if (!found.hasErrors()) {
      SafetyDistanceRules.check(context, network, trains);
      WorkingRules.check(context, network, trains);
    }
    Demands demands = new Demands(context, values, network(), checked);

    if (!found.hasErrors()) {
      railway =
          new Railway(
              values.parameters(),
              network,
              trains.stream().map(CheckedTrain::train).toList(),
              demands.constraints().stream().map(Demands.Stated::constraint).toList(),
              closures,
              demands.wishes(),
              List.copyOf(demands.buffers().values()),
              values.notation());
      new StepGraphs(railway).checkProfiles(context, trains);
      if (found.hasErrors()) {
        railway = null;
        return;
      }
      new NotationWarnings(context, railway.notation(), trains).check(values.writtenTimes());
      if (railway.notation().duration() != Unit.PLAIN) {
        OpenEndWarnings.check(context, trains);
      }
      new PhysicsWarnings(context, network).check(trains);
      DomainQueries domain = new DomainQueries(railway);
      if (new ValueWarnings(context, domain).check()) {
        ChoiceWarnings.check(context, values, trains);
        StepGraphs graphs = new StepGraphs(railway);
        new DurationWarnings(context, network, graphs, domain).check(trains);
        new ConstraintWarnings(context, railway, graphs, domain, trains)
            .check(demands.constraints());
        new TurnRoundWarnings(context, railway, trains).check(demands.constraints());
        StatedHours hours = new StatedHours(railway, values);
        new OverlapWarnings(context, railway, values, graphs, hours).check(trains);
        UnboundedWarnings.check(context, railway, domain, hours, trains);
        new BufferWarnings(context, railway).check(demands.buffers());
      }
    }
  }

  /** How a train starts and ends depends on the trains that it is linked with. */
  private static List<CheckedTrain> linked(List<CheckedTrain> trains) {
    List<Train> completed = Workings.completed(trains.stream().map(CheckedTrain::train).toList());
    return IntStream.range(0, trains.size())
        .mapToObj(i -> trains.get(i).with(completed.get(i)))
        .toList();
  }

  private Map<TrainOrType, CheckedTrain> trains(ValidationContext context) {
    List<TrainOrType> all = context.files().declarations(TrainOrType.class);
    new TypeRules(context).check(all);
    Map<TrainOrType, TrainSettings> settings = TrainSettings.of(all, context.symbols());
    SegmentDurations durations = new SegmentDurations(context.symbols(), values);
    RouteRules routes = new RouteRules(context, network());
    Map<TrainOrType, CheckedTrain> trains = new LinkedHashMap<>();
    for (TrainOrType declared : all) {
      TrainSettings given = settings.get(declared);
      if (declared instanceof TrainDecl) {
        TrainSettings.typeOf(declared, context.symbols())
            .forEach(type -> types.put(declared.getName(), type.getName()));
      }
      Train train =
          TrainLowering.lower(
              declared, given, context.files(), context.symbols(), values, durations);
      trains.put(
          declared, new CheckedTrain(declared, given, train, routes.check(declared, given, train)));
    }
    return trains;
  }

  public List<FileIssue> findings() {
    return findings;
  }

  public Optional<Values> values() {
    return Optional.ofNullable(values);
  }

  public Optional<LineExpansion> expansion() {
    return Optional.ofNullable(expansion);
  }

  public Optional<Network> network() {
    return Optional.ofNullable(network);
  }

  public Signage signage() {
    return new Signage(locations, types);
  }

  public Optional<Railway> railway() {
    return Optional.ofNullable(railway);
  }
}
