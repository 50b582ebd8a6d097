package org.railsched.dsl.draft;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.railsched.dsl.RailModel;
import org.railsched.dsl.problem.FileIssue;
import org.railsched.dsl.syntax.TextParser;
import org.railsched.dsl.syntax.Token;
import org.railsched.dsl.text.DecodedText;

/**
 * The track of a model whose lines have mistakes, without the statements that have them. A station
 * or line first loses only its settings, so that it stays in the picture while they are typed.
 */
public final class SoundLines {
  /** Leaving a statement out can bring another mistake to light. */
  private static final int MOST_ROUNDS = 8;

  private static final class Wording {
    final Statement statement;
    final List<Wording> members;
    String text;

    Wording(Statement statement) {
      this.statement = statement;
      members = statement.members().stream().map(Wording::new).toList();
      text = statement.text(0);
    }

    void shorten() {
      String bare = bare(statement);
      text = text.equals(bare) ? "" : bare;
    }
  }

  private SoundLines() {}

  /** Empty if no line is left. */
  public static Optional<RailModel> of(List<Statement> statements) {
    List<Wording> track =
        statements.stream()
            .filter(
                statement ->
                    statement.block().isEmpty() && DraftLines.TRACK.contains(statement.kind()))
            .map(Wording::new)
            .toList();
    track.forEach(SoundLines::mendSyntax);
    for (int round = 0; round < MOST_ROUNDS; round++) {
      NavigableMap<Integer, Wording> starts = new TreeMap<>();
      RailModel model =
          RailModel.of(Path.of("track.rail"), DecodedText.of(write(track, starts)), Map.of());
      if (model.lineParts().isPresent()) {
        return Optional.of(model);
      }
      Set<Wording> faulty =
          model.findings().stream()
              .filter(FileIssue::isError)
              .flatMap(
                  error ->
                      Optional.ofNullable(starts.floorEntry(error.problem().span().start()))
                          .stream())
              .map(Map.Entry::getValue)
              .collect(Collectors.toSet());
      if (faulty.isEmpty()) {
        break;
      }
      faulty.stream()
          .filter(wording -> wording.members.stream().noneMatch(faulty::contains))
          .forEach(Wording::shorten);
    }
    return Optional.empty();
  }

  private static void mendSyntax(Wording wording) {
    while (!wording.text.isEmpty()
        && TextParser.parse(
                wording.text + (wording.statement.memberLevel().isPresent() ? " {}" : ""))
            .hasSyntaxErrors()) {
      wording.shorten();
    }
    mendSyntax(wording.text, wording.members);
  }

  /** By halving, since few members are wrong and each try starts a parser. */
  private static void mendSyntax(String head, List<Wording> members) {
    if (head.isEmpty() || members.isEmpty()) {
      return;
    }
    // A half-written member could take the next one's keyword as a name, but not a brace.
    String each =
        members.stream()
            .map(member -> head + " {" + member.text + "}\n")
            .collect(Collectors.joining());
    if (!TextParser.parse(each).hasSyntaxErrors()) {
      return;
    }
    if (members.size() > 1) {
      mendSyntax(head, members.subList(0, members.size() / 2));
      mendSyntax(head, members.subList(members.size() / 2, members.size()));
    } else if (!members.get(0).text.isEmpty()) {
      members.get(0).shorten();
      mendSyntax(head, members);
    }
  }

  private static String write(List<Wording> track, NavigableMap<Integer, Wording> starts) {
    StringBuilder text = new StringBuilder();
    for (Wording wording : track) {
      if (!wording.text.isEmpty()) {
        starts.put(text.length(), wording);
        text.append(wording.text);
        if (wording.statement.memberLevel().isPresent()) {
          text.append(" {\n");
          for (Wording member : wording.members) {
            starts.put(text.length(), member);
            text.append(member.text).append('\n');
          }
          text.append('}');
        }
        text.append('\n');
      }
    }
    return text.toString();
  }

  /** What gives it its place in the picture; nothing, if it has no settings to lose. */
  private static String bare(Statement statement) {
    List<String> words = new ArrayList<>(statement.tokens().stream().map(Token::text).toList());
    if (statement.kind() == StatementKind.STOP_DECL) {
      return String.join(" ", words.subList(0, Math.min(4, words.size())));
    }
    if (statement.memberLevel().isPresent() && statement.name().isPresent()) {
      return words.get(0)
          + " "
          + words.get(1)
          + (statement.keywords().contains("double") ? " double track" : "");
    }
    return "";
  }
}
