package org.railsched.report.schematic;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * Gives each label the scale from which it has room, so that zooming in only ever adds names (Been,
 * Daiches and Yap, "Dynamic Map Labeling", 2006).
 */
final class LabelScales {
  /** No viewer comes closer than this. */
  static final double CLOSEST = 3.2;

  /** The pixels that the viewers keep free beside the picture, and above and below it. */
  private static final int BESIDE = 8;

  private static final int OVER = 24;

  private static final int WORD_GAP = 4;
  private static final double FARTHEST = 0.01;
  private static final int TALLEST = 5 * Caption.LINE_HEIGHT;

  private LabelScales() {}

  static void assign(List<Label> labels, int width, int height) {
    NavigableMap<Integer, List<Label>> shown = new TreeMap<>();
    for (Label label :
        labels.stream().sorted(Comparator.comparing(each -> each.caption.rank())).toList()) {
      label.scale = Math.max(Math.max(label.scale, FARTHEST), inside(label, width, height));
      int reach = (int) (TALLEST / label.scale);
      for (List<Label> level : shown.subMap(label.at.y() - reach, label.at.y() + reach).values()) {
        for (Label other : level) {
          double apart = apart(label, other);
          if (apart > other.scale) {
            label.scale = Math.max(label.scale, apart);
          }
        }
      }
      if (label.scale <= CLOSEST) {
        shown.computeIfAbsent(label.at.y(), key -> new ArrayList<>()).add(label);
      }
    }
  }

  private static double inside(Label label, int width, int height) {
    return Math.max(
        Math.max(
            covering(-label.left - BESIDE, label.at.x()),
            covering(label.right - BESIDE, width - label.at.x())),
        Math.max(
            covering(-label.top - OVER, label.at.y()),
            covering(label.bottom() - OVER, height - label.at.y())));
  }

  /** The scale from which two labels do not meet. */
  static double apart(Label one, Label other) {
    int across = other.at.x() - one.at.x();
    int down = other.at.y() - one.at.y();
    return Math.min(
        Math.min(
            covering(one.right - other.left + WORD_GAP, across),
            covering(other.right - one.left + WORD_GAP, -across)),
        Math.min(
            covering(one.bottom() - other.top, down), covering(other.bottom() - one.top, -down)));
  }

  /** The scale from which a distance in the picture is at least so many pixels. */
  private static double covering(int pixels, int distance) {
    if (pixels <= 0 && distance >= 0) {
      return 0;
    }
    return distance > 0 ? pixels / (double) distance : Double.POSITIVE_INFINITY;
  }
}
