package org.railsched.generator.translation;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.railsched.model.Block;
import org.railsched.model.Milestone;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Parameter;
import org.railsched.model.Place;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.Source;
import org.railsched.model.TrackResource;
import org.railsched.model.Train;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.lowering.Alternation;
import org.railsched.model.movement.Position;
import org.railsched.model.operations.Step;

/**
 * The identifiers of one railway's automata. Each has a prefix with which no reserved word begins,
 * and all global ones come from one pool, so that none collide.
 */
final class AutomataNames {
  static final String ABSOLUTE_CLOCK = "x_abs";

  private final Identifiers global = new Identifiers();
  private final Map<String, String> trains;
  private final Map<String, String> nodes;
  private final Map<String, String> segments;
  private final Map<String, String> blocks;
  private final Map<String, String> parameters = new HashMap<>();
  private final Map<String, Train> declaredTrains = new HashMap<>();
  private final Map<TrackResource, Source> resources = new LinkedHashMap<>();

  AutomataNames(Railway railway) {
    trains = Identifiers.stems(railway.trains().stream().map(Train::name).toList());
    railway.trains().forEach(train -> declaredTrains.put(train.name(), train));
    Network network = railway.network();
    nodes =
        Identifiers.stems(
            Stream.concat(
                    network.nodes().stream().map(Node::name),
                    network.places().stream().map(Place::name))
                .toList());
    segments = Identifiers.stems(network.segments().stream().map(Segment::name).toList());
    blocks = Identifiers.stems(network.blocks().stream().map(Block::name).toList());
    network
        .segments()
        .forEach(one -> resources.put(TrackResource.segment(one.name()), one.source()));
    network.nodes().forEach(one -> resources.put(TrackResource.node(one.name()), one.source()));
    network.blocks().forEach(one -> resources.put(TrackResource.block(one.name()), one.source()));
    global.claim(ABSOLUTE_CLOCK);
    Map<String, String> stems =
        Identifiers.stems(railway.parameters().stream().map(Parameter::name).toList());
    for (Parameter parameter : railway.parameters()) {
      String prefix = parameter.isSpeed() ? "pace_" : "p_";
      parameters.put(parameter.variable(), global.claim(prefix + stems.get(parameter.name())));
    }
  }

  String claim(String wish) {
    return global.claim(wish);
  }

  String trainStem(String train) {
    return trains.get(Alternation.trainOf(train));
  }

  String stem(TrainRun run) {
    return trainStem(run.train()) + (isOneOfSeveral(run) ? "_run" + numberOf(run) : "");
  }

  String stem(TrackResource resource) {
    Map<String, String> stems =
        switch (resource.kind()) {
          case SEGMENT -> segments;
          case NODE -> nodes;
          case BLOCK -> blocks;
        };
    return stems.get(resource.name());
  }

  private boolean isOneOfSeveral(TrainRun run) {
    return declaredTrains.get(Alternation.trainOf(run.train())).service().runs() > 1;
  }

  /** Each run that has times of its own is a train of the operations. */
  private static int numberOf(TrainRun run) {
    return run.number() + Alternation.alternateOf(run.train());
  }

  String claimBoolean(TrackResource resource, Optional<String> train) {
    String prefix =
        switch (resource.kind()) {
          case SEGMENT -> "segfree_";
          case NODE -> "nodefree_";
          case BLOCK -> "blockfree_";
        };
    return global.claim(
        prefix + stem(resource) + train.map(name -> "_" + trainStem(name)).orElse(""));
  }

  List<TrackResource> asDeclared(Set<TrackResource> some) {
    return resources.keySet().stream().filter(some::contains).toList();
  }

  String parameter(String variable) {
    return parameters.get(variable);
  }

  /** A wish for an action's name: the first visit that it makes. */
  String event(TrainRun run, List<Milestone> visits) {
    if (visits.isEmpty()) {
      return "move_" + stem(run);
    }
    Milestone visit = visits.get(0);
    return String.join(
            "_", visit.kind().name().toLowerCase(Locale.ROOT), stem(run), nodes.get(visit.node()))
        + (visit.turn() > 1 ? "_turn" + visit.turn() : "");
  }

  /** A wish for a location's name. */
  String location(Step step) {
    return step.position().map(this::location).orElse("step_" + step.index());
  }

  private String location(Position position) {
    List<String> under = position.segments().stream().map(segments::get).toList();
    String towards = nodes.get(position.towards());
    return switch (position.kind()) {
      case CLEARING ->
          "at_%s_from_%s_to_%s"
              .formatted(
                  nodes.get(position.nodes().get(0)),
                  under.get(0),
                  String.join("_", under.subList(1, under.size())));
      case RUNNING -> "on_" + String.join("_", under) + "_to_" + towards;
      case STANDING -> "standing_on_" + String.join("_", under);
      case GONE -> "gone_at_" + towards;
    };
  }

  String describe(TrackResource resource) {
    return resource + place(resources.get(resource));
  }

  String describe(TrainRun run) {
    return (isOneOfSeveral(run) ? "run " + numberOf(run) + " of " : "")
        + "train "
        + Alternation.trainOf(run.train());
  }

  /** The comment above a run's automaton. */
  String heading(TrainRun run) {
    Train train = declaredTrains.get(Alternation.trainOf(run.train()));
    return describe(run) + ": " + String.join(" -> ", train.connection()) + place(train.source());
  }

  /** An expression of the railway's unknowns, over their identifiers. */
  LinearExpression rename(LinearExpression expression) {
    return expression.substitute(variable -> LinearExpression.variable(parameter(variable)));
  }

  Polyhedron rename(Polyhedron piece) {
    return new Polyhedron(
        piece.rows().stream()
            .map(row -> new LinearConstraint(rename(row.expression()), row.relation()))
            .toList());
  }

  /** For a comment. The folder is left out, so that the output is the same from anywhere. */
  static String place(Source source) {
    String file = source.file();
    int folderEnd = Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\'));
    return source.line() == 0
        ? ""
        : " [" + file.substring(folderEnd + 1) + ":" + source.line() + "]";
  }
}
