package org.railsched.dsl.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.railsched.dsl.lowering.Proviso;
import org.railsched.dsl.rail.JunctionDecl;
import org.railsched.model.WrittenLine;

/**
 * One end of a station, where lines meet its tracks. Single track meets them all at one node.
 * Double track has a node for each direction, so that trains pass each other freely, and a
 * crossover between the two. Any further line joins at the node of departures: a flat junction with
 * a single lead. Over a flyover, its trains come in at the node of arrivals instead.
 */
final class Throat {
  /** A line that ends at a station, or at an end of its own, which has no throat. */
  static final class Approach {
    private final RailwayLine.Point point;
    private final Optional<Throat> throat;
    private final String neighbour;
    private final Predicate<TrackScheme> doubled;
    private final NodeSide arriving = new NodeSide(this::exit);
    private final NodeSide leaving = new NodeSide(this::exit);
    private final NodeSide atEntry = new NodeSide(this::entry);

    Approach(
        RailwayLine.Point point,
        Optional<Throat> throat,
        String neighbour,
        Predicate<TrackScheme> doubled) {
      this.point = point;
      this.throat = throat;
      this.neighbour = neighbour;
      this.doubled = doubled;
    }

    private String exit() {
      return throat.map(Throat::exit).orElse(point.name());
    }

    private String entry() {
      return throat.orElseThrow().entry();
    }

    boolean isBranch() {
      return point.kind() == RailwayLine.Kind.JUNCTION;
    }

    private boolean fliesOver() {
      return point.written() instanceof JunctionDecl junction && junction.isFlyover();
    }

    /** Whether its two directions may be joined to different nodes, even on single track. */
    boolean meetsFlyover() {
      return throat
          .filter(
              own ->
                  own.approaches.stream().anyMatch(Approach::fliesOver)
                      && own.mayBeMain().isPresent())
          .isPresent();
    }

    /** Whether it is the double track that has a node for each direction. */
    boolean hasCrossovers(TrackScheme scheme) {
      return throat.flatMap(own -> own.main(scheme)).filter(this::equals).isPresent();
    }

    private boolean usesEntry(TrackScheme scheme) {
      return throat
          .flatMap(own -> own.main(scheme))
          .filter(main -> main.equals(this) || main.fliesOver() || fliesOver())
          .isPresent();
    }

    WrittenLine.Joining joining() {
      return new WrittenLine.Joining(
          throat.filter(own -> own.equals(own.station.end(true))).isPresent(),
          TrackScheme.mayHold(this::usesEntry));
    }

    /** A train to or from the wrong line takes one of the throat's two crossovers backwards. */
    void addCrossover(boolean outward, String segment, Proviso where) {
      Throat own = throat.orElseThrow();
      (outward ? own.outward : own.inward).addUnnamed(segment, where);
    }

    /** Where its trains come in. */
    NodeSide arrival(TrackScheme scheme) {
      return usesEntry(scheme) ? atEntry : arriving;
    }

    /** The outer side of the node of departures. */
    NodeSide leaving() {
      return leaving;
    }

    /** The outer side of the node of arrivals. */
    NodeSide atEntry() {
      return atEntry;
    }

    /** All at the node of departures, or at the line's own end. */
    List<String> segments() {
      return Stream.concat(arriving.segments().stream(), leaving.segments().stream()).toList();
    }

    StationLayout station() {
      return throat.orElseThrow().station;
    }

    /** The pattern takes the station, and then the next name along this line. */
    DerivedName name(String pattern) {
      return DerivedName.of(pattern, point.name(), neighbour);
    }

    void join() {
      throat.ifPresent(own -> own.approaches.add(this));
    }
  }

  private final StationLayout station;
  private final LineParts parts;
  private final List<Approach> approaches = new ArrayList<>();
  private final NodeSide withinEntry = new NodeSide(this::entry);
  private final NodeSide withinExit = new NodeSide(this::exit);
  private final SurveyedTrack outward = new SurveyedTrack();
  private final SurveyedTrack inward = new SurveyedTrack();
  private String entry;
  private String exit;

  Throat(StationLayout station, LineParts parts) {
    this.station = station;
    this.parts = parts;
  }

  boolean isDeadEnd() {
    return approaches.isEmpty();
  }

  /** Call it when it has been laid. */
  WrittenLine.StationEnd written() {
    return new WrittenLine.StationEnd(!isDeadEnd(), outward.written(), inward.written());
  }

  boolean hasTwoNodes(TrackScheme scheme) {
    return main(scheme).isPresent();
  }

  private Optional<Approach> main(TrackScheme scheme) {
    return approaches.stream()
        .filter(approach -> station.hasTrack(1, scheme) && approach.doubled.test(scheme))
        .findFirst();
  }

  private Optional<Approach> mayBeMain() {
    return approaches.stream()
        .filter(approach -> TrackScheme.mayHold(approach::hasCrossovers))
        .findFirst();
  }

  private DerivedName name(String pattern) {
    return mayBeMain().orElse(approaches.get(0)).name(pattern);
  }

  /** The node by which every train leaves. */
  private String exit() {
    if (exit == null) {
      exit = parts.node(name(mayBeMain().isPresent() ? "%s exit to %s" : "%s, %s end"));
    }
    return exit;
  }

  private String entry() {
    if (entry == null) {
      entry = parts.node(name("%s entry from %s"));
    }
    return entry;
  }

  /**
   * What a track is joined to. One that is entered lies straight ahead of a train that arrives on
   * double track.
   */
  NodeSide sideOf(boolean entered, TrackScheme scheme) {
    return entered && hasTwoNodes(scheme) ? withinEntry : withinExit;
  }

  /**
   * Its nodes and crossovers.
   *
   * @param terminus whether a train that arrives may cross over to the other tracks too
   */
  List<PlainStatement> lay(boolean terminus) {
    if (isDeadEnd()) {
      return withinExit.segments().stream()
          .map(
              track ->
                  new PlainStatement(
                          station.written(),
                          "buffer",
                          parts.node(parts.parts().get(track).name().plus(" buffer")))
                      .joins(List.of(track)))
          .toList();
    }
    Optional<Approach> main = mayBeMain();
    List<String> beyondExit = new ArrayList<>();
    List<String> beyondEntry = new ArrayList<>();
    for (Approach approach :
        Stream.concat(main.stream(), approaches.stream()).distinct().toList()) {
      beyondExit.addAll(approach.segments());
      beyondEntry.addAll(approach.atEntry.segments());
    }
    List<PlainStatement> statements = new ArrayList<>();
    // A train from a flat junction takes the trailing crossover the other way.
    for (TrackScheme.Variant<Boolean> oneway :
        TrackScheme.variants(
            scheme ->
                main(scheme)
                    .map(any -> approaches.stream().allMatch(each -> each.usesEntry(scheme))))) {
      statements.add(
          crossover(
              outward,
              "%s crossover to %s",
              oneway.value(),
              oneway.where(),
              beyondEntry,
              withinExit.segments()));
    }
    for (Proviso where : TrackScheme.where(scheme -> terminus && hasTwoNodes(scheme))) {
      statements.add(
          crossover(
              inward, "%s crossover from %s", true, where, withinEntry.segments(), beyondExit));
    }
    if (main.isPresent()) {
      statements.add(station.node(entry(), beyondEntry, withinEntry.segments()));
    }
    if (!withinExit.segments().isEmpty()) {
      statements.add(station.node(exit(), beyondExit, withinExit.segments()));
    }
    return statements;
  }

  private PlainStatement crossover(
      SurveyedTrack track,
      String pattern,
      boolean oneway,
      Proviso where,
      List<String> atEntry,
      List<String> atExit) {
    String name = parts.segment(name(pattern), this);
    atEntry.add(name);
    atExit.add(name);
    track.add(name, where);
    return station
        .crossover(name, Optional.empty())
        .onewayFrom(Optional.of(entry()).filter(node -> oneway))
        .onlyIf(where);
  }
}
