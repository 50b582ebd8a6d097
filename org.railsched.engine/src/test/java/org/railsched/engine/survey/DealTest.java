package org.railsched.engine.survey;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Relation;

class DealTest {
  private static final long ERRAND = 100;
  private static final long TURN = 10;
  private static final int NARROWEST = 4;

  private static Cell cell(int number, long need, Integer begunBy) {
    return new Cell(
        Polyhedron.of(
            LinearConstraint.of(
                LinearExpression.variable("x"), Relation.EQUAL, LinearExpression.of(number))),
        need,
        Optional.ofNullable(begunBy));
  }

  private static List<Cell> cells(int easy, int hard) {
    return IntStream.range(0, easy + hard)
        .mapToObj(i -> cell(i, i < easy ? 0 : 4 * ERRAND, null))
        .toList();
  }

  private static Deal deal(List<Cell> cells, long work, int narrowest) {
    return Deal.of(
        List.of(new Lot(Optional.empty(), cells)), new Pace(work, ERRAND, TURN, narrowest), 2, 8);
  }

  private static List<Cell> cellsOf(List<Lot> lots) {
    return lots.stream().flatMap(lot -> lot.cells().stream()).toList();
  }

  @ParameterizedTest
  @CsvSource({"0,20,2", "500,20,5", "5000,20,8", "5000,3,3"})
  void residentsJoinAsTheWorkGrows(long work, int cells, int errands) {
    assertThat(deal(cells(cells, 0), work, Integer.MAX_VALUE).errands(Optional.empty()))
        .hasSize(errands)
        .allMatch(errand -> errand.resident().isPresent() && errand.work() == TURN);
  }

  @Test
  void aResidentGoesOnWithTheCellThatItHasBegun() {
    List<Cell> cells = List.of(cell(0, 0, 1), cell(1, 0, null), cell(2, 0, null), cell(3, 0, 0));
    assertThat(deal(cells, 0, NARROWEST).lots())
        .extracting(lot -> lot.cells().get(0))
        .containsExactly(cells.get(3), cells.get(0));
  }

  @ParameterizedTest
  @CsvSource({
    "20,5,1000,10,100,5",
    "6,5,5000,6,100,5",
    "6,30,5000,12,400,0",
    "2,9,5000,11,400,0",
    "900,0,90000,256,100,0"
  })
  void hardCellsWaitWhileThereAreEnoughOthers(
      int easy, int hard, long work, int width, long length, int waiting) {
    Deal deal = deal(cells(easy, hard), work, NARROWEST);
    assertThat(deal.errands(Optional.empty()))
        .hasSize(width)
        .allMatch(errand -> errand.resident().isEmpty() && errand.work() == length);
    assertThat(deal.waiting()).hasSize(waiting);
    assertThat(cellsOf(deal.restAfter(Map.of())))
        .containsExactlyInAnyOrderElementsOf(cells(easy, hard));
  }

  @Test
  void theCellsOfErrandsThatAreNotDoneStayOpen() {
    List<Cell> cells = cells(4, 1);
    Cell left = cell(9, 0, null);
    Function<List<Cell>, Harvest> leaving =
        rest -> new Harvest(List.of(), List.of(), new Lot(Optional.empty(), rest), Toil.NONE);
    // The last is no errand of the deal, as the scout's is not.
    Map<Integer, Harvest> done =
        Map.of(
            0,
            leaving.apply(List.of()),
            2,
            leaving.apply(List.of(left)),
            4,
            leaving.apply(List.of()));
    assertThat(cellsOf(deal(cells, 400, NARROWEST).restAfter(done)))
        .containsExactly(cells.get(1), left, cells.get(3), cells.get(4));
  }
}
