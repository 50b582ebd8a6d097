package org.railsched.dsl.line;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.railsched.dsl.rail.Named;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Span;

/** A text that is made from another, and knows where each of its parts comes from: a source map. */
final class MappedText {
  /** A copy has the same characters as its origin; anything else stands for it as a whole. */
  private record Piece(int start, Span origin, boolean copied) {}

  private final String original;
  private final StringBuilder text = new StringBuilder();
  private final List<Piece> pieces = new ArrayList<>();

  MappedText(String original) {
    this.original = original;
  }

  /** Where a message about a part of a line points. */
  static Span blame(EObject part) {
    return part instanceof Named named ? SourceSpans.name(named) : SourceSpans.of(part);
  }

  void copy(Span span) {
    add(span.in(original), span, true);
  }

  void write(String words, Span origin) {
    add(words, origin, false);
  }

  private void add(String words, Span origin, boolean copied) {
    pieces.add(new Piece(text.length(), origin, copied));
    text.append(words);
  }

  /** The last that starts at or before an offset. */
  private Piece pieceAt(int offset) {
    int low = 0;
    int high = pieces.size();
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (pieces.get(middle).start <= offset) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return pieces.get(low);
  }

  String text() {
    return text.toString();
  }

  int originOf(int offset) {
    Piece piece = pieceAt(offset);
    return piece.origin.start() + (piece.copied ? offset - piece.start : 0);
  }

  Span originOf(Span span) {
    Piece first = pieceAt(span.start());
    Piece last = pieceAt(Math.max(span.start(), span.end() - 1));
    int start = originOf(span.start());
    int end = last.origin.end();
    if (last.copied) {
      end = last.origin.start() + span.end() - last.start;
    }
    return new Span(start, end >= start ? end : first.origin.end());
  }

  /** Whether an edit here can be made in the original too. */
  boolean isCopied(Span span) {
    Piece piece = pieceAt(span.start());
    return piece.copied && span.end() <= piece.start + piece.origin.length();
  }
}
