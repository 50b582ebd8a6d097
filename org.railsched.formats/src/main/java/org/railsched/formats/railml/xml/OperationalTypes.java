package org.railsched.formats.railml.xml;

import java.util.Set;

/** What railML's kinds of operational point mean for a network, in either version. */
public final class OperationalTypes {
  private OperationalTypes() {}

  public static boolean dividesBlocks(String type) {
    return Set.of("block", "autoblock", "blockPost", "blockSignal").contains(type);
  }

  /** Whether trains stop there, as they are taken to if the kind is not given. */
  public static boolean isStop(String type) {
    return !dividesBlocks(type) && !Set.of("junction", "crossover", "borderPoint").contains(type);
  }
}
