package org.railsched.dsl.line;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.railsched.dsl.line.LinePiece.Lie;
import org.railsched.dsl.line.LinePiece.Shape;
import org.railsched.dsl.line.LineSettings.Tracking;
import org.railsched.dsl.line.RailwayLine.Point;
import org.railsched.dsl.line.RailwayLine.Section;
import org.railsched.dsl.lowering.Proviso;
import org.railsched.model.exact.Rational;

/**
 * The open line between two stations that are always there. It is cut into segments at halts,
 * signals and changes of speed or gradient, and {@link StretchBlocks} ties them together again.
 *
 * <p>Single track with signals is laid like double track, as one chain of one-way segments for each
 * direction. Reversible track has two more chains, for the wrong line. A segment that depends on
 * options is laid once for each shape that it can have.
 */
final class StretchLayout {
  /** A node within one chain. */
  private final class Joint {
    private final NodeSide before = new NodeSide(this::name);
    private final NodeSide after = new NodeSide(this::name);
    private final DerivedName wanted;
    private final Section section;
    private String name;

    Joint(DerivedName wanted, Section section) {
      this.wanted = wanted;
      this.section = section;
    }

    String name() {
      if (name == null) {
        name = parts.node(wanted);
      }
      return name;
    }

    PlainStatement statement() {
      return new PlainStatement(section.written(), "node", name())
          .joins(before.segments(), after.segments())
          .margins(section.settings());
    }
  }

  private record JointPlace(LineChain chain, Rational position) {}

  /** The end of a section at a station, by the station's index. */
  private record SectionEnd(int point, boolean onward) {
    int section() {
      return onward ? point : point - 1;
    }
  }

  private final StretchCourse course;
  private final RailwayLine line;
  private final TrackLengths lengths;
  private final LineParts parts;
  private final Map<SectionEnd, Throat.Approach> approaches = new LinkedHashMap<>();
  private final NavigableMap<Rational, Proviso> cuts = new TreeMap<>();
  private final Map<JointPlace, Joint> joints = new HashMap<>();
  private final Map<NodeSide, Joint> unwritten = new HashMap<>();
  private final List<LinePiece> pieces = new ArrayList<>();
  private final Map<LinePiece, PlainStatement> connections = new HashMap<>();
  private final List<PlainStatement> scissors = new ArrayList<>();
  private final Set<String> turning;
  private final StretchNames names;

  /** Trains may turn round at the halts that are named. */
  StretchLayout(StretchCourse course, TrackLengths lengths, LineParts parts, Set<String> turning) {
    this.course = course;
    this.line = course.line();
    this.lengths = lengths;
    this.parts = parts;
    this.turning = turning;
    names = new StretchNames(course, parts);
    course.signals().forEach(signal -> cuts.put(signal.at(), signal.condition()));
    Stream.<RailwayLine.Zone>concat(line.limits().stream(), line.ramps().stream())
        .forEach(
            zone -> {
              cuts.put(zone.from(), Proviso.ALWAYS);
              cuts.put(zone.to(), Proviso.ALWAYS);
            });
  }

  /** Tells it where the section after a point, or the one before it, meets that point. */
  void meet(int point, boolean onward, Throat.Approach approach) {
    approaches.put(new SectionEnd(point, onward), approach);
  }

  StretchCourse course() {
    return course;
  }

  List<LinePiece> pieces() {
    return pieces;
  }

  /** Empty at a halt. */
  Optional<Throat.Approach> approach(int point, boolean onward) {
    return Optional.ofNullable(approaches.get(new SectionEnd(point, onward)));
  }

  private List<LineChain> chains() {
    if (course.mayBeReversible()) {
      return List.of(
          LineChain.FORWARD, LineChain.BACKWARD, LineChain.FORWARD_WRONG, LineChain.BACKWARD_WRONG);
    }
    return course.mayBeDouble()
            || !course.signals().isEmpty()
            || approaches.values().stream().anyMatch(Throat.Approach::meetsFlyover)
        ? List.of(LineChain.FORWARD, LineChain.BACKWARD)
        : List.of(LineChain.BOTH);
  }

  /** Works out and names its segments. Call it when all lines have met their stations. */
  void cut() {
    names.begin();
    for (LineChain chain : chains()) {
      for (int section = course.first(); section < course.last(); section++) {
        cut(chain, section);
      }
    }
    approaches.forEach(this::connectWrongLine);
    names.group(pieces);
  }

  private void cut(LineChain chain, int section) {
    if (section > course.first()) {
      add(scheme -> platform(chain, section, scheme));
    }
    add(scheme -> openLine(chain, section, Optional.empty(), scheme));
    Rational end = course.point(section + 1).at();
    for (Rational cut : cuts.subMap(course.point(section).at(), false, end, false).keySet()) {
      add(scheme -> openLine(chain, section, Optional.of(cut), scheme));
    }
  }

  private void add(Function<TrackScheme, Optional<Shape>> rule) {
    for (TrackScheme.Variant<Shape> variant : TrackScheme.variants(rule)) {
      add(names.segment(variant.value()), variant.value(), variant.where());
    }
  }

  private LinePiece add(String name, Shape shape, Proviso where) {
    parts.count(where);
    shape.lowEnd().segments().add(name);
    shape.highEnd().segments().add(name);
    pieces.add(new LinePiece(name, shape, where));
    return pieces.get(pieces.size() - 1);
  }

  private boolean has(LineChain chain, int section, TrackScheme scheme) {
    return !chain.isWrong() || course.reversible(section, scheme).isPresent();
  }

  /** A train can turn round only on a platform that serves both directions. */
  private LineChain chainAt(int halt, LineChain chain, TrackScheme scheme) {
    return turning.contains(course.point(halt).name()) && course.isPlain(halt, scheme)
        ? LineChain.BOTH
        : chain;
  }

  private Optional<Shape> platform(LineChain chain, int halt, TrackScheme scheme) {
    if (!course.isHalt(halt, scheme) || !has(chain, halt, scheme)) {
      return Optional.empty();
    }
    LineChain own = chainAt(halt, chain, scheme);
    if (own != chain && chain.isBackward()) {
      return Optional.empty();
    }
    Rational low = course.edge(halt, false, scheme);
    Rational high = course.edge(halt, true, scheme);
    return Optional.of(
        new Shape(
            own,
            new Lie(LinePiece.Kind.PLATFORM, halt, low, high, Rational.ZERO),
            0,
            0,
            joint(own, halt - 1, low).after,
            joint(own, halt, high).before));
  }

  /** The piece that begins at a cut, or else where the section does. */
  private Optional<Shape> openLine(
      LineChain chain, int section, Optional<Rational> cut, TrackScheme scheme) {
    if (!cut.map(at -> scheme.has(cuts.get(at))).orElse(true) || !has(chain, section, scheme)) {
      return Optional.empty();
    }
    Rational start = course.edge(section, true, scheme);
    Rational end = course.edge(section + 1, false, scheme);
    NavigableMap<Rational, Proviso> within = cuts.subMap(start, false, end, false);
    if (cut.filter(at -> !within.containsKey(at)).isPresent()) {
      return Optional.empty();
    }
    Rational low = cut.orElse(start);
    Rational next = within.higherKey(low);
    int first = within.isEmpty() ? 0 : cuts.subMap(start, false, low, true).size() + 1;
    int last = first;
    for (; next != null && !scheme.has(within.get(next)); last++) {
      next = within.higherKey(next);
    }
    return Optional.of(
        new Shape(
            chain,
            new Lie(
                LinePiece.Kind.OPEN_LINE,
                section,
                low,
                next == null ? end : next,
                end.minus(start)),
            first,
            last,
            cut.isEmpty()
                ? side(chain, new SectionEnd(section, true), scheme)
                : joint(chain, section, low).after,
            next == null
                ? side(chain, new SectionEnd(section + 1, false), scheme)
                : joint(chain, section, next).before));
  }

  /** What a chain is joined to at the end of a section. */
  private NodeSide side(LineChain chain, SectionEnd end, TrackScheme scheme) {
    Throat.Approach approach = approaches.get(end);
    boolean halt = course.isHalt(end.point, scheme);
    if (halt || (chain.isWrong() && approach.hasCrossovers(scheme))) {
      Joint joint =
          joint(
              halt ? chainAt(end.point, chain, scheme) : chain,
              end.section(),
              course.edge(end.point, end.onward, scheme));
      return end.onward ? joint.after : joint.before;
    }
    return chain.isBackward() == end.onward ? approach.arrival(scheme) : approach.leaving();
  }

  private Joint joint(LineChain chain, int section, Rational position) {
    return joints.computeIfAbsent(
        new JointPlace(chain, position),
        key -> {
          Joint joint = new Joint(names.node(chain, position), line.sections().get(section));
          unwritten.put(joint.after, joint);
          return joint;
        });
  }

  /** A train gets onto the wrong line, and off it, straight on or over a crossover. */
  private void connectWrongLine(SectionEnd end, Throat.Approach approach) {
    for (TrackScheme.Variant<Tracking> variant :
        TrackScheme.variants(
            scheme ->
                course.isHalt(end.point, scheme)
                    ? Optional.<Tracking>empty()
                    : course
                        .reversible(end.section(), scheme)
                        .filter(any -> approach.hasCrossovers(scheme)))) {
      List<String> crossovers = new ArrayList<>();
      for (boolean leaves : List.of(true, false)) {
        connect(end, leaves, Optional.empty(), variant.where());
        crossovers.add(connect(end, leaves, Optional.of(variant.value()), variant.where()));
      }
      scissors.add(
          new PlainStatement(
                  course.point(end.point).written(),
                  "block",
                  parts.block(approach.name("%s crossovers to %s")))
              .on(crossovers));
    }
  }

  /** It is a crossover if the statement that gives its speed is present. */
  private String connect(
      SectionEnd end, boolean leaves, Optional<Tracking> crossover, Proviso where) {
    Throat.Approach approach = approaches.get(end);
    LineChain chain = leaves == end.onward ? LineChain.FORWARD_WRONG : LineChain.BACKWARD_WRONG;
    Point point = course.point(end.point);
    Rational at = end.onward ? lengths.end(point) : lengths.start(point);
    Joint joint = joint(chain, end.section(), at);
    NodeSide inner = leaves == crossover.isPresent() ? approach.leaving() : approach.atEntry();
    String words =
        crossover.isPresent()
            ? (leaves ? "%s crossover to %s" : "%s crossover from %s")
            : (leaves ? "%s exit to %s" : "%s entry from %s");
    String name = parts.segment(approach.name(words).plus(chain.suffix()), approach);
    Shape shape =
        new Shape(
            chain,
            new Lie(LinePiece.Kind.CONNECTION, end.section(), at, at, Rational.ZERO),
            0,
            0,
            end.onward ? inner : joint.after,
            end.onward ? joint.before : inner);
    connections.put(
        add(name, shape, where),
        crossover
            .map(tracking -> approach.station().crossover(name, tracking.crossoverSpeed()))
            .orElseGet(() -> approach.station().straight(name)));
    crossover.ifPresent(any -> approach.addCrossover(!leaves, name, where));
    return name;
  }

  /** The platforms of a halt, or of a station where it is one. */
  List<String> platformsOf(int point) {
    return pieces.stream()
        .filter(piece -> piece.is(LinePiece.Kind.PLATFORM) && piece.lie().index() == point)
        .map(LinePiece::name)
        .toList();
  }

  /** Its statements, but for those of stations. */
  List<PlainStatement> lay() {
    List<PlainStatement> statements = new ArrayList<>();
    for (LinePiece piece : pieces) {
      Optional.ofNullable(unwritten.remove(piece.shape().lowEnd()))
          .ifPresent(joint -> statements.add(joint.statement()));
      statements.add(
          segment(piece)
              .onewayFrom(piece.shape().entry())
              .fallback(leadsOntoWrongLine(piece))
              .onlyIf(piece.where()));
    }
    for (int i = course.first() + 1; i < course.last(); i++) {
      Point halt = course.point(i);
      if (halt.kind() == RailwayLine.Kind.HALT) {
        statements.add(new PlainStatement(halt.written(), "place", halt.name()).on(platformsOf(i)));
      }
    }
    statements.addAll(new StretchBlocks(course, lengths, pieces, names).lay());
    statements.addAll(scissors);
    return statements;
  }

  /** The first piece of each section, since a train may also start on the wrong line, at a halt. */
  private boolean leadsOntoWrongLine(LinePiece piece) {
    Lie lie = piece.lie();
    if (!piece.chain().isWrong() || !piece.is(LinePiece.Kind.OPEN_LINE)) {
      return false;
    }
    int section = lie.index();
    return TrackScheme.mayHold(
        scheme ->
            scheme.has(piece.where())
                && (piece.chain().isBackward()
                    ? lie.high().equals(course.edge(section + 1, false, scheme))
                    : lie.low().equals(course.edge(section, true, scheme))));
  }

  private PlainStatement segment(LinePiece piece) {
    return switch (piece.lie().kind()) {
      case OPEN_LINE -> openLine(piece.name(), piece.lie()).gradient(line, piece);
      case PLATFORM -> platform(piece.name(), piece.lie()).gradient(line, piece);
      case CONNECTION -> connections.get(piece);
    };
  }

  private PlainStatement platform(String name, Lie piece) {
    Point halt = course.point(piece.index());
    Optional<LineSettings.Speed> speed = line.speedAt(piece.index(), lengths.reachAsHalt(halt));
    return new PlainStatement(halt.written(), "segment", name)
        .length(piece.length())
        .speed(speed)
        .takesNoTime(
            speed.isEmpty() && line.isTimedAt(piece.index()) && halt.settings().length().isEmpty())
        .margins(line.sections().get(piece.index() - 1).settings());
  }

  private PlainStatement openLine(String name, Lie piece) {
    Section section = line.sections().get(piece.index());
    PlainStatement segment =
        new PlainStatement(section.written(), "segment", name)
            .length(piece.length())
            .speed(line.speedOn(piece.index(), piece.low(), piece.high()));
    section
        .settings()
        .duration()
        .ifPresent(time -> segment.duration(time, piece.length().dividedBy(piece.open())));
    return segment.margins(section.settings());
  }
}
