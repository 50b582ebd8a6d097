package org.railsched.dsl.draft;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.railsched.dsl.scoping.ImportPaths;
import org.railsched.dsl.syntax.NameSyntax;
import org.railsched.dsl.syntax.RailScanner;
import org.railsched.dsl.syntax.Token;
import org.railsched.dsl.text.DecodedText;
import org.railsched.dsl.text.Limits;
import org.railsched.dsl.text.Lines;
import org.railsched.dsl.text.Span;
import org.railsched.dsl.text.UnreadableException;
import org.railsched.model.Source;

/** One version of a file's text, from the editor or from the disk. */
public final class Document {
  /** The loader would drop a byte-order mark and shift all offsets, so this space stands in. */
  private static final String MARK = "\u200B";

  private final String uri;
  private final Path path;
  private final Path identity;
  private final String text;
  private final Integer version;
  private final Lines lines;
  private List<Token> tokens;
  private List<Statement> statements;

  /** The version is the editor's; null for a file that is not open. */
  public Document(String uri, Path path, String text, Integer version) {
    this.uri = uri;
    this.path = path;
    this.identity = ImportPaths.identity(path);
    this.text = text.startsWith("\uFEFF") ? MARK + text.substring(1) : text;
    this.version = version;
    this.lines = new Lines(this.text);
  }

  /** The file as it is saved; empty if it cannot be read, which the validator reports. */
  public static Optional<Document> read(Path path) {
    try {
      ImportPaths.requireRegular(path);
      String text = DecodedText.read(path).text();
      return Optional.of(new Document(path.toUri().toString(), path, text, null));
    } catch (UnreadableException e) {
      return Optional.empty();
    }
  }

  /** This file, then all that it imports and that the source has. */
  public List<Document> withImports(Function<Path, Optional<Document>> source) {
    List<Document> files = new ArrayList<>(List.of(this));
    Set<Path> seen = new HashSet<>(Set.of(identity));
    for (int i = 0; i < files.size(); i++) {
      Document file = files.get(i);
      for (Token name : file.imports()) {
        file.resolve(name)
            .flatMap(source)
            .filter(imported -> seen.add(imported.identity()))
            .ifPresent(files::add);
      }
    }
    return files;
  }

  public String uri() {
    return uri;
  }

  public Path path() {
    return path;
  }

  public String fileName() {
    return String.valueOf(path.getFileName());
  }

  /** The same for every path and version of one file. */
  public Path identity() {
    return identity;
  }

  public String text() {
    return text;
  }

  public boolean hasByteOrderMark() {
    return text.startsWith(MARK);
  }

  public Integer version() {
    return version;
  }

  /** None in a text that is too large to be a model. */
  public List<Token> tokens() {
    if (tokens == null) {
      tokens = text.length() > Limits.FILE_SIZE ? List.of() : RailScanner.scan(text);
    }
    return tokens;
  }

  /** In order, each block followed by its members. */
  public List<Statement> statements() {
    if (statements == null) {
      statements = Statements.of(text, tokens()).all();
    }
    return statements;
  }

  public Stream<Mention> mentions() {
    return statements().stream().flatMap(statement -> statement.mentions().stream());
  }

  public Stream<Mention> mentions(Symbol symbol) {
    return mentions().filter(mention -> mention.symbol().equals(symbol));
  }

  /** The name that the cursor is in, or just after. */
  public Optional<Mention> mentionAt(int offset) {
    return mentions().filter(mention -> touches(mention.span(), offset)).findFirst();
  }

  /**
   * The constraint, change or member of a train, or the stop or time in a connection, that begins
   * at an offset.
   */
  public Span demandAt(int offset) {
    return statements().stream()
        .filter(statement -> statement.memberLevel().isEmpty())
        .filter(statement -> statement.span().start() <= offset && offset < statement.span().end())
        .map(
            statement -> statement.is("connection") ? statement.clauseAt(offset) : statement.span())
        .findFirst()
        .orElse(new Span(offset, offset));
  }

  /** The file names of its imports. */
  public List<Token> imports() {
    return statements().stream()
        .filter(statement -> statement.is("import"))
        .flatMap(statement -> statement.name().stream())
        .filter(name -> name.kind() == Token.Kind.STRING)
        .toList();
  }

  /** The file that an import names, which may not exist. */
  public Optional<Path> resolve(Token fileName) {
    try {
      return Optional.of(ImportPaths.resolve(path, NameSyntax.unquote(fileName.text())));
    } catch (UnreadableException e) {
      return Optional.empty();
    }
  }

  public static boolean touches(Span span, int offset) {
    return span.start() <= offset && offset <= span.end();
  }

  /** A place past the end of its line or of the text counts as that end. */
  public int offset(Source place) {
    if (place.line() > lines.line(text.length())) {
      return text.length();
    }
    int line = Math.max(1, place.line());
    int columns = text.codePointCount(lines.start(line), lines.end(line));
    return text.offsetByCodePoints(
        lines.start(line), Math.min(Math.max(1, place.column()) - 1, columns));
  }

  public Source source(int offset) {
    return new Source(path.toString(), lines.line(offset), lines.column(offset));
  }

  public Lines lines() {
    return lines;
  }

  public String lineEnd() {
    return text.contains("\r\n") ? "\r\n" : "\n";
  }
}
