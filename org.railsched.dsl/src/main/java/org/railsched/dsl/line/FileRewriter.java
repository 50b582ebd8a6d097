package org.railsched.dsl.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.EObject;
import org.railsched.dsl.lowering.LineValues;
import org.railsched.dsl.lowering.Proviso;
import org.railsched.dsl.rail.AvoidDecl;
import org.railsched.dsl.rail.BlockDecl;
import org.railsched.dsl.rail.ClosureDecl;
import org.railsched.dsl.rail.Declaration;
import org.railsched.dsl.rail.Demand;
import org.railsched.dsl.rail.IfClause;
import org.railsched.dsl.rail.LineDecl;
import org.railsched.dsl.rail.Named;
import org.railsched.dsl.rail.NetworkDecl;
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
  private final LineValues values;
  private final MappedText text;
  private final List<PlainStatement> closures = new ArrayList<>();
  private int copied;

  FileRewriter(
      SourceFile file,
      Symbols symbols,
      LineLayout layout,
      Map<LineDecl, LineSettings> headings,
      LineValues values) {
    this.values = values;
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

  private static List<SegmentRef> segmentsIn(EObject statement) {
    return Subtrees.below(statement, SegmentRef.class);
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
        references(declaration);
      }
    }
    text.copy(new Span(copied, file.text().length()));
    closures.forEach(this::writeOnNewLine);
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

  private void references(Declaration declaration) {
    if (declaration instanceof NetworkDecl network) {
      network.getMembers().forEach(this::referencesIn);
    } else {
      referencesIn(declaration);
    }
  }

  private void referencesIn(EObject statement) {
    List<String> named = new ArrayList<>();
    for (SegmentRef use : segmentsIn(statement)) {
      Optional<LineParts.Part> part = partOf(use, symbols, layout);
      part.ifPresent(found -> reference(use, found));
      named.addAll(part.map(LineParts.Part::segments).orElse(List.of(symbols.nameIn(use))));
    }
    if (statement instanceof ClosureDecl closure) {
      closures.addAll(
          onSingleTrack(
              closure,
              "closure",
              closure.getCondition(),
              named,
              copy -> copy.during(closure.getFrom(), closure.getTo())));
    } else if (statement instanceof BlockDecl block) {
      int end = SourceSpans.of(block).end();
      text.copy(new Span(copied, end));
      copied = end;
      onSingleTrack(block, "block", block.getCondition(), named, copy -> copy)
          .forEach(this::writeOnNewLine);
    }
  }

  private void writeOnNewLine(PlainStatement statement) {
    text.write(Lines.endIn(file.text()), new Span(copied, copied));
    statement.writeTo(text);
  }

  /**
   * Where a second track is not built, one direction takes the other with it. These copies of a
   * statement say so.
   */
  private List<PlainStatement> onSingleTrack(
      Named statement,
      String keyword,
      IfClause condition,
      List<String> named,
      UnaryOperator<PlainStatement> rest) {
    int sure = layout.parts().withSameRails(named).size();
    List<PlainStatement> copies = new ArrayList<>();
    for (TrackScheme.Variant<List<String>> variant :
        TrackScheme.variants(
            scheme ->
                Optional.of(layout.parts().withSameRails(named, scheme::has))
                    .filter(all -> all.size() > sure))) {
      Proviso where = variant.where().and(values.condition(condition));
      if (!where.isNever()) {
        String name =
            statement.getName()
                + " on single track"
                + (copies.isEmpty() ? "" : " #" + (copies.size() + 1));
        copies.add(
            rest.apply(new PlainStatement(statement, keyword, name).on(variant.value()))
                .onlyIf(where));
      }
    }
    return copies;
  }

  private void reference(SegmentRef reference, LineParts.Part part) {
    String name = symbols.nameIn(reference);
    EObject owner = reference.eContainer();
    boolean physical = owner instanceof ClosureDecl || owner instanceof BlockDecl;
    List<LineParts.Share> shares =
        owner instanceof RunDecl ? layout.parts().withWrongLine(part.shares()) : part.shares();
    List<String> segments = shares.stream().map(LineParts.Share::segment).toList();
    if (physical) {
      segments = layout.parts().withSameRails(segments);
    } else if (owner instanceof AvoidDecl) {
      segments = layout.parts().withWrongWay(segments);
    }
    if (segments.equals(List.of(name))) {
      return;
    } else if (owner instanceof RunDecl run) {
      Span origin = replace(run);
      for (LineParts.Share share : shares) {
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
