package org.railsched.formats.railml.timetable;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.timetable.TimetableOptions;
import org.railsched.formats.importing.timetable.trip.TimetableClock;
import org.railsched.formats.importing.timetable.trip.Trip;
import org.railsched.formats.importing.timetable.trip.TripCall;
import org.railsched.formats.railml.xml.Element;

/**
 * Joins train parts into trips. Operational trains come first, as they are what runs on the track;
 * then commercial trains, and then each part that no train has.
 */
final class TrainChains {
  private final TimetableOptions options;
  private final ImportWarnings notes;
  private final Map<String, Element> parts;
  private final OperatingPeriods periods;
  private final TrainKinds kinds;
  private final PartCalls calls;
  private final Set<Element> used = new HashSet<>();
  private final List<Trip> trips = new ArrayList<>();

  private TrainChains(Element root, TimetableOptions options, ImportWarnings notes) {
    this.options = options;
    this.notes = notes;
    parts = Element.byId(root.all("timetable", "trainParts", "trainPart"));
    periods = new OperatingPeriods(root, options.date(), notes);
    kinds = new TrainKinds(root);
    calls = new PartCalls(root, notes);
  }

  static List<Trip> trips(Element root, TimetableOptions options, ImportWarnings notes) {
    List<Element> all = root.all("timetable", "trainParts", "trainPart");
    if (all.isEmpty()) {
      throw new ImportRefusal(
          "no-trips",
          root.line(),
          "there is no railML 2 timetable to import: it has no <trainPart>");
    }
    TrainChains chains = new TrainChains(root, options, notes);
    options.checkRoutes(all.stream().map(chains.kinds::routeNames).distinct().toList());
    List<Element> trains = root.all("timetable", "trains", "train");
    trains.stream().filter(train -> !train.is("type", "commercial")).forEach(chains::train);
    trains.stream().filter(train -> train.is("type", "commercial")).forEach(chains::train);
    for (Element part : all) {
      if (chains.takes(part, part)) {
        chains.join(part, List.of(part));
      }
    }
    return chains.trips;
  }

  private void train(Element train) {
    List<Element> chain = new ArrayList<>();
    for (Element sequence : TimetableValues.ordered(train.all("trainPartSequence"), "sequence")) {
      List<Element> coupled = new ArrayList<>();
      for (Element reference : TimetableValues.ordered(sequence.all("trainPartRef"), "position")) {
        Element part =
            Optional.ofNullable(parts.get(reference.text("ref")))
                .orElseThrow(() -> TimetableValues.refusal(reference, "ref", "a trainPart"));
        if (takes(train, part)) {
          coupled.add(part);
        }
      }
      coupled.stream().limit(1).forEach(chain::add);
      coupled.stream().skip(1).forEach(part -> notes.add(TrainPartTopic.COUPLED, part));
    }
    if (!chain.isEmpty()) {
      join(train, chain);
    }
  }

  /** Whether the part runs, and is not in another train already. */
  private boolean takes(Element train, Element part) {
    if (!used.add(part)) {
      return false;
    }
    if (train.isTrue("cancellation") || part.isTrue("cancellation")) {
      notes.add(TrainPartTopic.CANCELLED, part);
      return false;
    }
    if (!periods.runs(part)) {
      notes.leftOut("train parts of other days");
      return false;
    }
    return true;
  }

  private void join(Element train, List<Element> chain) {
    if (chain.stream().map(kinds::routeNames).noneMatch(options::wantsRoute)) {
      notes.leftOut("trains of other routes");
      return;
    }
    Element first = chain.get(0);
    String number =
        Stream.of(
                train.text("trainNumber"),
                first.text("trainNumber"),
                train.givenName(),
                first.givenName())
            .filter(name -> !name.isEmpty())
            .findFirst()
            .orElse("");
    Element origin =
        new Element(train.tag(), train.line(), Map.of("id", train.id(), "name", number), List.of());
    List<TripCall> joined = new ArrayList<>();
    for (Element part : chain) {
      long offset = periods.dayOffset(part) * TimetableClock.DAY;
      List<TripCall> next = calls.of(part).stream().map(call -> call.later(offset)).toList();
      if (!joined.isEmpty()
          && !next.isEmpty()
          && !joined.get(joined.size() - 1).station().equals(next.get(0).station())) {
        notes.add(TrainPartTopic.BROKEN_CHAIN, train);
        trips.add(new Trip(origin, kinds.of(first), joined));
        joined.clear();
        first = part;
      }
      joined.addAll(next);
    }
    trips.add(new Trip(origin, kinds.of(first), joined));
  }
}
