package org.railsched.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.railsched.model.exact.Rational;

/** Which trains form which. A <i>working</i> is all the trains that are linked in that way. */
public final class Workings {
  /** One train becomes another, or a part of it, at its last place. */
  public record Link(Train from, Train to) {
    public String place() {
      return to.connection().get(0);
    }

    public boolean divides() {
      return from.formation().forms().size() > 1;
    }

    public boolean joins() {
      return from.formation().joins();
    }
  }

  private final Map<String, Train> trains = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();
  private final Map<String, List<Link>> byTrain = new HashMap<>();

  /** A name that none of the trains has is passed over. */
  public Workings(List<Train> all) {
    all.forEach(train -> trains.put(train.name(), train));
    for (Train train : all) {
      for (String formed : train.formation().forms()) {
        if (trains.containsKey(formed)) {
          Link link = new Link(train, trains.get(formed));
          links.add(link);
          Stream.of(train.name(), formed)
              .distinct()
              .forEach(name -> byTrain.computeIfAbsent(name, key -> new ArrayList<>()).add(link));
        }
      }
    }
  }

  /** The trains, each with all that follows for its formation from the others. */
  public static List<Train> completed(List<Train> all) {
    if (all.stream().noneMatch(train -> train.formation().isLinked())) {
      return List.copyOf(all);
    }
    Workings workings = new Workings(all);
    return all.stream().map(workings::completed).toList();
  }

  private Train completed(Train train) {
    List<Link> into = into(train.name());
    Formation.Start formed =
        into.stream().anyMatch(Link::divides) ? Formation.Start.DIVIDED : Formation.Start.FORMED;
    List<String> forms = from(train.name()).stream().map(link -> link.to.name()).toList();
    return train.with(
        new Formation(
            forms,
            into.isEmpty() ? Formation.Start.APPEARS : formed,
            forms.stream().anyMatch(name -> into(name).size() > 1)));
  }

  public List<Link> links() {
    return Collections.unmodifiableList(links);
  }

  private Stream<Link> around(String train) {
    return byTrain.getOrDefault(train, List.of()).stream();
  }

  public List<Link> from(String train) {
    return around(train).filter(link -> link.from.name().equals(train)).toList();
  }

  public List<Link> into(String train) {
    return around(train).filter(link -> link.to.name().equals(train)).toList();
  }

  /** The trains of a train's working, in declared order; just that one if it has no links. */
  public List<Train> of(String train) {
    Set<String> reached = new HashSet<>(List.of(train));
    Deque<String> open = new ArrayDeque<>(reached);
    while (!open.isEmpty()) {
      around(open.pop())
          .flatMap(link -> Stream.of(link.from.name(), link.to.name()))
          .filter(reached::add)
          .forEach(open::push);
    }
    return trains.values().stream().filter(each -> reached.contains(each.name())).toList();
  }

  /** The workings that have a link. */
  public List<List<Train>> all() {
    Set<String> seen = new HashSet<>();
    List<List<Train>> all = new ArrayList<>();
    for (Link link : links) {
      if (!seen.contains(link.from.name())) {
        all.add(of(link.from.name()));
        all.get(all.size() - 1).forEach(train -> seen.add(train.name()));
      }
    }
    return all;
  }

  /** Whether its sets can be counted: none divides or joins, and endless trains form a circle. */
  public boolean isCountable(String train) {
    return of(train).stream()
        .allMatch(
            each ->
                into(each.name()).size() <= 1
                    && from(each.name()).size() <= 1
                    && (!each.service().endless() || !from(each.name()).isEmpty()));
  }

  /** The length of the trains that stand on one track where a link is made. */
  public Rational lengthAt(Link link) {
    Stream<Train> together =
        link.divides()
            ? from(link.from.name()).stream().map(Link::to)
            : into(link.to.name()).stream().map(Link::from);
    return together.map(Train::length).reduce(Rational.ZERO, Rational::plus);
  }
}
