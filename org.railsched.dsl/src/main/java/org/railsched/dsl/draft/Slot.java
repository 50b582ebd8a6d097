package org.railsched.dsl.draft;

import org.railsched.dsl.scoping.Namespace;
import org.railsched.dsl.syntax.Part;

/** What the grammar wants at a place in a statement. Where it takes several, the first counts. */
public enum Slot {
  VALUE,
  /** A name that is declared elsewhere, and is no value. */
  REFERENCE,
  /** The name that the statement declares. */
  NEW_NAME,
  FILE_NAME,
  NUMBER,
  /** No name or value: a keyword, an operator or the next statement. */
  NOTHING;

  static Slot of(Part part) {
    if (part.refersTo().isPresent()) {
      return part.refersTo().flatMap(Namespace::ofType).orElseThrow() == Namespace.VALUE
          ? VALUE
          : REFERENCE;
    } else if (part.isName()) {
      return NEW_NAME;
    } else if (part.keyword().isPresent()) {
      return NOTHING;
    }
    return part.isFileName() ? FILE_NAME : NUMBER;
  }
}
