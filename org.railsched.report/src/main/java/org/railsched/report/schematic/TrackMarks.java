package org.railsched.report.schematic;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;

/**
 * What stands out in a schematic.
 *
 * @param contended where trains get in each other's way
 * @param chosen the values of the options in the variant that is shown
 * @param wording says in a tooltip where something optional is there
 */
public record TrackMarks(
    List<TrackFault> faults,
    Set<DrawnPart> route,
    Set<DrawnPart> contended,
    Map<String, Rational> chosen,
    Function<Region, String> wording) {
  /** For a text that is being written. */
  public static TrackMarks of(
      List<TrackFault> faults, Set<DrawnPart> route, Map<String, Rational> chosen) {
    return new TrackMarks(faults, route, Set.of(), chosen, where -> "if " + where);
  }
}
