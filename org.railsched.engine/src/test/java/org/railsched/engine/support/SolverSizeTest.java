package org.railsched.engine.support;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.railsched.model.lowering.Lowering;
import org.railsched.model.operations.Operations;
import org.railsched.model.parallel.Threads;
import org.railsched.model.testing.RandomRailways;

class SolverSizeTest {
  @ParameterizedTest
  @CsvSource({"64,2048,64", "200,2048,95", "64,256,11", "64,16,2", "1,16,1"})
  void theHeapLimitsTheThreads(int asked, long megabytes, int given) {
    Operations small = Lowering.of(RandomRailways.of(1));
    assertThat(SolverSize.fitting(new Threads(asked), small, megabytes << 20).count())
        .isEqualTo(given);
  }

  @ParameterizedTest
  @CsvSource({"0,8", "24576,8", "57344,4", "1000000,2"})
  void largeModelsKeepFewerSolvers(long steps, int residents) {
    assertThat(SolverSize.residentsFor(steps)).isEqualTo(residents);
  }
}
