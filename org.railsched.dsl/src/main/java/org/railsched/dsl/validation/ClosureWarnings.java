package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.railsched.dsl.line.LineParts;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.rail.LineKeyword;
import org.railsched.dsl.rail.LineProperty;
import org.railsched.dsl.rail.LineSetting;
import org.railsched.dsl.rail.Named;
import org.railsched.dsl.rail.TrackCount;
import org.railsched.dsl.scoping.Namespace;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Span;
import org.railsched.model.Closure;
import org.railsched.model.Railway;
import org.railsched.model.route.RouteAtlas;
import org.railsched.model.route.RouteGraph;

/** Warns where one line of a double track is closed, and trains may not use the other. */
final class ClosureWarnings {
  private ClosureWarnings() {}

  /**
   * The context is that of the model as it is written, and the railway what its lines stand for.
   */
  static void check(ValidationContext context, Railway railway, LineParts parts) {
    Set<String> closed = new HashSet<>();
    railway.closures().forEach(closure -> closed.addAll(closure.segments()));
    Set<String> warned = new HashSet<>();
    for (LineParts.DoubleTrack track : parts.doubleTracks()) {
      boolean forward = !Collections.disjoint(closed, track.forward());
      if (forward == !Collections.disjoint(closed, track.backward())) {
        continue;
      }
      Set<String> used = used(railway, Set.copyOf(forward ? track.forward() : track.backward()));
      for (Closure closure : railway.closures()) {
        Optional<String> segment = closure.segments().stream().filter(used::contains).findFirst();
        if (segment.isPresent() && warned.add(closure.name())) {
          warn(
              context,
              context.symbols().declared(Namespace.CLOSURE).get(closure.name()),
              segment.get(),
              track.written());
        }
      }
    }
  }

  private static Set<String> used(Railway railway, Set<String> segments) {
    RouteAtlas atlas = RouteAtlas.of(railway.network());
    return railway.trains().stream()
        .map(atlas::routes)
        .distinct()
        .flatMap(routes -> routes.hops().stream())
        .map(RouteGraph.Hop::segment)
        .filter(segments::contains)
        .collect(Collectors.toSet());
  }

  private static void warn(
      ValidationContext context, Named closure, String segment, TrackCount track) {
    context
        .findings()
        .add(
            Code.ONE_LINE_CLOSED,
            closure,
            SourceSpans.name(closure),
            "While "
                + quote(segment)
                + " is closed, trains in that direction wait, although the other line is free. For single-line working, write 'double track reversible' "
                + context.findings().where(track, closure)
                + ".",
            context.inOneText(closure, track) ? new Fix[] {reversible(track)} : new Fix[0]);
  }

  /** A speed that follows would become that of the crossovers, so it is moved in front. */
  private static Fix reversible(TrackCount track) {
    List<LineSetting> settings = EcoreUtil2.getSiblingsOfType(track, LineSetting.class);
    Span own = SourceSpans.of(track);
    String text = SourceSpans.fileText(track);
    String title = "Make the double track reversible";
    String mended = own.in(text) + " reversible";
    return settings.stream()
        .filter(setting -> SourceSpans.of(setting).start() > own.start())
        .findFirst()
        .filter(
            next ->
                next instanceof LineProperty property && property.getKeyword() == LineKeyword.SPEED)
        .map(SourceSpans::of)
        .map(
            speed ->
                new Fix(
                    title,
                    own.to(speed),
                    speed.in(text) + text.substring(own.end(), speed.start()) + mended))
        .orElseGet(() -> new Fix(title, own, mended));
  }
}
