package org.railsched.dsl.ide.feature;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.Position;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.ide.workspace.Positions;

/** Explains the settings that give a train more time, which are easily taken for each other. */
public final class SettingHovers {
  private static final Map<String, List<String>> MEANINGS =
      Map.of(
          "slack",
              List.of(
                  "Time that the train may lose on each segment, if a schedule needs that.",
                  "It is no supplement: the quickest run stays the same. To lengthen every running time, write 'supplement 7%'."),
          "supplement",
              List.of(
                  "The share by which every running time is longer, in every schedule. Stops stay as they are.",
                  "For time that the train only may lose, write 'slack'."),
          "economy",
              List.of(
                  "From stop to stop the train may take this much longer than its quickest run, and drives that time with the least energy."));

  private SettingHovers() {}

  public static Optional<Hover> at(Document file, Position position, boolean markdown) {
    int offset = Positions.offset(file, position);
    return file.statements().stream()
        .filter(
            statement ->
                MEANINGS.containsKey(statement.keyword())
                    && Document.touches(statement.span(), offset))
        .findFirst()
        .map(
            statement ->
                new Hover(
                    Hovers.content(statement, MEANINGS.get(statement.keyword()), markdown),
                    Positions.range(file, statement.span())));
  }
}
