package org.railsched.engine.branching;

import java.util.Arrays;
import org.railsched.engine.core.IntStack;

/** The open stays that a sweep has placed on each resource so far, by when they begin. */
final class Occupancy {
  private final Stay[][] rows;
  private final int[] sizes;
  private final long[] longest;
  private final IntStack used = new IntStack();

  Occupancy(int resources) {
    rows = new Stay[resources][];
    sizes = new int[resources];
    longest = new long[resources];
  }

  void clear() {
    while (!used.isEmpty()) {
      int resource = used.pop();
      sizes[resource] = 0;
      longest[resource] = 0;
    }
  }

  void add(Stay stay, long[] times) {
    int resource = stay.resource;
    int size = sizes[resource];
    if (rows[resource] == null) {
      rows[resource] = new Stay[4];
    } else if (size == rows[resource].length) {
      rows[resource] = Arrays.copyOf(rows[resource], 2 * size);
    }
    if (size == 0) {
      used.push(resource);
    }
    stay.begin = stay.beginAt(times);
    int place = firstAfter(resource, stay.begin);
    System.arraycopy(rows[resource], place, rows[resource], place + 1, size - place);
    rows[resource][place] = stay;
    sizes[resource]++;
    longest[resource] = Math.max(longest[resource], stay.endAt(times) - stay.begin);
  }

  int size(int resource) {
    return sizes[resource];
  }

  Stay at(int resource, int place) {
    return rows[resource][place];
  }

  /** The place of the first stay that begins later than this. */
  int firstAfter(int resource, long time) {
    int low = 0;
    int high = sizes[resource];
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (rows[resource][middle].begin <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /**
   * The stay at a place; null if there is none, or if neither it nor any before lasts until the
   * time.
   */
  Stay reaching(int resource, int place, long time) {
    return place >= 0 && rows[resource][place].begin + longest[resource] >= time
        ? rows[resource][place]
        : null;
  }
}
