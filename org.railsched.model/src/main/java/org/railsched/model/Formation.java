package org.railsched.model;

import java.util.List;

/**
 * How a train's set comes from other trains, and goes on as others.
 *
 * @param forms the trains that it becomes at its last place; more than one if it divides
 * @param start follows from the other trains, so a {@link Railway} works it out
 * @param joins whether another train forms the same train; likewise
 */
public record Formation(List<String> forms, Start start, boolean joins) {
  public static final Formation NONE = forming(List.of());

  /** Where the set is before the train starts. */
  public enum Start {
    /** Outside the model. */
    APPEARS,
    /** On the train's first track, as one or more other trains. */
    FORMED,
    /** The same, as a portion of a train that divides. */
    DIVIDED
  }

  public Formation {
    forms = List.copyOf(forms);
  }

  public static Formation forming(List<String> trains) {
    return new Formation(trains, Start.APPEARS, false);
  }

  public boolean isFormed() {
    return start != Start.APPEARS;
  }

  public boolean isLinked() {
    return isFormed() || !forms.isEmpty();
  }
}
