package org.railsched.dsl.syntax;

import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.railsched.dsl.rail.Named;
import org.railsched.dsl.rail.RailPackage;
import org.railsched.dsl.rail.Reference;
import org.railsched.dsl.text.Span;

/** Where the parts of a syntax tree stand in their text. */
public final class SourceSpans {
  private SourceSpans() {}

  /** From the first token to the last. */
  public static Span of(EObject part) {
    Extent extent = Extent.of(part);
    return extent != null ? extent.span() : of(NodeModelUtils.findActualNodeFor(part));
  }

  /** The first value of an attribute; the whole part if it has none. */
  public static Span of(EObject part, EAttribute feature) {
    Extent extent = Extent.of(part);
    if (extent != null) {
      return extent.spanOf(feature);
    }
    List<INode> nodes = NodeModelUtils.findNodesForFeature(part, feature);
    return nodes.isEmpty() ? of(part) : of(nodes.get(0));
  }

  private static Span of(INode node) {
    return new Span(node.getOffset(), node.getEndOffset());
  }

  public static Span name(Named named) {
    return of(named, RailPackage.Literals.NAMED__NAME);
  }

  /** The first token, which for a declaration is its keyword. */
  public static Span keyword(EObject part) {
    Extent extent = Extent.of(part);
    if (extent != null) {
      return extent.keyword();
    }
    for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(part).getLeafNodes()) {
      if (!leaf.isHidden()) {
        return of(leaf);
      }
    }
    return of(part);
  }

  /** The name that a reference gives, read from the text; empty where the text has none. */
  public static String nameIn(Reference reference) {
    Extent extent = Extent.of(reference);
    if (extent != null) {
      return extent.name();
    }
    INode node = NodeModelUtils.getNode(reference);
    for (ILeafNode leaf : node == null ? List.<ILeafNode>of() : node.getLeafNodes()) {
      if (!leaf.isHidden()) {
        return NameSyntax.read(leaf.getText());
      }
    }
    return "";
  }

  /** The whole text that a part was read from. */
  public static String fileText(EObject part) {
    Extent extent = Extent.of(part);
    return extent != null ? extent.text() : NodeModelUtils.getNode(part).getRootNode().getText();
  }

  /** The tokens from one place to another, with one space for each gap or comment. */
  public static String oneLine(String text) {
    if (isOneLine(text)) {
      return text;
    }
    StringBuilder line = new StringBuilder();
    boolean gap = false;
    for (Token token : RailScanner.scan(text)) {
      if (!token.isHidden()) {
        line.append(gap && !line.isEmpty() ? " " : "").append(token.text());
      }
      gap = token.isHidden();
    }
    return line.toString();
  }

  /** Most texts have only single spaces and no comment, and need not be scanned. */
  private static boolean isOneLine(String text) {
    char before = ' ';
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == ' ' ? before == ' ' : c == '/' || RailScanner.isSpace(c)) {
        return false;
      }
      before = c;
    }
    return before != ' ';
  }
}
