package org.railsched.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;
import org.railsched.dsl.rail.RailFactory;
import org.railsched.dsl.rail.RailFile;

/**
 * Follows the grammar over a text without syntax errors, and builds the tree that Xtext's parser
 * would. That parser also makes a node for each token, gap and rule, which takes many times the
 * time and memory of the tree.
 */
public final class TreeBuilder {
  private static final Production FILE = Productions.of(TextParser.grammar().getRailFileRule());

  private static final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refusal() {
      super(null, null, false, false);
    }
  }

  private final String text;
  private final RailScanner scanner;
  private final Map<String, String> words = new HashMap<>();
  private final List<Extent> extents = new ArrayList<>();
  private Token next;
  private Token afterNext;
  private int nextType;
  private int typeAfterNext;
  private int takenEnd;

  // The state of the innermost rule. The extent is null unless that rule made the part itself.
  private EClass type;
  private Token first;
  private EObject part;
  private Extent extent;

  private TreeBuilder(String text, RailScanner scanner) {
    this.text = text;
    this.scanner = scanner;
    advance();
    advance();
  }

  /** Empty if the text has a syntax error. */
  public static Optional<RailFile> build(String text) {
    return new TreeBuilder(text, new RailScanner(text)).file();
  }

  /** Reads {@code 900m/s2} as a division, whatever the text itself declares. */
  public static Optional<RailFile> buildDividingByS2(String text) {
    return new TreeBuilder(text, RailScanner.dividingByS2(text)).file();
  }

  private Optional<RailFile> file() {
    try {
      FILE.read(this);
    } catch (Refusal refusal) {
      return Optional.empty();
    }
    if (next.kind() != Token.Kind.END) {
      return Optional.empty();
    }
    for (Extent each : extents) {
      each.attach();
    }
    return Optional.of((RailFile) part);
  }

  private void advance() {
    next = afterNext;
    nextType = typeAfterNext;
    afterNext = scanner.nextVisible();
    typeAfterNext = Vocabulary.typeOf(afterNext);
  }

  int nextType() {
    return nextType;
  }

  int typeAfterNext() {
    return typeAfterNext;
  }

  /** Reads a piece on a copy, so that nothing is taken. */
  boolean canRead(Production piece) {
    TreeBuilder copy = new TreeBuilder(text, scanner.copyAt(next.start()));
    copy.type = type;
    copy.first = first;
    try {
      piece.read(copy);
      return true;
    } catch (Refusal refusal) {
      return false;
    }
  }

  RuntimeException refusal() {
    return new Refusal();
  }

  Token take(boolean[] types) {
    if (!types[nextType]) {
      throw refusal();
    }
    Token token = next;
    takenEnd = token.end();
    advance();
    return token;
  }

  /** One string for each word, in all files: that saves memory, and time when they are compared. */
  String shared(String word) {
    return words.computeIfAbsent(word, String::intern);
  }

  void descend(EClass ruleType, Production body, EStructuralFeature feature) {
    EClass outerType = type;
    Token outerFirst = first;
    EObject outerPart = part;
    Extent outerExtent = extent;
    type = ruleType;
    first = next;
    part = null;
    extent = null;
    body.read(this);
    if (extent != null) {
      extent.endAt(takenEnd);
    }
    EObject inner = part;
    type = outerType;
    first = outerFirst;
    extent = outerExtent;
    if (feature != null) {
      part = outerPart;
      set(feature, inner);
    }
  }

  void create(EClass created, EStructuralFeature feature) {
    EObject earlier = part;
    part = RailFactory.eINSTANCE.create(created);
    extent = new Extent(part, text, first);
    extents.add(extent);
    if (feature != null) {
      set(feature, earlier);
    }
  }

  /** A reference is not linked: what its name means depends on the model that the file is in. */
  void assign(EStructuralFeature feature, Object value, Token token) {
    if (feature instanceof EAttribute) {
      set(feature, value);
      extent.note(feature, token);
    } else {
      begin();
      extent.refersTo((String) value);
    }
  }

  private void begin() {
    if (part == null) {
      create(type, null);
    }
  }

  @SuppressWarnings("unchecked") // EMF's reflection has no types.
  private void set(EStructuralFeature feature, Object value) {
    begin();
    if (feature.isMany()) {
      ((InternalEList<Object>) part.eGet(feature)).addUnique(value);
    } else {
      part.eSet(feature, value);
    }
  }
}
