package org.railsched.formats.railml.v3;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.track.Metres;
import org.railsched.formats.railml.xml.Element;
import org.railsched.formats.railml.xml.RailmlTopic;
import org.railsched.formats.railml.xml.Slopes;

/** Lays the gradient curves of railML 3 on the net elements. A curve rises along its location. */
final class Railml3Gradients {
  private final Railml3Topology topology;
  private final ImportWarnings notes;

  private Railml3Gradients(Railml3Topology topology, ImportWarnings notes) {
    this.topology = topology;
    this.notes = notes;
  }

  static void read(Element infrastructure, Railml3Topology topology, ImportWarnings notes) {
    Railml3Gradients reader = new Railml3Gradients(topology, notes);
    List<Element> curves = infrastructure.all("geometry", "gradientCurves", "gradientCurve");
    // The first on a piece of track counts, and the sign of those in reverse is less sure.
    curves.stream().filter(curve -> !isOnlyReverse(curve)).forEach(reader::read);
    curves.stream().filter(Railml3Gradients::isOnlyReverse).forEach(reader::read);
  }

  private static boolean isOnlyReverse(Element curve) {
    return curve.all("linearLocation").stream().allMatch(Railml3Gradients::isReverse);
  }

  private static boolean isReverse(Element location) {
    return location.is("applicationDirection", "reverse");
  }

  private void read(Element curve) {
    Optional<BigDecimal> slope = Slopes.read(curve, "gradient", notes);
    if (slope.isPresent() && !curve.text("deltaGradient").isEmpty()) {
      BigDecimal change = Slopes.read(curve, "deltaGradient", notes).orElse(BigDecimal.ZERO);
      if (change.signum() != 0) {
        notes.add(RailmlTopic.CHANGING_GRADIENT, curve);
      }
      slope = slope.map(Metres.half(change)::add);
    }
    if (slope.isPresent() && !lay(curve, slope.get(), false) && !lay(curve, slope.get(), true)) {
      notes.add(RailmlTopic.UNPLACED, curve);
    }
  }

  /** Lays it by its locations on the imported elements, or by those on coarser ones. */
  private boolean lay(Element curve, BigDecimal slope, boolean coarse) {
    boolean placed = false;
    boolean reverse = isOnlyReverse(curve);
    for (Element location : curve.all("linearLocation")) {
      for (Element part : location.all("associatedNetElement")) {
        if (isReverse(location) == reverse
            && topology.declares(part)
            && topology.element(curve, part).isEmpty() == coarse) {
          for (NetElement.Span span : topology.spans(curve, part)) {
            int sense = coarse ? senseByMileage(part, span) : sense(curve, part, span);
            placed |= fill(curve, span, slope, reverse ? -sense : sense);
          }
        }
      }
    }
    if (placed && reverse) {
      notes.add(RailmlTopic.REVERSE_GRADIENT, curve);
    }
    return placed;
  }

  /** 1 if the location runs as the element does, and -1 if against it. */
  private int sense(Element curve, Element part, NetElement.Span span) {
    if (part.isTrue("keepsOrientation") && span.sense() < 0) {
      notes.add(RailmlTopic.GRADIENT_DIRECTION, curve);
    }
    return part.isFalse("keepsOrientation") || span.sense() < 0 ? -1 : 1;
  }

  /** Only the mileage tells how a fine element lies in a coarse one; 0 if it does not. */
  private static int senseByMileage(Element part, NetElement.Span span) {
    return part.isFalse("keepsOrientation") ? 0 : span.sense();
  }

  private boolean fill(Element curve, NetElement.Span span, BigDecimal slope, int sense) {
    if (sense == 0 || !span.on().isMeasured()) {
      return false;
    }
    BigDecimal differing =
        span.on().gradients().fill(span.from(), span.to(), sense > 0 ? slope : slope.negate());
    if (differing.compareTo(BigDecimal.ONE) > 0) {
      notes.add(RailmlTopic.SECOND_GRADIENT, curve);
    }
    return true;
  }
}
