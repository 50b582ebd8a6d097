package org.railsched.formats.displib;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.railsched.formats.displib.DisplibProblem.Operation;
import org.railsched.model.operations.StartTerms.Penalty;

/**
 * A train whose twin operations are one. A file may repeat a block for each track that leads to it;
 * once the copies are merged, trains can be ordered on the block before they choose those tracks.
 */
final class MergedTrain {
  private record Likeness(Operation operation, List<Penalty> penalties) {}

  private final List<Operation> original;
  private final List<Operation> operations = new ArrayList<>();
  private final List<List<Penalty>> penalties = new ArrayList<>();

  /** By original operation: the merged one. */
  private final int[] merged;

  MergedTrain(List<Operation> original, IntFunction<List<Penalty>> penaltiesOf) {
    this.original = original;
    BigInteger[] reached = reached(original);
    Likeness[] likeness = new Likeness[original.size()];
    Map<Likeness, Integer> lastLike = new HashMap<>();
    int[] twin = new int[original.size()];
    for (int number = twin.length - 1; number >= 0; number--) {
      Operation operation = original.get(number);
      boolean implied = BigInteger.valueOf(operation.earliest()).compareTo(reached[number]) <= 0;
      likeness[number] =
          new Likeness(
              renumbered(operation, implied ? 0 : operation.earliest(), twin),
              penaltiesOf.apply(number));
      lastLike.putIfAbsent(likeness[number], number);
      twin[number] = lastLike.get(likeness[number]);
    }
    // The last of its twins stands for them all, which keeps the order topological.
    int[] kept = IntStream.range(0, twin.length).filter(number -> twin[number] == number).toArray();
    int[] index = new int[twin.length];
    IntStream.range(0, kept.length).forEach(i -> index[kept[i]] = i);
    merged = IntStream.of(twin).map(number -> index[number]).toArray();
    for (int number : kept) {
      Operation operation = likeness[number].operation();
      operations.add(renumbered(operation, operation.earliest(), index));
      penalties.add(likeness[number].penalties());
    }
  }

  /** The soonest that the train gets to each operation, whatever that operation's own bound. */
  private static BigInteger[] reached(List<Operation> train) {
    BigInteger[] reached = new BigInteger[train.size()];
    reached[0] = BigInteger.ZERO;
    for (int number = 0; number < reached.length; number++) {
      Operation operation = train.get(number);
      BigInteger start = reached[number].max(BigInteger.valueOf(operation.earliest()));
      BigInteger end = start.add(BigInteger.valueOf(operation.least()));
      for (int next : operation.successors()) {
        reached[next] = reached[next] == null ? end : reached[next].min(end);
      }
    }
    return reached;
  }

  private static Operation renumbered(Operation operation, long earliest, int[] numbers) {
    return new Operation(
        earliest,
        operation.latest(),
        operation.least(),
        operation.usages(),
        operation.successors().stream().map(next -> numbers[next]).distinct().sorted().toList());
  }

  List<Operation> operations() {
    return operations;
  }

  List<Penalty> penalties(int operation) {
    return penalties.get(operation);
  }

  /** The file's operation that a merged one stands for, when it follows the file's previous one. */
  int originalAfter(int previous, int operation) {
    return original.get(previous).successors().stream()
        .filter(next -> merged[next] == operation)
        .findFirst()
        .orElseThrow();
  }
}
