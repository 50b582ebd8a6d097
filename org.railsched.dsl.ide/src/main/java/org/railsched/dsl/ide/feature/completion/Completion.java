package org.railsched.dsl.ide.feature.completion;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.draft.Slot;
import org.railsched.dsl.draft.Statement;
import org.railsched.dsl.ide.workspace.ImporterSearch;
import org.railsched.dsl.ide.workspace.Positions;
import org.railsched.dsl.syntax.NameSyntax;

/** Gathers the proposals for a place, and makes edits of them. */
public final class Completion {
  public static final List<String> TRIGGERS = List.of(" ", "(", "\"", "/");

  private static final Pattern NUMBER = Pattern.compile("[0-9]+(\\.[0-9]+)?");
  private static final Set<Slot> WORTH_OPENING = Set.of(Slot.REFERENCE, Slot.FILE_NAME);

  private Completion() {}

  /** After a trigger character, nothing is proposed unless a name has to follow. */
  public static List<CompletionItem> at(
      ModelSnapshot model, Cursor cursor, boolean triggered, boolean snippets, boolean markdown) {
    if (triggered && !WORTH_OPENING.contains(cursor.wanted())) {
      return List.of();
    }
    Range range = Positions.range(cursor.document(), cursor.replaced());
    List<CompletionItem> items = new ArrayList<>();
    for (Proposal proposal : proposals(model, cursor)) {
      if (snippets || proposal.kind() != CompletionItemKind.Snippet) {
        Optional<String> snippet = proposal.snippet().filter(text -> snippets);
        CompletionItem item = new CompletionItem(proposal.label());
        item.setKind(proposal.kind());
        item.setDetail(proposal.detail().isEmpty() ? null : proposal.detail());
        proposal.help().ifPresent(help -> item.setDocumentation(help.content(markdown)));
        item.setSortText(String.format(Locale.ROOT, "%06d", items.size()));
        // A name is found whether or not its opening quote has been typed.
        String bare = NameSyntax.unquote(proposal.label());
        item.setFilterText(cursor.isInString() ? '"' + bare + '"' : bare);
        item.setTextEdit(Either.forLeft(new TextEdit(range, snippet.orElse(proposal.label()))));
        item.setInsertTextFormat(
            snippet.isPresent() ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        items.add(item);
      }
    }
    return items;
  }

  private static List<Proposal> proposals(ModelSnapshot model, Cursor cursor) {
    Slot wanted = cursor.wanted();
    if (wanted == Slot.NOTHING) {
      return cursor.isInString() ? List.of() : KeywordProposals.between(model, cursor);
    } else if (wanted == Slot.FILE_NAME) {
      return filesBeside(cursor.document(), cursor.typed().text().replace("\"", "")).stream()
          .map(name -> Proposal.of('"' + name + '"', CompletionItemKind.File, ""))
          .toList();
    }
    Statement statement = cursor.statement().orElseThrow();
    Matcher number = NUMBER.matcher(cursor.typed().text());
    if (wanted == Slot.VALUE && number.lookingAt()) {
      return cursor.typed().text().contains(":")
          ? List.of()
          : KeywordProposals.units(model, cursor, number.group());
    }
    List<Proposal> proposals = new ArrayList<>();
    if (wanted == Slot.VALUE) {
      proposals.addAll(KeywordProposals.inValue(statement));
    }
    statement
        .wantedNamespace()
        .map(new NameProposals(model, cursor)::of)
        .ifPresent(proposals::addAll);
    return proposals;
  }

  /** The other models in the folder that the start of an import names, as an import names them. */
  public static List<String> filesBeside(Document file, String typed) {
    String folder = typed.substring(0, typed.lastIndexOf('/') + 1);
    try (Stream<Path> entries = Files.list(file.path().resolveSibling(folder + "."))) {
      return entries
          .filter(entry -> ImporterSearch.isModel(entry) && !entry.normalize().equals(file.path()))
          .map(entry -> folder + entry.getFileName())
          .filter(NameSyntax::isWritable)
          .sorted()
          .toList();
    } catch (IOException | InvalidPathException e) {
      return List.of();
    }
  }
}
