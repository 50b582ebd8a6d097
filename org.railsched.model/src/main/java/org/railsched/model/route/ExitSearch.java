package org.railsched.model.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.railsched.model.Segment;
import org.railsched.model.route.RouteRulebook.Exit;
import org.railsched.model.route.RouteRulebook.Options;
import org.railsched.model.route.TrackIndex.Site;

/**
 * Finds the exits that lie between a train's start and an end. A wrong turn at a junction can lead
 * over the whole network, so the exits are only numbers here, in the order in which they are met.
 */
final class ExitSearch implements Options {
  private static final int NONE = -1;

  /** Multiplying by this spreads neighbouring numbers over a hash table. */
  private static final int GOLDEN = 0x9E3779B9;

  private int count;
  private int[] legs = new int[256];
  private Site[] sites = new Site[legs.length];
  private int[] sides = new int[legs.length];

  /** A hash table of the exits, each plus one. It is never more than half full. */
  private int[] table = new int[2 * legs.length];

  /** For each exit the latest link to it, and for each link its origin and the link before it. */
  private int[] latestLink = new int[legs.length];

  private int links;
  private int[] origins = new int[legs.length];
  private int[] earlierLink = new int[legs.length];
  private int current;

  /**
   * Follows all legal options.
   *
   * @throws RouteGraph.TooLargeException past {@link RouteGraph#MOST_STOPS}
   */
  ExitSearch(RouteRulebook rules) {
    Exit start = rules.start();
    numberOf(start.leg(), start.site(), start.side());
    Options legal = rules.legalOnly(this);
    int passed = 0;
    for (current = 0; current < count; current++) {
      if (sides[current] >= 0 && ++passed > RouteGraph.MOST_STOPS) {
        throw new RouteGraph.TooLargeException();
      }
      rules.options(legs[current], sites[current], sides[current], legal);
    }
  }

  @Override
  public void add(Segment segment, int named, int leg, Site site, int side, Site outOfTurn) {
    int exit = numberOf(leg, site, side);
    if (links == origins.length) {
      origins = Arrays.copyOf(origins, 2 * links);
      earlierLink = Arrays.copyOf(earlierLink, 2 * links);
    }
    origins[links] = current;
    earlierLink[links] = latestLink[exit];
    latestLink[exit] = links++;
  }

  private int numberOf(int leg, Site site, int side) {
    if (count == legs.length) {
      grow();
    }
    int slot = slotOf(leg, site, side);
    if (table[slot] == 0) {
      legs[count] = leg;
      sites[count] = site;
      sides[count] = side;
      latestLink[count] = NONE;
      table[slot] = ++count;
    }
    return table[slot] - 1;
  }

  /** Where an exit is in the table, or else where it belongs. */
  private int slotOf(int leg, Site site, int side) {
    int mask = table.length - 1;
    int hash = ((leg * GOLDEN + site.number()) * GOLDEN + side) * GOLDEN;
    int slot = hash >>> Integer.numberOfLeadingZeros(mask);
    for (int exit = table[slot] - 1; exit != NONE; exit = table[slot] - 1) {
      if (legs[exit] == leg && sides[exit] == side && sites[exit].equals(site)) {
        break;
      }
      slot = (slot + 1) & mask;
    }
    return slot;
  }

  private void grow() {
    legs = Arrays.copyOf(legs, 2 * count);
    sites = Arrays.copyOf(sites, 2 * count);
    sides = Arrays.copyOf(sides, 2 * count);
    latestLink = Arrays.copyOf(latestLink, 2 * count);
    table = new int[4 * count];
    for (int exit = 0; exit < count; exit++) {
      table[slotOf(legs[exit], sites[exit], sides[exit])] = exit + 1;
    }
  }

  /** The exits from which an end can be reached; none if there is no route. */
  List<Exit> leadingToAnEnd() {
    boolean[] seen = new boolean[count];
    int[] found = new int[count];
    int size = 0;
    for (int exit = 0; exit < count; exit++) {
      if (sides[exit] < 0) {
        seen[exit] = true;
        found[size++] = exit;
      }
    }
    List<Exit> exits = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      int exit = found[i];
      exits.add(new Exit(legs[exit], sites[exit], sides[exit]));
      for (int link = latestLink[exit]; link != NONE; link = earlierLink[link]) {
        if (!seen[origins[link]]) {
          seen[origins[link]] = true;
          found[size++] = origins[link];
        }
      }
    }
    return exits;
  }
}
