package org.railsched.engine.branching;

import java.util.Arrays;
import org.railsched.engine.core.Facts;
import org.railsched.engine.core.IntStack;
import org.railsched.engine.core.Learner;
import org.railsched.engine.core.Trail;
import org.railsched.engine.problem.Course;
import org.railsched.engine.problem.Problem;
import org.railsched.engine.problem.TickWay;

/** A literal for each step that a train may take, and the rules that make those steps one way. */
final class StepChoices {

  /** By step. */
  final int[] literal;

  /** Those that it may take, in rising order. */
  final int[] steps;

  /** For each event, the last one up to it that all these ways pass: its <i>anchor</i>. */
  final int[] anchorBefore;

  private final Learner learner;
  private final Course course;
  private final Facts facts = new Facts();

  /** The present way may be null if the opening is whole. */
  StepChoices(Learner learner, Course course, Opening opening, TickWay present) {
    this.learner = learner;
    this.course = course;
    literal = new int[course.start.length];
    anchorBefore = new int[course.events];
    Arrays.fill(literal, Trail.FALSE);
    if (present == null) {
      steps = course.usable;
    } else {
      steps = opening.isShut() ? present.steps : permitted(present.steps, opening);
    }
    int farthest = 0;
    int anchor = 0;
    for (int step : steps) {
      literal[step] = Trail.TRUE;
      anchor = farthest == course.start[step] ? farthest : anchor;
      anchorBefore[course.start[step]] = anchor;
      farthest = Math.max(farthest, course.end[step]);
    }
    anchorBefore[course.events - 1] = course.events - 1;
    if (!opening.isShut()) {
      chooseSteps();
    }
  }

  boolean isAnchor(int event) {
    return anchorBefore[event] == event;
  }

  private int[] permitted(int[] present, Opening opening) {
    int from = opening.from();
    int to = Math.min(opening.to(), present.length);
    int low = from == 0 ? 0 : present[from - 1];
    int high = to == present.length ? literal.length - 1 : present[to];
    boolean[] on = new boolean[literal.length];
    mark(from == 0 ? course.first : course.next[low], on);
    for (int step = low; step <= high; step++) {
      if (on[step] && step < high) {
        mark(course.next[step], on);
      }
    }
    for (int step = literal.length - 1; to < present.length && step >= low; step--) {
      on[step] = step == high || (step < high && on[step] && any(course.next[step], on));
    }
    mark(present, on);
    IntStack kept = new IntStack();
    for (int step : course.usable) {
      if (on[step]) {
        kept.push(step);
      }
    }
    return kept.toArray();
  }

  private static void mark(int[] some, boolean[] on) {
    for (int step : some) {
      on[step] = true;
    }
  }

  private static boolean any(int[] some, boolean[] on) {
    for (int step : some) {
      if (on[step]) {
        return true;
      }
    }
    return false;
  }

  private void chooseSteps() {
    if (steps.length == 0) {
      learner.forbid(facts.clear());
    }
    int to;
    for (int from = 0; from < steps.length; from = to) {
      to = from + 1;
      while (to < steps.length && course.start[steps[to]] == course.start[steps[from]]) {
        to++;
      }
      if (to > from + 1 || !isAnchor(course.start[steps[from]])) {
        chooseAmong(Arrays.copyOfRange(steps, from, to));
      }
    }
    for (int step : steps) {
      follows(step, course.next[step]);
      follows(step, course.before[step]);
    }
  }

  private void chooseAmong(int[] rivals) {
    for (int step : rivals) {
      int previous = only(course.before[step]);
      boolean chained = previous >= 0 && only(course.next[previous]) == step;
      literal[step] = chained ? literal[previous] : learner.trail().newChoice();
    }
    atMostOne(Trail.TRUE, rivals);
    if (isAnchor(course.start[rivals[0]])) {
      atLeastOne(Trail.TRUE, rivals);
    }
  }

  /** The one permitted step among these; negative if there are more or none. */
  private int only(int[] some) {
    int found = -1;
    for (int step : some) {
      if (literal[step] != Trail.FALSE) {
        if (found >= 0) {
          return -1;
        }
        found = step;
      }
    }
    return found;
  }

  private void follows(int step, int[] neighbours) {
    if (neighbours.length > 0) {
      atLeastOne(literal[step], neighbours);
    }
  }

  private void atLeastOne(int condition, int[] some) {
    facts.clear().add(condition);
    for (int step : some) {
      if (literal[step] == condition) {
        return;
      }
      facts.add(literal[step] ^ 1);
    }
    learner.forbid(facts);
  }

  private void atMostOne(int condition, int[] some) {
    if (some.length > 1) {
      int[] literals = new int[some.length];
      Arrays.setAll(literals, i -> literal[some[i]]);
      learner.atMostOne(condition, literals);
    }
  }

  /** While the condition is true, the train takes exactly one of the mark's steps. */
  void demand(int condition, Problem.Mark mark) {
    int[] making = permittedOf(mark);
    atLeastOne(condition, making);
    atMostOne(condition, making);
  }

  int[] permittedOf(Problem.Mark mark) {
    IntStack making = new IntStack();
    for (int step : mark.steps()) {
      if (literal[step] != Trail.FALSE) {
        making.push(step);
      }
    }
    return making.toArray();
  }
}
