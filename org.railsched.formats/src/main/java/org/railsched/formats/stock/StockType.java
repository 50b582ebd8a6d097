package org.railsched.formats.stock;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railsched.dsl.syntax.NameSyntax;
import org.railsched.formats.importing.ImportedText;
import org.railsched.formats.importing.track.Metres;

/**
 * A whole train, and its text as a type.
 *
 * @param remark what the comment above it says; may be empty
 * @param length in metres
 * @param speed in km/h
 * @param braking in metres per second squared
 * @param mass in tonnes
 * @param inertia the factor on the mass for what rotates
 */
record StockType(
    StockOrigin origin,
    String remark,
    BigDecimal length,
    Optional<BigDecimal> speed,
    BigDecimal braking,
    BigDecimal mass,
    BigDecimal inertia,
    TractionCurve traction,
    RunningResistance resistance) {
  static final int MOST_IN_A_FILE = 500;

  String text(String name) {
    List<String> lines = new ArrayList<>();
    lines.add("length " + rounded(length, 3) + "m");
    speed.ifPresent(top -> lines.add("speed " + rounded(top, 3) + "km/h"));
    lines.add("braking " + rounded(braking, 4) + "m/s2");
    lines.add("mass " + rounded(mass, 3) + "t");
    if (inertia.compareTo(BigDecimal.ONE) > 0) {
      lines.add("rotating " + rounded(inertia.subtract(BigDecimal.ONE).movePointRight(2), 3) + "%");
    }
    List<BigDecimal> terms =
        List.of(resistance.constant(), resistance.linear(), resistance.square());
    if (terms.stream().anyMatch(term -> term.signum() > 0)) {
      lines.add(
          "resistance "
              + String.join(", ", terms.stream().map(StockType::force).toList())
              + " at 100km/h");
    }
    lines.add("traction " + points());
    return (remark.isEmpty() ? "" : ImportedText.comment(remark))
        + "type %s {\n\t%s\n}\n".formatted(NameSyntax.write(name), String.join("\n\t", lines));
  }

  private String points() {
    List<String> points = new ArrayList<>();
    TractionCurve corners = traction.corners();
    if (corners.points().size() == 1) {
      return force(corners.points().firstEntry().getValue());
    }
    corners
        .points()
        .forEach((at, force) -> points.add(force(force) + " at " + rounded(at, 3) + "km/h"));
    return String.join(", ", points);
  }

  private static String force(BigDecimal newtons) {
    return rounded(newtons.movePointLeft(3), 3) + "kN";
  }

  private static String rounded(BigDecimal number, int decimals) {
    return Metres.plain(number.setScale(decimals, RoundingMode.HALF_EVEN));
  }
}
