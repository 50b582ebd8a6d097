package org.railsched.formats.railml.xml;

import java.math.BigDecimal;
import java.util.Optional;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.track.Gradients;

/** What railML 2 and 3 have in common about gradients. */
public final class Slopes {
  private Slopes() {}

  /** The attribute in per mille; empty, with a note, if it is missing or no railway's. */
  public static Optional<BigDecimal> read(Element element, String attribute, ImportWarnings notes) {
    Optional<BigDecimal> slope;
    try {
      slope = element.number(attribute).filter(Slopes::isPossible);
    } catch (ImportRefusal malformed) {
      // The track is still of use to trains that feel no gradient.
      slope = Optional.empty();
    }
    if (slope.isEmpty()) {
      notes.add(RailmlTopic.NO_SLOPE, element);
    }
    return slope;
  }

  private static boolean isPossible(BigDecimal permil) {
    return permil.abs().compareTo(Gradients.STEEPEST) <= 0;
  }
}
