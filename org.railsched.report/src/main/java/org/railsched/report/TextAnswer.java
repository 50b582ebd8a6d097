package org.railsched.report;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.railsched.model.Constraint;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.Source;
import org.railsched.model.check.ClashingDraft;
import org.railsched.model.check.Conflict;
import org.railsched.model.check.NearestTimetable;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Region;
import org.railsched.model.route.RouteAtlas;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.choice.LeastChoices;
import org.railsched.report.choice.Scheme;
import org.railsched.report.choice.WholeChoice;
import org.railsched.report.clockface.Itemiser;

/** A verdict for people to read in a terminal or an editor. */
public final class TextAnswer {
  static final int LINE_WIDTH = 100;
  private static final int SUMMARY_FORMULA_WIDTH = 140;

  private final Railway railway;
  private final Verdict verdict;
  private final AnswerSentences wording;
  private final FormulaText formulas;
  private final QuantityText quantities;
  private final List<String> lines = new ArrayList<>();

  private TextAnswer(Railway railway, Verdict verdict) {
    this.railway = railway;
    this.verdict = verdict;
    this.wording = new AnswerSentences(railway, verdict);
    this.formulas = new FormulaText(railway);
    this.quantities = QuantityText.of(railway);
  }

  /** The whole answer with its first timetable. Every line ends in {@code \n}. */
  public static String of(Railway railway, Verdict verdict) {
    TextAnswer answer = new TextAnswer(railway, verdict);
    answer.addAnswer();
    verdict.conflict().ifPresent(answer::addConflict);
    verdict.draft().ifPresent(answer::addClashes);
    verdict.nearest().ifPresent(answer::addNearest);
    answer.addRanges();
    verdict.schedules().stream()
        .findFirst()
        .ifPresent(first -> answer.addTimetable("Timetable", first, List.of()));
    return String.join("\n", answer.lines) + "\n";
  }

  /** One line for a status bar, without a line end. A long formula is only counted. */
  public static String summary(Railway railway, Verdict verdict) {
    AnswerSentences wording = new AnswerSentences(railway, verdict);
    StringBuilder line = new StringBuilder(wording.headline());
    if (wording.hasFormula() && wording.shown().isCurved()) {
      ShownRegion.Example first = wording.shown().examples().get(0);
      line.append(' ').append(first.speed()).append(": ").append(first.formula());
    } else if (wording.hasFormula()) {
      String formula = wording.shown().formula();
      int pieces = verdict.region().pieces().size();
      if (Terminal.width(formula) <= SUMMARY_FORMULA_WIDTH) {
        line.append(' ').append(formula);
      } else if (wording.shown().choices().filter(found -> found.all().size() > 1).isPresent()) {
        line.append(" one of ")
            .append(wording.shown().choices().get().all().size())
            .append(" choices is made, with values to suit.");
      } else if (pieces > 1) {
        line.append(" one of ").append(pieces).append(" cases holds.");
      } else {
        int conditions = verdict.region().pieces().get(0).rows().size();
        line.append(conditions == 1 ? " " + formula : " " + conditions + " conditions hold.");
      }
    }
    wording.gaps().ifPresent(gaps -> line.append(' ').append(gaps));
    List<String> blamed =
        verdict.conflict().stream()
            .flatMap(conflict -> conflict.constraints().stream())
            .map(constraint -> constraint.label().orElse(constraint.text()))
            .toList();
    if (!blamed.isEmpty()) {
      line.append(blamed.size() == 1 ? " Cannot be met: " : " In conflict: ");
      line.append(AnswerSentences.list(blamed)).append('.');
    }
    if (wording.doubt().isPresent()) {
      line.append(" (within the rounding)");
    }
    if (!RouteAtlas.detours(railway).isEmpty()) {
      line.append(" (on routes within a detour)");
    }
    if (!verdict.complete()) {
      line.append(
          verdict.status() == Verdict.Status.UNKNOWN
              ? " (search unfinished)"
              : " (partial answer)");
    }
    wording
        .unprovedCost()
        .ifPresent(
            cost -> line.append(line.charAt(line.length() - 1) == '.' ? " " : ". ").append(cost));
    return line.toString();
  }

  private void addAnswer() {
    wording.caveat().ifPresent(caveat -> lines.addAll(List.of(caveat, "")));
    lines.add(wording.headline());
    wording.doubt().ifPresent(lines::add);
    if (wording.hasFormula()) {
      if (wording.shown().isCurved()) {
        TextTable table = new TextTable("ll");
        wording.shown().examples().forEach(cut -> table.add(cut.speed() + ":", cut.formula()));
        lines.addAll(table.lines());
      } else if (wording.shown().choices().isPresent()) {
        addChoices(wording.shown().choices().get());
      } else {
        addFormula(wording.shown().region());
      }
      wording
          .declaredRanges()
          .ifPresent(ranges -> lines.add("within the declared ranges (" + ranges + ")."));
      wording.shown().choices().flatMap(LeastChoices::note).ifPresent(lines::add);
    }
    wording.gaps().ifPresent(lines::add);
    wording.kept().ifPresent(sentence -> lines.addAll(List.of("", sentence)));
    wording.detours().ifPresent(sentence -> lines.addAll(List.of("", sentence)));
    wording.accuracy().ifPresent(sentence -> lines.addAll(List.of("", sentence)));
  }

  private void addChoices(LeastChoices choices) {
    TextTable table = new TextTable("ll");
    for (WholeChoice choice : choices.shown()) {
      String formula = choice.formula(formulas);
      if (Terminal.width(formula) <= LINE_WIDTH) {
        table.add(choice.values() + ":", formula);
        continue;
      }
      String lead = choice.values() + ":";
      for (List<String> comparisons : formulas.alternatives(choice.rest())) {
        table.add(lead, (lead.isEmpty() ? "or " : "") + String.join(" and ", comparisons));
        lead = "";
      }
    }
    lines.addAll(table.lines());
    choices.remainder().forEach(line -> lines.add("  " + line));
  }

  /** On one line if it fits; else a line for each piece, or for each comparison of a long one. */
  private void addFormula(Region region) {
    String formula = formulas.explained(region);
    if (Terminal.width(formula) <= LINE_WIDTH) {
      lines.add("  " + formula);
      return;
    }
    List<List<String>> pieces = formulas.alternatives(region);
    String lead = "      ";
    for (List<String> comparisons : pieces) {
      String piece = String.join(" and ", comparisons);
      String and = pieces.size() == 1 ? "\n  and " : "\n       and ";
      lines.add(
          lead + (Terminal.width(piece) <= LINE_WIDTH ? piece : String.join(and, comparisons)));
      lead = "  or  ";
    }
  }

  private void addConflict(Conflict conflict) {
    ConflictSentences why = new ConflictSentences(railway, conflict);
    lines.add("");
    lines.add(why.lead());
    TextTable table = new TextTable("ll");
    conflict.constraints().forEach(constraint -> table.add(cited("constraint", constraint)));
    lines.addAll(table.lines());
    why.reasons().forEach(sentence -> lines.addAll(List.of("", sentence)));
  }

  private void addClashes(ClashingDraft draft) {
    RemedySentences remedies = new RemedySentences(railway);
    lines.addAll(List.of("", remedies.clashes(draft)));
    TextTable table = new TextTable("llll");
    remedies
        .rows(draft)
        .forEach(row -> table.add(row.when(), row.who(), "overlap " + row.overlap(), row.where()));
    lines.addAll(table.lines());
  }

  private void addNearest(NearestTimetable nearest) {
    RemedySentences remedies = new RemedySentences(railway);
    lines.addAll(List.of("", remedies.nearest(nearest)));
    TextTable table = new TextTable("lll");
    Iterator<String> amounts = remedies.misses(nearest).iterator();
    for (NearestTimetable.Miss miss : nearest.missed()) {
      table.add(cited("constraint", miss.constraint(), amounts.next()));
    }
    lines.addAll(table.lines());
    addTimetable("Nearest timetable", nearest.schedule(), MissedTimes.ofNearest(railway, nearest));
  }

  /** The cells for a statement of the model: where it stands, if anywhere, its text, and more. */
  private static String[] cited(String keyword, Constraint constraint, String... more) {
    List<String> cells = new ArrayList<>();
    Source source = constraint.source();
    if (source.line() > 0) {
      cells.add(source.file() + ":" + source.line());
    }
    cells.add(
        // The text of a change has its keyword.
        (constraint.origin() == Constraint.Origin.CHANGE ? "" : keyword + " ")
            + constraint.label().map(label -> label + ": ").orElse("")
            + constraint.text());
    cells.addAll(List.of(more));
    return cells.toArray(String[]::new);
  }

  private void addRanges() {
    List<String> ranges = new ArrayList<>();
    for (Parameter parameter : railway.parameters()) {
      if (parameter.fixed().isEmpty() && !Scheme.isOption(parameter)) {
        RangeText.of(railway, verdict, parameter).ifPresent(range -> ranges.add("  " + range));
      }
    }
    if (!ranges.isEmpty()) {
      lines.add("");
      lines.add(
          (ranges.size() == 1 ? "Feasible range" : "Feasible range of each parameter")
              + (verdict.complete() ? "" : " found so far")
              + (ranges.size() == 1 ? ":" : ", with the others chosen to suit:"));
      lines.addAll(ranges);
    }
  }

  private void addTimetable(String heading, Schedule schedule, List<MissedTimes> moved) {
    String values = formulas.valuation(schedule.valuation());
    int count = wording.shown().isCurved() ? 1 : verdict.schedules().size();
    String which = values.isEmpty() ? "" : " for " + values;
    WorksOutcome works = new WorksOutcome(railway, schedule);
    works.listings().forEach(listing -> addListing(listing, which));
    lines.add("");
    lines.add(heading + which + (count > 1 ? " (the first of " + count + " cases):" : ":"));
    lines.addAll(TimetableText.of(railway, schedule, moved));
    works.missing().ifPresent(missing -> lines.addAll(List.of("", missing)));
    Itemiser itemiser = new Itemiser(railway);
    PatternTables pattern = new PatternTables(railway, schedule);
    pattern.all(itemiser).forEach(listing -> addListing(listing, ""));
    pattern.summary().ifPresent(summary -> lines.addAll(List.of("", summary)));
    EnergyOutcome energy = new EnergyOutcome(railway, schedule);
    energy.listing().ifPresent(listing -> addListing(listing, ""));
    energy.summary().ifPresent(summary -> lines.addAll(List.of("", summary)));
    addWishes(schedule, itemiser);
  }

  private void addListing(PatternTables.Listing listing, String which) {
    lines.addAll(List.of("", listing.title() + which + ":"));
    lines.addAll(TextTable.of(listing).lines());
  }

  private void addWishes(Schedule schedule, Itemiser itemiser) {

    WishOutcome.summary(railway, schedule, itemiser)
        .ifPresent(summary -> lines.addAll(List.of("", summary)));
    List<List<String>> rows = new ArrayList<>();
    for (MissedTimes missed : MissedTimes.ofWishes(railway, schedule)) {
      rows.add(
          List.of(
              AnswerSentences.list(missed.names(railway)),
              missed.amount(quantities),
              missed.place(),
              quantities.delay(missed.cost()),
              String.join("  ", cited("prefer", missed.worst().aim())),
              missed.others()));
    }
    if (!rows.isEmpty()) {
      List<String> heads = List.of("train", "is", "at", "cost", "wish", "");
      lines.addAll(
          TextTable.of(new PatternTables.Listing("", "lllrll", heads, rows).trimmed()).lines());
    }
  }
}
