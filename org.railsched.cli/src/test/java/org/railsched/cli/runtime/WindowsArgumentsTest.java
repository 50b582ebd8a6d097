package org.railsched.cli.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WindowsArgumentsTest {
  private static final Charset WESTERN = Charset.forName("windows-1252");

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          solve  "C:\\Meine Züge\\Łódź.rail" | solve;C:\\Meine Züge\\Łódź.rail
          Ł --set="a b"=1 ""                 | Ł;--set=a b=1;
          Ł \\\\server\\share "C:\\a b\\\\" c | Ł;\\\\server\\share;C:\\a b\\;c
          Ł a\\\\\\"b "c""d e"               | Ł;a\\"b;c"d e
          Ł "open end                        | Ł;open end
          """)
  void aLineThatTheCodePageCannotHoldIsSplitAsWindowsDoes(String line, String arguments) {
    assertThat(WindowsArguments.restored(new String[] {"garbled"}, line, WESTERN))
        .containsExactly(arguments.split(";", -1));
  }

  @Test
  void anyOtherKeepsItsExpandedWildcards() {
    String[] given = {"check", "Zürich.rail", "Genève.rail"};
    assertThat(WindowsArguments.restored(given, "check *è*.rail Zü*", WESTERN)).isEqualTo(given);
  }
}
