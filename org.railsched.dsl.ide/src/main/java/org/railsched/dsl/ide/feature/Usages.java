package org.railsched.dsl.ide.feature;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.Mention;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.draft.Statement;
import org.railsched.dsl.draft.Symbol;
import org.railsched.dsl.ide.workspace.Documents;
import org.railsched.dsl.ide.workspace.ImporterSearch;
import org.railsched.dsl.ide.workspace.Positions;
import org.railsched.dsl.line.DerivedName;
import org.railsched.dsl.scoping.Namespace;
import org.railsched.dsl.syntax.NameSyntax;
import org.railsched.dsl.text.Span;

/**
 * All places where a name means the same thing. Two files share it if they both mention it and lie
 * in one model; files that only import the same third one do not.
 */
public final class Usages {
  private final Symbol symbol;

  /** The names of a line's parts that are made from it, or that it is one of. */
  private final Map<Symbol, DerivedName> derived = new HashMap<>();

  private final List<Document> mentioning = new ArrayList<>();

  /** Every file that lies in a model with one of those. */
  private final Map<Path, Document> neighbours = new LinkedHashMap<>();

  public Usages(Documents documents, Document start, Symbol symbol, CancelChecker cancellation) {
    this.symbol = symbol;
    ImporterSearch importers =
        new ImporterSearch(documents, documents.withImports(start), cancellation);
    Set<Path> roots = new HashSet<>();
    note(start);
    for (int i = 0; i < mentioning.size(); i++) {
      for (Document root : importers.of(mentioning.get(i))) {
        if (roots.add(root.identity())) {
          ModelSnapshot model = new ModelSnapshot(documents.withImports(root));
          documents.withImports(root).stream()
              .flatMap(Document::mentions)
              .map(Mention::symbol)
              .distinct()
              .forEach(used -> noteDerived(model, used));
          documents.withImports(root).forEach(this::note);
        }
      }
    }
  }

  private void noteDerived(ModelSnapshot model, Symbol used) {
    model
        .derivation(used)
        .filter(
            name ->
                used.equals(symbol)
                    || (symbol.namespace() == Namespace.NODE
                        && name.points().contains(symbol.name())))
        .ifPresent(name -> derived.put(used, name));
  }

  private void note(Document file) {
    neighbours.putIfAbsent(file.identity(), file);
    if (mentions(file).findAny().isPresent()
        && mentioning.stream().noneMatch(known -> known.identity().equals(file.identity()))) {
      mentioning.add(file);
    }
  }

  private Stream<Mention> mentions(Document file) {
    return file.mentions()
        .filter(
            mention -> mention.symbol().equals(symbol) || derived.containsKey(mention.symbol()));
  }

  private Symbol after(Mention mention, Symbol renamed) {
    DerivedName name = derived.get(mention.symbol());
    return name == null
        ? renamed
        : new Symbol(
            mention.symbol().namespace(),
            name.renamed(point -> point.equals(symbol.name()) ? renamed.name() : point).text());
  }

  public List<Location> locations(boolean withDeclarations) {
    return mentioning.stream()
        .flatMap(
            file ->
                mentions(file)
                    .filter(mention -> withDeclarations || !mention.declares())
                    .map(mention -> Positions.location(file, mention.span())))
        .toList();
  }

  /** The new name may be given with or without quotes; it gets them where it needs them. */
  public WorkspaceEdit rename(String typed) {
    Symbol renamed = new Symbol(symbol.namespace(), NameSyntax.read(typed.strip()));
    if (derived.containsKey(symbol)) {
      throw refusal(
          "This is a part of a line, named after its stations. Rename "
              + NameSyntax.write(derived.get(symbol).points().get(0))
              + " instead.");
    } else if (!NameSyntax.isWritable(renamed.name())) {
      throw refusal("A name cannot be empty, nor hold a double quote or a line end.");
    }
    for (Document file : neighbours.values()) {
      if (!renamed.equals(symbol) && file.mentions(renamed).anyMatch(Mention::declares)) {
        throw refusal(
            "There is already a %s %s, in %s."
                .formatted(symbol.namespace().noun(), renamed.written(), file.fileName()));
      }
    }
    Map<String, List<TextEdit>> edits = new LinkedHashMap<>();
    for (Document file : mentioning) {
      edits.put(
          file.uri(),
          mentions(file)
              .map(
                  mention ->
                      new TextEdit(
                          Positions.range(file, mention.span()),
                          spaced(file, mention, after(mention, renamed))))
              .toList());
    }
    return new WorkspaceEdit(edits);
  }

  /** In {@code segment"a b"duration 1} the quotes part the words, and a bare name would not. */
  private static String spaced(Document file, Mention mention, Symbol renamed) {
    String text = file.text();
    Span span = mention.span();
    boolean before = span.start() > 0 && Character.isLetterOrDigit(text.charAt(span.start() - 1));
    boolean after =
        span.end() < text.length() && Character.isLetterOrDigit(text.charAt(span.end()));
    return (before ? " " : "")
        + (isKeywordAt(mention, renamed.name()) ? '"' + renamed.name() + '"' : renamed.written())
        + (after ? " " : "");
  }

  /** Right after {@code approach}, a bare {@code braking} is no name. */
  private static boolean isKeywordAt(Mention mention, String name) {
    Statement statement = mention.statement();
    return name.equals("braking")
        && statement.tokens().stream()
            .filter(token -> token.start() < mention.span().start())
            .reduce((earlier, later) -> later)
            .filter(token -> statement.isKeyword(token, "approach"))
            .isPresent();
  }

  private static ResponseErrorException refusal(String message) {
    return new ResponseErrorException(
        new ResponseError(ResponseErrorCode.RequestFailed, message, null));
  }
}
