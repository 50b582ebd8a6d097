package org.railsched.dsl.ide.feature.keyword;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Position;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.Statement;
import org.railsched.dsl.ide.workspace.Positions;
import org.railsched.dsl.syntax.Level;
import org.railsched.dsl.syntax.Token;
import org.railsched.report.html.Assets;

/** The tables of docs/keywords.md, which the build packs beside this class. */
public final class KeywordManual {
  private static final Pattern CELL_BORDER = Pattern.compile("(?<!\\\\)\\|");
  private static final Pattern CODE = Pattern.compile("`([^`]+)`");
  private static final Pattern LINK = Pattern.compile("\\[([^\\[\\]]+)]\\([^)]+\\)");

  static final String PAGE = Assets.read(KeywordManual.class, "keywords.md");
  static final List<KeywordEntry> ENTRIES = read(PAGE);

  private KeywordManual() {}

  private static List<KeywordEntry> read(String page) {
    List<KeywordEntry> entries = new ArrayList<>();
    Level level = Level.FILE;
    for (String line : page.lines().toList()) {
      if (line.startsWith("## ")) {
        level = levelUnder(line);
      } else if (line.startsWith("| `")) {
        entries.add(entry(level, line));
      }
    }
    return List.copyOf(entries);
  }

  private static Level levelUnder(String heading) {
    return Level.blocks().stream()
        .filter(level -> heading.contains(" " + level.noun()))
        .findFirst()
        .orElse(Level.FILE);
  }

  private static KeywordEntry entry(Level level, String row) {
    List<String> cells =
        Stream.of(CELL_BORDER.split(row, -1))
            .map(cell -> cell.replace("\\|", "|").strip())
            .toList();
    return new KeywordEntry(
        level,
        codeIn(cells.get(1)).stream().map(phrase -> List.of(phrase.split(" "))).toList(),
        codeIn(cells.get(2)),
        LINK.matcher(cells.get(3)).replaceAll("$1"),
        codeIn(cells.get(4)).get(0));
  }

  private static List<String> codeIn(String cell) {
    return CODE.matcher(cell).results().map(code -> code.group(1)).toList();
  }

  /** The meaning that applies. A keyword in the wrong place gets the nearest that it has. */
  public static KeywordEntry of(KeywordUse use) {
    return ENTRIES.stream()
        .filter(entry -> entry.has(use.keyword()))
        .max(
            Comparator.comparing((KeywordEntry entry) -> entry.appliesTo(use))
                .thenComparing(entry -> entry.level().equals(use.level()))
                .thenComparing(entry -> entry.wordsAt(use)))
        .orElseThrow();
  }

  /** For the keyword that the cursor is in, or just after. */
  public static Optional<Hover> hover(Document file, Position position, boolean markdown) {
    int offset = Positions.offset(file, position);
    for (Statement statement : file.statements()) {
      for (Token token : statement.tokens()) {
        Optional<KeywordUse> use =
            Document.touches(token.span(), offset)
                ? KeywordUse.of(statement, token)
                : Optional.empty();
        if (use.isPresent()) {
          return Optional.of(
              new Hover(of(use.get()).content(markdown), Positions.range(file, token.span())));
        }
      }
    }
    return Optional.empty();
  }
}
