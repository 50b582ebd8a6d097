package org.railsched.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.InlayHintParams;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WhatIfIT extends ProtocolTest {
  private Map<?, ?> solve(Buffer model, Map<String, ?> question) {
    Map<String, Object> params = new HashMap<>(question);
    params.put("uri", model.uri);
    return (Map<?, ?>) ServerUnderTest.await(server.server.solve(params));
  }

  private List<String> hints(Buffer file) {
    return ask(text -> text.inlayHint(new InlayHintParams(file.id(), file.all()))).stream()
        .map(hint -> hint.getLabel().getLeft())
        .toList();
  }

  @Test
  void theParametersAreListedWithTheirRanges() throws Exception {
    Buffer model = open("freight.rail", FREIGHT + "constant c = 1 parameter \"a b\" train");
    assertThat(ServerUnderTest.await(server.server.parameters(model.id())))
        .containsExactly(
            Map.of("name", "v", "range", "in [40km/h, 160km/h]"),
            Map.of("name", "\"a b\"", "range", ""));
  }

  @Test
  void anOptionIsMarkedAsOneAndCanBeSwitched() throws Exception {
    Buffer model =
        open(
            "loop.rail",
            """
            option loop
            line l speed 60km/h { station A at 0km station B at 9km if loop station C at 18km }
            train up { connection A depart = 08:00 -> B -> C }
            train down { connection C depart = 08:00 -> B -> A }
            """);

    assertThat(ServerUnderTest.await(server.server.parameters(model.id())))
        .containsExactly(Map.of("name", "loop", "range", "", "option", true));
    assertThat(solve(model, Map.of("set", List.of("loop=0"))).get("status"))
        .isEqualTo("infeasible");
    assertThat(solve(model, Map.of("set", List.of("loop=1"))).get("status")).isEqualTo("feasible");
  }

  @Test
  void anOptimumNamesItsBackEndAndClaimsNoRange() throws Exception {
    Buffer model = open("deadline.rail", DEADLINE);
    Map<?, ?> answer = solve(model, Map.of("minimize", "pR"));
    assertThat(answer.get("summary").toString()).contains("least possible pR is 36");
    assertThat(answer.get("answeredBy")).isEqualTo("the built-in engine");
    assertThat(hints(model)).isEmpty();
  }

  @Test
  void marksInTheTextSayWhatWasAssumed() throws Exception {
    Buffer model =
        open(
            "deadline.rail",
            DEADLINE.replace("parameter pR", "parameter \"p R\"").replace("<= pR", "<= \"p R\""));
    assertThat(solve(model, Map.of("set", List.of("\"p R\"=35"))).get("status"))
        .isEqualTo("infeasible");
    assertThat(hints(model)).singleElement().asString().endsWith("with \"p R\"=35");
    assertThat(model.diagnostics())
        .singleElement()
        .asString()
        .contains("No schedule exists for deadline.rail with");
  }

  @Test
  void aBadQuestionIsNoVerdict() throws Exception {
    Buffer model = open("freight.rail", FREIGHT);
    for (Map<String, ?> question :
        List.of(
            Map.of("set", List.of("v=200km/h")),
            Map.of("maximize", "w"),
            Map.of("minimize", "v", "maximize", "v"))) {
      assertThat(solve(model, question).get("status")).as("%s", question).isEqualTo("invalid");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
          set;      v=200km/h; 200km/h is outside the range of 'v', which is 40km/h to 160km/h.
          set;      v=60;      Expected a speed, but this is a number without a unit. Write it in km/h, m/s or mph.
          maximize; v * v;     This multiplies two unknowns
          minimize; speedy;    The model has no parameter 'speedy'. It has 'v'.
          delays;   goods=1min; The model has no train 'goods'. It has 'freight'.
          random;   5;         The mean delay needs a unit, as in 90s or 5min, and cannot be 5.
          days;     10;        Random days need a mean delay, such as 1min.
          hours;    9-6;       The hours must end after they begin
          """)
  void aDialogLearnsOfABadValueBeforeAnythingIsSolved(String field, String value, String cause) {
    Buffer model = open("freight.rail", FREIGHT);
    Map<String, ?> question =
        Map.of("uri", model.uri, field, field.equals("set") ? List.of(value) : value);

    String refusal = ServerUnderTest.await(server.server.refusal(question));

    assertThat(refusal).startsWith(cause).endsWith(".").doesNotContain("error:");
    Map<?, ?> result =
        (Map<?, ?>)
            ServerUnderTest.await(
                field.endsWith("mize")
                    ? server.server.solve(question)
                    : server.server.analyse(question));
    assertThat(result.get("summary")).isEqualTo(refusal);
    assertThat(result.get("badQuestion")).isEqualTo(true);
  }

  @Test
  void neitherAGoodValueNorABrokenModelIsTheDialogsFault() {
    Buffer model = open("freight.rail", FREIGHT);
    Map<String, ?> question =
        Map.of("uri", model.uri, "set", List.of("v=90km/h"), "delays", "freight=1min");
    assertThat(ServerUnderTest.await(server.server.refusal(question))).isNull();

    model.replace("A -> B", "A -> Z");

    assertThat(ServerUnderTest.await(server.server.refusal(question))).isNull();
    assertThat(solve(model, question).get("badQuestion")).isEqualTo(false);
  }

  @Test
  void aWholeParameterTakesWholeValuesOnly() throws Exception {
    Buffer model =
        open(
            "sets.rail",
            """
        parameter n in [1, 3] whole
        line l speed 60km/h { station A at 0km station B at 9km station C at 18km }
        train t { connection A -> C reverse -> A runs every 30min forms t }
        constraint sets(t) <= n
        """);

    assertThat(solve(model, Map.of("set", List.of("n=1.5"))).get("status")).isEqualTo("invalid");
    assertThat(solve(model, Map.of("set", List.of("n=1"))).get("status")).isEqualTo("infeasible");
    assertThat(solve(model, Map.of("minimize", "n")).get("summary"))
        .asString()
        .containsPattern("least possible n is 2\\b");
  }
}
