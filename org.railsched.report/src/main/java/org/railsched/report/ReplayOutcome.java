package org.railsched.report;

import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import org.railsched.model.Diagnostic;
import org.railsched.model.Source;
import org.railsched.model.schedule.Violation;

/**
 * What replaying a result's schedules showed, as text and as JSON.
 *
 * @param replays for each schedule, the rules that it breaks
 */
public record ReplayOutcome(List<List<Violation>> replays, QuantityText quantities) {
  public boolean legal() {
    return replays.stream().allMatch(List::isEmpty);
  }

  public String text() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < replays.size(); i++) {
      List<Violation> violations = replays.get(i);
      text.append("Schedule ").append(i + 1);
      text.append(violations.isEmpty() ? " is legal.\n" : " is illegal:\n");
      for (Violation violation : violations) {
        String place = violation.source().equals(Source.NONE) ? "" : violation.source() + ": ";
        text.append(
                Terminal.harmless("  " + place + message(violation) + " [" + rule(violation) + "]"))
            .append('\n');
      }
    }
    return text.toString();
  }

  /** With the warnings about the model. */
  public String json(Collection<Diagnostic> diagnostics) {
    return Json.document(
        out -> {
          Diagnostics.write(out, diagnostics);
          out.name("legal").value(legal());
          out.name("schedules").beginArray();
          for (List<Violation> replay : replays) {
            out.beginObject().name("legal").value(replay.isEmpty());
            out.name("violations").beginArray();
            for (Violation violation : replay) {
              Json.object(out, fields -> write(fields, violation));
            }
            out.endArray().endObject();
          }
          out.endArray();
        });
  }

  private void write(JsonWriter out, Violation violation) throws IOException {
    out.name("rule").value(rule(violation));
    out.name("message").value(message(violation));
    if (!violation.source().equals(Source.NONE)) {
      out.name("file").value(violation.source().file());
      out.name("line").value(violation.source().line());
    }
  }

  /** Never rounded, since a rule can be broken by less than a second. */
  public String message(Violation violation) {
    return violation
        .phrase()
        .text(
            moment -> quantities.exact(moment, quantities.momentUnit()),
            span -> quantities.exact(span, quantities.durationUnit()));
  }

  public static String rule(Violation violation) {
    return violation.rule().name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
