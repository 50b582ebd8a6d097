package org.railsched.engine.core;

/** Why the trail cannot be completed: facts that are all true, but must not be. */
final class DeadEnd {
  final Facts facts = new Facts();

  /** That of the nogood that is broken. */
  Length[] proviso = Provisos.NONE;

  /** The edges of a cycle that is too long; or just the deadline that has passed. */
  final IntStack edges = new IntStack();

  Facts begin() {
    proviso = Provisos.NONE;
    edges.truncate(0);
    return facts.clear();
  }
}
