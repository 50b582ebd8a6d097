package org.railsched.report.html;

import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.railsched.model.Constraint;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.check.ClashingDraft;
import org.railsched.model.check.Conflict;
import org.railsched.model.check.NearestTimetable;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Region;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.AnswerSentences;
import org.railsched.report.ConflictSentences;
import org.railsched.report.EnergyOutcome;
import org.railsched.report.FormulaText;
import org.railsched.report.PatternTables;
import org.railsched.report.RangeText;
import org.railsched.report.RemedySentences;
import org.railsched.report.ShownRegion;
import org.railsched.report.WishOutcome;
import org.railsched.report.WorksOutcome;
import org.railsched.report.choice.LeastChoices;
import org.railsched.report.choice.Scheme;
import org.railsched.report.clockface.Itemiser;

/** The top of the report: the answer in words and as a formula, or why there is no schedule. */
final class AnswerSection {
  private static final int LONGEST_SENTENCE = 150;
  private static final int LONGEST_LINE = 100;

  private final Railway railway;
  private final Verdict verdict;
  private final AnswerSentences wording;
  private final FormulaText formulas;
  private final Markup html = new Markup();

  AnswerSection(Railway railway, Verdict verdict, AnswerSentences wording) {
    this.railway = railway;
    this.verdict = verdict;
    this.wording = wording;
    this.formulas = new FormulaText(railway);
  }

  Markup markup() {
    html.add(
        switch (verdict.status()) {
          case INFEASIBLE -> "<section id=answer class=no><p class=status>✕ No schedule</p>\n";
          case UNKNOWN -> "<section id=answer class=open><p class=status>? Unknown</p>\n";
          case FEASIBLE ->
              !verdict.endedEarly()
                  ? "<section id=answer class=yes><p class=status>✓ Feasible</p>\n"
                  : "<section id=answer class=open><p class=status>! Feasible, unfinished</p>\n";
        });
    ShownRegion shown = wording.shown();
    boolean straight = wording.hasFormula() && !shown.isCurved();
    Optional<LeastChoices> choices = straight ? shown.choices() : Optional.empty();
    String words = choices.isEmpty() ? "" : " one of these holds.";
    html.add(
        "<h2>{}{}</h2>\n",
        wording.headline(),
        straight && choices.isEmpty() ? inWords(shown.region()) : words);
    wording.caveat().ifPresent(caveat -> html.add("<p><strong>{}</strong></p>\n", caveat));
    wording.doubt().ifPresent(doubt -> html.add("<p><strong>{}</strong></p>\n", doubt));
    if (choices.isPresent()) {
      html.add("<p class='formula by-comparison'>");
      choices
          .get()
          .shown()
          .forEach(
              choice ->
                  html.add("<span>{}: {}</span> ", choice.values(), choice.formula(formulas)));
      choices.get().remainder().forEach(line -> html.add("<span>{}</span> ", line));
      html.add("</p>\n");
      choices.get().note().ifPresent(note -> html.add("<p class=note>{}</p>\n", note));
    } else if (straight) {
      addFormula(shown.region());
    } else if (wording.hasFormula()) {
      html.add("<p class='formula by-comparison'>");
      shown.examples().forEach(cut -> html.add("<span>{}: {}</span> ", cut.speed(), cut.formula()));
      html.add("</p>\n");
    }
    // Of several cases, each has a cost of its own.
    if (verdict.schedules().size() == 1) {
      addCost(verdict.schedules().get(0));
    }
    verdict.conflict().ifPresent(this::addConflict);
    verdict.draft().ifPresent(this::addClashes);
    verdict.nearest().ifPresent(this::addNearest);
    wording.gaps().ifPresent(gaps -> html.add("<p><strong>{}</strong></p>\n", gaps));
    addRanges();
    wording.kept().ifPresent(sentence -> html.add("<p class=note>{}</p>\n", sentence));
    wording.detours().ifPresent(sentence -> html.add("<p class=note>{}</p>\n", sentence));
    wording.accuracy().ifPresent(sentence -> html.add("<p class=note>{}</p>\n", sentence));
    return html.add("</section>\n");
  }

  private String inWords(Region region) {
    List<Polyhedron> pieces = region.pieces();
    String words =
        pieces.stream().map(formulas::inWords).collect(Collectors.joining(", or ", " ", "."));
    if (words.length() <= LONGEST_SENTENCE
        || (pieces.size() == 1 && pieces.get(0).rows().size() == 1)) {
      return words;
    }
    return pieces.size() == 1
        ? " all of these conditions hold."
        : " one or more of these " + pieces.size() + " cases hold.";
  }

  private void addFormula(Region region) {
    boolean fits = formulas.explained(region).length() <= LONGEST_LINE;
    boolean onePiece = region.pieces().size() == 1;
    html.add("<p class='formula {}'>", fits ? "" : onePiece ? "by-comparison" : "by-case");
    String or = "";
    for (List<String> comparisons : formulas.alternatives(region)) {
      html.add("<span>{}</span> ", conjunction(or, comparisons));
      or = "or ";
    }
    html.add("</p>\n");
  }

  /** Each comparison is kept together when the line breaks. */
  static Markup conjunction(String lead, List<String> comparisons) {
    Markup all = new Markup();
    for (String comparison : comparisons) {
      boolean first = all.length() == 0;
      all.add(
          first ? "<span><i>{}</i>{}</span>" : " <span><i>{}</i>{}</span>",
          first ? lead : "and ",
          comparison);
    }
    return all;
  }

  private void addCost(Schedule schedule) {
    new WorksOutcome(railway, schedule)
        .missing()
        .ifPresent(missing -> html.add("<p>{}</p>\n", missing));
    new PatternTables(railway, schedule)
        .summary()
        .ifPresent(summary -> html.add("<p>{}</p>\n", summary));
    new EnergyOutcome(railway, schedule)
        .summary()
        .ifPresent(
            total ->
                html.add(
                    "<p><a href='#energy'>Energy</a>{}: {}</p>\n", forTheValuesShown(), total));
    List<WishOutcome> outcomes = WishOutcome.of(railway, schedule);
    boolean wishes = !outcomes.isEmpty();
    String wishTable = outcomes.stream().anyMatch(WishOutcome::isMissed) ? "late" : "wishes";
    WishOutcome.summary(railway, schedule, new Itemiser(railway))
        .ifPresent(
            cost ->
                html.add(
                    "<p><a href='#{}'>{}{}</a>: {}</p>\n",
                    wishes ? wishTable : "tables",
                    wishes ? "Wishes" : "Costs",
                    forTheValuesShown(),
                    cost));
  }

  private String forTheValuesShown() {
    return railway.parameters().size() == railway.fixedValues().size()
        ? ""
        : ", for the values shown";
  }

  private void addConflict(Conflict conflict) {
    ConflictSentences why = new ConflictSentences(railway, conflict);
    html.add("<p>{}</p>\n", why.lead());
    if (!conflict.constraints().isEmpty()) {
      html.add("<ul class=formula>\n");
      conflict.constraints().forEach(constraint -> addItem(constraint, new Markup()));
      html.add("</ul>\n");
    }
    why.reasons().forEach(sentence -> html.add("<p>{}</p>\n", sentence));
  }

  private void addItem(Constraint constraint, Markup remark) {
    html.add(
        "<li><span>{}{}</span> <small>{}</small></li>\n",
        Tables.labelled(constraint),
        remark,
        Tables.place(constraint));
  }

  private void addClashes(ClashingDraft draft) {
    RemedySentences remedies = new RemedySentences(railway);
    html.add("<p>{}</p>\n", remedies.clashes(draft));
    html.add(
        "<div id=clashes class=long><table><thead><tr><th>When<th>Trains<th>Where<th class=time>Overlap<tbody>\n");
    for (RemedySentences.ClashRow row : remedies.rows(draft)) {
      html.add(
          "<tr><td>{}<td>{}<td>{}<td class=time>{}\n",
          row.when(),
          row.who(),
          row.where(),
          row.overlap());
    }
    html.add("</table></div>\n");
  }

  private void addNearest(NearestTimetable nearest) {
    RemedySentences remedies = new RemedySentences(railway);
    html.add("<p>{}</p>\n<ul class=formula>\n", remedies.nearest(nearest));
    Iterator<String> amounts = remedies.misses(nearest).iterator();
    for (NearestTimetable.Miss miss : nearest.missed()) {
      addItem(miss.constraint(), Markup.of(" <span class='badge no'>{}</span>", amounts.next()));
    }
    html.add("</ul>\n");
  }

  private void addRanges() {
    Markup rows = new Markup();
    for (Parameter parameter : railway.parameters()) {
      if (parameter.fixed().isEmpty() && !Scheme.isOption(parameter)) {
        RangeText.of(railway, verdict, parameter)
            .ifPresent(
                range ->
                    rows.add(
                        "<tr><th scope=row>{}<td><code>{}</code><td><code>{}</code>\n",
                        parameter.name(),
                        RangeText.declared(railway, parameter),
                        range));
      }
    }
    if (rows.length() > 0) {
      html.add(
          "<table><thead><tr><th>Parameter<th>Declared range<th>{}{}<tbody>\n{}</table>\n",
          verdict.complete() ? "Feasible range" : "Found so far",
          railway.parameters().size() - railway.fixedValues().size() > 1
              ? ", with the others chosen to suit"
              : "",
          rows);
    }
  }
}
