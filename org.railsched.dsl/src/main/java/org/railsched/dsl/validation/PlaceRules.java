package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.problem.MessageText;
import org.railsched.dsl.rail.Named;
import org.railsched.dsl.rail.NodeDecl;
import org.railsched.dsl.rail.NodeRef;
import org.railsched.dsl.rail.Oneway;
import org.railsched.dsl.rail.PlaceDecl;
import org.railsched.dsl.rail.SegmentDecl;
import org.railsched.dsl.rail.SegmentGradient;
import org.railsched.dsl.rail.SegmentRef;
import org.railsched.dsl.rail.Side;
import org.railsched.dsl.scoping.Symbols;
import org.railsched.dsl.syntax.NameSyntax;
import org.railsched.dsl.syntax.SourceSpans;

/**
 * A segment is a track of at most one place, and its direction and its gradient are given from one
 * of its own ends.
 */
final class PlaceRules {
  private final ValidationContext context;
  private final Symbols symbols;
  private boolean sound = true;

  PlaceRules(ValidationContext context) {
    this.context = context;
    this.symbols = context.symbols();
  }

  /**
   * Whether trains can be routed.
   *
   * @param joined whether every segment has its two ends
   */
  boolean check(boolean joined) {
    sound = symbols.duplicates().stream().noneMatch(PlaceDecl.class::isInstance);
    Map<Named, PlaceDecl> owners = new HashMap<>();
    for (PlaceDecl place : context.files().declarations(PlaceDecl.class)) {
      place.getTracks().forEach(track -> checkTrack(place, track, owners));
    }
    if (joined) {
      for (SegmentDecl segment : context.files().declarations(SegmentDecl.class)) {
        EcoreUtil2.typeSelect(segment.getProperties(), Oneway.class)
            .forEach(
                oneway ->
                    checkEnd(
                        segment,
                        oneway.getEntry(),
                        Code.ONEWAY_END,
                        "No train can enter %s at %s"));
        EcoreUtil2.typeSelect(segment.getProperties(), SegmentGradient.class)
            .forEach(
                slope ->
                    checkEnd(
                        segment,
                        slope.getFoot(),
                        Code.GRADIENT_END,
                        "The gradient of %s cannot count from %s"));
      }
    }
    return sound;
  }

  private void checkTrack(PlaceDecl place, SegmentRef track, Map<Named, PlaceDecl> owners) {
    Optional<Named> segment = symbols.resolve(track);
    Optional<PlaceDecl> earlier = segment.map(known -> owners.putIfAbsent(known, place));
    sound &= segment.isPresent() && earlier.isEmpty();
    earlier
        .filter(other -> other.equals(place) || !other.getName().equals(place.getName()))
        .ifPresent(
            other ->
                context
                    .findings()
                    .add(
                        Code.PLACE_TRACKS,
                        track,
                        "The segment "
                            + quote(symbols.nameIn(track))
                            + " is already a track of "
                            + quote(other.getName())
                            + ", "
                            + context.findings().where(other, track)
                            + (other.equals(place)
                                ? "."
                                : ". A segment belongs to at most one place.")));
  }

  /** The fault takes the names of the segment and of the node. */
  private void checkEnd(SegmentDecl segment, NodeRef entry, Code code, String fault) {
    List<String> ends =
        symbols.usesOf(segment).stream()
            .filter(use -> use.eContainer() instanceof Side)
            .map(use -> EcoreUtil2.getContainerOfType(use, NodeDecl.class).getName())
            .toList();
    String name = symbols.nameIn(entry);
    if (!ends.contains(name)) {
      sound = false;
      if (symbols.resolve(entry).isPresent()) {
        context
            .findings()
            .add(
                code,
                entry,
                fault.formatted(quote(segment.getName()), quote(name))
                    + ": its ends are at "
                    + MessageText.all(ends)
                    + ".",
                ends.stream()
                    .map(end -> Fix.changeTo(SourceSpans.of(entry), NameSyntax.write(end)))
                    .toArray(Fix[]::new));
      }
    }
  }
}
