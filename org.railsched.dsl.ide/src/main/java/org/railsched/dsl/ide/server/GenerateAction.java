package org.railsched.dsl.ide.server;

import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.railsched.api.Automata;
import org.railsched.api.InvalidInputException;
import org.railsched.api.Model;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.ide.workspace.Documents;
import org.railsched.model.check.CheckerException;
import org.railsched.model.io.TextFiles;

/** Writes a model's IMITATOR files. */
final class GenerateAction {
  private GenerateAction() {}

  /** Only for the session's thread. Without a folder, they go beside the model. */
  static RailProtocol.GenerateResult run(Session session, RailProtocol.GenerateParams params) {
    try {
      SolvableModel subject = SolvableModel.of(session, params.uri());
      Model model = subject.load();
      Document root = subject.snapshot().root();
      String chosen = Objects.requireNonNullElse(params.outputDirectory(), "");
      if (chosen.isEmpty() && Documents.fileOf(root.uri()).isEmpty()) {
        return nothing("failed", "Save the model first: the IMITATOR files go beside it.");
      }
      Path folder =
          Documents.fileOf(chosen).orElseGet(() -> root.path().getParent().resolve(chosen));
      return write(
          Automata.of(model),
          folder,
          root.fileName().replaceFirst("(?i)\\.rail$", ""),
          params.force());
    } catch (SolvableModel.UnfitException e) {
      return nothing("invalid", e.getMessage().lines().findFirst().orElseThrow());
    } catch (InvalidInputException e) {
      return nothing("invalid", SolvableModel.refusal(e));
    } catch (CheckerException e) {
      return nothing("failed", e.getMessage());
    } catch (InvalidPathException e) {
      return nothing("failed", "The folder's name is not valid: " + e.getMessage());
    }
  }

  private static RailProtocol.GenerateResult write(
      Automata automata, Path folder, String name, boolean force) {
    try {
      List<Path> foreign = force ? List.of() : Automata.handWritten(folder, name);
      if (!foreign.isEmpty()) {
        String names =
            foreign.stream()
                .map(file -> file.getFileName().toString())
                .collect(Collectors.joining(" and "));
        return new RailProtocol.GenerateResult(
            "failed",
            "Generating would overwrite %s in %s, whose text Railsched did not write."
                .formatted(names, folder.normalize()),
            List.of(),
            true);
      }
      List<Path> files = automata.write(folder, name);
      return new RailProtocol.GenerateResult(
          "written",
          "Wrote %s and %s in %s."
              .formatted(
                  files.get(0).getFileName(), files.get(1).getFileName(), folder.normalize()),
          files.stream().map(file -> file.normalize().toUri().toString()).toList(),
          false);
    } catch (IOException e) {
      return nothing("failed", "Cannot write to " + folder + ": " + TextFiles.reason(e) + ".");
    }
  }

  private static RailProtocol.GenerateResult nothing(String status, String message) {
    return new RailProtocol.GenerateResult(status, message, List.of(), false);
  }
}
