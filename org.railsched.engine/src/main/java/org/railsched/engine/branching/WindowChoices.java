package org.railsched.engine.branching;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railsched.engine.core.Disjunction;
import org.railsched.engine.core.Facts;
import org.railsched.engine.core.Instants;
import org.railsched.engine.core.Learner;
import org.railsched.engine.core.Trail;
import org.railsched.engine.problem.Problem;
import org.railsched.engine.problem.TickProblem;

/**
 * Keeps differences of times in windows that recur. Between each window and the next lies a
 * <i>border</i>, and the difference is on one side of it. As with a clash, that becomes a choice
 * only when the times are seen to lie there.
 */
final class WindowChoices {
  /** It holds while the guard does. Its borders are numbered by the window before them. */
  private record Stated(
      int guard, Problem.Window window, Difference difference, Map<Long, Disjunction> borders) {}

  private final OpenPart part;
  private final Learner learner;
  private final Links links;
  private final List<Stated> all = new ArrayList<>();

  WindowChoices(OpenPart part) {
    this.part = part;
    learner = part.learner;
    links = part.links;
  }

  void add(int guard, Problem.Window window) {
    Difference difference =
        new Difference(part.pointOf(window.plus()), part.pointOf(window.minus()));
    // Without a train there is no plan to keep to: the multiple depends on the parameters alone.
    if (guard == Trail.TRUE
        && !(window.plus().isZero() && window.minus().isZero())
        && part.keepsOrder(window.plus().train())
        && part.keepsOrder(window.minus().train())) {
      long number = nearest(window, part.plannedDifference(window.plus(), window.minus()));
      links.atLeast(guard, difference.minus, difference.plus, above(window, number));
      links.atLeast(guard, difference.plus, difference.minus, below(window, number));
    } else {
      all.add(new Stated(guard, window, difference, new HashMap<>(4)));
    }
  }

  void retime() {
    all.forEach(each -> each.difference.retime(part.problem.clock()));
  }

  private Gap above(Problem.Window window, long number) {
    return links.leastOf(window.low()).plus(links.leastOf(window.every(), number));
  }

  private Gap below(Problem.Window window, long number) {
    return links.leastOf(window.high(), -1).plus(links.leastOf(window.every(), -number));
  }

  private long nearest(Problem.Window window, long difference) {
    TickProblem problem = part.problem;
    long every = Math.max(Instants.TICK, problem.down(window.every()));
    long gap = Math.max(0, every - problem.up(window.high()) + problem.down(window.low()));
    return Math.floorDiv(difference - problem.down(window.low()) + gap / 2, every);
  }

  /** Adds the borders that the times lie on. */
  void examine(long[] times) {
    TickProblem problem = part.problem;
    // Rounded times can seem to keep a window that the true ones miss.
    boolean wary = learner.keepsProvisos() && !problem.clock().exact();
    learner.trail().spend(2L * all.size());
    for (Stated each : all) {
      if (!learner.trail().isTrue(each.guard)) {
        continue;
      }
      Problem.Window window = each.window;
      long difference = each.difference.at(times);
      long number = nearest(window, difference);
      // With coarse ticks, the times need not show which side of a border has been chosen.
      while (wary && isOnlyOn(each, number, 1)) {
        number++;
      }
      while (wary && isOnlyOn(each, number - 1, 0)) {
        number--;
      }
      if (wary || difference < problem.down(window.low()) + problem.down(window.every(), number)) {
        state(each, number - 1, wary);
      }
      if (wary || difference > problem.up(window.high()) + problem.up(window.every(), number)) {
        state(each, number, wary);
      }
    }
  }

  /** Whether this side of a border is chosen, and the other is not. Side 0 is the earlier. */
  private boolean isOnlyOn(Stated stated, long number, int side) {
    Disjunction border = stated.borders.get(number);
    return border != null
        && learner.trail().isTrue(border.options[side])
        && !learner.trail().isTrue(border.options[1 - side]);
  }

  private void state(Stated stated, long number, boolean forced) {
    Difference difference = stated.difference;
    Disjunction border =
        stated.borders.computeIfAbsent(
            number,
            key ->
                learner
                    .agenda()
                    .add(
                        new Facts().add(stated.guard).literals(),
                        new int[] {
                          links.option(
                              difference.plus, difference.minus, below(stated.window, number)),
                          links.option(
                              difference.minus, difference.plus, above(stated.window, number + 1))
                        }));
    if (forced) {
      learner.agenda().force(border);
    }
  }
}
