package org.railsched.model;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.model.exact.Polyhedron;

/**
 * A line as its author listed it, with the segments of the network that stand for each of its
 * tracks. It changes no answer, and serves to draw the line.
 *
 * @param sections one between each stop and the next
 */
public record WrittenLine(String name, List<Stop> stops, List<Section> sections) {
  /** The statement that a stop is. A junction is the station of another line. */
  public enum Kind {
    STATION,
    HALT,
    JUNCTION,
    BOUNDARY,
    NODE
  }

  /**
   * One pair of rails. The network may have a segment for each direction, for the wrong line, and
   * for each choice of options.
   *
   * @param names those of its segments by which a planner knows it
   * @param where it is there if any of these holds
   */
  public record Track(List<String> names, List<String> segments, List<Polyhedron> where) {}

  /** A block signal for both directions, at a kilometre as it is written. */
  public record Signal(String kilometre, Polyhedron condition) {}

  /**
   * One end of a station. It has a rail for each direction if it has crossovers.
   *
   * @param open whether any line is joined to it
   * @param outward the crossover from the tracks where trains arrive to the line that leaves
   * @param inward the one from the line that arrives to the other tracks
   */
  public record StationEnd(boolean open, Optional<Track> outward, Optional<Track> inward) {
    public static final StationEnd PLAIN = new StationEnd(true, Optional.empty(), Optional.empty());

    public Stream<Track> crossovers() {
      return Stream.concat(outward.stream(), inward.stream());
    }
  }

  /** Something named on the line. Only its own stations and halts have tracks, the first first. */
  public record Stop(
      Kind kind,
      String name,
      List<Track> tracks,
      List<Signal> signals,
      StationEnd before,
      StationEnd after) {}

  /**
   * How a section meets a stop.
   *
   * @param later whether at the end that faces the later stops of the stop's own line
   * @param apart whether trains that arrive have a rail of their own there
   */
  public record Joining(boolean later, boolean apart) {}

  /**
   * The open line up to a signal, a stop, or a change of speed or gradient.
   *
   * @param tracks the first carries the direction of the list, and both where there is no second
   * @param signals at its end
   */
  public record Piece(List<Track> tracks, List<Signal> signals) {}

  public record Section(Joining start, Joining end, boolean reversible, List<Piece> pieces) {}

  /** All of them, crossovers included. */
  public Stream<Track> tracks() {
    return Stream.of(
            stops.stream().flatMap(stop -> stop.tracks.stream()),
            stops.stream().flatMap(stop -> stop.before.crossovers()),
            stops.stream().flatMap(stop -> stop.after.crossovers()),
            sections.stream()
                .flatMap(section -> section.pieces.stream())
                .flatMap(piece -> piece.tracks.stream()))
        .flatMap(some -> some);
  }
}
