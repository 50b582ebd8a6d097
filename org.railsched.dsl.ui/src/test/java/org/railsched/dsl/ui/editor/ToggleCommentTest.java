package org.railsched.dsl.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.jface.text.Document;
import org.junit.jupiter.api.Test;
import org.railsched.dsl.ui.files.Edits;

class ToggleCommentTest {
  private static String toggle(String text, int first, int last) throws Exception {
    Document document = new Document(text);
    Edits.apply(document, ToggleComment.edits(text.lines().toList(), first, last));
    return document.get();
  }

  @Test
  void twiceGivesTheTextBack() throws Exception {
    String text = "a\r\n\tb\r\n\r\n// c\r\nd";
    assertThat(toggle(text, 1, 3)).isEqualTo("a\r\n\t// b\r\n\r\n// // c\r\nd");
    assertThat(toggle(toggle(text, 1, 3), 1, 3)).isEqualTo(text);
  }

  @Test
  void theEmptyLastLineIsLeftAlone() throws Exception {
    assertThat(toggle("//a\n", 0, 1)).isEqualTo("a\n");
  }
}
