package org.railsched.engine;

import java.util.List;
import org.railsched.model.Resource;

/**
 * A train holding a resource, if its route makes the choice.
 *
 * @param firstStop the stop of its route graph at which it takes the resource
 * @param lastStop the stop at which it frees it
 */
record Hold(
    int train,
    Resource resource,
    int choice,
    int firstStop,
    int lastStop,
    Moment taken,
    Moment freed) {
  Precedence before(Hold other) {
    return Precedence.of(freed, other.taken);
  }

  /** The rule that the two are never held at once. */
  Alternatives apartFrom(Hold other) {
    return Alternatives.anyOf(
        Guard.of(choice, other.choice), List.of(before(other), other.before(this)));
  }
}
