package org.railsched.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.railsched.model.Diagnostic;
import org.railsched.model.Source;

class DiagnosticsTest {
  private static Diagnostic error(String line, int column, int length) {
    return new Diagnostic(
        Diagnostic.Severity.ERROR,
        "code",
        "Wrong.",
        new Source("x.rail", 12, column),
        length,
        line);
  }

  @Test
  void theCaretAllowsForTabsAndWideAndCombiningCharacters() {
    assertThat(Diagnostics.text(error("\t🚆 e\u0301 東京 x", 7, 2)).lines())
        .containsExactly(
            "x.rail:12:7: error: Wrong. [code]",
            "  12 |     🚆 e\u0301 東京 x",
            "     |          ^^^^");
  }

  @Test
  void controlCharactersCannotReachTheTerminal() {
    assertThat(Diagnostics.text(error("\u001b[2J\u202e x", 7, 1)).lines().skip(1))
        .containsExactly("  12 | <U+001B>[2J<U+202E> x", "     |                     ^");
  }

  @Test
  void aVeryLongLineIsCutAroundTheFault() {
    List<String> lines =
        Diagnostics.text(error("a".repeat(5000) + "X" + "b".repeat(5000), 5001, 1))
            .lines()
            .toList();
    assertThat(lines.get(1)).hasSizeLessThan(140).startsWith("  12 | ...a").endsWith("b...");
    assertThat(lines.get(2).indexOf('^')).isEqualTo(lines.get(1).indexOf('X'));
  }

  @Test
  void aFaultPastTheEndOfTheLineStillHasACaret() {
    assertThat(Diagnostics.text(error("ab", 99, Integer.MAX_VALUE))).endsWith("| ab\n     |   ^\n");
  }

  @Test
  void noPlaceIsMadeUp() {
    Diagnostic nowhere =
        new Diagnostic(Diagnostic.Severity.WARNING, "c", "Odd.", Source.NONE, 0, "");
    assertThat(Diagnostics.text(nowhere)).isEqualTo("warning: Odd. [c]\n");
  }

  @Test
  void json() {
    assertThat(Diagnostics.json(List.of(error("x", 7, 1))))
        .isEqualTo(
            """
            {
              "formatVersion": 1,
              "diagnostics": [
                {"severity": "error", "code": "code", "message": "Wrong.", "file": "x.rail", "line": 12, "column": 7}
              ]
            }
            """);
  }
}
