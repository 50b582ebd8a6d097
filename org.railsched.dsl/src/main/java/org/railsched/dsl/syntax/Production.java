package org.railsched.dsl.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;

/**
 * A piece of the grammar, in a form that is quick to follow. Two tokens tell which way to take, but
 * for a {@link Trial}. Safe for several threads.
 */
sealed interface Production {
  /** Bits for how many of the next two tokens may have been taken. */
  int NEITHER = 1;

  int FIRST = 2;
  int BOTH = 4;

  /** Reads this piece into the part under way, or has the builder refuse the text. */
  void read(TreeBuilder tree);

  /** How many of two tokens, given by their types, may have been taken after this piece. */
  int after(int taken, int first, int second);

  /** What a token stands for. */
  @FunctionalInterface
  interface Meaning {
    Object of(Token token, TreeBuilder tree);
  }

  /** One token of any of some types, which may be the value of a feature. */
  final class Single implements Production {
    private final boolean[] types;
    private final EStructuralFeature feature;
    private final Meaning meaning;

    /** The feature is null if the token is only passed. */
    Single(boolean[] types, EStructuralFeature feature, Meaning meaning) {
      this.types = types;
      this.feature = feature;
      this.meaning = meaning;
    }

    @Override
    public void read(TreeBuilder tree) {
      Token token = tree.take(types);
      if (feature != null) {
        tree.assign(feature, meaning.of(token, tree), token);
      }
    }

    @Override
    public int after(int taken, int first, int second) {
      return (taken & BOTH)
          | ((taken & NEITHER) != 0 && types[first] ? FIRST : 0)
          | ((taken & FIRST) != 0 && types[second] ? BOTH : 0);
    }
  }

  /** Pieces that follow each other. */
  final class Series implements Production {
    private final Production[] pieces;

    Series(List<Production> pieces) {
      this.pieces = pieces.toArray(new Production[0]);
    }

    @Override
    public void read(TreeBuilder tree) {
      for (Production piece : pieces) {
        piece.read(tree);
      }
    }

    @Override
    public int after(int taken, int first, int second) {
      int now = taken;
      for (int i = 0; i < pieces.length && (now & ~BOTH) != 0; i++) {
        now = pieces[i].after(now, first, second);
      }
      return now;
    }
  }

  /** One of some ways, perhaps none of them, and perhaps again and again. */
  final class Fork implements Production {
    private final Production[] ways;
    private final boolean optional;
    private final boolean repeats;

    /** By the next two tokens: the way to take plus two, one for none, and zero if not known. */
    private final byte[][] decisions = new byte[Vocabulary.typeCount()][];

    Fork(List<Production> ways, boolean optional, boolean repeats) {
      this.ways = ways.toArray(new Production[0]);
      this.optional = optional;
      this.repeats = repeats;
    }

    @Override
    public void read(TreeBuilder tree) {
      int way = wayAt(tree.nextType(), tree.typeAfterNext());
      if (way < 0 && !optional) {
        throw tree.refusal();
      }
      while (way >= 0) {
        ways[way].read(tree);
        way = repeats ? wayAt(tree.nextType(), tree.typeAfterNext()) : -1;
      }
    }

    /** Threads that race here only work the same decision out twice. */
    private int wayAt(int first, int second) {
      byte[] known = decisions[first];
      if (known == null) {
        known = new byte[decisions.length];
        decisions[first] = known;
      }
      byte decision = known[second];
      if (decision == 0) {
        decision = (byte) (decide(first, second) + 2);
        known[second] = decision;
      }
      return decision - 2;
    }

    /** A way that takes both tokens goes before one that ends after the first. */
    private int decide(int first, int second) {
      int shorter = -1;
      for (int way = 0; way < ways.length; way++) {
        int taken = ways[way].after(NEITHER, first, second);
        if ((taken & BOTH) != 0) {
          return way;
        } else if ((taken & FIRST) != 0 && shorter < 0) {
          shorter = way;
        }
      }
      return shorter;
    }

    @Override
    public int after(int taken, int first, int second) {
      int once = afterOne(taken, first, second);
      return once
          | (optional ? taken : 0)
          | (repeats && (once & FIRST) != 0 ? afterOne(FIRST, first, second) : 0);
    }

    private int afterOne(int taken, int first, int second) {
      int now = 0;
      for (Production way : ways) {
        now |= way.after(taken, first, second);
      }
      return now;
    }
  }

  /**
   * A way that is taken if all of it can be read, and otherwise another: the grammar's {@code =>}.
   */
  record Trial(Production preferred, Production other) implements Production {
    @Override
    public void read(TreeBuilder tree) {
      boolean onlyWay = other.after(NEITHER, tree.nextType(), tree.typeAfterNext()) == 0;
      (onlyWay || tree.canRead(preferred) ? preferred : other).read(tree);
    }

    @Override
    public int after(int taken, int first, int second) {
      return preferred.after(taken, first, second) | other.after(taken, first, second);
    }
  }

  /** A rule that makes a part. Rules call each other in circles, so the body is given later. */
  final class PartRule {
    private final EClass type;
    private Production body;

    PartRule(EClass type) {
      this.type = type;
    }

    void define(Production definition) {
      body = definition;
    }
  }

  /**
   * The call of a rule.
   *
   * @param feature takes the rule's part; null if that becomes the caller's own
   */
  record Descent(PartRule rule, EStructuralFeature feature) implements Production {
    @Override
    public void read(TreeBuilder tree) {
      tree.descend(rule.type, rule.body, feature);
    }

    @Override
    public int after(int taken, int first, int second) {
      return rule.body.after(taken, first, second);
    }
  }

  /**
   * An action, which begins a new part.
   *
   * @param feature takes the part that was under way; null if there was none
   */
  record Creation(EClass type, EStructuralFeature feature) implements Production {
    @Override
    public void read(TreeBuilder tree) {
      tree.create(type, feature);
    }

    @Override
    public int after(int taken, int first, int second) {
      return taken;
    }
  }
}
