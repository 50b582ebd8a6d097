package org.railsched.model.operations;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.railsched.model.Constraint;

/**
 * What binds trains together whichever constraints are asked about.
 *
 * @param ties keep the trains that make one service's runs in step
 */
public record Linkage(List<Constraint> ties, List<Handover> handovers) {
  public static final Linkage NONE = new Linkage(List.of(), List.of());

  public Linkage {
    ties = List.copyOf(ties);
    handovers = List.copyOf(handovers);
  }

  /** The trains of each tie and handover. */
  public Stream<List<String>> bonds() {
    return Stream.concat(
            ties.stream().map(Constraint::trains), handovers.stream().map(Handover::trains))
        .map(Stream::toList);
  }

  /** All that are bound to any. */
  public Set<String> trains() {
    return bonds().flatMap(List::stream).collect(Collectors.toSet());
  }

  /** These trains, and all that are bound to them. */
  public Set<String> around(Collection<String> trains) {
    Set<String> reached = new HashSet<>(trains);
    List<List<String>> bonds = bonds().toList();
    for (int known = -1; known < reached.size(); ) {
      known = reached.size();
      bonds.stream().filter(bond -> !Collections.disjoint(bond, reached)).forEach(reached::addAll);
    }
    return reached;
  }

  /** For trains that are bound to no others. */
  Linkage among(Set<String> trains) {
    return new Linkage(
        ties.stream().filter(tie -> tie.trains().allMatch(trains::contains)).toList(),
        handovers.stream().filter(each -> each.trains().allMatch(trains::contains)).toList());
  }
}
