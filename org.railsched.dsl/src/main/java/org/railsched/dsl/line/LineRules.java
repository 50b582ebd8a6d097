package org.railsched.dsl.line;

import static org.railsched.dsl.line.RailwayLine.kilometre;
import static org.railsched.dsl.problem.MessageText.quote;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.railsched.dsl.line.RailwayLine.Kind;
import org.railsched.dsl.line.RailwayLine.Point;
import org.railsched.dsl.line.RailwayLine.Signal;
import org.railsched.dsl.line.RailwayLine.Stretch;
import org.railsched.dsl.line.RailwayLine.Zone;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.problem.Issues;
import org.railsched.dsl.rail.SectionDecl;
import org.railsched.dsl.rail.TrackCount;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Limits;
import org.railsched.dsl.text.Lines;
import org.railsched.dsl.text.Span;
import org.railsched.model.Unit;
import org.railsched.model.ValueText;
import org.railsched.model.exact.Rational;

/** The tracks, signals, limits and gradients of a line have room where they are said to be. */
final class LineRules {
  private final RailwayLine line;
  private final TrackLengths lengths;
  private final Issues findings;

  LineRules(RailwayLine line, TrackLengths lengths, Issues findings) {
    this.line = line;
    this.lengths = lengths;
    this.findings = findings;
  }

  void check() {
    for (int i = 1; i < line.points().size(); i++) {
      checkRoom(line.points().get(i - 1), line.points().get(i));
    }
    line.stretches().forEach(this::checkStretch);
    Set<Rational> taken = new HashSet<>();
    for (Signal signal : line.signals()) {
      if (taken.add(signal.at())) {
        checkSignal(signal);
      } else {
        fail(
            Code.LINE_POSITION,
            signal.written(),
            "There is already a signal at "
                + kilometre(signal.at())
                + ". It serves both directions.");
      }
    }
    checkZones(line.limits(), "limit");
    checkZones(line.ramps(), "gradient");
    line.points().forEach(this::checkOneSpeed);
  }

  private void checkRoom(Point before, Point point) {
    if (lengths.end(before).compareTo(lengths.start(point)) >= 0) {
      fail(
          Code.LINE_POSITION,
          point.written(),
          quote(before.name())
              + " and "
              + quote(point.name())
              + " are "
              + ValueText.of(point.at().minus(before.at()), Unit.METRE)
              + " apart, which leaves no line between them: tracks reach half their length to either side, here "
              + ValueText.of(lengths.reach(before).plus(lengths.reach(point)), Unit.METRE)
              + " in all.");
    }
  }

  private void checkStretch(Stretch stretch) {
    String between =
        "between "
            + quote(line.points().get(stretch.first()).name())
            + " and "
            + quote(line.points().get(stretch.last()).name());
    List<TrackCount> counts =
        line.trackings(stretch).stream().map(LineSettings.Tracking::written).toList();
    StretchCourse course = new StretchCourse(line, stretch, lengths);
    course.sections().forEach(this::checkSpeedPastHalt);
    counts.stream()
        .filter(count -> count.getKeyword() != counts.get(0).getKeyword())
        .findFirst()
        .ifPresent(
            count ->
                fail(
                    Code.LINE_SETTING,
                    count,
                    "The line "
                        + between
                        + " is already "
                        + counts.get(0).getKeyword()
                        + " track. That can change at a station, but not at a halt"
                        + (course.sections().anyMatch(i -> course.point(i).isOptional())
                            ? ", nor at a station that may be one."
                            : ".")));
    List<Signal> signals = line.signalsIn(stretch);
    if (signals.size() > Limits.SINGLE_TRACK_SIGNALS
        && (course.mayBeSingle() || course.mayBeReversible())) {
      fail(
          Code.LIMIT_EXCEEDED,
          signals.get(Limits.SINGLE_TRACK_SIGNALS).written(),
          (course.mayBeSingle() ? "The single track " : "The reversible track ")
              + between
              + " has more than "
              + Limits.SINGLE_TRACK_SIGNALS
              + " signals, which is the limit.");
    }
  }

  /** One statement seems to describe the whole of a double track, but its speed ends at a halt. */
  private void checkSpeedPastHalt(int index) {
    LineSettings given = line.sections().get(index).settings();
    List<Point> halts =
        IntStream.range(index + 1, line.sections().size())
            .takeWhile(
                i ->
                    line.points().get(i).kind() == Kind.HALT
                        && !(line.sections().get(i).written() instanceof SectionDecl))
            .mapToObj(line.points()::get)
            .toList();
    Optional<LineSettings.Speed> own =
        given
            .speed()
            .filter(
                speed ->
                    !line.settings()
                        .speed()
                        .map(LineSettings.Speed::pace)
                        .equals(Optional.of(speed.pace())));
    if (halts.isEmpty()
        || own.isEmpty()
        || given.tracking().filter(LineSettings.Tracking::isDouble).isEmpty()) {
      return;
    }
    String text = SourceSpans.fileText(line.written());
    String speed = SourceSpans.of(own.get().written()).in(text);
    int start = SourceSpans.of(halts.get(0).written()).end();
    int end = start;
    StringBuilder mended = new StringBuilder();
    for (Point halt : halts) {
      int next = SourceSpans.of(halt.written()).end();
      mended
          .append(text, end, next)
          .append(Lines.endIn(text))
          .append("\tsection speed ")
          .append(speed);
      end = next;
    }
    findings.add(
        Code.SPEED_PAST_A_HALT,
        own.get().written(),
        "The double track goes on past the halt "
            + quote(halts.get(0).name())
            + ", but this speed ends there. Beyond it, trains run at "
            + line.settings()
                .speed()
                .map(
                    usual ->
                        "the line's "
                            + SourceSpans.oneLine(SourceSpans.of(usual.written()).in(text)))
                .orElse("their own speed")
            + ". Give the next section a speed of its own.",
        new Fix("Keep the speed past the halt", new Span(start, end), mended.toString()));
  }

  private void checkSignal(Signal signal) {
    Optional<Point> station =
        line.points().stream()
            .filter(point -> point.kind() != Kind.HALT && lengths.covers(point, signal.at()))
            .findFirst();
    if (station.isPresent()) {
      fail(
          Code.LINE_POSITION,
          signal.written(),
          "This signal is at "
              + quote(station.get().name())
              + ", where a block ends in any case. Block signals stand between stations.");
    } else if (signal.at().compareTo(first().at()) < 0 || signal.at().compareTo(last().at()) > 0) {
      offTheLine(signal.written(), "signal");
    }
  }

  private void checkZones(List<? extends Zone> zones, String noun) {
    Zone before = null;
    for (Zone zone : zones.stream().sorted(Comparator.comparing(Zone::from)).toList()) {
      if (zone.from().equals(zone.to())) {
        fail(Code.LINE_POSITION, zone.written(), "This " + noun + " ends where it begins.");
      } else if (!zone.overlaps(first().at(), last().at())) {
        offTheLine(zone.written(), noun);
      } else if (before != null && before.overlaps(zone.from(), zone.to())) {
        fail(
            Code.LINE_POSITION,
            zone.written(),
            "This "
                + noun
                + " overlaps the one "
                + findings.where(before.written(), zone.written())
                + ". Let one end where the other begins.");
      }
      before = zone;
    }
  }

  private void checkOneSpeed(Point point) {
    if ((point.kind() == Kind.STATION || point.kind() == Kind.HALT)
        && point.settings().speed().isEmpty()
        && line.unknownLimitsAt(point, lengths.reach(point)).stream()
                .map(limit -> limit.speed().pace())
                .distinct()
                .count()
            > 1) {
      fail(
          Code.LINE_POSITION,
          point.written(),
          "Two unknown limits reach into "
              + quote(point.name())
              + ", whose tracks have one speed. Give it a 'speed' of its own.");
    }
  }

  private void offTheLine(EObject part, String noun) {
    fail(
        Code.LINE_POSITION,
        part,
        "This "
            + noun
            + " is not on the line, which runs from "
            + kilometre(first().at())
            + " to "
            + kilometre(last().at())
            + ".");
  }

  private Point first() {
    return line.points().get(0);
  }

  private Point last() {
    return line.points().get(line.points().size() - 1);
  }

  private void fail(Code code, EObject part, String message) {
    findings.add(code, part, MappedText.blame(part), message);
  }
}
