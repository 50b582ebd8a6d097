package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.LongStream;
import org.railsched.model.Railway;
import org.railsched.model.Segment;
import org.railsched.model.TrackResource;
import org.railsched.model.Train;
import org.railsched.model.exact.Rational;
import org.railsched.model.testing.OrderSearch.Note;
import org.railsched.model.testing.OrderSearch.Side;
import org.railsched.model.testing.OrderSearch.Turn;
import org.railsched.model.testing.Timebase.Gap;
import org.railsched.model.testing.Timebase.Moment;
import org.railsched.model.testing.Timebase.Pass;

/**
 * What {@code forms} asks, and what it allows. A train that ends at a place has its arrival and its
 * departure there as its last two events, and one that starts there as its first two.
 */
final class Couplings {
  private record Link(Train from, Train to) {
    boolean divides() {
      return from.formation().forms().size() > 1;
    }
  }

  /** That the first run of one train forms this run of the other. */
  private record Formed(Link link, long run) implements Note {}

  private final Railway railway;
  private final Timebase base;
  private final List<Link> links = new ArrayList<>();

  Couplings(Railway railway, Timebase base) {
    this.railway = railway;
    this.base = base;
    for (Train train : railway.trains()) {
      for (String name : train.formation().forms()) {
        links.add(new Link(train, railway.train(name).orElseThrow()));
      }
    }
  }

  /** For each link, the choice of the run that the first run forms. */
  void addTo(OrderSearch search) {
    for (Link link : links) {
      String to = link.to.name();
      LongStream runs =
          base.isEndless(to)
              ? search.steps(gone(link.from.name(), 0), takingOver(link, 0), base.interval(to))
              : LongStream.range(0, base.runs(to));
      search.add(runs.mapToObj(run -> forming(link, run)).flatMap(Optional::stream).toList());
    }
  }

  private Moment gone(String train, long run) {
    return base.moment(new Pass(train, run, base.way(train, run).last()));
  }

  /** Portions appear as their train is gone; any other train stays until the next one leaves. */
  private Moment takingOver(Link link, long run) {
    return base.moment(new Pass(link.to.name(), run, link.divides() ? 0 : 1));
  }

  private Optional<Side> forming(Link link, long offset) {
    String from = link.from.name();
    String to = link.to.name();
    List<Gap> gaps = new ArrayList<>();
    List<Note> notes = new ArrayList<>(List.of(new Formed(link, offset)));
    for (long run = 0; run < pairs(link, offset); run++) {
      Way before = base.way(from, run);
      if (!fits(link, before, base.way(to, run + offset))) {
        return Optional.empty();
      }
      Pass arrives = new Pass(from, run, before.last() - 1);
      Pass appears = new Pass(to, run + offset, 0);
      gaps.addAll(base.together(gone(from, run), takingOver(link, run + offset)));
      gaps.add(base.notLater(base.moment(arrives), base.moment(appears), false));
      notes.add(new Turn(arrives, appears));
      notes.add(new Turn(appears, new Pass(from, run, before.last())));
    }
    return Optional.of(new Side(gaps, notes));
  }

  /** How many runs form one: in all, or in a period. */
  private long pairs(Link link, long offset) {
    int runs = base.runs(link.from.name());
    return link.from.service().endless()
        ? runs
        : Math.min(runs, base.runs(link.to.name()) - offset);
  }

  private boolean fits(Link link, Way before, Way after) {
    Route.Piece came = before.pieces().get(before.pieces().size() - 1);
    Route.Piece goes = after.pieces().get(0);
    List<Train> parents =
        links.stream().filter(each -> each.to.equals(link.to)).map(Link::from).toList();
    List<Train> portions =
        links.stream().filter(each -> each.from.equals(link.from)).map(Link::to).toList();
    return came.segment().equals(goes.segment())
        && (came.from().equals(goes.from()) || (goes.reverses() && parents.size() > 1))
        && canShare(parents, came.segment())
        && canShare(portions, came.segment());
  }

  private boolean canShare(List<Train> trains, String track) {
    Segment segment = railway.network().segment(track);
    Rational metres = trains.stream().map(Train::length).reduce(Rational.ZERO, Rational::plus);
    return trains.size() == 1
        || (railway.network().blocks().stream().noneMatch(block -> block.segments().contains(track))
            && (segment.duration().isPresent()
                || segment.length().orElse(metres).compareTo(metres) >= 0));
  }

  /**
   * The ways in which two runs may both block something. No two runs of a service leave at one
   * time, so the times tell which runs belong together.
   */
  List<Side> excuses(Pass one, BlockingTime its, Pass other, BlockingTime others) {
    List<List<Gap>> ways = new ArrayList<>();
    for (Link link : links) {
      for (List<Pass> pair : List.of(List.of(one, other), List.of(other, one))) {
        Pass from = pair.get(0);
        Pass to = pair.get(1);
        if (link.from.name().equals(from.train()) && link.to.name().equals(to.train())) {
          ways.add(base.together(gone(from.train(), from.run()), takingOver(link, to.run())));
        }
      }
    }
    if (its.resource().kind() == TrackResource.Kind.SEGMENT) {
      if (its.taking() == 0
          && others.taking() == 0
          && areSiblings(one, other, Link::to, Link::from)) {
        ways.add(base.together(base.moment(one), base.moment(other)));
      }
      if (its.freeing() == base.way(one.train(), one.run()).last()
          && others.freeing() == base.way(other.train(), other.run()).last()
          && areSiblings(one, other, Link::from, Link::to)) {
        ways.add(base.together(gone(one.train(), one.run()), gone(other.train(), other.run())));
      }
    }
    return ways.stream().map(gaps -> new Side(gaps, List.of())).toList();
  }

  private boolean areSiblings(
      Pass one, Pass other, Function<Link, Train> own, Function<Link, Train> shared) {
    return !one.train().equals(other.train())
        && links.stream()
            .filter(link -> own.apply(link).name().equals(one.train()))
            .anyMatch(
                link ->
                    links.stream()
                        .anyMatch(
                            second ->
                                own.apply(second).name().equals(other.train())
                                    && shared.apply(second).equals(shared.apply(link))));
  }

  /** How many sets a train's working needs; empty while one of its links is not settled. */
  Optional<Rational> sets(String train, List<Note> notes) {
    Set<Train> working = new HashSet<>(List.of(railway.train(train).orElseThrow()));
    Set<Link> its = new HashSet<>();
    for (int i = 0; i < links.size(); i++) {
      for (Link link : links) {
        if (working.contains(link.from) || working.contains(link.to)) {
          Collections.addAll(working, link.from, link.to);
          its.add(link);
        }
      }
    }
    // Round a circle, a set comes back so many runs later. Else each link saves one for each pair.
    boolean endless = base.isEndless(train);
    long sets = endless ? 0 : working.stream().mapToLong(each -> each.service().runs()).sum();
    for (Note note : notes) {
      if (note instanceof Formed formed && its.remove(formed.link)) {
        sets += endless ? formed.run : -pairs(formed.link, formed.run);
      }
    }
    return its.isEmpty() ? Optional.of(Rational.of(sets)) : Optional.empty();
  }
}
