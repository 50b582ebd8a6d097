package org.railsched.model.route;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railsched.model.Network;
import org.railsched.model.Node;
import org.railsched.model.Place;
import org.railsched.model.Segment;

/**
 * A network's nodes and places, linked to each other. One search for routes may cover the whole
 * network, which is too much for looking up a name at each step.
 */
final class TrackIndex {
  /** A node or a place. There is one object for each. */
  static final class Site {
    private final int number;
    private final String name;
    private final Node.Kind kind;
    private Lead[][] sides = {{}};

    private Site(int number, String name, Node.Kind kind) {
      this.number = number;
      this.name = name;
      this.kind = kind;
    }

    /** From 0, without gaps. */
    int number() {
      return number;
    }

    String name() {
      return name;
    }

    boolean isPlace() {
      return kind == null;
    }

    /** Null for a place. */
    Node.Kind kind() {
      return kind;
    }

    /** A place has one side, which holds each of its tracks in each direction. */
    Lead[] leads(int side) {
      return sides[side];
    }

    @Override
    public int hashCode() {
      return number;
    }

    @Override
    public boolean equals(Object other) {
      return this == other;
    }
  }

  /**
   * A segment, in a direction in which it may be run.
   *
   * @param place the one that it is a track of, or null
   * @param farSide the side of the far node that it meets
   */
  record Lead(Segment segment, Site place, Site far, int farSide) {}

  private final Network network;
  private final Map<String, Site> nodes = new HashMap<>();
  private final Map<String, Site> places = new HashMap<>();

  private TrackIndex(Network network) {
    this.network = network;
    for (Node node : network.nodes()) {
      nodes.put(node.name(), new Site(size(), node.name(), node.kind()));
    }
    for (Place place : network.places()) {
      places.put(place.name(), new Site(size(), place.name(), null));
    }
    network.nodes().forEach(this::link);
    network.places().forEach(this::link);
  }

  static TrackIndex of(Network network) {
    return network.derived(TrackIndex.class, TrackIndex::new);
  }

  private void link(Node node) {
    Lead[][] sides = new Lead[node.sides().size()][];
    for (int side = 0; side < sides.length; side++) {
      List<Lead> leads = new ArrayList<>();
      for (String segment : node.sides().get(side)) {
        add(segment, node.name(), leads);
      }
      sides[side] = leads.toArray(new Lead[0]);
    }
    nodes.get(node.name()).sides = sides;
  }

  private void link(Place place) {
    List<Lead> leads = new ArrayList<>();
    for (String track : place.tracks()) {
      for (Network.End behind : network.ends(track)) {
        add(track, behind.node(), leads);
      }
    }
    places.get(place.name()).sides[0] = leads.toArray(new Lead[0]);
  }

  private void add(String name, String entry, List<Lead> leads) {
    Segment segment = network.segment(name);
    if (segment.mayBeEnteredAt(entry)) {
      Network.End far = network.farEnd(name, entry);
      Site place = network.placeOf(name).map(Place::name).map(places::get).orElse(null);
      leads.add(new Lead(segment, place, nodes.get(far.node()), far.side()));
    }
  }

  /** How many sites there are. */
  int size() {
    return nodes.size() + places.size();
  }

  /** An {@link IllegalArgumentException} if there is none. */
  Site site(String name) {
    Site site = places.containsKey(name) ? places.get(name) : nodes.get(name);
    if (site == null) {
      throw new IllegalArgumentException("no node " + name);
    }
    return site;
  }
}
