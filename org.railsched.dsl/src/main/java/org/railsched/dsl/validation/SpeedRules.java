package org.railsched.dsl.validation;

import static org.railsched.dsl.problem.MessageText.quote;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.EcoreUtil2;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.rail.Named;
import org.railsched.dsl.rail.SegmentDecl;
import org.railsched.dsl.rail.SegmentKeyword;
import org.railsched.dsl.rail.SegmentProperty;
import org.railsched.dsl.rail.TrainKeyword;
import org.railsched.dsl.rail.TrainOrType;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.model.Train;

/**
 * Every running time is known. Where a segment has only a length, each train that may use it has a
 * speed or a duration. A train that accelerates has a length and a speed wherever it may run.
 */
final class SpeedRules {
  private final ValidationContext context;
  private final Map<String, SegmentDecl> segments = new HashMap<>();
  private final Map<String, Set<SegmentKeyword>> given = new HashMap<>();

  SpeedRules(ValidationContext context) {
    this.context = context;
    for (SegmentDecl segment : context.files().declarations(SegmentDecl.class)) {
      Set<SegmentKeyword> keywords = EnumSet.noneOf(SegmentKeyword.class);
      EcoreUtil2.typeSelect(segment.getProperties(), SegmentProperty.class)
          .forEach(property -> keywords.add(property.getKeyword()));
      // One with neither has its own message.
      if (keywords.contains(SegmentKeyword.LENGTH) || keywords.contains(SegmentKeyword.DURATION)) {
        segments.put(segment.getName(), segment);
        given.put(segment.getName(), keywords);
      }
    }
  }

  /** The trains and segments that do not go together. */
  private final class Gaps {
    private final Map<TrainOrType, SegmentDecl> byTrain = new LinkedHashMap<>();
    private final Map<SegmentDecl, TrainOrType> bySegment = new LinkedHashMap<>();

    void add(TrainOrType train, SegmentDecl segment) {
      byTrain.putIfAbsent(train, segment);
      bySegment.putIfAbsent(segment, train);
    }

    /**
     * Either the segments or the trains are at fault; the smaller number of mistakes is likelier.
     */
    void report(Code code, String reason) {
      if (bySegment.size() <= byTrain.size()) {
        bySegment.forEach((segment, train) -> report(code, segment, segment, train, reason));
      } else {
        byTrain.forEach((train, segment) -> report(code, train, segment, train, reason));
      }
    }

    private void report(
        Code code, Named blamed, SegmentDecl segment, TrainOrType train, String reason) {
      context
          .findings()
          .add(
              code,
              blamed,
              SourceSpans.name(blamed),
              "The running time of "
                  + quote(train.getName())
                  + " on "
                  + quote(segment.getName())
                  + " is not known: "
                  + reason
                  + ".");
    }
  }

  void check(List<CheckedTrain> trains) {
    Gaps untimed = new Gaps();
    Gaps unlimited = new Gaps();
    Gaps unmeasured = new Gaps();
    for (CheckedTrain checked :
        trains.stream().filter(train -> train.settings().complete()).toList()) {

      Train train = checked.train();
      boolean hasSpeed = checked.settings().property(TrainKeyword.SPEED).isPresent();
      for (String name : checked.routes().map(Routes::segments).orElse(Set.of())) {
        Set<SegmentKeyword> has = given.get(name);
        if (has == null) {
          continue;
        }
        boolean speedKnown = hasSpeed || has.contains(SegmentKeyword.SPEED);
        if (train.dynamics().isEmpty()) {
          if (!speedKnown
              && !has.contains(SegmentKeyword.DURATION)
              && !train.segmentDurations().containsKey(name)) {
            untimed.add(checked.declared(), segments.get(name));
          }
        } else if (!has.contains(SegmentKeyword.LENGTH)) {
          unmeasured.add(checked.declared(), segments.get(name));
        } else if (!speedKnown) {
          unlimited.add(checked.declared(), segments.get(name));
        }
      }
    }
    untimed.report(
        Code.MISSING_SPEED,
        "neither the train nor the segment has a speed, and there is no duration");
    unlimited.report(
        Code.MISSING_SPEED,
        "a train that accelerates needs a speed to reach, and neither it nor the segment has one");
    unmeasured.report(
        Code.MISSING_LENGTH,
        "a train that accelerates needs the length of every segment that it may use. Give the length, or keep the train off with 'avoid'");
  }
}
