package org.railsched.dsl.ui.editor;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.railsched.dsl.ui.RailPlugin;
import org.railsched.dsl.ui.files.Edits;
import org.railsched.dsl.ui.files.Locations;

/** Applies an edit of several files in their editors, where the user can see, undo and save it. */
final class WorkspaceEdits {
  private WorkspaceEdits() {}

  static void apply(IWorkbenchPage page, WorkspaceEdit edit) {
    IEditorPart active = page.getActiveEditor();
    try {
      Map<IDocument, List<TextEdit>> edits = new LinkedHashMap<>();
      for (Map.Entry<String, List<TextEdit>> file : edit.getChanges().entrySet()) {
        ITextEditor editor = Locations.open(page, Locations.path(file.getKey()), false);
        if (editor instanceof ITextEditorExtension2 guarded
            && !guarded.validateEditorInputState()) {
          RailPlugin.alert(editor.getTitle() + " is read-only, so nothing was changed.");
          return;
        }
        edits.put(Locations.document(editor), file.getValue());
      }
      for (Map.Entry<IDocument, List<TextEdit>> file : edits.entrySet()) {
        Edits.apply(file.getKey(), file.getValue());
      }
    } catch (PartInitException | BadLocationException e) {
      RailPlugin.alert("The change could not be made: " + e.getMessage());
    } finally {
      page.activate(active);
    }
  }
}
