package org.railsched.dsl.draft;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.railsched.dsl.RailModel;
import org.railsched.dsl.syntax.TextParser;
import org.railsched.dsl.text.DecodedText;
import org.railsched.model.Network;

/** What the lines of a model stand for, whatever is unfinished in the rest of it. */
public final class DraftLines {
  /** The declarations on which the shape of the track depends. */
  public static final Set<StatementKind> TRACK =
      Set.of(
          StatementKind.LINE_DECL,
          StatementKind.NETWORK_DECL,
          StatementKind.PARAMETER_DECL,
          StatementKind.CONSTANT_DECL);

  private final Optional<RailModel> track;

  DraftLines(List<Document> files) {
    boolean any =
        files.stream()
            .flatMap(file -> file.statements().stream())
            .anyMatch(statement -> statement.kind() == StatementKind.LINE_DECL);
    track =
        any
            ? Optional.of(
                RailModel.of(files.get(0).path(), DecodedText.of(trackText(files)), Map.of()))
            : Optional.empty();
  }

  private static String trackText(List<Document> files) {
    return files.stream()
        .flatMap(
            file ->
                file.statements().stream()
                    .filter(statement -> TRACK.contains(statement.kind()))
                    .map(statement -> statement.span().in(file.text())))
        .filter(text -> !TextParser.parse(text).hasSyntaxErrors())
        .collect(Collectors.joining("\n"));
  }

  /** Whether a name is declared as a station, halt or end of a line. */
  public static boolean declaresPoint(Mention mention) {
    StatementKind kind = mention.statement().kind();
    return mention.declares()
        && (kind == StatementKind.STOP_DECL || kind == StatementKind.END_DECL);
  }

  /** Whether there are lines on which no route can be found yet. */
  public boolean isUnfinished() {
    return track.isPresent() && network().isEmpty();
  }

  /** All of the track; empty if there is no line, or the track is unsound. */
  Optional<Network> network() {
    return track.filter(model -> model.lineParts().isPresent()).flatMap(RailModel::network);
  }

  /** The segments of each part that can be named. */
  public Map<String, List<String>> parts() {
    Map<String, List<String>> parts = new LinkedHashMap<>();
    track
        .flatMap(RailModel::lineParts)
        .ifPresent(all -> all.parts().forEach((name, part) -> parts.put(name, part.segments())));
    return parts;
  }
}
