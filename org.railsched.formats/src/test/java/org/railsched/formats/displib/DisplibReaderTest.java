package org.railsched.formats.displib;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.railsched.formats.displib.DisplibProblem.Delay;
import org.railsched.formats.displib.DisplibProblem.Operation;
import org.railsched.formats.displib.DisplibProblem.Usage;
import org.railsched.formats.importing.BadProblemException;
import org.railsched.model.Diagnostic;

class DisplibReaderTest {
  private static final String PROBLEM =
      """
      {"trains": [[
        {"start_lb": 2, "start_ub": 4.0, "min_duration": 1e1, "successors": [1, 2],
         "resources": [{"resource": "Bodø", "release_time": 3}]},
        {"successors": [2]},
        {"successors": []}]],
       "objective": [{"type": "op_delay", "train": 0, "operation": 2, "coeff": 7}]}
      """;

  private static Diagnostic refusal(byte[] content) {
    return catchThrowableOfType(BadProblemException.class, () -> DisplibReader.read("p", content))
        .diagnostic();
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE"})
  void readsEveryFieldAndItsDefault(String encoding) throws BadProblemException {
    for (String mark : List.of("", "\uFEFF")) {
      DisplibProblem problem =
          DisplibReader.read("p", (mark + PROBLEM).getBytes(Charset.forName(encoding)));
      assertThat(problem.trains().get(0))
          .startsWith(
              new Operation(2, 4, 10, List.of(new Usage("Bodø", 3)), List.of(1, 2)),
              new Operation(0, Long.MAX_VALUE, 0, List.of(), List.of(2)));
      assertThat(problem.objective()).containsExactly(new Delay(0, 2, 0, 7, 0));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          4.0               | 4.5                | 2:31 | trains[0][0].start_ub must be a whole number, not 4.5
          4.0               | 1e30               | 2:31 | fits into 64 bits
          4.0               | 1e99999999999      | 2:31 | fits into 64 bits
          4.0               | "4"                | 2:31 | must be a whole number, not "4"
          "start_lb": 2     | "start_lb": -2     | 2:16 | must be 0 or more, not -2
          "start_lb"        | "start"            | 2:3  | has the unknown key "start"
          "Bodø"            | 5                  | 3:31 | resources[0].resource must be a string
          [1, 2]            | [1, 3]             | 2:75 | is 3, but this train has 3 operations
          [1, 2]            | [2]                | 4:3  | is no operation's successor
          "successors": [2] | "successors": [1]  | 4:19 | must come later
          "successors": [2] | "successors": []   | 4:3  | only the last operation can be the exit
          "successors": [2] | "start_lb": 1      | 4:3  | needs the key "successors"
          "trains": [[      | "trains": [[], [   | 1:13 | trains[0] has no operations
          "train": 0        | "train": 1         | 6:46 | the problem has 1 train,
          op_delay          | op_wait            | 6:25 | must be "op_delay"
          "objective"       | "events"           | 1:1  | is a solution, not a problem
          7}]}              | 7}]                | 7:1  | ends before its JSON does
          7}]}              | 7}]}]              | 6:78 | not valid JSON
          [1, 2]            | [1 2]              | 2:74 | not valid JSON
          """)
  void namesThePlaceAndTheCause(String from, String to, String place, String cause) {
    Diagnostic refusal = refusal(PROBLEM.replace(from, to).getBytes(StandardCharsets.UTF_8));
    assertThat(refusal.message()).contains(cause);
    assertThat(refusal.source()).hasToString("p:" + place);
  }

  @Test
  void refusesWhatIsNotAProblemAtAll() {
    assertThat(refusal(new byte[0]).message()).isEqualTo("The file is empty.");
    assertThat(refusal("[".repeat(100_000).getBytes(StandardCharsets.UTF_8)).isError()).isTrue();
    Diagnostic latin = refusal(PROBLEM.getBytes(StandardCharsets.ISO_8859_1));
    assertThat(latin.message()).contains("Save the file as UTF-8");
    assertThat(latin.source()).hasToString("p:3:35");
  }
}
