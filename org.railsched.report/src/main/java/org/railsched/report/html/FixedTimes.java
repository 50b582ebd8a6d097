package org.railsched.report.html;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.railsched.model.TravelTime;
import org.railsched.model.exact.Rational;
import org.railsched.model.lowering.Occupation;

/** The times of a schedule at one valuation, each listed once. */
final class FixedTimes implements SheetTimes {
  private final Map<String, Rational> valuation;
  private final Map<Rational, Integer> indexes = new LinkedHashMap<>();

  FixedTimes(Map<String, Rational> valuation) {
    this.valuation = valuation;
  }

  @Override
  public int event(Rational time) {
    return indexes.computeIfAbsent(time, key -> indexes.size());
  }

  @Override
  public int amount(TravelTime time) {
    return event(time.valueAt(valuation));
  }

  @Override
  public List<Integer> margins(Occupation hold) {
    return List.of(
        event(hold.from().minus(hold.blockedFrom())),
        event(hold.blockedUntil().minus(hold.until())));
  }

  @Override
  public boolean areFixed() {
    return true;
  }

  List<Double> list() {
    return indexes.keySet().stream().map(PictureData::drawable).toList();
  }
}
