package org.railsched.dsl.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.railsched.dsl.ui.files.OpenFile;

/** A command that works on the file in the active .rail editor. */
public abstract class EditorHandler extends AbstractHandler {
  protected abstract void run(RailEditor editor, OpenFile file);

  @Override
  public final Object execute(ExecutionEvent event) {
    if (HandlerUtil.getActiveEditor(event) instanceof RailEditor editor) {
      editor.showError(null);
      editor
          .file()
          .ifPresentOrElse(
              file -> run(editor, file),
              () ->
                  editor.showError(
                      "This needs a file on the local disk that is not also open through another project."));
    }
    return null;
  }
}
