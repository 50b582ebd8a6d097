package org.railsched.dsl.ide.server;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.railsched.api.InvalidInputException;
import org.railsched.api.Model;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.problem.MessageText;
import org.railsched.model.Diagnostic;

/**
 * The editor's texts of a model that is to be checked or translated.
 *
 * @param asked the file in which the user asked for that: the model's root, or a part of it
 */
record SolvableModel(Document asked, ModelSnapshot snapshot) {
  /** Why a file is no such model. The first line sums it up. */
  static final class UnfitException extends Exception {
    private static final long serialVersionUID = 1L;

    UnfitException(String message) {
      super(message);
    }
  }

  /** From the editor's text as it is now. Only for the session's thread. */
  static SolvableModel of(Session session, String uri) throws UnfitException {
    Document file =
        Optional.ofNullable(uri)
            .flatMap(session.documents()::get)
            .orElseThrow(() -> new UnfitException(uri + " is not open, and cannot be read."));
    List<ModelSnapshot> models = session.models().toCheck(file);
    if (models.size() > 1) {
      throw new UnfitException(
          "%s is a part of several models: %s. Open the one that you mean, and check that."
              .formatted(
                  file.fileName(),
                  MessageText.all(models.stream().map(model -> nameOf(model, file)).toList())));
    }
    return new SolvableModel(file, models.get(0));
  }

  /** As an import in that file would name it. */
  private static String nameOf(ModelSnapshot model, Document file) {
    Path root = model.root().path();
    return root.getRoot().equals(file.path().getRoot())
        ? file.path().getParent().relativize(root).toString()
        : root.toString();
  }

  /** A sentence that names the model, if the user asked in a part of it. */
  Optional<String> whole() {
    return snapshot.root().identity().equals(asked.identity())
        ? Optional.empty()
        : Optional.of("Checked as part of " + nameOf(snapshot, asked) + ".");
  }

  /** For any thread. */
  Model load() throws UnfitException {
    Document root = snapshot.root();
    try {
      return Model.load(root.path(), root.text(), snapshot.unsaved());
    } catch (InvalidInputException e) {
      List<Diagnostic> errors = e.diagnostics().stream().filter(Diagnostic::isError).toList();
      Diagnostic first = errors.get(0);
      throw new UnfitException(
          "%s has %s line %d of %s: %s\n\n%s\n"
              .formatted(
                  root.fileName(),
                  errors.size() == 1 ? "an error, on" : errors.size() + " errors, the first on",
                  first.source().line(),
                  Path.of(first.source().file()).getFileName(),
                  first.message(),
                  e.getMessage()));
    }
  }

  /** Why a valid model or a question was refused, without the command line's marks and codes. */
  static String refusal(InvalidInputException cause) {
    return cause.diagnostics().stream()
        .filter(Diagnostic::isError)
        .map(Diagnostic::message)
        .collect(Collectors.joining("\n"));
  }
}
