package org.railsched.dsl.ui.editor;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.railsched.dsl.ui.files.OpenFile;

/** Lays the file out as {@code railsched format} does. */
public final class Format extends EditorHandler {
  @Override
  protected void run(RailEditor editor, OpenFile file) {
    var params = new DocumentFormattingParams(file.id(), new FormattingOptions(4, false));
    file.ask(
        server -> server.getTextDocumentService().formatting(params),
        edits -> {
          if (edits != null && !edits.isEmpty()) {
            WorkspaceEdits.apply(
                editor.getSite().getPage(),
                new WorkspaceEdit(Map.of(file.uri(), List.copyOf(edits))));
          } else if (file.diagnostics().stream()
              .anyMatch(found -> found.getSeverity() == DiagnosticSeverity.Error)) {
            editor.showError(
                "Nothing was changed. Syntax errors must be mended before formatting.");
          }
        },
        editor::showError);
  }
}
