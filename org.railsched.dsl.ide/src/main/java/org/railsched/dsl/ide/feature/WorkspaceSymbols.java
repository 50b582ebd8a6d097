package org.railsched.dsl.ide.feature;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.WorkspaceSymbol;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.StatementKind;
import org.railsched.dsl.ide.workspace.Documents;
import org.railsched.dsl.ide.workspace.Positions;
import org.railsched.dsl.ide.workspace.WorkspaceFiles;

/** Finds declarations by their names, in every model of the workspace. */
public final class WorkspaceSymbols {
  private WorkspaceSymbols() {}

  /** Those whose name has the query's letters in order, in any case; the closest first. */
  public static List<WorkspaceSymbol> matching(
      String query, Documents documents, CancelChecker cancellation) {
    String wanted = comparable(query.replace("\"", "").strip());
    List<WorkspaceSymbol> found = new ArrayList<>();
    WorkspaceFiles.forEach(
        documents,
        cancellation,
        file ->
            declaredIn(file)
                .filter(symbol -> hasInOrder(comparable(symbol.getName()), wanted))
                .forEach(found::add));
    found.sort(
        Comparator.comparing(
                (WorkspaceSymbol symbol) -> !comparable(symbol.getName()).equals(wanted))
            .thenComparing(symbol -> !comparable(symbol.getName()).startsWith(wanted)));
    return found;
  }

  /** The outline also has imports, and statements that declare no name. */
  private static Stream<WorkspaceSymbol> declaredIn(Document file) {
    Set<Range> names =
        file.statements().stream()
            .filter(statement -> statement.kind() != StatementKind.IMPORT_DECL)
            .flatMap(statement -> statement.name().stream())
            .map(name -> Positions.range(file, name.span()))
            .collect(Collectors.toSet());
    return flat(file, Outline.symbols(file), symbol -> names.contains(symbol.getSelectionRange()));
  }

  /** The wanted entries of an outline as a list, each with the name of the block that it is in. */
  public static Stream<WorkspaceSymbol> flat(
      Document file, List<DocumentSymbol> outline, Predicate<DocumentSymbol> wanted) {
    return flat(file, outline, wanted, null);
  }

  private static Stream<WorkspaceSymbol> flat(
      Document file, List<DocumentSymbol> symbols, Predicate<DocumentSymbol> wanted, String block) {
    return symbols.stream()
        .flatMap(
            symbol ->
                Stream.concat(
                    Stream.of(symbol)
                        .filter(wanted)
                        .map(
                            one ->
                                new WorkspaceSymbol(
                                    one.getName(),
                                    one.getKind(),
                                    Either.forLeft(new Location(file.uri(), one.getRange())),
                                    block)),
                    flat(file, symbol.getChildren(), wanted, symbol.getName())));
  }

  private static String comparable(String name) {
    return Normalizer.normalize(name, Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
  }

  private static boolean hasInOrder(String name, String letters) {
    int next = 0;
    for (int letter : letters.codePoints().toArray()) {
      next = name.indexOf(letter, next) + 1;
      if (next == 0) {
        return false;
      }
    }
    return true;
  }
}
