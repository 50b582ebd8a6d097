package org.railsched.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;

/** Searches a syntax tree, without the stack of iterators that EMF's own search makes. */
public final class Subtrees {
  private Subtrees() {}

  /** The parts of a type below a part, in the order of {@link EObject#eAllContents}. */
  public static <T> List<T> below(EObject part, Class<T> type) {
    List<T> found = new ArrayList<>();
    search(part, type, found);
    return found;
  }

  private static <T> void search(EObject part, Class<T> type, List<T> found) {
    List<EReference> features = part.eClass().getEAllContainments();
    for (int i = 0; i < features.size(); i++) {
      Object value = part.eGet(features.get(i));
      if (features.get(i).isMany()) {
        List<?> children = (List<?>) value;
        for (int k = 0; k < children.size(); k++) {
          visit((EObject) children.get(k), type, found);
        }
      } else if (value != null) {
        visit((EObject) value, type, found);
      }
    }
  }

  private static <T> void visit(EObject part, Class<T> type, List<T> found) {
    if (type.isInstance(part)) {
      found.add(type.cast(part));
    }
    search(part, type, found);
  }
}
