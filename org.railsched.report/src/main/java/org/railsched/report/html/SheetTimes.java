package org.railsched.report.html;

import java.util.List;
import org.railsched.model.TravelTime;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Occupation;

/** Gives each time that a {@link SheetData} needs an index in the list that goes with it. */
interface SheetTimes {
  /** An arrival or departure of the sheet's schedule. */
  int event(Rational time);

  /** A time that depends on the parameters alone. */
  int amount(TravelTime time);

  /** What follows the two events in a {@code Hold} of {@code types.d.ts}. */
  List<Integer> margins(Occupation hold);

  /** Whether the times are those of one valuation, and so have speeds to show. */
  boolean areFixed();
}
