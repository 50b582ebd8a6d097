package org.railsched.dsl.line;

import java.util.List;
import java.util.Optional;
import org.railsched.dsl.lowering.Proviso;
import org.railsched.dsl.rail.ApproachSetting;
import org.railsched.dsl.rail.Expression;
import org.railsched.dsl.rail.SignalSpacing;
import org.railsched.dsl.rail.TrackCount;
import org.railsched.dsl.rail.TrackKeyword;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;

/**
 * What is given in a line's heading, or for one of its stations, halts or sections.
 *
 * @param tracks for each track, where it is there
 * @param condition where a station is one, or a section's double track is there
 */
record LineSettings(
    Optional<Speed> speed,
    Optional<Speed> loopSpeed,
    Optional<Expression> duration,
    Optional<Expression> setup,
    Optional<Expression> release,
    Optional<ApproachSetting> approach,
    Optional<Expression> overlap,
    Optional<Spacing> spacing,
    Optional<Rational> length,
    Optional<List<Proviso>> tracks,
    Optional<Tracking> tracking,
    Proviso condition) {
  static final LineSettings NONE =
      new LineSettings(
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Optional.empty(),
          Proviso.ALWAYS);

  /** Single or double track. */
  record Tracking(TrackCount written, Optional<Speed> crossoverSpeed) {
    boolean isDouble() {
      return written.getKeyword() == TrackKeyword.DOUBLE;
    }

    boolean isReversible() {
      return written.isReversible();
    }
  }

  /** The greatest distance between block signals. */
  record Spacing(SignalSpacing written, Rational metres) {}

  /** A speed as it is written, and its inverse. */
  record Speed(Expression written, LinearExpression pace) {}
}
