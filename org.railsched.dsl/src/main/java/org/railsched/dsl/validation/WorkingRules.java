package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.MessageText;
import org.railsched.dsl.rail.ConstraintDecl;
import org.railsched.dsl.rail.FormsDecl;
import org.railsched.dsl.rail.SetCount;
import org.railsched.dsl.rail.TrainOrType;
import org.railsched.dsl.rail.TrainRef;
import org.railsched.dsl.syntax.Subtrees;
import org.railsched.model.Network;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.Workings;
import org.railsched.model.exact.Rational;
import org.railsched.model.route.Graphs;

/** A set can go on as each train that it forms, and the sets that are counted can be. */
final class WorkingRules {
  private final ValidationContext context;
  private final Network network;
  private final Map<String, CheckedTrain> trains = new LinkedHashMap<>();
  private final Workings workings;
  private boolean sound = true;

  private WorkingRules(ValidationContext context, Network network, List<CheckedTrain> all) {
    this.context = context;
    this.network = network;
    all.forEach(checked -> trains.put(checked.train().name(), checked));
    workings = new Workings(all.stream().map(CheckedTrain::train).toList());
  }

  /** For a model with no mistake so far, since nearly any could make a link seem wrong. */
  static void check(ValidationContext context, Network network, List<CheckedTrain> trains) {
    WorkingRules rules = new WorkingRules(context, network, trains);
    rules.checkLists();
    rules.workings.links().forEach(rules::checkLink);
    if (rules.sound) {
      rules.checkCircles();
      rules.checkTracks();
    }
    if (rules.sound) {
      rules.checkCounts();
    }
  }

  /** Whether the first train could form the second, if neither had other links. */
  static boolean canForm(Network network, CheckedTrain from, CheckedTrain to) {
    Workings.Link link = new Workings.Link(from.train(), to.train());
    return whyApart(network, link).isEmpty()
        && whyUnequal(link).isEmpty()
        && whyUncertain(link).isEmpty()
        && !sharedTracks(from, to).isEmpty();
  }

  private static Set<String> sharedTracks(CheckedTrain from, CheckedTrain to) {
    Set<String> tracks = from.routes().orElseThrow().tracksAt(from.train().connection().size() - 1);
    tracks.retainAll(to.routes().orElseThrow().tracksAt(0));
    return tracks;
  }

  private void checkLists() {
    for (TrainOrType holder : context.files().declarations(TrainOrType.class)) {
      for (FormsDecl forms : EcoreUtil2.typeSelect(holder.getMembers(), FormsDecl.class)) {
        Set<String> named = new HashSet<>();
        for (TrainRef mention : forms.getTrains()) {
          String name = context.symbols().nameIn(mention);
          if (!named.add(name)) {
            sound = false;
            context
                .findings()
                .add(Code.FORMS_LINK, mention, quote(name) + " is already in this list.");
          }
        }
      }
    }
  }

  private void checkLink(Workings.Link link) {
    Optional<String> uncertain = whyUncertain(link);
    if (uncertain.isPresent()) {
      refuse(Code.FORMS_CHOICE, link, uncertain.get());
      return;
    }
    whyApart(network, link)
        .ifPresentOrElse(
            reason -> refuse(Code.FORMS_PLACE, link, reason),
            () -> whyUnequal(link).ifPresent(reason -> refuse(Code.FORMS_SERVICE, link, reason)));
    if (sound && link.divides() && workings.into(link.to().name()).size() > 1) {
      refuse(
          Code.FORMS_LINK,
          link,
          "it divides at "
              + quote(link.place())
              + ", and another train joins "
              + quote(link.to().name())
              + " there. A train can do one or the other at one call");
    }
  }

  private static Optional<String> whyUncertain(Workings.Link link) {
    return whyUncertain(link.from())
        .or(() -> whyUncertain(link.to()))
        .or(
            () ->
                Optional.of("a set works both trains or neither, so they need the same 'if'")
                    .filter(
                        reason ->
                            !link.from()
                                .booking()
                                .condition()
                                .equals(link.to().booking().condition())));
  }

  /** Why it cannot be said which runs of a train its sets work. */
  private static Optional<String> whyUncertain(Train train) {
    String name = quote(train.name());
    if (train.booking().cancelling().isPresent()) {
      return Optional.of(name + " is optional, and a cancelled run would leave its set behind");
    } else if (train.booking().count().isPresent()) {
      return Optional.of("the number of runs of " + name + " is unknown");
    }
    return Optional.of("the runs of " + name + " have no interval. Give one with 'every'")
        .filter(reason -> !train.service().inStep());
  }

  private static Optional<String> whyApart(Network network, Workings.Link link) {
    List<String> names = link.from().connection();
    String last = names.get(names.size() - 1);
    if (!last.equals(link.place())) {
      return Optional.of(
          "it ends at "
              + quote(last)
              + ", but "
              + quote(link.to().name())
              + " starts at "
              + quote(link.place()));
    } else if (network.place(last).isEmpty()) {
      return Optional.of(
          "a set stays only on the track of a place, and " + quote(last) + " is none");
    }
    return Stream.of(link.from(), link.to())
        .filter(train -> train.connection().size() == 1)
        .findFirst()
        .map(
            train ->
                "the connection of "
                    + quote(train.name())
                    + " has only one name. Say where it starts and where it ends");
  }

  private static Optional<String> whyUnequal(Workings.Link link) {
    Service from = link.from().service();
    Service to = link.to().service();
    if (from.endless() != to.endless()) {
      return Optional.of(
          "only "
              + quote((from.endless() ? link.from() : link.to()).name())
              + " is endless. Linked trains are both endless, or neither is");
    }
    return Optional.of("their intervals differ, and each run would need a run to form")
        .filter(reason -> from.repeats() && to.repeats() && !from.interval().equals(to.interval()));
  }

  private void checkCircles() {
    List<Workings.Link> single = workings.links().stream().filter(WorkingRules::runsOnce).toList();
    Map<String, Integer> circles =
        Graphs.strongComponents(
            single.stream().map(link -> link.from().name()).toList(),
            name ->
                workings.from(name).stream()
                    .filter(WorkingRules::runsOnce)
                    .map(link -> link.to().name())
                    .toList());
    Set<Integer> reported = new HashSet<>();
    for (Workings.Link link : single) {
      Integer circle = circles.get(link.from().name());
      if (circle.equals(circles.get(link.to().name())) && reported.add(circle)) {
        refuse(
            Code.FORMS_LINK,
            link,
            "the links go round in a circle, but each of its trains runs only once. Let them repeat with 'runs', or leave one link out");
      }
    }
  }

  private static boolean runsOnce(Workings.Link link) {
    return !link.from().service().repeats() && !link.to().service().repeats();
  }

  private void checkTracks() {
    Set<String> checked = new HashSet<>();
    for (Workings.Link link : workings.links()) {
      List<Workings.Link> together =
          link.divides() ? workings.from(link.from().name()) : workings.into(link.to().name());
      if (checked.add(link.to().name())) {
        together.forEach(each -> checked.add(each.to().name()));
        whyNoTrack(link, together).ifPresent(reason -> refuse(Code.FORMS_TRACK, link, reason));
      }
    }
  }

  /** The links are all those that are made on the same track as the first. */
  private Optional<String> whyNoTrack(Workings.Link link, List<Workings.Link> together) {
    List<String> tracks = new ArrayList<>(network.place(link.place()).orElseThrow().tracks());
    Set<String> names = new LinkedHashSet<>();
    for (Workings.Link each : together) {
      tracks.retainAll(sharedTracks(trains.get(each.from().name()), trains.get(each.to().name())));
      names.addAll(List.of(each.from().name(), each.to().name()));
    }
    if (tracks.isEmpty()) {
      return Optional.of(
          "the set stays on its track, but no track of "
              + quote(link.place())
              + " can be used by "
              + (names.size() > 2 ? "all of " : "both ")
              + MessageText.all(List.copyOf(names)));
    } else if (together.size() == 1) {
      return Optional.empty();
    }
    Rational length = workings.lengthAt(link);
    List<String> longEnough =
        tracks.stream().filter(track -> network.segment(track).holds(length)).toList();
    if (longEnough.isEmpty()) {
      return Optional.of(
          "the portions stand on one track, but with "
              + ValueText.of(length, Unit.METRE)
              + " together they are too long for "
              + MessageText.all(tracks));
    }
    return Optional.of(
            "the portions stand on one track, but a block holds only one train, and there is one on "
                + MessageText.all(longEnough))
        .filter(
            reason -> longEnough.stream().noneMatch(track -> network.blocksOf(track).isEmpty()));
  }

  private void checkCounts() {
    for (ConstraintDecl constraint : context.files().declarations(ConstraintDecl.class)) {
      for (SetCount count : Subtrees.below(constraint, SetCount.class)) {
        String name = context.symbols().nameIn(count.getTrain());
        Optional<String> reason =
            Optional.ofNullable(trains.get(name))
                .flatMap(checked -> whyUncertain(checked.train()))
                .or(
                    () ->
                        workings.isCountable(name)
                            ? Optional.empty()
                            : Optional.of(whyUncountable(name)));
        if (reason.isPresent()) {
          context
              .findings()
              .add(
                  Code.SETS_NOT_COUNTABLE,
                  count,
                  "The sets of " + quote(name) + " cannot be counted: " + reason.get() + ".");
        }
      }
    }
  }

  private String whyUncountable(String name) {
    List<Train> working = workings.of(name);
    for (Train train : working) {
      if (workings.from(train.name()).size() > 1) {
        return quote(train.name()) + " divides";
      } else if (workings.into(train.name()).size() > 1) {
        return "two trains join to form " + quote(train.name());
      }
    }
    Train last =
        working.stream()
            .filter(train -> train.formation().forms().isEmpty())
            .findFirst()
            .orElse(trains.get(name).train());
    return "endless trains must form each other in a circle, but "
        + quote(last.name())
        + " forms no train, so that each run would take a new set";
  }

  private void refuse(Code code, Workings.Link link, String reason) {
    sound = false;
    TrainRef mention =
        trains.get(link.from().name()).member(FormsDecl.class).getTrains().stream()
            .filter(each -> context.symbols().nameIn(each).equals(link.to().name()))
            .findFirst()
            .orElseThrow();
    context
        .findings()
        .add(
            code,
            mention,
            "The train "
                + quote(link.from().name())
                + " cannot form "
                + quote(link.to().name())
                + ": "
                + reason
                + ".");
  }
}
