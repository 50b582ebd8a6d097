package org.railsched.formats.pesp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.formats.importing.BadProblemException;

class PespReaderTest {
  private static final PespProblem.Activity FIRST = new PespProblem.Activity(1, 4, 5, 17, 18, 70);

  private static PespProblem read(String text) throws BadProblemException {
    return PespReader.read("p.txt", text.getBytes(StandardCharsets.UTF_8));
  }

  @Test
  void thePeriodIsSixtyUnlessAHeadingGivesAnother() throws BadProblemException {
    assertThat(read("# a line\n1; 4; 5; 17; 18; 70 # a run\n"))
        .isEqualTo(new PespProblem(60, List.of(FIRST)));
    assertThat(read("1 2 120\n\n1; 4; 5; 17; 18; 70"))
        .isEqualTo(new PespProblem(120, List.of(FIRST)));
  }

  @Test
  void aFileIsReadAsASpreadsheetSavesIt() throws BadProblemException {
    byte[] saved =
        "1 2 30;;;;;\r\n1;4;5;17;18;70.0;\r\n;;;;;\r\n".getBytes(StandardCharsets.UTF_16);
    assertThat(PespReader.read("p.txt", saved)).isEqualTo(new PespProblem(30, List.of(FIRST)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "1; 4; 5; 17; 18|1|5 fields, but should be 'id; from; to; lower; upper; weight'",
        "1, 4, 5, 17, 18, 70|1|1 field, but should be 'id; from",
        "1; 4; 5; 17; 18; 70/2; 5; 6; 1.5; 2; 1|2|'lower' must be a whole number",
        "1; 4; 5; 17; 16; 70|1|upper bound of activity 1 is below",
        "1; 4; 5; 17; 18; -1|1|weight of activity 1 is negative",
        "# cut short/2 2 60/1; 4; 5; 17; 18; 70|2|promises 2 activities, but 1 follow",
        "1 2 0/1; 4; 5; 17; 18; 70|1|period must be above zero",
        "# nothing|0|no activity"
      })
  void aFaultIsNamedWithItsLine(String lines, int line, String words) {
    assertThatThrownBy(() -> read(lines.replace('/', '\n')))
        .isInstanceOfSatisfying(
            BadProblemException.class,
            fault -> assertThat(fault.diagnostic().source().line()).isEqualTo(line))
        .hasMessageContaining(words);
  }
}
