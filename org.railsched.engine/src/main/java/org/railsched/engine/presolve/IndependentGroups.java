package org.railsched.engine.presolve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.Technique;
import org.railsched.engine.support.UnionFind;
import org.railsched.model.TrackResource;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.TrainOperation;

/** Splits operations into groups of trains that share no resource and no constraint. */
public final class IndependentGroups {
  /** Each part has a solver of its own, so many small groups are bundled. */
  private static final int MOST_PARTS = 4;

  private IndependentGroups() {}

  public static List<SearchContext> parts(SearchContext context) {
    Operations operations = context.operations();
    if (!context.uses(Technique.SEPARATE_TRAINS)) {
      return List.of(context);
    }
    UnionFind partition = new UnionFind(operations.trains().size());
    Map<String, Integer> numbers = new HashMap<>();
    Map<TrackResource, Integer> users = new HashMap<>();
    for (TrainOperation train : operations.trains()) {
      int number = numbers.size();
      numbers.put(train.name(), number);
      for (TrackResource resource : train.graph().resources()) {
        partition.join(number, users.computeIfAbsent(resource, key -> number));
      }
    }
    Stream.concat(
            operations.constraints().stream().map(constraint -> constraint.trains().toList()),
            operations.linkage().bonds())
        .forEach(
            bond ->
                bond.forEach(
                    train -> partition.join(numbers.get(train), numbers.get(bond.get(0)))));
    List<List<TrainOperation>> groups = partition.groups(operations.trains());
    List<SearchContext> parts = new ArrayList<>();
    for (int part = 0; part < Math.min(groups.size(), MOST_PARTS); part++) {
      List<TrainOperation> trains = new ArrayList<>();
      for (int i = part; i < groups.size(); i += MOST_PARTS) {
        trains.addAll(groups.get(i));
      }
      parts.add(context.about(operations.withTrains(trains)));
    }
    return parts.isEmpty() ? List.of(context) : parts;
  }
}
