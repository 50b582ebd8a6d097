package org.railsched.report.schematic;

/**
 * The room that the layout keeps for a node or segment of a {@link Skeleton}.
 *
 * @param exact whether the length is that of a line's stop or piece, and not of a caption
 * @param reach how far names stretch along the line: from a node's middle to either side, or from
 *     where a segment is entered
 */
record Footprint(boolean exact, int length, int above, int below, int reach) {
  /** From one level of plain track to the next. */
  static final int PITCH = 48;

  static Footprint plain(int captionWidth) {
    return new Footprint(false, captionWidth, PITCH / 2, PITCH / 2, 0);
  }
}
