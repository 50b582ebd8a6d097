package org.railsched.report.schematic;

import org.railsched.report.schematic.TrackDiagram.Point;

/**
 * A caption at a point of the picture. The point moves with the zoom; the distances from it are
 * pixels on the screen.
 */
final class Label {
  /** Which part of the text is at the point. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  final Caption caption;
  final Point at;
  final Anchor anchor;

  /** From the point down to the top of the text. */
  final int top;

  final int left;
  final int right;

  /** The scale of the picture from which it is shown; {@link LabelScales} raises it. */
  double scale;

  Label(Caption caption, Point at, Anchor anchor, int top) {
    this.caption = caption;
    this.at = at;
    this.anchor = anchor;
    this.top = top;
    int width = caption.width();
    left =
        switch (anchor) {
          case START -> 0;
          case MIDDLE -> -width / 2;
          case END -> -width;
        };
    right = left + width;
    scale = caption.rank().leastScale;
  }

  static Label above(Caption caption, Point at, int gap) {
    return new Label(caption, at, Anchor.MIDDLE, -gap - caption.height());
  }

  static Label below(Caption caption, Point at, int gap) {
    return new Label(caption, at, Anchor.MIDDLE, gap);
  }

  static Label level(Caption caption, Point at, Anchor anchor) {
    return new Label(caption, at, anchor, -caption.height() / 2);
  }

  /** It waits for the scale at which it is no wider than what it names. */
  Label within(int length) {
    scale = Math.max(scale, (right - left) / (double) Math.max(1, length));
    return this;
  }

  /** The same, marked as where trains get in each other's way. */
  Label alarmed() {
    String text = String.join(" ", caption.lines());
    // A line's name for a section is long, and says no more than the stops at its ends.
    boolean named =
        caption.rank() != Caption.Rank.FINE
            && (caption.rank() != Caption.Rank.DERIVED || text.matches("\\d+"));
    return new Label(Caption.of(named ? "✕ " + text : "✕", Caption.Rank.ALARM), at, anchor, top);
  }

  int bottom() {
    return top + caption.height();
  }
}
