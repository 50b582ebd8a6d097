package org.railsched.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.junit.jupiter.api.Test;

class HoverIT extends ProtocolTest {
  private String hover(String marked) {
    Buffer model = open("model.rail", marked);
    Hover hover = ask(text -> text.hover(new HoverParams(model.id(), model.cursor())));
    return hover == null ? "" : hover.getContents().getRight().getValue();
  }

  @Test
  void aSegmentHasItsEndsAndTimes() {
    assertThat(hover(DEADLINE.replace("A -> B", "A -> B segment §5 duration pR")))
        .contains(
            "segment 5 duration 6",
            "Between B and north.",
            "Running time: 6",
            "For blue: max(6, pR)",
            "Declared in junction.rail.");
  }

  @Test
  void aTrainHasItsFastestRun() {
    // 8 + 1 + 8 + 1 + 8 + 2 + 8, through station 3 or the node east.
    assertThat(hover(DEADLINE.replace("(red", "(r§ed")))
        .contains("without stops: 36\n", "1 -> west -> A");
    assertThat(hover(DEADLINE.replace("train blue", "train §blue")))
        .contains("stops: 24\n", "Route: A -> west -> north -> B");
  }

  @Test
  void theFastestRunAvoidsASlowCrossing() {
    String text =
        DEADLINE.replace(
            "red { connection D -> A", "§red { connection D -> A crossing 11 -> 6 duration 9");
    assertThat(hover(text)).contains("stops: 36\n", "Route: D -> east -> 1 -> west -> A");
  }

  @Test
  void timesFollowFromLengthsAndSpeeds() {
    assertThat(hover(FREIGHT.replace("segment a", "segment §a")))
        .contains("Running time: 66s", "For freight: max(60s, ", "m/v)");
    assertThat(hover(FREIGHT.replace("train freight", "train §freight")))
        .contains("stops: 60s, with v = 160km/h");
  }

  @Test
  void aConstantHasItsValue() {
    assertThat(hover("constant a = 3 constant §b = a * 4")).contains("Value: 12");
  }

  @Test
  void endsAreKnownInABrokenFile() {
    assertThat(hover("train {\n" + JUNCTION.replace("segment 10", "segment 1§0")))
        .contains("Between D and east.");
  }

  @Test
  void namesStayText() {
    assertThat(
            hover(
                JUNCTION
                    .replace("boundary B", "boundary \"[B](x) <i>\"")
                    .replace("segment 5", "segment §5")))
        .contains("Between \"\\[B\\](x) \\<i>\" and north.");
  }

  @Test
  void aKeywordHasItsMeaningAndAnExample() {
    assertThat(hover("para§meter p"))
        .startsWith("An unknown.")
        .endsWith("```rail\nparameter deadline\n```");
  }

  @Test
  void anUnknownNameHasNone() {
    assertThat(hover("constraint §x > 1")).isEmpty();
  }
}
