package org.railsched.dsl.ui.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.jface.text.Document;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.Test;

class EditsTest {
  private static TextEdit edit(int line, int column, int endLine, int endColumn, String text) {
    return new TextEdit(
        new Range(new Position(line, column), new Position(endLine, endColumn)), text);
  }

  @Test
  void allPositionsReferToTheOldText() throws Exception {
    Document document = new Document("train \uD83D\uDE82 red\r\nwait(red)");
    Edits.apply(
        document,
        List.of(
            edit(0, 9, 0, 12, "\"RE 1\""), edit(1, 5, 1, 8, "\"RE 1\""), edit(1, 99, 7, 0, "\n")));
    assertThat(document.get()).isEqualTo("train \uD83D\uDE82 \"RE 1\"\r\nwait(\"RE 1\")\r\n");
  }

  @Test
  void whatStaysTheSameIsNotTouched() throws Exception {
    Document document = new Document("a  b c");
    var mark = new org.eclipse.jface.text.Position(5, 1);
    document.addPosition(mark);
    Edits.apply(document, List.of(edit(0, 0, 0, 6, "a b c")));
    assertThat(document.get()).isEqualTo("a b c");
    assertThat(mark).isEqualTo(new org.eclipse.jface.text.Position(4, 1));
    assertThat(mark.isDeleted()).isFalse();
  }
}
