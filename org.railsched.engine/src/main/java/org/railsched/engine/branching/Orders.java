package org.railsched.engine.branching;

import java.util.ArrayList;
import java.util.List;
import org.railsched.engine.core.Disjunction;
import org.railsched.engine.core.Facts;
import org.railsched.engine.core.Learner;
import org.railsched.engine.core.TimeEdges;
import org.railsched.model.exact.LinearExpression;

/**
 * A literal for each order of stays that has come up, and a disjunction for each clash. An order is
 * the same literal wherever it has the same edges: parallel tracks share events, and so orders.
 */
final class Orders {
  /** A literal, the clashes of which it is the first option, and the next in its list. */
  private record Order(int literal, List<Disjunction> clashes, Order next) {}

  private record Lead(int from, int to, long weight, boolean ranked, LinearExpression gap) {
    /** Without a gap, the weights hold at every valuation. */
    boolean implies(Lead other) {
      return from == other.from
          && to == other.to
          && (gap == null
              ? weight >= other.weight && (ranked || !other.ranked)
              : gap.neverBelow(other.gap));
    }
  }

  /** Leads between the same two rigid runs follow each other, so only the last few are compared. */
  private static final int LOOK_BACK = 4;

  private final OpenPart part;
  private final Learner learner;
  private final TimeEdges edges;

  /** Linked lists, by the higher of the two times of an order's first edge. */
  private final Order[] byTime;

  private final List<Lead> leads = new ArrayList<>();

  Orders(OpenPart part) {
    this.part = part;
    learner = part.learner;
    edges = learner.edges();
    byTime = new Order[learner.trail().variables()];
  }

  /** Where the guard holds, either each of some stays comes before its rival, or each after. */
  Disjunction between(List<Stay> some, List<Stay> rivals, Facts guard) {
    Order ahead = order(some, rivals);
    Order behind = order(rivals, some);
    boolean waivable =
        part.premises.waivesClashes() && some.get(0).run >= 0 && rivals.get(0).run >= 0;
    for (int i = 0; i < ahead.clashes.size(); i++) {
      Disjunction known = ahead.clashes.get(i);
      if (known.options[1] == behind.literal && isGuardedBy(known, guard, waivable)) {
        return known;
      }
    }
    if (waivable) {
      guard.add(part.premises.newSeparation());
    }
    Disjunction added =
        learner.agenda().add(guard.literals(), new int[] {ahead.literal, behind.literal});
    ahead.clashes.add(added);
    return added;
  }

  private static boolean isGuardedBy(Disjunction known, Facts guard, boolean waivable) {
    if (known.guard.length != guard.size() + (waivable ? 1 : 0)) {
      return false;
    }
    for (int i = 0; i < guard.size(); i++) {
      if (!guard.has(known.guard[i])) {
        return false;
      }
    }
    return true;
  }

  /** The literal under which one stay ends before another begins. */
  int literalOf(Stay first, Stay second) {
    return order(List.of(first), List.of(second)).literal;
  }

  private Order order(List<Stay> first, List<Stay> second) {
    leads.clear();
    for (int i = 0; i < first.size(); i++) {
      addStrongest(lead(first.get(i), second.get(i)));
    }
    int list = Math.max(leads.get(0).from, leads.get(0).to);
    for (Order old = byTime[list]; old != null; old = old.next) {
      learner.trail().spend(1);
      if (hasLeads(old.literal)) {
        return old;
      }
    }
    int literal = learner.trail().newChoice();
    for (int i = leads.size() - 1; i >= 0; i--) {
      Lead lead = leads.get(i);
      if (lead.gap == null) {
        edges.add(literal, lead.from, lead.to, lead.weight, lead.ranked);
      } else {
        edges.add(literal, lead.from, lead.to, lead.gap, false);
      }
    }
    byTime[list] = new Order(literal, new ArrayList<>(2), byTime[list]);
    return byTime[list];
  }

  private Lead lead(Stay first, Stay second) {
    LinearExpression gap =
        learner.keepsProvisos()
            ? first.exactFree().exact().minus(second.exactTake().exact())
            : null;
    learner.trail().spend(gap == null ? 8 : 30);
    return new Lead(
        first.free, second.take, first.leadOver(second), first.handsOverTo(second), gap);
  }

  private void addStrongest(Lead next) {
    for (int i = leads.size() - 1; i >= Math.max(0, leads.size() - LOOK_BACK); i--) {
      if (leads.get(i).implies(next)) {
        return;
      }
      if (next.implies(leads.get(i))) {
        leads.remove(i);
      }
    }
    leads.add(next);
  }

  private boolean hasLeads(int literal) {
    int edge = edges.firstOf(literal);
    for (int i = 0; i < leads.size(); i++) {
      Lead lead = leads.get(i);
      boolean same =
          edge != 0
              && edges.source(edge) == lead.from
              && edges.target(edge) == lead.to
              && (lead.gap == null
                  ? edges.weight(edge) == lead.weight && edges.isRanked(edge) == lead.ranked
                  : edges.hasGap(edge, lead.gap));
      if (!same) {
        return false;
      }
      edge = edges.nextOf(edge);
    }
    return edge == 0;
  }
}
