package org.railsched.dsl.ui.check;

import org.railsched.dsl.ui.RailPreferences;
import org.railsched.dsl.ui.editor.EditorHandler;
import org.railsched.dsl.ui.editor.RailEditor;
import org.railsched.dsl.ui.files.OpenFile;

/** The command Check Schedule. */
public final class CheckSchedule extends EditorHandler {
  @Override
  protected void run(RailEditor editor, OpenFile file) {
    ScheduleView.open(editor.getSite().getPage())
        .ifPresent(view -> view.check(file, RailPreferences.question(), editor::showError));
  }
}
