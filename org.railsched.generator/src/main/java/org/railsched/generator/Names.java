package org.railsched.generator;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.railsched.model.Node;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Resource;
import org.railsched.model.Segment;
import org.railsched.model.Source;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.Linear;
import org.railsched.model.exact.Piece;
import org.railsched.model.exact.Row;

/**
 * The identifiers of one railway's automata. Each has a prefix with which no reserved word begins,
 * and all global ones come from one pool, so that none collide.
 */
final class Names {
  static final String ABSOLUTE_CLOCK = "x_abs";

  private final Identifiers global = new Identifiers();
  private final Map<String, String> trains;
  private final Map<String, String> nodes;
  private final Map<String, String> segments;
  private final Map<String, String> parameters = new HashMap<>();
  private final Map<Visit, String> actions = new HashMap<>();

  Names(Railway railway) {
    trains = Identifiers.stems(railway.trains().stream().map(Train::name).toList());
    nodes = Identifiers.stems(railway.network().nodes().stream().map(Node::name).toList());
    segments = Identifiers.stems(railway.network().segments().stream().map(Segment::name).toList());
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
    return trains.get(train);
  }

  String nodeStem(String node) {
    return nodes.get(node);
  }

  String segmentStem(String segment) {
    return segments.get(segment);
  }

  String claimBoolean(Resource resource) {
    return global.claim(
        resource.kind() == Resource.Kind.SEGMENT
            ? "segfree_" + segmentStem(resource.name())
            : "nodefree_" + nodeStem(resource.name()));
  }

  String parameter(String variable) {
    return parameters.get(variable);
  }

  String action(Visit visit) {
    return actions.computeIfAbsent(visit, key -> global.claim(wish(key)));
  }

  private String wish(Visit visit) {
    return String.join(
            "_",
            visit.kind().name().toLowerCase(Locale.ROOT),
            trainStem(visit.train()),
            nodeStem(visit.node()))
        + (visit.turn() > 1 ? "_turn" + visit.turn() : "");
  }

  /** An expression of the railway's unknowns, over their identifiers. */
  Linear rename(Linear expression) {
    return expression.substitute(variable -> Linear.variable(parameter(variable)));
  }

  Piece rename(Piece piece) {
    return new Piece(
        piece.rows().stream()
            .map(row -> new Row(rename(row.expression()), row.relation()))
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
