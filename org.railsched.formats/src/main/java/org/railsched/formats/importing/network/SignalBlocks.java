package org.railsched.formats.importing.network;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.NamePool;
import org.railsched.formats.importing.network.Section.Piece;
import org.railsched.formats.importing.track.TrackEnd;
import org.railsched.formats.importing.track.TrackFeature;

/**
 * Gathers the segments that hold one train between them. A block reaches from one main signal to
 * the next, over switches where the file tells the straight way.
 */
final class SignalBlocks {
  private static final BigDecimal LONG_BLOCK = BigDecimal.valueOf(15_000);

  private final NamedNetwork network;
  private final ImportWarnings notes;
  private final NamePool names = new NamePool();
  private final Map<String, List<Piece>> blocks = new LinkedHashMap<>();

  private SignalBlocks(NamedNetwork network, ImportWarnings notes) {
    this.network = network;
    this.notes = notes;
  }

  /** The blocks of several segments, by name. */
  static Map<String, List<Piece>> of(NamedNetwork network, ImportWarnings notes) {
    SignalBlocks all = new SignalBlocks(network, notes);
    Set<Section> done = new HashSet<>();
    for (Section section : network.sections()) {
      if (!done.contains(section)) {
        List<TrackEnd> backwards = straightOn(section.track.end());
        List<TrackEnd> entries = straightOn(exit(backwards));
        entries.forEach(entry -> done.add(network.at(entry)));
        all.add(entries);
      }
    }
    return all.blocks;
  }

  /** The ends by which a train enters each section, up to the next signal. */
  private static List<TrackEnd> straightOn(TrackEnd start) {
    List<TrackEnd> entries = new ArrayList<>();
    Optional<TrackEnd> entry = Optional.of(start);
    while (entry.isPresent()) {
      entries.add(entry.get());
      TrackEnd exit = exit(entries);
      entry = exit.straightOn().filter(next -> !hasSignal(exit) && !next.equals(start));
    }
    return entries;
  }

  private static TrackEnd exit(List<TrackEnd> entries) {
    TrackEnd last = entries.get(entries.size() - 1);
    return last.track().opposite(last);
  }

  private static boolean hasSignal(TrackEnd end) {
    return end.junction().marks().stream()
        .anyMatch(mark -> mark.kind() == TrackFeature.Kind.SIGNAL);
  }

  private void add(List<TrackEnd> entries) {
    if (!hasSignal(entries.get(0)) && !hasSignal(exit(entries))) {
      entries.forEach(entry -> addUnsignalled(network.at(entry)));
      return;
    }
    // A train that stands at a platform has freed the switches behind it.
    List<Section> block = new ArrayList<>();
    for (TrackEnd entry : entries) {
      Section section = network.at(entry);
      if (section.berths.isEmpty()) {
        block.add(section);
      } else {
        addWhole(block);
        block.clear();
        addWhole(List.of(section));
      }
    }
    addWhole(block);
  }

  private void addWhole(List<Section> sections) {
    if (!sections.isEmpty()) {
      addBlock(sections.get(0), sections.stream().flatMap(one -> one.pieces.stream()).toList());
    }
  }

  private void addUnsignalled(Section section) {
    List<Piece> block = new ArrayList<>();
    for (Piece piece : section.pieces) {
      if (piece.place().isEmpty()) {
        block.add(piece);
      } else if (section.pieces.size() > 1) {
        addBlock(section, List.copyOf(block));
        block.clear();
        if (section.track.length().subtract(piece.length()).compareTo(PlaceTracks.USUAL_LENGTH)
            > 0) {
          notes.add(NetworkTopic.UNSIGNALLED, section.track.origin());
        }
      }
    }
    addBlock(section, block);
  }

  private void addBlock(Section first, List<Piece> pieces) {
    if (pieces.size() > 1) {
      blocks.put(names.unique(first.name), pieces);
    }
    BigDecimal length = pieces.stream().map(Piece::length).reduce(BigDecimal.ZERO, BigDecimal::add);
    if (first.track.isMeasured() && length.compareTo(LONG_BLOCK) > 0) {
      notes.add(NetworkTopic.LONG_BLOCK, first.track.origin());
    }
  }
}
