package org.railsched.generator.automata;

import java.util.List;
import java.util.Optional;

/**
 * A parametric timed automaton. An action happens in all automata that have it at once, and is
 * blocked while one of them has no edge for it.
 *
 * @param clock the clock that this automaton alone resets and tests, if it needs one
 * @param locations the first is the initial location
 * @param goal the name of the one to reach
 */
public record Automaton(
    String name, String comment, Optional<String> clock, List<Location> locations, String goal) {
  /** How time passes in a location. */
  public enum Time {
    /** The automaton's clock runs. */
    MEASURED,
    /**
     * The automaton's clock stands at zero. Left running it would remember when the location was
     * entered, and keep apart states that have the same future.
     */
    UNMEASURED,
    /** No time passes for anyone. */
    URGENT
  }

  public record Location(String name, Time time, List<Comparison> invariant, List<Edge> edges) {
    public static Location idle(String name, List<Edge> edges) {
      return new Location(name, Time.UNMEASURED, List.of(), edges);
    }
  }

  /**
   * A step on an action.
   *
   * @param reset whether the automaton's clock goes back to zero
   * @param restarts the shared clocks that do
   * @param needs the Booleans that must be true, and stay so
   * @param takes the Booleans that must be true, and become false
   * @param frees the Booleans that become true
   */
  public record Edge(
      List<Comparison> guard,
      String action,
      boolean reset,
      List<String> restarts,
      List<String> needs,
      List<String> takes,
      List<String> frees,
      String target) {
    /** An edge that changes nothing outside its automaton. */
    public static Edge observing(
        List<Comparison> guard, String action, boolean reset, String target) {
      return new Edge(guard, action, reset, List.of(), List.of(), List.of(), List.of(), target);
    }
  }

  /** An automaton whose goal is its last location. */
  public static Automaton reachingLast(
      String name, String comment, Optional<String> clock, List<Location> locations) {
    return new Automaton(
        name, comment, clock, locations, locations.get(locations.size() - 1).name());
  }

  /** Never reaches its goal, and stops time so that the search ends at once. */
  public static Automaton impossible(String name, String comment) {
    return reachingLast(
        name,
        comment,
        Optional.empty(),
        List.of(
            new Location("impossible", Time.URGENT, List.of(), List.of()),
            Location.idle("met", List.of())));
  }

  /** Is at its goal from the start, and does nothing but restrict the parameters. */
  public static Automaton restricting(String name, String comment, List<Comparison> invariant) {
    return reachingLast(
        name,
        comment,
        Optional.empty(),
        List.of(new Location("met", Time.UNMEASURED, invariant, List.of())));
  }

  public Location initial() {
    return locations.get(0);
  }

  public List<String> actions() {
    return locations.stream()
        .flatMap(location -> location.edges().stream())
        .map(Edge::action)
        .distinct()
        .toList();
  }
}
