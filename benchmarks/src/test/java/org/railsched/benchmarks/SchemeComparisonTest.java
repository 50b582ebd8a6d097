package org.railsched.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.railsched.model.check.CheckerException;

class SchemeComparisonTest {
  @Test
  void countsAndDrawsJustTheCheaperVariants() {
    CheaperVariants variants = new CheaperVariants(Map.of("a", 1, "b", 2, "c", 3), 4);
    Random random = new Random(1);

    assertThat(variants.count()).isEqualTo(5);
    assertThat(Stream.generate(() -> variants.draw(random)).limit(100).distinct())
        .containsExactlyInAnyOrder(
            Set.of(), Set.of("a"), Set.of("b"), Set.of("c"), Set.of("a", "b"));
  }

  @Test
  void theVariantsBelowTheCheapestSchemeHaveNoSchedule() throws CheckerException {
    assertThat(SchemeComparison.of(new UpgradedLine(7, 3, 8), 10).cheaper()).isPositive();
  }
}
