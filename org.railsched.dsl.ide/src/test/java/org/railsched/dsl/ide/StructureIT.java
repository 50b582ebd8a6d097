package org.railsched.dsl.ide;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.junit.jupiter.api.Test;
import org.railsched.dsl.RailFormatter;

/** Outline, folding, colouring and formatting. */
class StructureIT extends ProtocolTest {
  private List<DocumentSymbol> outline(Buffer file) {
    return ask(text -> text.documentSymbol(new DocumentSymbolParams(file.id()))).stream()
        .map(Either::getRight)
        .toList();
  }

  private List<? extends TextEdit> format(Buffer file) {
    return ask(
        text ->
            text.formatting(
                new DocumentFormattingParams(file.id(), new FormattingOptions(4, false))));
  }

  /** Such as {@code train:keyword}. */
  private List<String> colours(Buffer file) {
    List<String> types =
        server.capabilities.getSemanticTokensProvider().getLegend().getTokenTypes();
    List<Integer> data =
        ask(text -> text.semanticTokensFull(new SemanticTokensParams(file.id()))).getData();
    List<String> colours = new ArrayList<>();
    int line = 0;
    int column = 0;
    for (int i = 0; i < data.size(); i += 5) {
      line += data.get(i);
      column = data.get(i + 1) + (data.get(i) == 0 ? column : 0);
      Range range =
          new Range(new Position(line, column), new Position(line, column + data.get(i + 2)));
      colours.add(file.in(range) + ":" + types.get(data.get(i + 3)));
    }
    return colours;
  }

  @Test
  void theOutlineNestsMembersInTheirBlocks() {
    Buffer model = open("model.rail", FREIGHT);
    List<DocumentSymbol> outline = outline(model);
    assertThat(outline)
        .extracting(DocumentSymbol::getName)
        .containsExactly("v", "line", "freight", "arrival(freight, B) <= 100s");
    assertThat(outline.get(1).getChildren())
        .extracting(DocumentSymbol::getName, DocumentSymbol::getDetail)
        .containsExactly(
            tuple("a", "segment length 2.2km speed 120km/h"),
            tuple("A", "boundary joins a"),
            tuple("B", "boundary joins a"));
    assertThat(outline.get(2).getChildren())
        .extracting(DocumentSymbol::getName)
        .containsExactly("connection A -> B", "length 200m", "speed v");
    assertThat(model.in(outline.get(2).getRange())).startsWith("train").endsWith("}");
    assertThat(model.in(outline.get(2).getSelectionRange())).isEqualTo("freight");
  }

  @Test
  void theOutlineGoesOnAfterAnError() {
    assertThat(
            outline(
                open(
                    "model.rail",
                    "parameter\ntrain t { connection -> \nconstraint c: (\nparameter p")))
        .extracting(DocumentSymbol::getName)
        .containsExactly("parameter", "t", "c", "p");
  }

  @Test
  void blocksCommentsAndRunsOfConstraintsFold() {
    Buffer model =
        open("model.rail", "// one\n// two\n" + FREIGHT + "constraint v > 50km/h\n/* a\nb */\n");
    List<FoldingRange> folds =
        ask(text -> text.foldingRange(new FoldingRangeRequestParams(model.id())));
    assertThat(folds)
        .extracting(FoldingRange::getStartLine, FoldingRange::getEndLine, FoldingRange::getKind)
        .containsExactly(
            tuple(0, 1, "comment"),
            tuple(3, 6, null),
            tuple(9, 10, null),
            tuple(11, 12, "comment"));
  }

  @Test
  void aWordIsColouredByItsMeaning() {
    String text =
        """
        /* two\r
        lines */ constant wait = 08:15 parameter speed
        train 1 { connection 1 -> length segment 1 duration 1 speed speed
        constraint late: wait(1, "x") > wait ] oops""";
    assertThat(String.join(" ", colours(open("model.rail", text))))
        .isEqualTo(
            """
            /* two:comment lines */:comment constant:keyword wait:variable =:operator 08:15:number \
            parameter:keyword speed:parameter train:keyword 1:class connection:keyword 1:type \
            ->:operator length:type segment:keyword 1:property duration:keyword 1:number \
            speed:keyword speed:parameter constraint:keyword late:label wait:function 1:class \
            "x":type >:operator wait:variable""");
  }

  @Test
  void formattingGivesTheCommandLinesText() {
    String untidy =
        "\n  // kept  \n"
            + FREIGHT.replace("\t", "").replace(" -> ", "->").replace(", ", " ,").strip();
    Buffer model = open("model.rail", untidy);
    String formatted = Buffer.edited(untidy, format(model));
    assertThat(formatted)
        .isNotEqualTo(untidy)
        .isEqualTo(RailFormatter.format(folder, untidy).text().orElseThrow());
    assertThat(format(model.set(formatted))).isEmpty();
    assertThat(format(model.set("\uFEFF" + formatted))).isEmpty();
  }

  @Test
  void aFileWithASyntaxErrorIsLeftAlone() {
    assertThat(format(open("model.rail", "parameter   p  in  ["))).isEmpty();
  }
}
