package org.railsched.dsl.ui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.jface.text.Region;
import org.junit.jupiter.api.Test;

class SnippetTest {
  @Test
  void stopsComeInTheOrderOfTheirNumbers() {
    Snippet snippet = Snippet.parse("train ${2:name} { connection $1 -> ${3|A,B|} }$0 ");
    assertThat(snippet.text()).isEqualTo("train name { connection  -> A } ");
    assertThat(snippet.stops())
        .containsExactly(
            List.of(new Region(24, 0)), List.of(new Region(6, 4)), List.of(new Region(28, 1)));
    assertThat(snippet.exit()).isEqualTo(31);
  }

  @Test
  void aRepeatedStopRepeatsItsText() {
    Snippet snippet = Snippet.parse("segment ${1:a} joins $1");
    assertThat(snippet.text()).isEqualTo("segment a joins a");
    assertThat(snippet.stops()).containsExactly(List.of(new Region(8, 1), new Region(16, 1)));
    assertThat(snippet.exit()).isEqualTo(17);
  }

  @Test
  void escapedMarkupStaysText() {
    assertThat(Snippet.parse("\"\\$1 \\\\\" ${1:a\\}b}").text()).isEqualTo("\"$1 \\\" a}b");
  }
}
