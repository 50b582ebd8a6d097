package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.dsl.lowering.TrainSettings;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.problem.MessageText;
import org.railsched.dsl.rail.ResistanceDecl;
import org.railsched.dsl.rail.TractionDecl;
import org.railsched.dsl.rail.TrainKeyword;
import org.railsched.dsl.rail.TrainMember;
import org.railsched.dsl.rail.TrainProperty;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Span;

/** A train has both rates; or a mass, traction and braking; or nothing that belongs to either. */
final class DynamicsRules {
  private static final List<TrainKeyword> OF_FORCES =
      List.of(
          TrainKeyword.POWER,
          TrainKeyword.ROTATING,
          TrainKeyword.EFFICIENCY,
          TrainKeyword.RECOVERY,
          TrainKeyword.ECONOMY);

  /** A setting, with a usual value to start from. */
  private record Needed(String keyword, String value) {}

  private final ValidationContext context;
  private final TrainSettings settings;

  private DynamicsRules(ValidationContext context, TrainSettings settings) {
    this.context = context;
    this.settings = settings;
  }

  static void check(ValidationContext context, List<CheckedTrain> trains) {
    for (CheckedTrain checked : trains) {
      if (checked.settings().complete()) {
        DynamicsRules rules = new DynamicsRules(context, checked.settings());
        rules.firstOfForces().ifPresentOrElse(rules::checkForces, rules::checkRates);
      }
    }
  }

  private Optional<TrainMember> firstOfForces() {
    return Stream.<Stream<? extends TrainMember>>of(
            settings.property(TrainKeyword.MASS).stream(),
            settings.all(TractionDecl.class).stream(),
            settings.all(ResistanceDecl.class).stream(),
            OF_FORCES.stream().flatMap(keyword -> settings.property(keyword).stream()))
        .<TrainMember>flatMap(members -> members)
        .findFirst();
  }

  private void checkForces(TrainMember given) {
    List<Needed> missing = new ArrayList<>();
    if (settings.property(TrainKeyword.MASS).isEmpty()) {
      missing.add(new Needed("mass", "400t"));
    }
    if (settings.all(TractionDecl.class).isEmpty()) {
      missing.add(new Needed("traction", "300kN"));
    }
    Code code = missing.isEmpty() ? Code.MISSING_RATE : Code.MISSING_FORCES;
    if (settings.property(TrainKeyword.BRAKING).isEmpty()) {
      missing.add(new Needed("braking", "0.5m/s2"));
    }
    if (!missing.isEmpty()) {
      report(code, given, "runs by forces, and ", missing);
    }
  }

  private void checkRates() {
    Optional<TrainProperty> acceleration = settings.property(TrainKeyword.ACCELERATION);
    Optional<TrainProperty> braking = settings.property(TrainKeyword.BRAKING);
    if (acceleration.isPresent() != braking.isPresent()) {
      TrainProperty only = acceleration.or(() -> braking).orElseThrow();
      String value = SourceSpans.of(only.getValue()).in(context.files().fileOf(only).text());
      report(
          Code.MISSING_RATE,
          only,
          "",
          List.of(new Needed(braking.isEmpty() ? "braking" : "acceleration", value)));
    }
  }

  private void report(Code code, TrainMember given, String reason, List<Needed> missing) {
    String keyword = SourceSpans.keyword(given).in(context.files().fileOf(given).text());
    List<String> keywords = missing.stream().map(Needed::keyword).toList();
    int end = SourceSpans.of(given).end();
    context
        .findings()
        .add(
            code,
            given,
            "A train that has "
                + quote(keyword)
                + " "
                + reason
                + "needs "
                + MessageText.all(keywords)
                + " too"
                + (keyword.equals("braking") ? ", or 'mass' and 'traction'." : "."),
            new Fix(
                "Add " + MessageText.list(keywords, "and"),
                new Span(end, end),
                missing.stream()
                    .map(each -> " " + each.keyword + " " + each.value)
                    .collect(Collectors.joining())));
  }
}
