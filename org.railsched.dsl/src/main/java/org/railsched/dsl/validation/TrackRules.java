package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.railsched.dsl.lowering.TrackLowering;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.problem.Issues;
import org.railsched.dsl.problem.MessageText;
import org.railsched.dsl.rail.Named;
import org.railsched.dsl.rail.NodeDecl;
import org.railsched.dsl.rail.NodeProperty;
import org.railsched.dsl.rail.SegmentDecl;
import org.railsched.dsl.rail.SegmentRef;
import org.railsched.dsl.rail.Side;
import org.railsched.dsl.rail.Way;
import org.railsched.dsl.scoping.Namespace;
import org.railsched.dsl.scoping.Symbols;
import org.railsched.dsl.syntax.NameSyntax;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Span;

/** Nodes have the right sides, and each segment has two ends on two different nodes. */
final class TrackRules {
  private final ValidationContext context;
  private final Symbols symbols;
  private final Issues findings;
  private final Map<Named, List<NodeDecl>> ends = new HashMap<>();

  /** Segments whose ends cannot be counted, because of a mistake that has its own message. */
  private final Set<String> doubtful = new HashSet<>();

  /** Mentions of unknown segments, each of which may be the end that another segment lacks. */
  private int unknownEnds;

  private boolean sound = true;

  TrackRules(ValidationContext context) {
    this.context = context;
    this.symbols = context.symbols();
    this.findings = context.findings();
  }

  /** Whether trains can be routed on the track. */
  boolean check(Set<String> misspeltSegments) {
    for (Named duplicate : symbols.duplicates()) {
      if (duplicate instanceof SegmentDecl) {
        doubtful.add(duplicate.getName());
        sound = false;
      } else if (duplicate instanceof NodeDecl node) {
        mentions(node).forEach(mention -> doubtful.add(symbols.nameIn(mention)));
        sound = false;
      }
    }
    for (NodeDecl node : context.files().declarations(NodeDecl.class)) {
      checkSides(node);
      countEnds(node);
    }
    List<Named> segments = new ArrayList<>(symbols.declared(Namespace.SEGMENT).values());
    segments.sort(Comparator.comparing(segment -> !misspeltSegments.contains(segment.getName())));
    segments.stream()
        .filter(segment -> !doubtful.contains(segment.getName()))
        .forEach(this::checkEnds);
    return sound && context.isComplete();
  }

  private static List<SegmentRef> mentions(NodeDecl node) {
    return node.getWays().stream()
        .flatMap(way -> way.getSides().stream())
        .flatMap(side -> side.getSegments().stream())
        .toList();
  }

  private void checkSides(NodeDecl node) {
    String name = quote(node.getName());
    Way first = node.getWays().get(0);
    if (TrackLowering.endsTrack(node)) {
      if (node.getWays().size() > 1 || first.getSides().size() > 1) {
        EObject extra =
            first.getSides().size() > 1 ? first.getSides().get(1) : node.getWays().get(1);
        fail(
            Code.NODE_SIDES,
            extra,
            SourceSpans.of(extra),
            "No train passes through a "
                + node.getKeyword()
                + ", so "
                + name
                + " has only one side. List its segments with commas, or make it a node.",
            Fix.changeTo(SourceSpans.keyword(node), "node"));
      } else {
        for (NodeProperty property : node.getProperties()) {
          String what =
              switch (property.getKeyword()) {
                case DURATION -> "a duration";
                case SETUP, RELEASE -> "a " + property.getKeyword() + " time";
                case OVERLAP -> "an overlap";
              };
          refuseAtEnd(node, property, property.getValue(), what);
        }
        node.getApproaches()
            .forEach(approach -> refuseAtEnd(node, approach, approach, "an approach"));
      }
      return;
    }
    for (Way way : node.getWays()) {
      String what = "The " + node.getKeyword() + " " + name;
      if (way.getSides().size() > 2) {
        fail(
            Code.NODE_SIDES,
            way,
            SourceSpans.of(way.getSides().get(2)),
            what
                + " has "
                + way.getSides().size()
                + " sides, but a way through has two. Use commas within a side, and 'and' before another way.");
        return;
      } else if (way.getSides().size() < 2) {
        Fix[] fixes =
            node.getWays().size() == 1 && node.getProperties().isEmpty()
                ? new Fix[] {
                  Fix.changeTo(SourceSpans.keyword(node), "boundary"),
                  Fix.changeTo(SourceSpans.keyword(node), "buffer")
                }
                : new Fix[0];
        fail(
            Code.NODE_SIDES,
            way,
            SourceSpans.of(way),
            what
                + " needs two sides, with '|' between them. Where track ends, use a boundary or a buffer.",
            fixes);
        return;
      }
    }
  }

  private void countEnds(NodeDecl node) {
    Map<String, SegmentRef> seen = new HashMap<>();
    for (SegmentRef mention : mentions(node)) {
      String name = symbols.nameIn(mention);
      Optional<Named> segment = symbols.resolve(mention);
      SegmentRef earlier = seen.put(name, mention);
      if (segment.isEmpty()) {
        unknownEnds++;
        sound = false;
      } else if (earlier != null && isSlip(earlier, mention, segment.get()) && doubtful.add(name)) {
        unknownEnds++;
        fail(
            Code.SEGMENT_ENDS,
            mention,
            SourceSpans.of(mention),
            quote(node.getName())
                + " already joins the segment "
                + quote(name)
                + ". The two ends of a segment are on different nodes.");
      } else {
        ends.computeIfAbsent(segment.get(), key -> new ArrayList<>()).add(node);
      }
    }
  }

  /** Whether a second mention in one node is one too many, and not a loop back to that node. */
  private boolean isSlip(SegmentRef earlier, SegmentRef mention, Named segment) {
    return earlier.eContainer().equals(mention.eContainer())
        || symbols.usesOf(segment).stream()
                .filter(use -> use.eContainer() instanceof Side)
                .limit(3)
                .count()
            > 2;
  }

  private void checkEnds(Named segment) {
    List<String> nodes =
        ends.getOrDefault(segment, List.of()).stream().map(NodeDecl::getName).toList();
    String what = "The segment " + quote(segment.getName());
    String message;
    if (nodes.size() < 2) {
      int lacking = 2 - nodes.size();
      if (lacking <= unknownEnds || !context.isComplete()) {
        unknownEnds -= lacking;
        return;
      }
      message =
          nodes.isEmpty()
              ? what
                  + " is joined to no node. Each of its two ends must be at a node, station or boundary."
              : what
                  + " has only one end, at "
                  + quote(nodes.get(0))
                  + ". Join its other end to a node, station or boundary.";
    } else if (nodes.size() > 2) {
      message =
          what
              + " has "
              + nodes.size()
              + " ends, at "
              + MessageText.all(nodes)
              + ". A segment has exactly two.";
    } else if (nodes.get(0).equals(nodes.get(1))) {
      message =
          what
              + " has both its ends at "
              + quote(nodes.get(0))
              + ". For a loop, divide it in two with another node.";
    } else {
      return;
    }
    fail(
        Code.SEGMENT_ENDS,
        segment,
        SourceSpans.name(segment),
        message,
        nodes.size() == 1 ? new Fix[] {boundaryFor(segment)} : new Fix[0]);
  }

  private Fix boundaryFor(Named segment) {
    String name = segment.getName() + "_end";
    while (symbols.declared(Namespace.NODE).containsKey(name)) {
      name += "_";
    }
    int end = SourceSpans.of(segment).end();
    String lineEnd = context.files().fileOf(segment).text().startsWith("\r\n", end) ? "\r\n" : "\n";
    return new Fix(
        "End it at a new boundary",
        new Span(end, end),
        lineEnd
            + "\tboundary "
            + NameSyntax.write(name)
            + " joins "
            + NameSyntax.write(segment.getName()));
  }

  /** What it is begins with its article. */
  private void refuseAtEnd(NodeDecl node, EObject setting, EObject blamed, String what) {
    findings.add(
        Code.BOUNDARY_DURATION,
        blamed,
        "No train crosses a "
            + node.getKeyword()
            + ", so "
            + quote(node.getName())
            + " cannot have "
            + what
            + ".",
        findings.removal("Remove the" + what.substring(what.indexOf(' ')), setting));
  }

  private void fail(Code code, EObject part, Span span, String message, Fix... fixes) {
    sound = false;
    findings.add(code, part, span, message, fixes);
  }
}
