package org.railsched.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.InlayHintParams;
import org.junit.jupiter.api.Test;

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
