package org.railsched.engine.branching;

import java.util.Arrays;
import org.railsched.engine.core.Trail;
import org.railsched.engine.problem.Course;

/**
 * How long a train takes from one {@linkplain StepChoices#anchorBefore anchor} to the next,
 * whichever way it goes. With these shortcuts, times move on past a fork that is undecided, and one
 * proof serves all its branches.
 */
final class Stages {
  /** By event: the next anchor, and the least times from the last one and to the next. */
  final int[] anchorAfter;

  final Gap[] fromAnchor;
  final Gap[] toAnchor;
  private final Course course;
  private final StepChoices choices;
  private final Links links;

  Stages(Course course, StepChoices choices, Links links) {
    this.course = course;
    this.choices = choices;
    this.links = links;
    anchorAfter = new int[course.events];
    fromAnchor = new Gap[course.events];
    toAnchor = new Gap[course.events];
    Arrays.fill(fromAnchor, Gap.ENDLESS);
    Arrays.fill(toAnchor, Gap.ENDLESS);
    for (int step : choices.steps) {
      int event = course.start[step];
      int end = course.end[step];
      fromAnchor[event] = choices.isAnchor(event) ? links.noGap : fromAnchor[event];
      if (!choices.isAnchor(end)) {
        fromAnchor[end] = links.shorter(fromAnchor[end], fromAnchor[event].plus(least(step)));
      }
    }
    int anchor = course.events - 1;
    anchorAfter[anchor] = anchor;
    toAnchor[anchor] = links.noGap;
    for (int i = choices.steps.length - 1; i >= 0; i--) {
      int step = choices.steps[i];
      int event = course.start[step];
      anchor = choices.isAnchor(event) ? event : anchor;
      anchorAfter[event] = anchor;
      toAnchor[event] =
          choices.isAnchor(event)
              ? links.noGap
              : links.shorter(toAnchor[event], least(step).plus(toAnchor[course.end[step]]));
    }
  }

  private Gap least(int step) {
    return links.leastOf(course.least[step]);
  }

  void addShortcuts(Mover mover) {
    int[] steps = choices.steps;
    int first = 0;
    boolean forked = false;
    for (int i = 0; i < steps.length; i++) {
      int event = course.start[steps[i]];
      if (event != course.start[steps[first]] && choices.isAnchor(event)) {
        if (forked) {
          bridge(mover, first, i, event);
        }
        first = i;
        forked = false;
      }
      forked |= choices.literal[steps[i]] != Trail.TRUE;
    }
    if (forked) {
      bridge(mover, first, steps.length, course.events - 1);
    }
  }

  /** For the steps of one stage, by their places among all that the train may take. */
  private void bridge(Mover mover, int from, int to, int until) {
    int anchor = course.start[choices.steps[from]];
    Point start = mover.point(0, anchor);
    boolean ends = until == course.events - 1;
    Gap[] longest = new Gap[until - anchor + 1];
    longest[0] = links.noGap;
    Gap across = Gap.ENDLESS;
    for (int i = from; i < to; i++) {
      int step = choices.steps[i];
      int event = course.start[step];
      int end = course.end[step];
      if (event != anchor && event != course.start[choices.steps[i - 1]] && mover.leads(0, event)) {
        links.inTurn(Trail.TRUE, start, mover.point(0, event), fromAnchor[event]);
      }
      if (ends) {
        continue;
      }
      Gap most = longest[event - anchor].plus(links.mostOf(course.most[step]));
      longest[end - anchor] =
          longest[end - anchor] == null ? most : links.longer(longest[end - anchor], most);
      if (end == until) {
        across = links.shorter(across, fromAnchor[event].plus(least(step)));
      } else if (mover.leads(0, end)) {
        links.inTurn(
            choices.literal[step], mover.point(0, end), mover.point(0, until), toAnchor[end]);
      }
    }
    if (!ends && mover.leads(0, until)) {
      links.inTurn(Trail.TRUE, start, mover.point(0, until), across);
      if (!longest[until - anchor].isEndless()) {
        links.atLeast(Trail.TRUE, mover.point(0, until), start, longest[until - anchor].negate());
      }
    }
  }
}
