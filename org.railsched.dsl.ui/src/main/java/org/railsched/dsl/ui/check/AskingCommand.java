package org.railsched.dsl.ui.check;

import java.nio.file.Path;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.railsched.dsl.ui.editor.EditorHandler;
import org.railsched.dsl.ui.editor.RailEditor;
import org.railsched.dsl.ui.files.OpenFile;
import org.railsched.dsl.ui.server.ModelQuestion;
import org.railsched.dsl.ui.server.RailServerProxy.DeclaredParameter;

/** A command that first asks the user for its question, and remembers that for each file. */
abstract class AskingCommand<Q extends ModelQuestion> extends EditorHandler {
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  private final Map<Path, Q> lastAsked = new HashMap<>();

  abstract QuestionDialog<Q> dialog(
      Shell parent, List<DeclaredParameter> parameters, Optional<Q> last);

  @Override
  protected void run(RailEditor editor, OpenFile file) {
    file.server().revive();
    file.ask(
        server -> server.parameters(file.id()),
        parameters -> ask(editor, file, parameters, ""),
        editor::showError);
  }

  /**
   * Some faults show only once there is a timetable. The dialog then opens again, with the refusal.
   */
  private void ask(
      RailEditor editor, OpenFile file, List<DeclaredParameter> parameters, String refusal) {
    QuestionDialog<Q> dialog =
        dialog(
            editor.getSite().getShell(),
            parameters,
            Optional.ofNullable(lastAsked.get(file.path())));
    if (dialog.ask(
        refusal,
        question -> file.await(server -> server.refusal(question.about(file.uri())), PATIENCE))) {
      lastAsked.put(file.path(), dialog.question());
      ScheduleView.open(editor.getSite().getPage())
          .ifPresent(
              view ->
                  view.check(file, dialog.question(), late -> ask(editor, file, parameters, late)));
    }
  }
}
