package org.railsched.engine.core;

import java.util.Arrays;

/**
 * Sets of literals of which at most one is true. Most never become true, so a literal's nogoods are
 * stated only when it first does.
 */
final class Rivals {
  private static final class Group {
    final int condition;
    final int[] literals;
    final Group next;

    Group(int condition, int[] literals, Group next) {
      this.condition = condition;
      this.literals = literals;
      this.next = next;
    }
  }

  /** By literal: its groups that are not stated yet. */
  private Group[] groups = new Group[0];

  private final Facts facts = new Facts();

  void add(int condition, int[] literals) {
    for (int literal : literals) {
      if (literal >= groups.length) {
        groups = Arrays.copyOf(groups, 2 * literal + 2);
      }
      groups[literal] = new Group(condition, literals, groups[literal]);
    }
  }

  /** To be called when the literal has become true. */
  void state(int literal, Learner learner) {
    if (literal >= groups.length) {
      return;
    }
    for (Group group = groups[literal]; group != null; group = group.next) {
      // A literal that stands twice in a group is its own rival.
      boolean met = false;
      for (int other : group.literals) {
        if (other != literal || met) {
          learner.forbid(facts.clear().add(literal).add(other).add(group.condition));
        }
        met |= other == literal;
      }
    }
    groups[literal] = null;
  }
}
