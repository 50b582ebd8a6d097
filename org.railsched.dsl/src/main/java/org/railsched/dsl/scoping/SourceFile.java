package org.railsched.dsl.scoping;

import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.parser.IParseResult;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.RailIssue;
import org.railsched.dsl.rail.RailFactory;
import org.railsched.dsl.rail.RailFile;
import org.railsched.dsl.syntax.SyntaxCheck;
import org.railsched.dsl.syntax.TextParser;
import org.railsched.dsl.syntax.TreeBuilder;
import org.railsched.dsl.text.DecodedText;
import org.railsched.dsl.text.Lines;
import org.railsched.dsl.text.Span;
import org.railsched.model.Source;
import org.railsched.model.Unit;

/** One parsed file of a model. */
public final class SourceFile {
  private final String name;
  private final URI uri;
  private final DecodedText decoded;
  private final RailFile syntax;
  private final boolean dividesByS2;
  private IntFunction<Source> places = this::ownSource;

  // These are null until they are asked for. A text with a syntax error is parsed at once.
  private Lines lines;
  private IParseResult parsed;

  SourceFile(String name, URI uri, DecodedText decoded, IParseResult parsed) {
    this(name, uri, decoded, parsed, parsed.getRootASTElement());
  }

  SourceFile(String name, URI uri, DecodedText decoded, IParseResult parsed, EObject tree) {
    this.name = name;
    this.uri = uri;
    this.decoded = decoded;
    this.dividesByS2 = false;
    this.parsed = parsed;
    this.syntax = asFile(tree);
  }

  private SourceFile(String name, URI uri, DecodedText decoded, boolean dividesByS2) {
    this.name = name;
    this.uri = uri;
    this.decoded = decoded;
    this.dividesByS2 = dividesByS2;
    this.syntax =
        (dividesByS2 ? TreeBuilder.buildDividingByS2(text()) : TreeBuilder.build(text()))
            .orElseGet(() -> asFile(parsed().getRootASTElement()));
  }

  private static RailFile asFile(EObject tree) {
    return tree instanceof RailFile file ? file : RailFactory.eINSTANCE.createRailFile();
  }

  /** Parses a text as if it were the content of a file. */
  public static SourceFile parse(Path path, DecodedText decoded) {
    URI uri = URI.createURI(path.toAbsolutePath().toUri().toString());
    return new SourceFile(path.toString(), uri, decoded, false);
  }

  /** The path as the user would write it. */
  public String name() {
    return name;
  }

  public URI uri() {
    return uri;
  }

  public String text() {
    return decoded.text();
  }

  public boolean hasLegacyEncoding() {
    return decoded.isLegacy();
  }

  public synchronized Lines lines() {
    if (lines == null) {
      lines = new Lines(text());
    }
    return lines;
  }

  /** Incomplete if the file has syntax errors: any part of it may then be null. */
  public RailFile syntax() {
    return syntax;
  }

  /** Xtext's nodes, which are costly. Their tree may be a copy of {@link #syntax}. */
  public synchronized IParseResult parsed() {
    if (parsed == null) {
      parsed = dividesByS2 ? TextParser.parseDividingByS2(text()) : TextParser.parse(text());
    }
    return parsed;
  }

  public synchronized boolean hasSyntaxErrors() {
    return parsed != null && parsed.hasSyntaxErrors();
  }

  /** A text that stands for this one. The origin maps its offsets to those of this. */
  public SourceFile rewritten(String text, IntUnaryOperator origin) {
    SourceFile twin = new SourceFile(name, uri, DecodedText.of(text), dividesByS2);
    twin.places = offset -> source(origin.applyAsInt(offset));
    return twin;
  }

  /** This file as it reads in a model that has a value named {@code s2}. */
  public SourceFile dividingByS2() {
    if (!text().contains(Unit.METRES_PER_SECOND_SQUARED.symbol())) {
      return this;
    }
    SourceFile twin = new SourceFile(name, uri, decoded, true);
    twin.places = places;
    return twin;
  }

  /** Where an offset is in the text that the user wrote. */
  public Source source(int offset) {
    return places.apply(offset);
  }

  private Source ownSource(int offset) {
    return new Source(name, lines().line(offset), lines().column(offset));
  }

  /** The syntax errors, in words for people. */
  public List<RailIssue> syntaxErrors() {
    if (!hasSyntaxErrors()) {
      return List.of();
    }
    List<RailIssue> problems = SyntaxCheck.ofFile(text());
    if (problems.isEmpty()) {
      INode node = parsed().getSyntaxErrors().iterator().next();
      return List.of(
          new RailIssue(
              Code.SYNTAX,
              new Span(node.getOffset(), node.getEndOffset()),
              "This does not belong here."));
    }
    return problems;
  }
}
