package org.railsched.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class QuickFixIT extends ProtocolTest {
  private List<CodeAction> fixes(Buffer file, Diagnostic mark) {
    CodeActionParams params =
        new CodeActionParams(file.id(), mark.getRange(), new CodeActionContext(List.of(mark)));
    return ask(text -> text.codeAction(params)).stream().map(Either::getRight).toList();
  }

  private void mend(String broken, String title) {
    Buffer model = open("model-" + broken.length() + ".rail", broken);
    Diagnostic mark = model.diagnostics().get(0);
    List<CodeAction> fixes = fixes(model, mark);
    assertThat(fixes).extracting(CodeAction::getTitle).contains(title);
    CodeAction fix =
        fixes.stream().filter(it -> it.getTitle().equals(title)).findFirst().orElseThrow();
    assertThat(fix.getDiagnostics()).containsExactly(mark);
    assertThat(model.set(Buffer.edited(broken, fix.getEdit().getChanges().get(model.uri))).marks())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "(red,; (rde,; Change to red",
        "parameter pR; ''; Declare the parameter pR",
        "train blue; Train blue; Change to train",
        "A -> B; B -> C; Change to A",
        "A -> B; north -> B; Start at A",
        "A -> B; A -> C -> B; Remove C",
        "junction.rail; junktion.rail; Change to \"junction.rail\"",
        "junction.rail; junction; Change to \"junction.rail\"",
        "parameter pR; parameter pR parameter idle; Remove the parameter idle"
      })
  void aFixMakesTheModelValid(String old, String changed, String title) {
    mend(DEADLINE.replace(old, changed), title);
  }

  @Test
  void aSegmentIsDeclaredOrGivenItsEnd() {
    mend(JUNCTION.replace("\tsegment 5 duration 6\n", ""), "Declare the segment 5");
    mend(JUNCTION.replace("\tboundary B joins 5\n", ""), "End it at a new boundary");
  }

  @Test
  void aSpeedGetsItsUnit() {
    mend(FREIGHT.replace("speed 120km/h", "speed 120"), "Change to 120km/h");
  }

  @Test
  void onlyNodesThatGiveARouteAreOffered() {
    Buffer model = open("model.rail", DEADLINE.replace("A -> B", "B -> C"));
    assertThat(fixes(model, model.diagnostics().get(0)))
        .extracting(CodeAction::getTitle)
        .containsExactly("Change to A", "Change to north", "Change to west");
  }
}
