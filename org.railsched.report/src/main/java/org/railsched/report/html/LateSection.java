package org.railsched.report.html;

import java.util.List;
import org.railsched.model.Railway;
import org.railsched.report.MadeRuns;
import org.railsched.report.MissedTimes;
import org.railsched.report.QuantityText;
import org.railsched.report.WorksOutcome;

/** The runs of one schedule that are cancelled, late or moved, with a row each. */
final class LateSection {
  private final Railway railway;
  private final QuantityText quantities;
  private final Markup rows = new Markup();

  /** The index of the {@link MissedMark} that the next name stands for. */
  private int mark;

  private LateSection(Railway railway) {
    this.railway = railway;
    this.quantities = QuantityText.of(railway);
  }

  /** It is there, though empty and hidden, if no run is any of these. */
  static Markup of(Railway railway, Offer offer, boolean shown) {
    LateSection section = new LateSection(railway);
    WorksOutcome works = new WorksOutcome(railway, offer.schedule());
    List<MadeRuns.Cancelled> cancelled = works.cancelled();
    for (MadeRuns.Cancelled run : cancelled) {
      section.rows.add(
          "<tr><th scope=row>{}<td>cancelled<td><td class=time>{}<td><td>\n",
          works.name(run.train(), run.run()),
          section.quantities.delay(run.cost()));
    }
    offer.missed().forEach(section::addRow);
    if (section.rows.length() == 0) {
      return Markup.of("<section hidden></section>\n");
    }
    return Markup.of(
        """
        <section{}><div class=heading><h2>{}</h2></div>
        <div class=long><table><thead><tr><th>Train<th>Is<th>At<th class=time>{}<th>{}<th>Source<tbody>
        {}</table></div></section>
        """,
        Markup.of(shown ? "" : " hidden"),
        title(offer, !cancelled.isEmpty()),
        offer.moved() ? "In all" : "Cost",
        offer.moved() ? "Constraint" : "Wish",
        section.rows);
  }

  private static String title(Offer offer, boolean cancels) {
    if (offer.moved()) {
      return "Trains that have been moved";
    }
    if (cancels) {
      return "Delays and cancellations";
    }
    return offer.missed().stream().allMatch(each -> each.worst().side() == MissedTimes.Side.LATE)
        ? "Late trains"
        : "Trains that miss a wish";
  }

  private void addRow(MissedTimes missed) {
    Markup names = new Markup();
    for (String name : missed.names(railway)) {
      names.add(
          "{}<button type=button class=name value={}>{}</button>",
          names.length() > 0 ? " and " : "",
          mark++,
          name);
    }
    rows.add(
        "<tr><th scope=row>{}<td><span class='badge tight'>{}</span><td>{}<td class=time>{}"
            + "<td><code>{}</code> <small>{}</small><td class=quiet>{}\n",
        names,
        missed.amount(quantities),
        missed.place(),
        quantities.delay(missed.cost()),
        Tables.labelled(missed.worst().aim()),
        missed.others(),
        Tables.place(missed.worst().aim()));
  }
}
