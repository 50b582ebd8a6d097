package org.railsched.model.movement;

import java.util.List;
import org.railsched.model.Network;
import org.railsched.model.Train;

/**
 * A train's moves, as an acyclic graph whose paths are its routes.
 *
 * @param moves in the order of their starts; those with start 0 are the first
 */
public record Movements(List<Move> moves) {
  /** How many moves or steps one train may have. */
  public static final int MOST_MOVES = 1_000_000;

  public Movements {
    moves = List.copyOf(moves);
  }

  /**
   * For a train that has a route.
   *
   * @param checkpoint is run often, and may throw to end the work
   * @throws UnrunnableException past {@link #MOST_MOVES}
   */
  public static Movements of(Network network, Train train, Runnable checkpoint) {
    return new MoveFinder(network, train).find(checkpoint);
  }

  public List<Move> first() {
    return moves.stream().takeWhile(move -> move.start() == 0).toList();
  }

  public List<Move> after(Move move) {
    return move.next().stream().map(moves::get).toList();
  }
}
