package org.railsched.model.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Segment;
import org.railsched.model.route.TrackIndex.Lead;
import org.railsched.model.route.TrackIndex.Site;

/** Where a train may go next, by the rules for connections, places, buffers and one-way track. */
final class RouteRulebook {
  /**
   * A train about to leave a node by a side, with so many names of its connection behind it. The
   * side is -1 at an end. At a start or end, the node may be a place.
   */
  record Exit(int leg, Site site, int side) {}

  /**
   * A way over one segment.
   *
   * @param named the index in the connection of the place that the segment serves, or -1
   * @param outOfTurn a name of the connection that this passes though it is not due
   */
  record Option(Segment segment, int named, Exit to, Optional<String> outOfTurn) {}

  /** Hears of options by their parts, since a search passes most of them only once. */
  interface Options {
    /** The last is what is passed out of turn, or null. */
    void add(Segment segment, int named, int leg, Site site, int side, Site outOfTurn);

    /** The train can run onto a track of the place that is due, and then has so many names. */
    default void reachesPlace(int leg) {}
  }

  private final RouteDemand demand;
  private final Site[] connection;
  private final boolean[] named;
  private final boolean avoids;
  private final boolean openEnd;
  private int furthestLeg = 1;

  RouteRulebook(Network network, RouteDemand demand) {
    this.demand = demand;
    TrackIndex index = TrackIndex.of(network);
    connection = new Site[demand.connection().size()];
    named = new boolean[index.size()];
    for (int i = 0; i < connection.length; i++) {
      connection[i] = index.site(demand.connection().get(i));
      named[connection[i].number()] = true;
    }
    avoids = !demand.avoided().isEmpty();
    Site last = connection[connection.length - 1];
    openEnd = connection.length == 1 || (!last.isPlace() && last.kind() != Node.Kind.BOUNDARY);
  }

  Exit start() {
    return new Exit(1, connection[0], 0);
  }

  /**
   * The most names that any {@link #legal} option so far reached, if only to be stuck at a place.
   */
  int furthestLeg() {
    return furthestLeg;
  }

  List<Option> legal(Exit exit) {
    List<Option> legal = new ArrayList<>(2);
    options(exit.leg, exit.site, exit.side, legalOnly(listing(legal)));
    return legal;
  }

  /** Passes on the options that are in turn, and notes how far they get. */
  Options legalOnly(Options heard) {
    return new Options() {
      @Override
      public void add(Segment segment, int named, int leg, Site site, int side, Site outOfTurn) {
        if (outOfTurn == null) {
          furthestLeg = Math.max(furthestLeg, leg);
          heard.add(segment, named, leg, site, side, null);
        }
      }

      @Override
      public void reachesPlace(int leg) {
        furthestLeg = Math.max(furthestLeg, leg);
      }
    };
  }

  /** The legal options, and those that only pass something out of turn. */
  List<Option> lenient(Exit exit) {
    List<Option> all = new ArrayList<>();
    options(exit.leg, exit.site, exit.side, listing(all));
    return all;
  }

  private static Options listing(List<Option> list) {
    return (segment, named, leg, site, side, outOfTurn) ->
        list.add(
            new Option(
                segment,
                named,
                new Exit(leg, site, side),
                outOfTurn == null ? Optional.empty() : Optional.of(outOfTurn.name())));
  }

  /**
   * Whether the train can run onto a track of the place that is due, whether or not it can go on.
   */
  boolean reachesPlace(Exit exit) {
    List<Integer> reached = new ArrayList<>();
    options(
        exit.leg,
        exit.site,
        exit.side,
        new Options() {
          @Override
          public void add(Segment segment, int named, int leg, Site site, int side, Site breach) {}

          @Override
          public void reachesPlace(int leg) {
            reached.add(leg);
          }
        });
    return !reached.isEmpty();
  }

  /** All options from an exit, which is given by its parts. */
  void options(int leg, Site site, int side, Options options) {
    if (side < 0) {
      return;
    }
    for (Lead lead : site.leads(side)) {
      if (avoids && demand.avoided().contains(lead.segment().name())) {
        continue;
      }
      if (!site.isPlace()) {
        enter(leg, site, side, lead, options);
      } else if (fits(lead.segment())) {
        reach(lead.segment(), 0, 1, lead.far(), lead.farSide(), null, options);
      }
    }
  }

  private boolean fits(Segment track) {
    return !demand.tooShort().contains(track.name());
  }

  /** The connection is asked only about what it names, which is seldom. */
  private boolean isDue(int leg, Site site) {
    return named[site.number()] && leg < connection.length && connection[leg].equals(site);
  }

  private void enter(int leg, Site node, int side, Lead lead, Options options) {
    Segment segment = lead.segment();
    Site place = lead.place() != null && named[lead.place().number()] ? lead.place() : null;
    if (place == null || !isDue(leg, place)) {
      reach(segment, -1, leg, lead.far(), lead.farSide(), place, options);
    } else if (leg == connection.length - 1) {
      if (fits(segment)) {
        options.add(segment, leg, leg + 1, place, -1, null);
      }
    } else if (!demand.reversals().contains(leg)) {
      options.reachesPlace(leg + 1);
      reach(segment, leg, leg + 1, lead.far(), lead.farSide(), null, options);
    } else if (fits(segment) && segment.onewayFrom().isEmpty()) {
      options.reachesPlace(leg + 1);
      reach(segment, leg, leg + 1, node, side, null, options);
    }
  }

  private void reach(
      Segment segment, int place, int leg, Site node, int side, Site outOfTurn, Options options) {
    boolean due = isDue(leg, node);
    int next = due ? leg + 1 : leg;
    switch (node.kind()) {
      case BUFFER -> {}
      case BOUNDARY -> {
        if (due || (openEnd && leg == connection.length)) {
          options.add(segment, place, next, node, -1, outOfTurn);
        }
      }
      case STATION, PLAIN -> {
        boolean early = outOfTurn == null && !due && named[node.number()];
        options.add(segment, place, next, node, Node.opposite(side), early ? node : outOfTurn);
      }
    }
  }
}
