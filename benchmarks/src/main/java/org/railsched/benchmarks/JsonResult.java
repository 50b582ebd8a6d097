package org.railsched.benchmarks;

import com.google.gson.Gson;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railsched.model.exact.Linear;
import org.railsched.model.exact.Piece;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.model.exact.Relation;
import org.railsched.model.exact.Row;

/** The fields of a JSON result that are compared, and the time that a {@link Worker} adds. */
record JsonResult(boolean complete, List<List<JsonRow>> region, Double solvingSeconds) {
  /** One comparison of a piece. */
  record JsonRow(Map<String, String> terms, String op, String bound) {
    Row row() {
      Map<String, Rational> factors = new HashMap<>();
      terms.forEach((name, factor) -> factors.put(name, Rational.parse(factor)));
      return Row.of(
          Linear.of(factors, Rational.ZERO),
          Relation.ofSymbol(op).orElseThrow(),
          Linear.of(Rational.parse(bound)));
    }
  }

  static JsonResult parse(String json) {
    return new Gson().fromJson(json, JsonResult.class);
  }

  Region feasible() {
    return new Region(
        region.stream().map(rows -> new Piece(rows.stream().map(JsonRow::row).toList())).toList());
  }
}
