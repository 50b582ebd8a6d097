package org.railsched.model.testing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.railsched.model.Block;
import org.railsched.model.Margins;
import org.railsched.model.Network;
import org.railsched.model.TrackResource;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.Rational;

/** A train's blocking time on a resource, by the numbers of the events that take and free it. */
public record BlockingTime(
    TrackResource resource, int taking, int freeing, Rational setup, Rational release) {
  /** All of one run, on track without approaches and overlaps. */
  public static List<BlockingTime> of(
      Network network, Train train, List<Event> events, Map<String, Rational> valuation) {
    return of(network, train, events, Sight.NONE, valuation);
  }

  /** A block is blocked once for each of its segments, with their margins. */
  static List<BlockingTime> of(
      Network network,
      Train train,
      List<Event> events,
      Sight sight,
      Map<String, Rational> valuation) {
    List<BlockingTime> all = new ArrayList<>();
    for (int taking = 0; taking < events.size(); taking++) {
      for (TrackResource track : events.get(taking).holds()) {
        if (track.kind() == TrackResource.Kind.BLOCK
            || (taking > 0 && events.get(taking - 1).holds().contains(track))) {
          continue;
        }
        int freeing = taking;
        while (events.get(freeing).holds().contains(track)) {
          freeing++;
        }
        boolean segment = track.kind() == TrackResource.Kind.SEGMENT;
        Margins margins =
            segment
                ? network.segment(track.name()).margins()
                : network.node(track.name()).margins();
        Margins own = train.margins();
        Rational setup = margins.setup().valueAt(valuation).max(own.setup().valueAt(valuation));
        Rational release =
            margins.release().valueAt(valuation).max(own.release().valueAt(valuation));
        if (margins.hasDistances()) {
          // A portion holds the node at the end of its track before and after it is on it.
          Visit taken = events.get(taking).visit();
          Visit freed = events.get(freeing).visit();
          if (taking > 0 && network.place(taken.node()).isEmpty()) {
            setup = setup.plus(sight.lead().apply(taking, margins.approach()));
          }
          if (network.place(freed.node()).isEmpty()) {
            release = release.plus(sight.trail().apply(freeing, margins.overlap()));
          }
        }
        all.add(new BlockingTime(track, taking, freeing, setup, release));
        for (Block block : network.blocks()) {
          if (segment && block.segments().contains(track.name())) {
            all.add(
                new BlockingTime(
                    TrackResource.block(block.name()), taking, freeing, setup, release));
          }
        }
      }
    }
    all.sort(
        Comparator.comparing(BlockingTime::taking)
            .thenComparing(each -> each.resource.kind())
            .thenComparing(each -> each.resource.name()));
    return all;
  }
}
