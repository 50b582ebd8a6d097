package org.railsched.cli;

import java.util.List;
import org.railsched.dsl.RailLoader;

/** Loads the parser on the second core, while the arguments are read. */
final class WarmUp {
  private WarmUp() {}

  /** Guesses from the raw arguments; a wrong guess costs only time. */
  static void start(String... arguments) {
    List<String> words = List.of(arguments);
    if (words.size() < 2
        || words.get(0).equals("dispatch")
        || words.get(0).equals("periodic")
        || words.contains("--help")
        || words.contains("-h")) {
      return;
    }
    inBackground("parser", RailLoader::warmUp);
  }

  static void inBackground(String name, Runnable work) {
    Thread thread = new Thread(work, name);
    thread.setDaemon(true);
    thread.start();
  }
}
