package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.railsched.dsl.lowering.CallDemand;
import org.railsched.dsl.lowering.TrackLowering;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Issues;
import org.railsched.dsl.rail.ApproachSetting;
import org.railsched.dsl.rail.AvoidDecl;
import org.railsched.dsl.rail.ConnectionDecl;
import org.railsched.dsl.rail.CrossingDecl;
import org.railsched.dsl.rail.Named;
import org.railsched.dsl.rail.NetworkDecl;
import org.railsched.dsl.rail.NodeDecl;
import org.railsched.dsl.rail.RunDecl;
import org.railsched.dsl.rail.SegmentDecl;
import org.railsched.dsl.rail.SegmentKeyword;
import org.railsched.dsl.rail.TrainMember;
import org.railsched.dsl.rail.TrainOrType;
import org.railsched.dsl.scoping.Symbols;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.model.Crossing;
import org.railsched.model.Network;
import org.railsched.model.Node;

/** Each setting is given once, and for things that exist. */
final class SettingRules {
  /** For the keywords that are no nouns. */
  private static final Map<String, String> NOUNS =
      Map.of(
          "oneway",
          "direction",
          "runs",
          "number of runs",
          "reverse",
          "reversal",
          "forms",
          "next working",
          "journey",
          "journey weight",
          "optional",
          "cost of cancelling",
          "setup",
          "setup time",
          "release",
          "release time",
          "rotating",
          "rotating mass");

  private final ValidationContext context;
  private final Symbols symbols;
  private final Issues findings;
  private final Optional<Network> network;

  SettingRules(ValidationContext context, Optional<Network> network) {
    this.context = context;
    this.symbols = context.symbols();
    this.findings = context.findings();
    this.network = network;
  }

  void check() {
    for (SegmentDecl segment : context.files().declarations(SegmentDecl.class)) {
      Map<Object, EObject> given = new HashMap<>();
      eachOnce(given, segment.getProperties(), segment.getName());
      if (!given.containsKey(SegmentKeyword.DURATION.getLiteral())
          && !given.containsKey(SegmentKeyword.LENGTH.getLiteral())) {
        findings.add(
            Code.MISSING_DURATION,
            segment,
            SourceSpans.name(segment),
            "The segment " + quote(segment.getName()) + " needs a duration or a length.");
      }
    }
    Map<Object, EObject> crossings = new HashMap<>();
    context
        .files()
        .declarations(CrossingDecl.class)
        .forEach(crossing -> crossing(crossings, crossing));
    context
        .files()
        .declarations(NetworkDecl.class)
        .forEach(each -> eachOnce(each, each.getProperties(), each.getApproaches()));
    context
        .files()
        .declarations(NodeDecl.class)
        .forEach(each -> eachOnce(each, each.getProperties(), each.getApproaches()));
    context.files().declarations(TrainOrType.class).forEach(this::train);
  }

  private void eachOnce(
      Named owner, List<? extends EObject> properties, List<ApproachSetting> approaches) {
    eachOnce(new HashMap<>(), properties, owner.getName());
    eachOnce(new HashMap<>(), approaches, owner.getName());
  }

  private void eachOnce(
      Map<Object, EObject> given, List<? extends EObject> settings, String owner) {
    for (EObject setting : settings) {
      String keyword = SourceSpans.keyword(setting).in(context.files().fileOf(setting).text());
      once(
          given,
          keyword,
          setting,
          () -> "The " + NOUNS.getOrDefault(keyword, keyword) + " of " + quote(owner));
    }
  }

  private void train(TrainOrType train) {
    Map<Object, EObject> given = new HashMap<>();
    for (TrainMember member : train.getMembers()) {
      if (member instanceof CrossingDecl crossing) {
        crossing(given, crossing);
      } else if (member instanceof RunDecl run) {
        String segment = symbols.nameIn(run.getSegment());
        once(
            given,
            List.of(segment),
            run,
            () -> "The duration of " + quote(train.getName()) + " on " + quote(segment));
      } else if (!(member instanceof AvoidDecl)) {
        eachOnce(given, List.of(member), train.getName());
      }
      if (member instanceof ConnectionDecl connection) {
        // Two times for one event make a window, so only the others can be repeats.
        connection
            .getCalls()
            .forEach(
                call ->
                    eachOnce(
                        new HashMap<>(),
                        call.getOptions().stream()
                            .filter(option -> CallDemand.eventOf(option).isEmpty())
                            .toList(),
                        train.getName()));
      }
    }
  }

  private void crossing(Map<Object, EObject> given, CrossingDecl crossing) {
    if (symbols.resolve(crossing.getFrom()).isEmpty()
        || symbols.resolve(crossing.getTo()).isEmpty()) {
      return;
    }
    List<Crossing> directions = TrackLowering.directionsOf(crossing, symbols);
    Optional<String> fault = network.flatMap(track -> whyNotConsecutive(track, directions.get(0)));
    if (fault.isPresent()) {
      findings.add(
          Code.NOT_CONSECUTIVE,
          crossing,
          SourceSpans.of(crossing.getFrom()).to(SourceSpans.of(crossing.getTo())),
          "No train can pass from " + pair(directions.get(0)) + ": " + fault.get() + ".",
          findings.removal("Remove this crossing", crossing));
      return;
    }
    for (Crossing direction : directions) {
      if (!once(given, direction, crossing, () -> "The time to cross from " + pair(direction))) {
        return;
      }
    }
  }

  private static String pair(Crossing crossing) {
    return quote(crossing.from()) + " to " + quote(crossing.to());
  }

  private static Optional<String> whyNotConsecutive(Network track, Crossing crossing) {
    if (crossing.from().equals(crossing.to())) {
      return Optional.of("a train never reverses at a node");
    }
    String fault = "they do not meet at any node";
    for (Network.End in : track.ends(crossing.from())) {
      for (Network.End out : track.ends(crossing.to())) {
        if (!in.node().equals(out.node())) {
          continue;
        }
        if (track.node(in.node()).isBoundary()) {
          fault =
              "they meet at the boundary " + quote(in.node()) + ", which no train passes through";
        } else if (out.side() == Node.opposite(in.side())) {
          return Optional.empty();
        } else {
          fault =
              "they are on "
                  + (in.side() == out.side() ? "the same side of " : "different ways through ")
                  + quote(in.node());
        }
      }
    }
    return Optional.of(fault);
  }

  private boolean once(
      Map<Object, EObject> given, Object key, EObject setting, Supplier<String> what) {
    EObject first = given.putIfAbsent(key, setting);
    if (first != null) {
      findings.add(
          Code.DUPLICATE_SETTING,
          setting,
          what.get() + " is already given, " + findings.where(first, setting) + ".",
          findings.removal("Remove this one", setting));
    }
    return first == null;
  }
}
