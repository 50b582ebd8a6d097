package org.railsched.dsl.line;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.railsched.dsl.line.RailwayLine.Kind;
import org.railsched.dsl.line.RailwayLine.Limit;
import org.railsched.dsl.line.RailwayLine.Point;
import org.railsched.dsl.line.RailwayLine.Ramp;
import org.railsched.dsl.line.RailwayLine.Section;
import org.railsched.dsl.line.RailwayLine.Signal;
import org.railsched.dsl.lowering.LineValues;
import org.railsched.dsl.lowering.Proviso;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.problem.Issues;
import org.railsched.dsl.problem.MessageText;
import org.railsched.dsl.rail.ApproachSetting;
import org.railsched.dsl.rail.EndDecl;
import org.railsched.dsl.rail.Expression;
import org.railsched.dsl.rail.GradientDecl;
import org.railsched.dsl.rail.IfClause;
import org.railsched.dsl.rail.JunctionDecl;
import org.railsched.dsl.rail.LimitDecl;
import org.railsched.dsl.rail.LineDecl;
import org.railsched.dsl.rail.LineMember;
import org.railsched.dsl.rail.LineProperty;
import org.railsched.dsl.rail.LineSetting;
import org.railsched.dsl.rail.LoopSpeed;
import org.railsched.dsl.rail.SectionDecl;
import org.railsched.dsl.rail.SignalDecl;
import org.railsched.dsl.rail.SignalSpacing;
import org.railsched.dsl.rail.StopDecl;
import org.railsched.dsl.rail.TrackCount;
import org.railsched.dsl.rail.TrackKeyword;
import org.railsched.dsl.scoping.Symbols;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Span;
import org.railsched.model.exact.Rational;

/** Works out the values of one line, and checks that its statements are in order. */
final class LineReader {
  private final LineValues values;
  private final Symbols symbols;
  private final Issues findings;
  private final List<Point> points = new ArrayList<>();
  private final List<Section> sections = new ArrayList<>();
  private final List<Signal> signals = new ArrayList<>();
  private final List<Limit> limits = new ArrayList<>();
  private final List<Ramp> ramps = new ArrayList<>();
  private boolean sound = true;

  LineReader(LineValues values, Symbols symbols, Issues findings) {
    this.values = values;
    this.symbols = symbols;
    this.findings = findings;
  }

  /** Empty if it has a mistake. */
  Optional<RailwayLine> read(LineDecl line) {
    LineSettings heading = settings(SettingOwner.LINE, line.getSettings());
    line.getMembers().forEach(this::take);
    checkEnds(line);
    if (!sound) {
      return Optional.empty();
    }
    boolean falling = points.get(points.size() - 1).at().compareTo(points.get(0).at()) < 0;
    Rational sign = falling ? Rational.ONE.negate() : Rational.ONE;
    points.replaceAll(
        old ->
            new Point(old.kind(), old.name(), old.at().times(sign), old.settings(), old.written()));
    signals.replaceAll(old -> new Signal(old.at().times(sign), old.condition(), old.written()));
    limits.replaceAll(
        old -> {
          Rational one = old.from().times(sign);
          Rational other = old.to().times(sign);
          return new Limit(one.min(other), one.max(other), old.speed(), old.written());
        });
    checkOrder();
    ramps.replaceAll(old -> inListOrder(old, sign));
    ramps.sort(Comparator.comparing(Ramp::from));
    return sound
        ? Optional.of(new RailwayLine(line, heading, points, sections, signals, limits, ramps))
        : Optional.empty();
  }

  private Ramp inListOrder(Ramp ramp, Rational sign) {
    Rational one = ramp.from().times(sign);
    Rational other = ramp.to().times(sign);
    if (sound && one.compareTo(other) > 0 && !ramp.rise().isZero()) {
      GradientDecl written = ramp.written();
      String text = SourceSpans.fileText(written);
      Span from = SourceSpans.of(written.getFrom());
      Span to = SourceSpans.of(written.getTo());
      findings.add(
          Code.GRADIENT_BACKWARDS,
          written,
          "A gradient counts in the order of the list, so this one "
              + (ramp.rise().signum() > 0 ? "rises" : "falls")
              + " from "
              + RailwayLine.kilometre(other)
              + " to "
              + RailwayLine.kilometre(one)
              + ". Write its ends in that order, and change its sign if the other way was meant.",
          new Fix(
              "Swap the two ends",
              from.to(to),
              to.in(text) + text.substring(from.end(), to.start()) + from.in(text)));
    }
    return new Ramp(one.min(other), one.max(other), ramp.rise(), ramp.written());
  }

  private void take(LineMember member) {
    if (member instanceof StopDecl stop) {
      boolean halt =
          switch (stop.getKeyword()) {
            case STATION -> false;
            case HALT -> true;
          };
      LineSettings given =
          settings(halt ? SettingOwner.HALT : SettingOwner.STATION, stop.getSettings());
      point(halt ? Kind.HALT : Kind.STATION, stop.getName(), stop.getPosition(), given, stop);
    } else if (member instanceof EndDecl end) {
      end(end);
    } else if (member instanceof JunctionDecl junction) {
      point(
          Kind.JUNCTION,
          symbols.nameIn(junction.getStation()),
          junction.getPosition(),
          LineSettings.NONE,
          junction);
    } else if (member instanceof SectionDecl section) {
      section(section);
    } else if (member instanceof SignalDecl signal) {
      signals.add(
          new Signal(
              position(signal.getPosition()), values.condition(signal.getCondition()), signal));
    } else if (member instanceof LimitDecl limit) {
      Rational from = position(limit.getFrom());
      Rational to = position(limit.getTo());
      speed(limit.getSpeed()).ifPresent(speed -> limits.add(new Limit(from, to, speed, limit)));
    } else if (member instanceof GradientDecl gradient) {
      Rational from = position(gradient.getFrom());
      Rational to = position(gradient.getTo());
      needed(values.gradient(gradient.getRise()))
          .ifPresent(rise -> ramps.add(new Ramp(from, to, rise, gradient)));
    } else {
      throw new IllegalArgumentException(member.eClass().getName());
    }
  }

  private void end(EndDecl end) {
    Kind kind =
        switch (end.getKeyword()) {
          case BOUNDARY -> Kind.BOUNDARY;
          case NODE -> Kind.NODE;
        };
    if (end.getSegments().isEmpty() == (kind == Kind.NODE)) {
      fail(
          Code.NODE_SIDES,
          end,
          kind == Kind.NODE
              ? "A node ends a line where plain track goes on. Name that track with 'joins', or make this a boundary."
              : "No train passes through a boundary. To go on over plain track, make this a node.");
    }
    point(kind, end.getName(), end.getPosition(), LineSettings.NONE, end);
  }

  private void point(
      Kind kind, String name, Expression at, LineSettings given, LineMember written) {
    if (sections.size() < points.size()) {
      sections.add(new Section(LineSettings.NONE, written));
    }
    points.add(new Point(kind, name, position(at), given, written));
  }

  private void section(SectionDecl section) {
    LineSettings given = settings(SettingOwner.SECTION, section.getSettings());
    if (points.isEmpty()) {
      misplaced(section);
    } else if (sections.size() == points.size()) {
      fail(
          Code.DUPLICATE_SETTING,
          section,
          "The section after "
              + quote(points.get(points.size() - 1).name())
              + " is already described, "
              + findings.where(sections.get(sections.size() - 1).written(), section)
              + ".");
    } else {
      sections.add(new Section(given, section));
    }
  }

  private void misplaced(LineMember section) {
    fail(
        Code.LINE_ORDER,
        section,
        "A section stands between the two stations, halts or ends that it joins.");
  }

  private void checkEnds(LineDecl line) {
    if (points.size() < 2) {
      fail(
          Code.LINE_ORDER,
          line,
          "The line "
              + quote(line.getName())
              + " needs two ends, each a station, junction, boundary or node.");
      return;
    } else if (sections.size() == points.size()) {
      misplaced(sections.get(sections.size() - 1).written());
    }
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      boolean outer = i == 0 || i == points.size() - 1;
      if (outer && point.kind() == Kind.HALT) {
        fail(
            Code.LINE_ORDER,
            point.written(),
            "A line cannot end at a halt. For a terminus, make "
                + quote(point.name())
                + " a station with 'tracks 1'; if the line goes on, add a boundary.");
      } else if (outer && point.isOptional()) {
        fail(
            Code.LINE_ORDER,
            point.written(),
            "A line cannot end at a halt, which "
                + quote(point.name())
                + " is where its condition fails. Make its second track the choice instead, as in 'tracks 1 + loop'.");
      } else if (!outer && point.isEnd()) {
        fail(
            Code.LINE_ORDER,
            point.written(),
            quote(point.name())
                + " ends the line, so it must be the first or the last in the list.");
      }
    }
  }

  private void checkOrder() {
    for (int i = 1; i < points.size() && sound; i++) {
      Point before = points.get(i - 1);
      Point point = points.get(i);
      if (point.at().compareTo(before.at()) <= 0) {
        fail(
            Code.LINE_ORDER,
            point.written(),
            quote(point.name())
                + " at "
                + RailwayLine.kilometre(point.at())
                + " follows "
                + quote(before.name())
                + " at "
                + RailwayLine.kilometre(before.at())
                + ". The kilometres of a line must all rise, or all fall.");
      }
    }
  }

  private LineSettings settings(SettingOwner owner, List<LineSetting> written) {
    Map<String, Expression> given = new HashMap<>();
    Set<String> seen = new HashSet<>();
    Optional<TrackCount> count = Optional.empty();
    Proviso condition = Proviso.ALWAYS;
    for (LineSetting setting : written) {
      String words;
      if (setting instanceof LineProperty property) {
        words = property.getKeyword().getLiteral();
        given.put(words, property.getValue());
      } else if (setting instanceof LoopSpeed loop) {
        words = "loop speed";
        given.put(words, loop.getValue());
      } else if (setting instanceof ApproachSetting) {
        words = "approach";
      } else if (setting instanceof SignalSpacing spacing) {
        words = "signals every";
        given.put(words, spacing.getValue());
      } else if (setting instanceof IfClause clause) {
        words = "if";
        condition = owner.settings().contains(words) ? values.condition(clause) : condition;
      } else {
        count = Optional.of((TrackCount) setting);
        words = count.get().getKeyword().getLiteral() + " track";
      }
      checkSetting(owner, setting, words, seen);
    }
    if (owner == SettingOwner.SECTION) {
      checkCondition(written);
    }
    Function<String, Optional<Expression>> value =
        words ->
            Optional.ofNullable(given.get(words)).filter(any -> owner.settings().contains(words));
    return new LineSettings(
        value.apply("speed").flatMap(this::speed),
        value.apply("loop speed").flatMap(this::speed),
        value.apply("duration").filter(time -> isTime(time, "A duration")),
        value.apply("setup").filter(time -> isTime(time, "A setup time")),
        value.apply("release").filter(time -> isTime(time, "A release time")),
        EcoreUtil2.typeSelect(written, ApproachSetting.class).stream()
            .findFirst()
            .filter(
                approach ->
                    owner.settings().contains("approach")
                        && (approach.isBraking()
                            || isDistance(approach.getValue(), "An approach"))),
        value.apply("overlap").filter(overlap -> isDistance(overlap, "An overlap")),
        value.apply("signals every").flatMap(this::spacing),
        value.apply("length").flatMap(this::length),
        value.apply("tracks").flatMap(tracks -> needed(values.tracks(tracks))),
        count.map(this::tracking),
        condition);
  }

  private LineSettings.Tracking tracking(TrackCount written) {
    LineSettings.Tracking tracking =
        new LineSettings.Tracking(
            written, Optional.ofNullable(written.getCrossoverSpeed()).flatMap(this::speed));
    if (tracking.isReversible() && !tracking.isDouble()) {
      fail(
          Code.LINE_SETTING,
          written,
          "Single track is used in both directions in any case. Only double track can be 'reversible'.");
    }
    return tracking;
  }

  /** Anywhere else it would seem to cover the section's other settings too. */
  private void checkCondition(List<LineSetting> written) {
    for (int i = 0; i < written.size(); i++) {
      if (written.get(i) instanceof IfClause
          && !(i > 0
              && written.get(i - 1) instanceof TrackCount count
              && count.getKeyword() == TrackKeyword.DOUBLE)) {
        fail(
            Code.LINE_SETTING,
            written.get(i),
            "In a section only the second track can have a condition. Write it right after 'double track'; the other settings hold either way.");
      }
    }
  }

  private void checkSetting(
      SettingOwner owner, LineSetting setting, String words, Set<String> seen) {
    String what = setting instanceof TrackCount ? "Single or double track" : quote(words);
    if (!owner.settings().contains(words)) {
      fail(
          Code.LINE_SETTING,
          setting,
          "A "
              + owner.keyword()
              + " has no "
              + quote(words)
              + ". It takes "
              + MessageText.list(owner.settings().stream().map(MessageText::quote).toList(), "and")
              + ".");
    } else if (!seen.add(what)) {
      sound = false;
      findings.add(
          Code.DUPLICATE_SETTING,
          setting,
          what + " is already given for this " + owner.keyword() + ".",
          findings.removal("Remove this one", setting));
    }
  }

  private Optional<Rational> length(Expression written) {
    Optional<Rational> length = needed(values.length(written));
    if (length.filter(Rational::isZero).isPresent()) {
      fail(Code.LINE_SETTING, written, "The length of a track must be above zero.");
    }
    return length;
  }

  private Optional<LineSettings.Spacing> spacing(Expression written) {
    Optional<Rational> metres = needed(values.distance(written, "The distance between signals"));
    if (metres.filter(Rational::isZero).isPresent()) {
      fail(Code.LINE_SETTING, written, "The distance between signals must be above zero.");
    }
    return metres.map(
        known -> new LineSettings.Spacing((SignalSpacing) written.eContainer(), known));
  }

  private boolean isDistance(Expression distance, String role) {
    return needed(values.distance(distance, role)).isPresent();
  }

  private boolean isTime(Expression time, String role) {
    return needed(values.duration(time, role)).isPresent();
  }

  private Optional<LineSettings.Speed> speed(Expression written) {
    return needed(values.pace(written)).map(pace -> new LineSettings.Speed(written, pace));
  }

  private Rational position(Expression written) {
    return needed(values.kilometre(written)).orElse(Rational.ZERO);
  }

  private <T> Optional<T> needed(Optional<T> value) {
    sound &= value.isPresent();
    return value;
  }

  private void fail(Code code, EObject part, String message) {
    sound = false;
    findings.add(code, part, MappedText.blame(part), message);
  }
}
