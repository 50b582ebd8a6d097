package org.railsched.dsl.ui.check;

import org.railsched.dsl.ui.editor.EditorHandler;
import org.railsched.dsl.ui.editor.RailEditor;
import org.railsched.dsl.ui.files.OpenFile;

/** The command Stop the Check, for when the Schedule view and its button are out of sight. */
public final class StopCheck extends EditorHandler {
  @Override
  protected void run(RailEditor editor, OpenFile file) {
    if (editor.getSite().getPage().findView(ScheduleView.ID) instanceof ScheduleView view) {
      view.stop();
    }
  }
}
