package org.railsched.report.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.model.Node;
import org.railsched.model.Railway;
import org.railsched.model.analysis.Robustness;
import org.railsched.model.check.Verdict;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Region;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.AnswerSentences;
import org.railsched.report.FormulaText;
import org.railsched.report.ShownRegion;
import org.railsched.report.clockface.Itemiser;

/**
 * A verdict, or the analysis of a timetable, as one HTML file that needs nothing else. Words,
 * numbers and tables are written here, exactly; the page's script only draws the pictures.
 */
public final class HtmlReport {
  /** Past this many characters of tables and data, the schedules of further cases are left out. */
  private static final int TABLE_BUDGET = 8_000_000;

  private final Railway railway;
  private final Verdict verdict;
  private final AnswerSentences wording;
  private final ShownRegion shown;
  private final Optional<Robustness> analysis;

  private final List<Offer> offered;
  private final SheetBuilder sheets;

  private final List<Markup> tables = new ArrayList<>();
  private final List<ScheduleData> schedules = new ArrayList<>();
  private final Markup body = new Markup();

  private HtmlReport(Railway railway, Verdict verdict, Optional<Robustness> analysis) {
    this.analysis = analysis;
    this.railway = railway;
    this.verdict = verdict;
    this.wording = new AnswerSentences(railway, verdict);
    this.shown = wording.shown();
    // In an analysis, "late" is against the timetable and not against the wishes.
    this.offered =
        Offer.of(railway, verdict, shown).stream()
            .map(offer -> analysis.isPresent() ? offer.withoutMisses() : offer)
            .toList();
    this.sheets = new SheetBuilder(railway, new Numbering(railway));
    Itemiser itemiser = new Itemiser(railway);
    NetgraphBuilder netgraphs = new NetgraphBuilder(railway);
    EnergyCurves curves = new EnergyCurves(railway, sheets.numbers());
    int size = 0;
    while (size < TABLE_BUDGET && tables.size() < offered.size()) {
      Offer offer = offered.get(tables.size());
      Markup next = new Tables(railway, verdict.conflict()).of(offer.schedule(), itemiser);
      ScheduleData data =
          ScheduleData.of(
              railway, sheets, curves, offer, PatternData.of(railway, offer.schedule(), netgraphs));
      tables.add(next);
      schedules.add(offer.draft().map(draft -> data.withClashes(railway, draft)).orElse(data));
      size += next.length() + PictureData.json(data).length();
    }
  }

  /**
   * The report, to be written as UTF-8. The same input gives the same text.
   *
   * @param title what to call the model, such as its file's name
   */
  public static String of(String title, Railway railway, Verdict verdict) {
    return new HtmlReport(railway, verdict, Optional.empty()).page(title);
  }

  /** The report of the analysis's one schedule, with what was found in place of an answer. */
  public static String of(String title, Railway railway, Robustness analysis) {
    Schedule schedule = analysis.schedule();
    Verdict one = Verdict.complete(Region.EVERYTHING, List.of(schedule));
    return new HtmlReport(railway.fix(schedule.valuation()), one, Optional.of(analysis))
        .page(title);
  }

  private String page(String title) {
    Optional<ChoiceComparison> choices =
        analysis.isPresent() ? Optional.empty() : ChoiceComparison.of(railway, verdict, shown);
    PictureData data =
        PictureData.of(
            title,
            railway,
            verdict,
            shown,
            schedules,
            sheets,
            choices.flatMap(ChoiceComparison::plot),
            analysis.map(found -> AnalysisData.of(railway, sheets.numbers(), found)));
    addHeader(title);
    Optional<AnalysisSections> findings =
        analysis.map(found -> new AnalysisSections(railway, found));
    body.add(
        findings
            .map(AnalysisSections::summary)
            .orElseGet(() -> new AnswerSection(railway, verdict, wording).markup()));
    body.add("<noscript><p class=note>The pictures need JavaScript.</p></noscript>\n");
    choices.ifPresent(found -> body.add(found.table(schedules.size())));
    if (data.choices() != null) {
      addFigure("prices", "What each choice allows", new Markup());
    }
    if (data.region() != null) {
      addRegion();
    }
    body.add("<div id=schedule>\n");
    if (!schedules.isEmpty()) {
      addSchedule(findings);
    } else if (verdict.status() == Verdict.Status.FEASIBLE) {
      body.add("<p class=note>This back end gives no schedules; the built-in one does.</p>\n");
    }
    addFigure("network", "Network", new Markup());
    addTables();
    body.add("</div>\n");
    String script = Assets.script();
    return Markup.of(
                """
                <!DOCTYPE html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; \
                img-src data:; style-src 'unsafe-inline'; script-src '{}'">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta name="generator" content="Railsched">
                <title>{} – Railsched report</title>
                <link rel="icon" href="data:,">
                """,
                Assets.fingerprint(script),
                title)
            .add("<style>\n" + Assets.style() + "</style>\n</head>\n")
            .add("<body>\n<main>\n{}</main>\n", body)
        + "<script type=\"application/json\" id=\"data\">"
        + PictureData.json(data)
        + "</script>\n<script type=\"module\">"
        + script
        + "</script>\n</body>\n</html>\n";
  }

  private void addSchedule(Optional<AnalysisSections> findings) {
    addScheduleBar();
    body.add("<p id=missing class=note></p>\n");
    Markup diagram = Sections.figure("diagram", "Time–distance diagram", new Markup());
    findings.ifPresent(found -> body.add(diagram).add(found.findings()));
    body.add("<div id=late>\n");
    for (int i = 0; i < schedules.size(); i++) {
      body.add(LateSection.of(railway, offered.get(i), i == 0));
    }
    body.add("</div>\n");
    addPatternFigure("netgraph", "Netgraph", PatternData::netgraphs);
    addPatternFigure("hubs", "Hub clock", PatternData::hubs);
    if (analysis.isEmpty()) {
      body.add(diagram);
    }
    body.add(
        """
        <section id=timetable hidden><div class=heading><h2>Timetable <small></small></h2></div>
        <div class=directions></div><p class=caption></p></section>
        """);
    addPatternFigure("rounds", "Rounds of the sets", PatternData::rounds);
    if (!railway.network().places().isEmpty() || stations() > 0) {
      addFigure("platforms", "Platforms", new Markup());
    }
    addFigure("occupation", "Who holds which segment", new Markup());
    if (schedules.stream()
        .flatMap(each -> each.sheet().ways().stream())
        .anyMatch(way -> way.profile() != null)) {
      addFigure("speeds", "Speed–distance diagram", new Markup());
    }
    if (schedules.stream().anyMatch(each -> !each.energy().isEmpty())) {
      addFigure("energy-curve", "Energy against running time", new Markup());
    }
  }

  private void addPatternFigure(String id, String heading, Function<PatternData, List<?>> content) {
    if (schedules.stream()
        .anyMatch(each -> each.pattern() != null && !content.apply(each.pattern()).isEmpty())) {
      addFigure(id, heading, new Markup());
    }
  }

  private long stations() {
    return railway.network().nodes().stream()
        .filter(node -> node.kind() == Node.Kind.STATION)
        .count();
  }

  private void addHeader(String title) {
    body.add(
        "<header><p class=eyebrow>Railsched report</p><h1>{}</h1><p class=quiet>{}</p></header>\n",
        title,
        Stream.of(
                count(
                    railway.trains().stream().mapToLong(train -> train.service().runs()).sum(),
                    "train"),
                count(railway.network().places().size(), "place"),
                count(railway.network().segments().size(), "segment"),
                count(stations(), "station"),
                count(railway.constraints().size(), "constraint"),
                count(railway.parameters().size(), "parameter"))
            .filter(fact -> !fact.startsWith("0 "))
            .collect(Collectors.joining(" · ")));
  }

  private static String count(long number, String thing) {
    return number + " " + thing + (number == 1 ? "" : "s");
  }

  private void addFigure(String id, String heading, Markup beside) {
    body.add(Sections.figure(id, heading, beside));
  }

  private void addRegion() {
    FormulaText formulas = new FormulaText(railway);
    List<Polyhedron> pieces = shown.isCurved() ? List.of() : shown.region().pieces();
    Markup cases = Markup.of("<fieldset class=cases><legend>Cases</legend>\n");
    for (int i = 0; i < pieces.size(); i++) {
      cases.add(
          "<label><input type=radio name=case value={}><b>{}</b><code>{}</code></label>\n",
          i,
          i + 1,
          AnswerSection.conjunction("", formulas.comparisons(pieces.get(i))));
    }
    addFigure(
        "region",
        verdict.complete() ? "Values that work" : "Values found to work so far",
        pieces.size() > 1 ? cases.add("</fieldset>") : new Markup());
  }

  private void addScheduleBar() {
    Markup options = new Markup();
    offered.forEach(offer -> options.add("<option>{}</option>", offer.name()));
    body.add(
        """
        <div id=bar class=controls hidden><label id=case><span>{}</span>\
        <select>{}</select></label></div>
        """,
        verdict.status() == Verdict.Status.FEASIBLE ? "Schedule for" : "Show",
        options);
    if (tables.size() < offered.size()) {
      body.add(
          "<p class=note>To keep this file small, it holds the schedules of the first {} of {}"
              + " cases. The JSON result has them all.</p>\n",
          tables.size(),
          offered.size());
    }
  }

  private void addTables() {
    body.add(
        "<div id=tables>{}</div>\n",
        tables.isEmpty()
            ? new Tables(railway, verdict.conflict()).withoutSchedule()
            : tables.get(0));
    tables.stream().skip(1).forEach(other -> body.add("<template>{}</template>\n", other));
  }
}
