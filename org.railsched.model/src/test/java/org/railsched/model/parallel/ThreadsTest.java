package org.railsched.model.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThreadsTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void nestedJobsGiveTheirResultsInOrderAndNeverOutnumberTheThreads(int count) {
    Threads threads = new Threads(count);
    AtomicInteger working = new AtomicInteger();
    AtomicInteger most = new AtomicInteger();
    IntFunction<Integer> job =
        number -> {
          most.accumulateAndGet(working.incrementAndGet(), Math::max);
          Thread.yield();
          working.decrementAndGet();
          return number;
        };
    List<List<Integer>> results =
        threads.mapInTurns(
            List.of(0, 1, 2),
            outer -> threads.mapRange(50, middle -> threads.mapRange(20, job).get(19) + middle));
    assertThat(results).containsOnly(IntStream.range(19, 69).boxed().toList()).hasSize(3);
    assertThat(most.get()).isBetween(1, count);
  }

  @Test
  void allThreadsWorkAtOnceAgainAfterAFailure() {
    Threads threads = new Threads(4);
    assertThatThrownBy(() -> threads.mapRange(100, i -> 1 / (i - 7)))
        .isInstanceOf(ArithmeticException.class);
    Phaser all = new Phaser(4);

    assertThat(threads.mapInTurns(List.of(1, 2, 3, 4), job -> all.arriveAndAwaitAdvance()))
        .containsOnly(1);
  }

  @Test
  void onOneThreadAJobThatWaitsForAnotherGivesWayToIt() {
    Threads threads = new Threads(1);
    AtomicBoolean helped = new AtomicBoolean();
    Supplier<String> waiting =
        () -> {
          while (!helped.get()) {
            threads.giveWay();
          }
          return "waited";
        };
    Supplier<String> helping = () -> helped.getAndSet(true) ? "again" : "helped";
    assertThat(threads.mapInTurns(List.of(waiting, helping), Supplier::get))
        .containsExactly("waited", "helped");
  }

  @Test
  void thereIsAtLeastOne() {
    assertThatThrownBy(() -> new Threads(0))
        .hasMessage("There must be at least one thread, but not 0.");
  }
}
