package org.railsched.dsl.ui.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ImportQuestionTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C:\\feed: error: no rail trip runs on 2031-01-01 [gtfs-no-trips] | No rail trip runs on 2031-01-01.
          error: --date is a day like 2026-03-04.                          | The date is a day like 2026-03-04.
          f: error: choose other --hours, or leave out --endless [x-y]     | Choose other hours, or leave out "endless".
          f: error: choose fewer with --route [gtfs-too-large]             | Choose fewer with --route (on the command line).
          Killed                                                           | Killed.
          """)
  void aRefusalIsPutInTheWordsOfTheDialog(String printed, String shown) {
    assertThat(ImportQuestion.refusalIn(printed)).isEqualTo(shown);
  }
}
