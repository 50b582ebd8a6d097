package org.railsched.formats.osm.graph;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.NamePool;
import org.railsched.formats.importing.Origin;
import org.railsched.formats.importing.track.Gradients;
import org.railsched.formats.osm.read.OsmElement;

/** Reads a way's {@code incline} tag. */
public final class InclineTag {
  private static final Pattern VALUE =
      Pattern.compile("([+-]?(?:\\d{1,3}(?:[.,]\\d{1,20})?|\\.\\d{1,20})) ?([%\u2030\u00B0]?)");

  /** In per mille. A steeper one without a rack is likely to be per mille, tagged as per cent. */
  private static final BigDecimal STEEPEST_BY_ADHESION = BigDecimal.valueOf(80);

  private InclineTag() {}

  /** The rise in per mille as the way is drawn; empty, with a note, if the tag leaves a doubt. */
  public static Optional<BigDecimal> of(OsmElement way, Origin origin, ImportWarnings notes) {
    String tag = NamePool.clean(way.tag("incline")).replace('\u2212', '-');
    if (tag.isEmpty()) {
      return Optional.empty();
    }
    Optional<BigDecimal> permil = tag.equals("no") ? Optional.of(BigDecimal.ZERO) : permil(tag);
    if (permil.isEmpty()) {
      boolean vague = way.is("incline", "up", "down", "up/down", "yes");
      notes.add(vague ? OsmTopic.UNMEASURED_INCLINE : OsmTopic.UNREADABLE_INCLINE, origin);
      return permil;
    }
    boolean hauled = !way.is("rack", "", "no") || way.is("railway", "funicular");
    if (permil.get().abs().compareTo(hauled ? Gradients.STEEPEST : STEEPEST_BY_ADHESION) > 0) {
      notes.add(OsmTopic.STEEP_INCLINE, origin);
      return Optional.empty();
    }
    if (permil.get().signum() != 0) {
      notes.add(OsmTopic.INCLINE, origin);
    }
    return permil;
  }

  private static Optional<BigDecimal> permil(String tag) {
    Matcher value = VALUE.matcher(tag);
    if (!value.matches()) {
      return Optional.empty();
    }
    BigDecimal number = new BigDecimal(value.group(1).replace(',', '.'));
    return switch (value.group(2)) {
      case "%" -> Optional.of(number.movePointRight(1));
      case "\u2030" -> Optional.of(number);
      case "\u00B0" ->
          Optional.of(number.doubleValue())
              .filter(degrees -> Math.abs(degrees) < 90)
              .map(degrees -> BigDecimal.valueOf(1000 * StrictMath.tan(Math.toRadians(degrees))))
              .map(rise -> rise.setScale(3, RoundingMode.HALF_EVEN));
      // The map counts in per cent and railways in per mille, so a bare number may be either.
      default -> Optional.of(number).filter(bare -> bare.signum() == 0);
    };
  }
}
