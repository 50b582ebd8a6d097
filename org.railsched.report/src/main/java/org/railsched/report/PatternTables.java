package org.railsched.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.Workings;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.clockface.ChangeOutcome;
import org.railsched.report.clockface.Dial;
import org.railsched.report.clockface.Itemiser;
import org.railsched.report.clockface.WorkingOutcome;

/**
 * The changes, journeys and workings of a schedule, as cells that the text and the report share.
 */
public final class PatternTables {
  /**
   * A table.
   *
   * @param alignments for each column, {@code l} or {@code r}
   */
  public record Listing(
      String title, String alignments, List<String> heads, List<List<String>> rows) {
    /** Without the columns that are empty throughout. */
    Listing trimmed() {
      List<Integer> used =
          IntStream.range(0, heads.size())
              .filter(i -> rows.stream().anyMatch(row -> !row.get(i).isEmpty()))
              .boxed()
              .toList();
      return new Listing(
          title,
          used.stream().map(i -> alignments.substring(i, i + 1)).collect(Collectors.joining()),
          used.stream().map(heads::get).toList(),
          rows.stream().map(row -> used.stream().map(row::get).toList()).toList());
    }
  }

  private final Railway railway;
  private final Schedule schedule;
  private final QuantityText quantities;
  private final Dial dial;

  public PatternTables(Railway railway, Schedule schedule) {
    this.railway = railway;
    this.schedule = schedule;
    this.quantities = QuantityText.of(railway);
    this.dial = new Dial(quantities, schedule);
  }

  /** Those that have rows. */
  public List<Listing> all(Itemiser itemiser) {
    return Stream.of(changes(), journeys(itemiser), workings())
        .filter(listing -> !listing.rows.isEmpty())
        .map(Listing::trimmed)
        .toList();
  }

  private Listing changes() {
    return new Listing(
        "Changes",
        "lllrrrrrl",
        List.of("at", "from", "to", "arr", "dep", "time", "every", "cost", "note"),
        ChangeOutcome.of(railway, schedule).stream().map(this::row).toList());
  }

  private List<String> row(ChangeOutcome change) {
    boolean repeats = change.every().isPresent();
    return List.of(
        change.place(),
        change.from().name(),
        change.to().name(),
        dial.moment(change.arrival(), repeats),
        dial.moment(change.departure(), repeats),
        quantities.delay(change.time()),
        change.every().map(quantities::delay).orElse(""),
        change.cost().filter(any -> change.made()).map(quantities::delay).orElse(""),
        Stream.concat(
                change.change().label().stream(), Stream.of("missed").filter(any -> !change.made()))
            .collect(Collectors.joining(": ")));
  }

  private Listing journeys(Itemiser itemiser) {
    return new Listing(
        "Journeys",
        "lrrr",
        List.of("train", "time", "quickest", "cost"),
        itemiser.journeys(schedule).stream()
            .map(
                journey ->
                    List.of(
                        journey.train(),
                        quantities.delay(journey.time()),
                        quantities.delay(journey.quickest()),
                        quantities.delay(journey.cost())))
            .toList());
  }

  private Listing workings() {
    List<List<String>> rows = new ArrayList<>();
    for (WorkingOutcome working : WorkingOutcome.of(railway, schedule)) {
      String sets = working.sets().map(PatternTables::sets).orElse("not counted");
      for (WorkingOutcome.Turn turn : working.turnRounds()) {
        Workings.Link link = turn.link();
        Service service = link.from().service();
        rows.add(
            List.of(
                sets,
                link.from().name() + (service.routes() > 1 ? "[" + turn.run() + "]" : ""),
                link.to().name() + (link.divides() ? " (divides)" : link.joins() ? " (joins)" : ""),
                link.place(),
                Timetable.trackName(
                    railway.network().place(link.place()).orElseThrow(), turn.track()),
                dial.moment(turn.arrival(), service.endless()),
                dial.moment(turn.departure(), service.endless()),
                quantities.delay(turn.layover())));
        sets = "";
      }
    }
    return new Listing(
        "Workings",
        "lllllrrr",
        List.of("sets", "train", "forms", "at", "track", "arr", "dep", "layover"),
        rows);
  }

  /** Such as {@code 2 sets}. */
  public static String sets(int count) {
    return count + (count == 1 ? " set" : " sets");
  }

  /** The period and the sets in all, as far as the schedule has them. */
  public Optional<String> summary() {
    List<WorkingOutcome> workings = WorkingOutcome.of(railway, schedule);
    List<String> sentences = new ArrayList<>(dial.note().stream().toList());
    if (!workings.isEmpty() && workings.stream().allMatch(each -> each.sets().isPresent())) {
      sentences.add(
          "%s %s."
              .formatted(
                  workings.size() == 1
                      ? "The working uses"
                      : "The " + workings.size() + " workings use",
                  sets(workings.stream().mapToInt(each -> each.sets().orElseThrow()).sum())));
    }
    return Optional.of(String.join(" ", sentences)).filter(text -> !text.isEmpty());
  }
}
