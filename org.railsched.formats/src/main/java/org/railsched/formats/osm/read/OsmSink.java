package org.railsched.formats.osm.read;

import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.NamePool;

/** Takes what one pass over a file finds. */
interface OsmSink {
  /** If not, a reader may spare itself their making. */
  boolean wantsElements();

  /** Any way or relation, or a node that has tags. */
  void accept(OsmElement element);

  /** Where a node is, which the node or a way through it may say. */
  void locate(long node, double latitude, double longitude, int line);

  /** Guards against one element that would fill the memory. OpenStreetMap allows far fewer. */
  static void limitParts(int count, int line) {
    if (count > 1_000_000) {
      throw new ImportRefusal("too-large", line, "an element has over a million parts or tags");
    }
  }

  /** Overpass reports a time-out in a remark, after whatever it had found until then. */
  static void heedRemark(String remark, int line) {
    if (remark.contains("error")) {
      throw new ImportRefusal(
          "incomplete",
          line,
          "the download is incomplete, as the server says: " + NamePool.shorten(remark.strip()));
    }
  }
}
