package org.railsched.dsl.syntax;

import java.util.List;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.railsched.dsl.text.Span;

/** Where a part that {@link TreeBuilder} made stands in its text. It takes the place of a node. */
final class Extent extends AdapterImpl {
  /** The token of an attribute, and those of the attributes that were read before it. */
  private record Written(EStructuralFeature feature, int start, int end, Written earlier) {}

  private final String text;
  private final int start;
  private final int keywordEnd;
  private int end;
  private Written attributes;
  private String name = "";

  Extent(EObject part, String text, Token first) {
    target = part;
    this.text = text;
    start = first.start();
    keywordEnd = first.end();
  }

  /** Null for a part that Xtext's parser made. */
  static Extent of(EObject part) {
    List<Adapter> adapters = part.eAdapters();
    return !adapters.isEmpty() && adapters.get(0) instanceof Extent extent ? extent : null;
  }

  /** Comes last, since EMF tells a part's adapters of each change to it. */
  void attach() {
    target.eAdapters().add(this);
  }

  void endAt(int offset) {
    end = Math.max(start, offset);
  }

  void note(EStructuralFeature attribute, Token token) {
    attributes = new Written(attribute, token.start(), token.end(), attributes);
  }

  void refersTo(String declared) {
    name = declared;
  }

  String text() {
    return text;
  }

  String name() {
    return name;
  }

  Span span() {
    return new Span(start, end);
  }

  Span keyword() {
    return new Span(start, keywordEnd);
  }

  /** The first value of an attribute; the whole part if it has none. */
  Span spanOf(EStructuralFeature attribute) {
    Span first = span();
    for (Written each = attributes; each != null; each = each.earlier) {
      if (each.feature.equals(attribute)) {
        first = new Span(each.start, each.end);
      }
    }
    return first;
  }
}
