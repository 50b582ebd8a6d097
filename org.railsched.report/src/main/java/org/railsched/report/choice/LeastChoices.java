package org.railsched.report.choice;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Region;
import org.railsched.report.FormulaText;

/**
 * A region by its choices, without any that another beats. Within the {@link #limits}, the region
 * is the union of {@link #all} of them.
 */
public final class LeastChoices {
  private static final int MOST_SHOWN = 24;

  private final Railway railway;
  private final List<Parameter> wholes;
  private final List<String> names;
  private final ChoiceRanges whole;
  private final Polyhedron limits;
  private final Map<ChoiceRanges, Region> boxes;
  private final boolean optionsOnlyHelp;
  private final List<WholeChoice> all;

  private LeastChoices(Railway railway, List<Parameter> wholes, Region region) {
    this.railway = railway;
    this.wholes = wholes;
    this.names = wholes.stream().map(Parameter::variable).toList();
    this.whole = ChoiceRanges.of(wholes);
    ChoiceCover cover =
        new ChoiceCover(wholes, region.pieces(), railway.domain().fix(railway.fixedValues()));
    this.limits = cover.limits();
    this.boxes = cover.boxes();
    this.optionsOnlyHelp = options().noneMatch(this::isEverBoundedAbove);
    List<String> options = options().mapToObj(names::get).toList();
    Comparator<WholeChoice> order =
        Comparator.comparingLong(
            choice -> options.stream().filter(name -> !choice.corner().get(name).isZero()).count());
    for (Parameter each : wholes) {
      Comparator<WholeChoice> rising =
          Comparator.comparing(choice -> choice.corner().get(each.variable()));
      order = order.thenComparing(Scheme.isOption(each) ? rising.reversed() : rising);
    }
    this.all = boxes.keySet().stream().map(this::choice).sorted(order).toList();
  }

  /** Empty if the region would not read better so. */
  public static Optional<LeastChoices> of(Railway railway, Region region) {
    Set<String> used = new HashSet<>();
    region.pieces().stream()
        .flatMap(piece -> piece.rows().stream())
        .forEach(row -> used.addAll(row.expression().terms().keySet()));
    List<Parameter> wholes =
        Scheme.open(railway).stream()
            .filter(each -> Scheme.isOption(each) || used.contains(each.variable()))
            .toList();
    boolean options = wholes.stream().anyMatch(Scheme::isOption);
    if (used.isEmpty()
        || (!options && (wholes.isEmpty() || wholes.size() == used.size()))
        || wholes.stream().anyMatch(LeastChoices::isHuge)) {
      return Optional.empty();
    }
    return Optional.of(new LeastChoices(railway, wholes, region))
        .filter(found -> !found.all.isEmpty())
        .filter(found -> options || (found.all.size() <= MOST_SHOWN && found.namesAny()));
  }

  private static boolean isHuge(Parameter whole) {
    return whole.high().orElseThrow().compareTo(Rational.of(Integer.MAX_VALUE)) > 0;
  }

  private boolean namesAny() {
    return boxes.keySet().stream().anyMatch(box -> !box.equals(whole));
  }

  private IntStream options() {
    return IntStream.range(0, wholes.size()).filter(i -> Scheme.isOption(wholes.get(i)));
  }

  private boolean isEverBoundedAbove(int i) {
    return boxes.keySet().stream().anyMatch(box -> box.high(i) < whole.high(i));
  }

  private boolean isEverBoundedBelow(int i) {
    return boxes.keySet().stream().anyMatch(box -> box.low(i) > whole.low(i));
  }

  private WholeChoice choice(ChoiceRanges box) {
    Map<String, Rational> corner = new LinkedHashMap<>();
    List<String> with = new ArrayList<>();
    List<String> without = new ArrayList<>();
    for (int i = 0; i < wholes.size(); i++) {
      String name = FormulaText.name(wholes.get(i));
      boolean option = Scheme.isOption(wholes.get(i));
      boolean burden = !option && isEverBoundedAbove(i) && !isEverBoundedBelow(i);
      boolean named = box.low(i) > whole.low(i) || box.high(i) < whole.high(i);
      corner.put(names.get(i), Rational.of(burden ? box.high(i) : box.low(i)));
      if (option && named) {
        (box.low(i) > 0 ? with : without).add(name);
      } else if (!option && (named || burden || wholes.size() == 1)) {
        with.add(span(name, box, i, burden));
      }
    }
    return new WholeChoice(
        words(with, without, box), box.rows(names, whole), corner, boxes.get(box));
  }

  private String span(String name, ChoiceRanges box, int i, boolean burden) {
    if (box.low(i) == box.high(i)) {
      return name + " = " + box.low(i);
    }
    if (box.high(i) == whole.high(i) && !burden) {
      return name + " >= " + box.low(i);
    }
    return (box.low(i) == whole.low(i) ? "" : box.low(i) + " <= ") + name + " <= " + box.high(i);
  }

  private String words(List<String> with, List<String> without, ChoiceRanges box) {
    if (with.isEmpty() && without.isEmpty()) {
      return optionsOnlyHelp && options().count() > 0 ? Scheme.NO_OPTION : "with any choice";
    }
    if (without.isEmpty()) {
      return "with " + Scheme.list(with, "and");
    }
    boolean allOthers = without.size() > 2 && options().allMatch(i -> box.low(i) == box.high(i));
    if (with.isEmpty()) {
      return allOthers ? Scheme.NO_OPTION : "without " + Scheme.list(without, "or");
    }
    return "with %s, without %s"
        .formatted(
            Scheme.list(with, "and"), allOthers ? "other options" : Scheme.list(without, "or"));
  }

  /** Those with the fewest options first. */
  public List<WholeChoice> all() {
    return all;
  }

  public List<WholeChoice> shown() {
    return all.subList(0, Math.min(all.size(), MOST_SHOWN));
  }

  /** Whether every choice works, whatever the other parameters are. */
  public boolean isEverything() {
    return limits.rows().isEmpty() && Region.EVERYTHING.equals(boxes.get(whole));
  }

  /** What holds beside each choice, such as a budget. */
  public Polyhedron limits() {
    return limits;
  }

  /** The lines that go on from the {@link #shown} choices, as part of the same sentence. */
  public List<String> remainder() {
    List<String> lines = new ArrayList<>();
    int more = all.size() - shown().size();
    if (more > 0) {
      lines.add("or with %d more %s, not shown".formatted(more, more == 1 ? "choice" : "choices"));
    }
    if (!limits.rows().isEmpty()) {
      lines.add("and in each case " + new FormulaText(railway).explained(limits));
    }
    return lines;
  }

  /** How to read the options that a line leaves out; empty if there are none. */
  public Optional<String> note() {
    if (all.stream().allMatch(choice -> options().allMatch(i -> names(choice, i)))) {
      return Optional.empty();
    }
    return Optional.of(
        optionsOnlyHelp
            ? "Each line also holds with further options."
            : "An option that a line does not name may be taken or not.");
  }

  private boolean names(WholeChoice choice, int i) {
    return choice.condition().rows().stream()
        .anyMatch(row -> row.expression().terms().containsKey(names.get(i)));
  }

  /** Such as {@code with n >= 1: interval >= 42; with n >= 2: interval >= 21}. */
  public String joined() {
    FormulaText formulas = new FormulaText(railway);
    return Stream.concat(
            shown().stream().map(choice -> choice.values() + ": " + choice.formula(formulas)),
            remainder().stream())
        .collect(Collectors.joining("; "));
  }
}
