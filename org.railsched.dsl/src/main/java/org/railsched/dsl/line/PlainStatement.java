package org.railsched.dsl.line;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.railsched.dsl.lowering.Proviso;
import org.railsched.dsl.rail.Expression;
import org.railsched.dsl.rail.Literal;
import org.railsched.dsl.rail.SegmentRef;
import org.railsched.dsl.rail.ValueUse;
import org.railsched.dsl.syntax.NameSyntax;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Span;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.exact.Rational;

/**
 * A statement of the plain language, in which the planner's own expressions are kept as written.
 */
final class PlainStatement {
  private final Span origin;
  private final List<Consumer<MappedText>> parts = new ArrayList<>();

  PlainStatement(EObject origin, String keyword, String name) {
    this.origin = MappedText.blame(origin);
    words(keyword + " " + NameSyntax.write(name));
  }

  static String list(List<String> names) {
    StringJoiner list = new StringJoiner(", ");
    for (String name : names.size() > 1 ? new LinkedHashSet<>(names) : names) {
      list.add(NameSyntax.write(name));
    }
    return list.toString();
  }

  private PlainStatement words(String words) {
    parts.add(text -> text.write(words, origin));
    return this;
  }

  private PlainStatement value(EObject value) {
    parts.add(text -> text.copy(SourceSpans.of(value)));
    return this;
  }

  private PlainStatement setting(String keyword, Optional<Expression> value) {
    return value.map(given -> words(" " + keyword + " ").value(given)).orElse(this);
  }

  PlainStatement on(List<String> segments) {
    return words(" on " + list(segments));
  }

  PlainStatement joins(List<String> side) {
    return words(" joins " + list(side));
  }

  PlainStatement joins(List<String> side, List<String> otherSide) {
    return joins(side).words(" | " + list(otherSide));
  }

  /** The other side is as the planner wrote it. */
  PlainStatement joinsWritten(List<String> side, List<SegmentRef> otherSide) {
    Span written =
        SourceSpans.of(otherSide.get(0)).to(SourceSpans.of(otherSide.get(otherSide.size() - 1)));
    joins(side).words(" | ").parts.add(text -> text.copy(written));
    return this;
  }

  PlainStatement length(Rational metres) {
    return words(" length " + ValueText.of(metres, metres.isZero() ? Unit.METRE : Unit.KILOMETRE));
  }

  PlainStatement speed(Optional<LineSettings.Speed> speed) {
    return setting("speed", speed.map(LineSettings.Speed::written));
  }

  PlainStatement duration(Expression whole, Rational share) {
    if (share.equals(Rational.ONE)) {
      return words(" duration ").value(whole);
    }
    boolean simple = whole instanceof Literal || whole instanceof ValueUse;
    return words(simple ? " duration " : " duration (")
        .value(whole)
        .words((simple ? " * " : ") * ") + share);
  }

  /** Where sections are timed from stop to stop, the tracks of the stops add nothing. */
  PlainStatement takesNoTime(boolean timeless) {
    return timeless ? words(" duration 0") : this;
  }

  PlainStatement margins(LineSettings settings) {
    setting("setup", settings.setup()).setting("release", settings.release());
    settings.approach().ifPresent(approach -> words(" ").value(approach));
    return setting("overlap", settings.overlap());
  }

  /** It rises away from that side's node. */
  PlainStatement gradient(Rational rise, NodeSide foot) {
    return rise.isZero() ? this : words(" gradient " + ValueText.of(rise, Unit.PERMIL)).from(foot);
  }

  /** Of a piece of a line: as it is written, or the mean if it changes on the way. */
  PlainStatement gradient(RailwayLine line, LinePiece piece) {
    LinePiece.Lie lie = piece.lie();
    NodeSide foot = piece.shape().lowEnd();
    return line.rampOn(lie.low(), lie.high())
        .map(ramp -> words(" gradient ").value(ramp.written().getRise()).from(foot))
        .orElseGet(() -> gradient(line.riseOn(lie.low(), lie.high()), foot));
  }

  /** The name is asked for late, so that a gradient does not change which node gets it. */
  private PlainStatement from(NodeSide foot) {
    parts.add(text -> text.write(" from " + NameSyntax.write(foot.node()), origin));
    return this;
  }

  PlainStatement onewayFrom(Optional<String> node) {
    return node.map(name -> words(" oneway from " + NameSyntax.write(name))).orElse(this);
  }

  PlainStatement fallback(boolean fallback) {
    return fallback ? words(" fallback") : this;
  }

  PlainStatement during(Expression from, Expression to) {
    return words(" from ").value(from).words(" to ").value(to);
  }

  /** This comes last. */
  PlainStatement onlyIf(Proviso where) {
    return where.isAlways() ? this : words(" if " + where.text());
  }

  void writeTo(MappedText text) {
    parts.forEach(part -> part.accept(text));
  }
}
