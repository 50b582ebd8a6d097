package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.railsched.dsl.lowering.TrackLowering;
import org.railsched.dsl.lowering.TrainSettings;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Issues;
import org.railsched.dsl.rail.CrossingDecl;
import org.railsched.dsl.rail.RunDecl;
import org.railsched.dsl.scoping.ModelFiles;
import org.railsched.dsl.scoping.Symbols;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Span;
import org.railsched.model.Crossing;
import org.railsched.model.Network;
import org.railsched.model.Train;
import org.railsched.model.exact.LinearConstraint;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Relation;
import org.railsched.model.movement.Position;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;

/**
 * Warns of a train's own durations that can never count. Those of a type may be meant for other
 * trains.
 */
final class DurationWarnings {
  private final ModelFiles files;
  private final Symbols symbols;
  private final Issues findings;
  private final Network network;
  private final StepGraphs graphs;
  private final DomainQueries domain;

  DurationWarnings(
      ValidationContext context, Network network, StepGraphs graphs, DomainQueries domain) {
    this.files = context.files();
    this.symbols = context.symbols();
    this.findings = context.findings();
    this.network = network;
    this.graphs = graphs;
    this.domain = domain;
  }

  void check(List<CheckedTrain> trains) {
    for (CheckedTrain checked : trains) {
      List<RunDecl> runs = EcoreUtil2.typeSelect(checked.declared().getMembers(), RunDecl.class);
      List<CrossingDecl> crossings =
          EcoreUtil2.typeSelect(checked.declared().getMembers(), CrossingDecl.class);
      Routes routes = checked.routes().orElseThrow();
      if (!runs.isEmpty() || !crossings.isEmpty()) {
        // A duration that adds nothing may be there to replace a type's.
        boolean typed = TrainSettings.typeUse(checked.declared()).isPresent();
        Map<List<String>, List<Step>> bare =
            typed || routes.isIntricate() ? Map.of() : bareSteps(checked.train());
        // A duration for a part of a line becomes many, and counts if any of them does.
        for (List<RunDecl> written :
            runs.stream()
                .collect(
                    Collectors.groupingBy(files::sourceOf, LinkedHashMap::new, Collectors.toList()))
                .values()) {
          if (written.stream().noneMatch(run -> counts(run, checked.train(), bare, routes))) {
            warn(
                written.stream()
                    .filter(run -> routes.segments().contains(symbols.nameIn(run.getSegment())))
                    .findFirst()
                    .orElse(written.get(0)),
                checked.train(),
                routes);
          }
        }
        crossings.forEach(crossing -> checkCrossing(crossing, checked.train(), bare, routes));
      }
    }
  }

  /** Whether a train's duration on a segment also makes that hold all of it. */
  private boolean lengthens(Train train, String segment) {
    return network.segment(segment).duration().isEmpty()
        && network
            .segment(segment)
            .length()
            .filter(length -> length.compareTo(train.length()) < 0)
            .isPresent();
  }

  /**
   * The steps that the train would make without its own times and its supplement: by the segment
   * that it is wholly in, and by each two that it is across.
   */
  private Map<List<String>, List<Step>> bareSteps(Train train) {
    Map<String, LinearExpression> kept = new LinkedHashMap<>(train.segmentDurations());
    kept.keySet().removeIf(segment -> !lengthens(train, segment));
    Train bare =
        new Train(
            train.name(),
            train.connection(),
            train.reversals(),
            train.stops(),
            train.avoided(),
            train.detour(),
            kept,
            Map.of(),
            train.slack(),
            LinearExpression.ZERO,
            train.length(),
            train.pace(),
            train.dynamics(),
            train.margins(),
            train.service(),
            train.formation(),
            train.booking(),
            train.source());
    Map<List<String>, List<Step>> steps = new HashMap<>();
    for (Step step : graphs.of(bare).map(StepGraph::steps).orElse(List.of())) {
      List<String> under =
          step.position()
              .filter(at -> at.kind() != Position.Kind.STANDING)
              .map(Position::segments)
              .orElse(List.of());
      int width = Math.min(2, under.size());
      for (int i = 0; i + width <= under.size(); i++) {
        steps.computeIfAbsent(under.subList(i, i + width), key -> new ArrayList<>()).add(step);
      }
    }
    return steps;
  }

  private boolean counts(
      RunDecl run, Train train, Map<List<String>, List<Step>> bare, Routes routes) {
    String segment = symbols.nameIn(run.getSegment());
    return routes.segments().contains(segment)
        && (lengthens(train, segment)
            || canExceed(train.segmentDurations().get(segment), bare.get(List.of(segment))));
  }

  private void warn(RunDecl run, Train train, Routes routes) {
    String segment = symbols.nameIn(run.getSegment());
    if (!routes.segments().contains(segment)) {
      neverCounts(
          run,
          SourceSpans.of(run.getSegment()),
          "no route of " + quote(train.name()) + " uses " + quote(segment));
    } else {
      neverCounts(
          run,
          SourceSpans.of(run.getDuration()),
          "the larger one does, and " + quote(segment) + " takes at least as long without it");
    }
  }

  private void checkCrossing(
      CrossingDecl declared, Train train, Map<List<String>, List<Step>> bare, Routes routes) {
    if (routes.isIntricate()) {
      return;
    }
    List<Crossing> made =
        TrackLowering.directionsOf(declared, symbols).stream().filter(routes::makes).toList();
    if (made.isEmpty()) {
      neverCounts(
          declared,
          SourceSpans.of(declared.getFrom()).to(SourceSpans.of(declared.getTo())),
          "no route of " + quote(train.name()) + " makes this crossing");
    } else if (made.stream()
        .noneMatch(
            way ->
                canExceed(
                    train.crossingDurations().get(way), bare.get(List.of(way.from(), way.to()))))) {
      neverCounts(
          declared,
          SourceSpans.of(declared.getDuration()),
          "the larger one does, and the crossing takes at least as long without it");
    }
  }

  /**
   * Also if the steps are null, which is unknown. A part of a crossing is held against the whole
   * time, which errs on the silent side.
   */
  private boolean canExceed(LinearExpression own, List<Step> steps) {
    return steps == null
        || steps.stream()
            .map(Step::least)
            .distinct()
            .anyMatch(
                time ->
                    domain.allows(
                        time.terms().stream()
                            .map(term -> LinearConstraint.of(own, Relation.GREATER, term))
                            .toList()));
  }

  private void neverCounts(EObject setting, Span span, String reason) {
    findings.add(
        Code.DURATION_NEVER_COUNTS,
        setting,
        span,
        "This duration never counts: " + reason + ".",
        findings.removal("Remove this duration", setting));
  }
}
