package org.railsched.dsl.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.railsched.dsl.ui.files.OpenFile;

/** Comments the selected lines out, or in again. */
public final class ToggleComment extends EditorHandler {
  @Override
  protected void run(RailEditor editor, OpenFile file) {
    ITextSelection selection = editor.selection();
    List<TextEdit> edits =
        edits(
            file.document().get().lines().toList(),
            selection.getStartLine(),
            selection.getEndLine());
    WorkspaceEdits.apply(editor.getSite().getPage(), new WorkspaceEdit(Map.of(file.uri(), edits)));
  }

  static List<TextEdit> edits(List<String> lines, int first, int last) {
    List<Integer> filled =
        IntStream.rangeClosed(first, Math.min(last, lines.size() - 1))
            .filter(line -> !lines.get(line).isBlank())
            .boxed()
            .toList();
    boolean remove =
        filled.stream().allMatch(line -> lines.get(line).stripLeading().startsWith("//"));
    List<TextEdit> edits = new ArrayList<>();
    for (int line : filled) {
      String text = lines.get(line).stripLeading();
      int indent = lines.get(line).length() - text.length();
      int marker = text.startsWith("// ") ? 3 : 2;
      Range range =
          new Range(new Position(line, indent), new Position(line, indent + (remove ? marker : 0)));
      edits.add(new TextEdit(range, remove ? "" : "// "));
    }
    return edits;
  }
}
