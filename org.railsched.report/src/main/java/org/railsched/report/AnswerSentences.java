package org.railsched.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.railsched.model.Railway;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.check.Conflict;
import org.railsched.model.check.Objective;
import org.railsched.model.check.Optimum;
import org.railsched.model.check.Verdict;
import org.railsched.model.dynamics.Accuracy;
import org.railsched.model.exact.Extremum;
import org.railsched.model.exact.Interval;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.route.RouteAtlas;
import org.railsched.report.choice.LeastChoices;
import org.railsched.report.choice.Scheme;

/**
 * The sentences of an answer, which the text and the report share. None claims more than is proved.
 */
public final class AnswerSentences {
  private static final int MOST_NAMES = 8;

  private final Railway railway;
  private final Verdict verdict;
  private final FormulaText formulas;
  private final QuantityText quantities;
  private final ShownRegion shown;

  public AnswerSentences(Railway railway, Verdict verdict) {
    this.railway = railway;
    this.verdict = verdict;
    this.formulas = new FormulaText(railway);
    this.quantities = QuantityText.of(railway);
    this.shown = new ShownRegion(railway, verdict);
  }

  public ShownRegion shown() {
    return shown;
  }

  /** Whether the {@link #headline} leads up to the region's formula. */
  public boolean hasFormula() {
    return verdict.status() == Verdict.Status.FEASIBLE
        && verdict.optimum().isEmpty()
        && verdict.region().pieces().stream().noneMatch(piece -> piece.rows().isEmpty())
        && shown.choices().filter(LeastChoices::isEverything).isEmpty();
  }

  /** The answer in a sentence, or the start of one if there is a formula. */
  public String headline() {
    String sentence =
        switch (verdict.status()) {
          case UNKNOWN -> "it is not known whether a schedule exists.";
          case INFEASIBLE -> "no schedule exists" + forAnyValue() + ".";
          case FEASIBLE -> verdict.optimum().map(this::optimum).orElseGet(this::feasible);
        };
    if (railway.fixedValues().isEmpty()) {
      return Character.toUpperCase(sentence.charAt(0)) + sentence.substring(1);
    }
    return "With " + formulas.valuation(railway.fixedValues()) + ", " + sentence;
  }

  private List<String> freeNames() {
    return railway.parameters().stream()
        .filter(parameter -> parameter.fixed().isEmpty())
        .map(FormulaText::name)
        .toList();
  }

  private String forAnyValue() {
    return freeNames().isEmpty() ? "" : " for any allowed value of " + list(freeNames());
  }

  private String feasible() {
    if (hasFormula()) {
      if (shown.isCurved()) {
        return "a schedule exists in a region with a curved edge, for example when";
      }
      String exactly = shown.isRounded() ? "when" : "exactly when";
      return "a schedule exists " + (verdict.complete() ? exactly : "at least when");
    }
    return "a schedule exists"
        + (freeNames().isEmpty() ? "" : " for every allowed value of " + list(freeNames()))
        + ".";
  }

  private String optimum(Optimum optimum) {
    Objective objective = optimum.objective();
    String name = Terminal.harmless(objective.text());
    boolean speed = isSpeed(objective);
    boolean large = objective.maximize() != speed;
    if (optimum.best().isUnbounded()) {
      return speed
          ? "there is no lowest " + name + ": a schedule exists at speeds as low as you like."
          : "there is no %s %s: it is unbounded, and can be as %s as you like."
              .formatted(large ? "greatest" : "least", name, large ? "large" : "small");
    }
    Rational best = optimum.best().value().orElseThrow();
    String value = value(best, objective, !objective.maximize(), far -> works(optimum, best, far));
    String scheme =
        verdict.schedules().stream()
            .findFirst()
            .flatMap(first -> Scheme.of(railway, first.valuation()))
            .map(words -> ", " + words)
            .orElse("");
    if (Scheme.isPrice(railway, objective)) {
      return "the cheapest%s is %s%s."
          .formatted(verdict.complete() ? "" : " found so far", value, scheme);
    }
    if (!verdict.complete()) {
      return optimum.best().attained()
          ? "the best found so far is %s = %s%s.".formatted(name, value, scheme)
          : "the best found so far is %s as close to %s as you like, but %s it."
              .formatted(name, value, large ? "below" : "above");
    }
    return optimum.best().attained()
        ? "the %s possible %s is %s%s.".formatted(large ? "greatest" : "least", name, value, scheme)
        : "there is no %s %s: it can come as close to %s as you like, but that is not attained."
            .formatted(large ? "greatest" : "least", name, value);
  }

  private static boolean isSpeed(Objective objective) {
    return objective.unit().dimension() == Unit.Dimension.SPEED;
  }

  /** Whether it is proved that all values between the best and a worse one have a schedule. */
  private boolean works(Optimum optimum, Rational best, Rational worse) {
    LinearExpression expression = optimum.objective().expression();
    Polyhedron between =
        new Interval(Extremum.of(best.min(worse), false), Extremum.of(best.max(worse), false))
            .rows(expression);
    LinearConstraint there =
        LinearConstraint.of(expression, Relation.EQUAL, LinearExpression.of(worse));
    return verdict.complete()
        && !railway.domain().and(there).isEmpty()
        && optimum.gaps().stream().allMatch(gap -> gap.rows(expression).and(between).isEmpty());
  }

  /** Where it is rounded, then upwards or downwards in the objective's expression. */
  private String value(
      Rational value, Objective objective, boolean up, Predicate<Rational> holdsUpTo) {
    Rational near =
        SafeRounding.appliesTo(railway) ? SafeRounding.rounded(value, objective.unit(), up) : value;
    return (near.equals(value) ? "" : "about ")
        + quantitiesOf(objective).bound(near, objective.unit(), up, holdsUpTo);
  }

  private QuantityText quantitiesOf(Objective objective) {
    return quantities.forValuesOf(
        railway.parameters().stream()
            .filter(parameter -> !objective.gain().coefficient(parameter.variable()).isZero())
            .toList());
  }

  /**
   * The values worse than the optimum that have no schedule either, if there are any. Of a price
   * there always are, and they tell nothing.
   */
  public Optional<String> gaps() {
    return verdict
        .optimum()
        .filter(
            optimum -> !optimum.gaps().isEmpty() && !Scheme.isPrice(railway, optimum.objective()))
        .map(this::gaps);
  }

  private String gaps(Optimum optimum) {
    Objective objective = optimum.objective();
    String name = Terminal.harmless(objective.text());
    List<String> ranges = new ArrayList<>();
    // Only sums with whole factors have whole values.
    boolean whole =
        railway.wholes().names().containsAll(objective.gain().terms().keySet())
            && objective.gain().constant().isWhole()
            && objective.gain().terms().values().stream().allMatch(Rational::isWhole);
    optimum.gaps().stream()
        .map(gap -> whole ? RangeText.wholePart(gap).orElse(gap) : gap)
        .forEach(
            gap ->
                ranges.add(RangeText.ofGap(gap, name, objective.unit(), quantitiesOf(objective))));
    if (isSpeed(objective)) {
      Collections.reverse(ranges);
    }
    return "Some %s values fail too: no schedule exists for %s."
        .formatted(
            objective.maximize() != isSpeed(objective) ? "smaller" : "larger",
            String.join(", nor for ", ranges));
  }

  /** How far the times may be off; empty if they are exact. */
  public Optional<String> accuracy() {
    String rounded =
        SafeRounding.appliesTo(railway) && verdict.status() == Verdict.Status.FEASIBLE
            ? " Bounds are rounded to the safe side; the JSON result has them exactly."
            : "";
    Optional<Rational> share = RunningAccuracy.share(railway);
    return Accuracy.of(railway)
        .map(
            seconds ->
                "With %s, the time between two stops may be up to %s too long%s, but never too short.%s"
                    .formatted(
                        share.isPresent()
                            ? "forces, which are integrated in small steps"
                            : "acceleration and braking",
                        quantities.exact(seconds, Unit.SECOND),
                        share
                            .map(part -> " (or " + ValueText.percentage(part) + " if that is more)")
                            .orElse(""),
                        rounded));
  }

  /** That there may be a schedule at the true running times; empty if nothing suggests that. */
  public Optional<String> doubt() {
    return Optional.of(
            "This \"no\" lies within the rounding of the running times: the real trains may just make it.")
        .filter(any -> RunningAccuracy.coversTheMiss(railway, verdict));
  }

  /** Which trains keep the routes and times of a stored timetable; empty if none was given. */
  public Optional<String> kept() {
    return verdict
        .kept()
        .map(
            kept ->
                "Kept as planned, with their routes and times: %s.%s"
                    .formatted(
                        list(kept.trains()),
                        kept.strangers().isEmpty()
                            ? ""
                            : " Not kept, since the model has no such train: "
                                + list(kept.strangers())
                                + "."));
  }

  /** Which routes did not count; empty if all did. */
  public Optional<String> detours() {
    Map<Rational, List<String>> trains = new TreeMap<>();
    RouteAtlas.detours(railway)
        .forEach(
            (train, metres) -> trains.computeIfAbsent(metres, key -> new ArrayList<>()).add(train));
    List<String> parts = new ArrayList<>();
    trains.forEach(
        (metres, names) -> parts.add(ValueText.of(metres, Unit.METRE) + " for " + list(names)));
    return parts.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Only routes within a detour count: %s. A longer 'detour' may allow more."
                .formatted(String.join("; ", parts)));
  }

  /** What a partial answer leaves open; empty if the answer is complete. */
  public Optional<String> caveat() {
    return verdict
        .incomplete()
        .map(
            why ->
                (verdict.status() == Verdict.Status.UNKNOWN ? "Unknown: " : "Partial answer: ")
                    + switch (why) {
                      case STOPPED -> "the search was stopped early. ";
                      case OUT_OF_MEMORY -> "the search ran out of memory. ";
                      case INEXACT -> "the back end could not vouch for a whole answer. ";
                    }
                    + leftOpen())
        .or(this::unprovedCost);
  }

  /** The cost that was reached and its bound, if a cheaper timetable may exist. */
  public Optional<String> unprovedCost() {
    return verdict.schedules().stream()
        .filter(schedule -> schedule.cost().isPresent() && schedule.costBound().isPresent())
        .findFirst()
        .map(
            schedule ->
                "Stopped before the least cost was proved: the timetable costs %s, and none can cost less than %s."
                    .formatted(
                        quantities.delay(schedule.cost().orElseThrow()),
                        quantities.delay(schedule.costBound().orElseThrow())));
  }

  private String leftOpen() {
    if (verdict.status() == Verdict.Status.UNKNOWN) {
      return "No schedule was found, but there may be one.";
    }
    if (verdict.optimum().isEmpty()) {
      return "The values given are proved to work; others may work too.";
    }
    Objective objective = verdict.optimum().get().objective();
    return verdict
        .optimum()
        .get()
        .bound()
        .map(
            bound ->
                "A better value may exist, but it is proved that %s %s %s."
                    .formatted(
                        Scheme.isPrice(railway, objective)
                            ? "the price"
                            : Terminal.harmless(objective.text()),
                        objective.maximize() != isSpeed(objective) ? "<=" : ">=",
                        value(bound, objective, objective.maximize(), any -> true)))
        .orElse("A better value may exist; no bound is proved.");
  }

  /** The declared ranges that say more than "not negative", if there are any. */
  public Optional<String> declaredRanges() {
    List<String> ranges =
        railway.parameters().stream()
            .filter(parameter -> parameter.fixed().isEmpty() && !Scheme.isOption(parameter))
            .filter(parameter -> parameter.high().isPresent() || parameter.low().signum() > 0)
            .map(parameter -> RangeText.declared(railway, parameter))
            .toList();
    return ranges.isEmpty() ? Optional.empty() : Optional.of(String.join(", ", ranges));
  }

  /** Why the trains cannot meet the constraints, if that is known. */
  public Optional<String> contention(Conflict conflict) {
    return new ConflictSentences(railway, conflict)
        .reasons().stream().reduce((one, other) -> one + " " + other);
  }

  /** Such as {@code a, b and c}; a long list is cut short, and says so. */
  public static String list(List<String> names) {
    List<String> shown = new ArrayList<>(names);
    if (shown.size() > MOST_NAMES + 1) {
      shown = new ArrayList<>(names.subList(0, MOST_NAMES));
      shown.add((names.size() - MOST_NAMES) + " more");
    }
    int last = shown.size() - 1;
    return Terminal.harmless(
        last < 1
            ? String.join("", shown)
            : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last));
  }
}
