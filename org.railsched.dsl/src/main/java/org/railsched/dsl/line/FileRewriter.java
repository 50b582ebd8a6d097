package org.railsched.dsl.line;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.railsched.dsl.rail.AvoidDecl;
import org.railsched.dsl.rail.BlockDecl;
import org.railsched.dsl.rail.ClosureDecl;
import org.railsched.dsl.rail.Declaration;
import org.railsched.dsl.rail.Demand;
import org.railsched.dsl.rail.LineDecl;
import org.railsched.dsl.rail.RunDecl;
import org.railsched.dsl.rail.SegmentRef;
import org.railsched.dsl.scoping.SourceFile;
import org.railsched.dsl.scoping.Symbols;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.syntax.Subtrees;
import org.railsched.dsl.text.Lines;
import org.railsched.dsl.text.Span;

/** Writes a file again, with networks for its lines and lists of segments for their parts. */
final class FileRewriter {
  private final SourceFile file;
  private final Symbols symbols;
  private final LineLayout layout;
  private final Map<LineDecl, LineSettings> headings;
  private final MappedText text;
  private int copied;

  FileRewriter(
      SourceFile file, Symbols symbols, LineLayout layout, Map<LineDecl, LineSettings> headings) {
    this.file = file;
    this.symbols = symbols;
    this.layout = layout;
    this.headings = headings;
    text = new MappedText(file.text());
  }

  /** Whether it is a line, or names a part of one. */
  static boolean changes(Declaration declaration, Symbols symbols, LineLayout layout) {
    return declaration instanceof LineDecl
        || (!(declaration instanceof Demand)
            && segmentsIn(declaration).stream()
                .anyMatch(use -> partOf(use, symbols, layout).isPresent()));
  }

  private static List<SegmentRef> segmentsIn(Declaration declaration) {
    return Subtrees.below(declaration, SegmentRef.class);
  }

  private static Optional<LineParts.Part> partOf(
      SegmentRef reference, Symbols symbols, LineLayout layout) {
    return Optional.ofNullable(layout.parts().parts().get(symbols.nameIn(reference)))
        .filter(part -> symbols.resolve(reference).isEmpty());
  }

  /** The file with only the declarations that are kept, and what stands between any two. */
  MappedText rewrite(Predicate<Declaration> kept) {
    for (Declaration declaration : file.syntax().getDeclarations()) {
      if (!kept.test(declaration)) {
        replace(declaration);
      } else if (declaration instanceof LineDecl line) {
        network(line);
      } else {
        segmentsIn(declaration)
            .forEach(use -> partOf(use, symbols, layout).ifPresent(part -> reference(use, part)));
      }
    }
    text.copy(new Span(copied, file.text().length()));
    return text;
  }

  private Span replace(EObject part) {
    Span span = SourceSpans.of(part);
    text.copy(new Span(copied, span.start()));
    copied = span.end();
    return span;
  }

  /** The line stays as a comment, and so do the planner's own comments in it. */
  private void network(LineDecl line) {
    String end = Lines.endIn(file.text());
    Span name = MappedText.blame(line);
    replace(line).in(file.text()).lines().forEach(row -> text.write("// " + row + end, name));
    new PlainStatement(line, "network", line.getName()).margins(headings.get(line)).writeTo(text);
    text.write(" {", name);
    for (PlainStatement statement : layout.statementsOf(line)) {
      text.write(end + "\t", name);
      statement.writeTo(text);
    }
    text.write(end + "}", name);
  }

  private void reference(SegmentRef reference, LineParts.Part part) {
    String name = symbols.nameIn(reference);
    EObject owner = reference.eContainer();
    boolean physical = owner instanceof ClosureDecl || owner instanceof BlockDecl;
    List<String> segments =
        physical ? layout.parts().withSameRails(part.segments()) : part.segments();
    if (segments.equals(List.of(name))) {
      return;
    } else if (owner instanceof RunDecl run) {
      Span origin = replace(run);
      for (LineParts.Share share : part.shares()) {
        if (!share.share().isZero()) {
          new PlainStatement(run, "segment", share.segment())
              .duration(run.getDuration(), share.share())
              .writeTo(text);
          text.write(" ", origin);
        }
      }
    } else if (physical || owner instanceof AvoidDecl || segments.size() == 1) {
      text.write(PlainStatement.list(segments), replace(reference));
    }
  }
}
