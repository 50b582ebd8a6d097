package org.railsched.engine.conflict;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.engine.branching.Doubts;
import org.railsched.engine.support.Budget;
import org.railsched.engine.support.Effort;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.SearchStopped;
import org.railsched.model.Constraint;
import org.railsched.model.Railway;
import org.railsched.model.TrackResource;
import org.railsched.model.check.Conflict;
import org.railsched.model.check.DeletionSearch;
import org.railsched.model.exact.Rational;
import org.railsched.model.exact.Relation;
import org.railsched.model.lowering.Alternation;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.TrainOperation;

/** Why a railway has no schedule: which constraints cannot hold together, and on which track. */
public final class ConflictSearch {

  /** The search for the contested track ends after the work of so many hard trials. */
  private static final int TRIALS_IN_ALL = 8;

  private final SearchContext context;
  private final Bystanders bystanders;

  private ConflictSearch(SearchContext context) {
    this.context = context;
    bystanders = new Bystanders(context);
  }

  /** For a railway that is proved to have no schedule. */
  public static Conflict explain(SearchContext context, Railway railway) {
    ConflictSearch search = new ConflictSearch(context);
    ConstraintFilter filter = new ConstraintFilter(context, search.bystanders);
    Alternation alternation = new Alternation(railway);
    List<Constraint> blamed = new ArrayList<>();
    boolean minimal =
        SearchStopped.attempt(
                () -> {
                  filter.run();
                  blamed.addAll(search.leastAsWritten(filter.blamed(), alternation));
                })
            .isEmpty();
    if (!minimal) {
      blamed.addAll(filter.blamed());
    }
    List<Conflict.Contention> found = new ArrayList<>();
    List<Conflict.Overload> overloads = new ArrayList<>();
    if (minimal) {
      SearchStopped.attempt(
          () -> {
            found.add(search.contention(blamed));
            OverloadSearch.find(context, railway, found.get(0)).ifPresent(overloads::add);
          });
    }
    return new Conflict(
        blamed.stream().map(alternation::asWritten).distinct().toList(),
        minimal,
        found.stream().findFirst(),
        overloads.stream().findFirst());
  }

  /** A constraint that is blamed for one run binds the others too, which can make another spare. */
  private List<Constraint> leastAsWritten(List<Constraint> blamed, Alternation alternation) {
    Function<List<Constraint>, List<Constraint>> lowered =
        some -> some.stream().map(alternation::lowered).flatMap(List::stream).toList();
    List<Constraint> written = blamed.stream().map(alternation::asWritten).distinct().toList();
    if (written.size() < 2 || Set.copyOf(blamed).containsAll(lowered.apply(written))) {
      return blamed;
    }
    return lowered.apply(
        DeletionSearch.shrink(
            written,
            some ->
                !some.isEmpty()
                    && Trial.of(
                            context.about(bystanders.about(lowered.apply(some))),
                            Budget.unlimited())
                        .impossible()));
  }

  /** For operations that have no schedule. */
  static Conflict.Contention contention(SearchContext context) {
    return new ConflictSearch(context).contention(context.operations().constraints());
  }

  private Conflict.Contention contention(List<Constraint> blamed) {
    context.monitor().progress("no schedule; finding where the trains meet");
    Operations part = bystanders.about(blamed);
    Map<TrackResource, List<TrainOperation>> users = new LinkedHashMap<>();
    for (TrainOperation train : part.trains()) {
      train
          .graph()
          .resources()
          .forEach(
              resource -> users.computeIfAbsent(resource, key -> new ArrayList<>()).add(train));
    }
    Set<TrackResource> closed =
        part.closures().stream()
            .flatMap(closure -> closure.resources().stream())
            .collect(Collectors.toSet());
    // Later items are dropped first, and a segment says more than the node at its end.
    List<TrackResource> shared =
        users.keySet().stream()
            .filter(
                resource ->
                    closed.contains(resource)
                        || users.get(resource).stream()
                                .mapToInt(train -> train.service().repeats() ? 2 : 1)
                                .sum()
                            > 1)
            .sorted(Comparator.comparing(TrackResource::kind))
            .toList();
    // A set that held no track could stand for many periods, which no search looks at.
    List<TrackResource> needed = asksForMoreSets(part) ? shared : exclusive(part, shared);
    List<TrainOperation> trains =
        needed.isEmpty() ? namedTrains(part) : involved(part.claimingOnly(Set.copyOf(needed)));
    return new Conflict.Contention(
        trains.stream().map(TrainOperation::name).map(Alternation::trainOf).distinct().toList(),
        needed);
  }

  private static boolean asksForMoreSets(Operations part) {
    return part.isEndless()
        && part.constraints().stream()
            .flatMap(Constraint::allConditions)
            .anyMatch(
                each ->
                    each.sets().values().stream()
                        .anyMatch(
                            factor ->
                                each.relation() == Relation.EQUAL
                                    || each.relation().holds(factor, Rational.ZERO)));
  }

  /** Naming more track than is needed is still true, so these questions are not pursued far. */
  private List<TrackResource> exclusive(Operations part, List<TrackResource> shared) {
    PartTrials<TrackResource> trials =
        new PartTrials<>(context.about(part), Doubts.about(shared), shared);
    Budget budget = Effort.CONTENTION.times(TRIALS_IN_ALL);
    return DeletionSearch.shrink(
        shared, some -> trials.of(some, budget.part(Effort.CONTENTION.work())).impossible());
  }

  private static List<TrainOperation> namedTrains(Operations part) {
    Set<String> names = Constraint.trainsOf(part.constraints());
    return part.trains().stream().filter(train -> names.contains(train.name())).toList();
  }

  /** The trains that hold anything, without the services that have no part in the conflict. */
  private List<TrainOperation> involved(Operations part) {
    List<TrainOperation> named = namedTrains(part);
    List<TrainOperation> others =
        part.trains().stream().filter(train -> !named.contains(train)).toList();
    List<TrainOperation> needed =
        DeletionSearch.shrink(
            others,
            some ->
                isImpossible(
                    part.withTrains(Stream.concat(named.stream(), some.stream()).toList())));
    List<TrainOperation> all =
        part.trains().stream()
            .filter(train -> named.contains(train) || needed.contains(train))
            .toList();
    return part.withTrains(all).trains().stream()
        .filter(train -> !train.graph().resources().isEmpty())
        .toList();
  }

  private boolean isImpossible(Operations part) {
    return Trial.of(context.about(part), Effort.CONTENTION.budget()).impossible();
  }
}
