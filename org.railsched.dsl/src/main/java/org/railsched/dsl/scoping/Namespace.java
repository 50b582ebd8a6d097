package org.railsched.dsl.scoping;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EObject;
import org.railsched.dsl.rail.RailPackage;
import org.railsched.dsl.rail.Reference;
import org.railsched.dsl.syntax.NameSyntax;

/** The kinds of thing that each have their own names. */
public enum Namespace {
  SEGMENT("segment", RailPackage.Literals.SEGMENT_DECL),
  NODE("node", RailPackage.Literals.WAYPOINT),
  TRAIN("train", RailPackage.Literals.TRAIN_DECL),
  VALUE("parameter or constant", RailPackage.Literals.VALUE_DECL),
  LABEL("label", RailPackage.Literals.LABELLED),
  TYPE("type", RailPackage.Literals.TYPE_DECL),
  BLOCK("block", RailPackage.Literals.BLOCK_DECL),
  CLOSURE("closure", RailPackage.Literals.CLOSURE_DECL);

  private static final List<Namespace> ALL = List.of(values());

  /** By the number of a type of reference. */
  private static final Namespace[] MEANT = meantByEachType();

  private final String noun;

  @SuppressWarnings("ImmutableEnumChecker") // The generated package is frozen.
  private final EClass type;

  Namespace(String noun, EClass type) {
    this.noun = noun;
    this.type = type;
  }

  public String noun() {
    return noun;
  }

  /** Of a declaration or a reference; empty for a network or line, whose name means nothing. */
  public static Optional<Namespace> of(EObject part) {
    return part instanceof Reference reference
        ? Optional.of(meantBy(reference))
        : ofType(part.eClass());
  }

  static Namespace meantBy(Reference reference) {
    return MEANT[reference.eClass().getClassifierID()];
  }

  private static Namespace[] meantByEachType() {
    Namespace[] meant = new Namespace[RailPackage.eINSTANCE.getEClassifiers().size()];
    for (EClassifier each : RailPackage.eINSTANCE.getEClassifiers()) {
      if (each instanceof EClass use
          && use.getESuperTypes().contains(RailPackage.Literals.REFERENCE)) {
        meant[use.getClassifierID()] =
            ofType(use.getEAllReferences().get(0).getEReferenceType()).orElseThrow();
      }
    }
    return meant;
  }

  /** Of a type of declaration. */
  public static Optional<Namespace> ofType(EClass declared) {
    for (Namespace namespace : ALL) {
      if (namespace.type.isSuperTypeOf(declared)) {
        return Optional.of(namespace);
      }
    }
    return Optional.empty();
  }

  /** A name of this kind as it is written in a file. */
  public String write(String name) {
    return this == VALUE || this == LABEL ? NameSyntax.writeWord(name) : NameSyntax.write(name);
  }
}
