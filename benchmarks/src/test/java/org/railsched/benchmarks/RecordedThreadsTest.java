package org.railsched.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RecordedThreadsTest {
  @Test
  void eachJobGoesToTheFirstFreeThreadAndTheRestStaysOnOne() {
    AtomicLong clock = new AtomicLong(10);
    RecordedThreads threads = new RecordedThreads(clock::get);
    threads.map(List.of(5L, 1L, 1L, 4L), clock::addAndGet);
    threads.map(List.of(1L, 2L), each -> threads.map(List.of(each, each), clock::addAndGet));
    assertThat(IntStream.of(1, 2, 64).mapToLong(count -> threads.timeOn(count, clock.get())))
        .containsExactly(10 + 11 + 6L, 10 + 6 + 4L, 10 + 5 + 4L);
  }
}
