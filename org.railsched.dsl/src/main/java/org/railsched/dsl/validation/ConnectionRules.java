package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.List;
import java.util.Optional;
import org.railsched.dsl.lowering.CallDemand;
import org.railsched.dsl.lowering.TrackLowering;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.problem.Issues;
import org.railsched.dsl.rail.Call;
import org.railsched.dsl.rail.CallKeyword;
import org.railsched.dsl.rail.CallOption;
import org.railsched.dsl.rail.CallReversal;
import org.railsched.dsl.rail.ConnectionDecl;
import org.railsched.dsl.rail.NodeDecl;
import org.railsched.dsl.rail.NodeKeyword;
import org.railsched.dsl.rail.NodeRef;
import org.railsched.dsl.rail.PlaceDecl;
import org.railsched.dsl.rail.Waypoint;
import org.railsched.dsl.scoping.Symbols;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Span;

/**
 * A connection starts, ends and reverses where a train can, and asks only for times that it has.
 */
final class ConnectionRules {
  private final Symbols symbols;
  private final Issues findings;

  ConnectionRules(ValidationContext context) {
    this.symbols = context.symbols();
    this.findings = context.findings();
  }

  /** Whether routes can be looked for: also false if a name is unknown. */
  boolean check(ConnectionDecl connection) {
    List<Call> calls = connection.getCalls();
    boolean sound = true;
    for (int i = 0; i < calls.size(); i++) {
      Optional<Waypoint> known =
          symbols
              .resolve(calls.get(i).getNode(), Waypoint.class)
              .filter(ConnectionRules::hasItsSides);
      if (known.isEmpty()) {
        sound = false;
      } else if (known.get() instanceof NodeDecl node && !mayBeNamed(node, calls, i)) {
        return false;
      } else {
        for (CallOption option : calls.get(i).getOptions()) {
          if (option instanceof CallReversal) {
            sound &= mayReverse(option, known.get(), i > 0 && i < calls.size() - 1);
          } else if (TrackLowering.isBoundary(known.get())) {
            checkAtBoundary(option, known.get(), i == 0);
          }
        }
      }
    }
    return sound;
  }

  /** A node with the wrong sides for its keyword may have the wrong keyword. */
  private static boolean hasItsSides(Waypoint waypoint) {
    return !(waypoint instanceof NodeDecl node)
        || TrackLowering.endsTrack(node) == (node.getWays().get(0).getSides().size() == 1);
  }

  private boolean mayBeNamed(NodeDecl node, List<Call> calls, int index) {
    NodeRef mention = calls.get(index).getNode();
    String name = quote(node.getName());
    boolean boundary = TrackLowering.isBoundary(node);
    if (node.getKeyword() == NodeKeyword.BUFFER) {
      findings.add(
          Code.BUFFER_IN_CONNECTION,
          mention,
          "No train passes, starts or ends at the buffer "
              + name
              + ". Make the track before it a place, and name that.");
      return false;
    } else if (index == 0 && !boundary) {
      findings.add(
          Code.STARTS_INSIDE,
          mention,
          "A connection starts at a boundary or place, but "
              + name
              + " is a "
              + node.getKeyword()
              + ".");
      return false;
    } else if (boundary && index > 0 && index < calls.size() - 1) {
      Span withArrow =
          new Span(
              SourceSpans.of(calls.get(index - 1)).end(), SourceSpans.of(calls.get(index)).end());
      findings.add(
          Code.BOUNDARY_IN_THE_MIDDLE,
          mention,
          "No train passes through the boundary "
              + name
              + ". Only the first and last node of a connection may be boundaries.",
          new Fix("Remove " + node.getName(), withArrow, ""));
      return false;
    }
    return true;
  }

  private boolean mayReverse(CallOption reversal, Waypoint where, boolean onTheWay) {
    if (where instanceof PlaceDecl && onTheWay) {
      return true;
    }
    String reason =
        where instanceof NodeDecl node
            ? "A train reverses only at a place, but "
                + quote(node.getName())
                + " is a "
                + node.getKeyword()
                + "."
            : "A train reverses only between the first and the last name of its connection. It starts at a place facing either way, and ends there as it came.";
    findings.add(
        Code.CANNOT_REVERSE, reversal, reason, findings.removal("Remove reverse", reversal));
    return false;
  }

  private void checkAtBoundary(CallOption option, Waypoint boundary, boolean first) {
    CallKeyword possible = first ? CallKeyword.DEPART : CallKeyword.ARRIVE;
    String fact =
        "The train "
            + (first ? "starts" : "ends")
            + " at the boundary "
            + quote(boundary.getName())
            + ", so it only "
            + possible
            + "s there";
    Span keyword = SourceSpans.keyword(option);
    Optional<CallKeyword> event = CallDemand.eventOf(option);
    if (event.isEmpty()) {
      findings.add(
          Code.VISIT_NOT_MADE,
          option,
          keyword,
          fact + ", and has no stop. It can stand at a place.",
          findings.removal("Remove the stop", option));
    } else if (event.get() != possible) {
      findings.add(
          Code.VISIT_NOT_MADE,
          option,
          keyword,
          fact + ".",
          Fix.changeTo(keyword, possible.getLiteral()));
    }
  }
}
