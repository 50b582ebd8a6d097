package org.railsched.model.dynamics;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.railsched.model.exact.Rational;

/** How an accelerating train makes one move: flat out, or as a part of a slower driving. */
public abstract class Motion {
  Motion() {}

  /** The quickest way to make the same move. */
  abstract SpeedStretch stretch();

  abstract List<Spell> spells(Map<String, Rational> paces);

  /** Whether no speed of it is unknown. */
  public boolean isKnown() {
    return stretch().speedUnknowns().isEmpty();
  }

  /** In kWh; empty without forces. No speed is unknown. */
  public OptionalDouble energy() {
    return stretch().law() instanceof Traction traction
        ? OptionalDouble.of(traction.energyOf(spells(Map.of()), stretch().ground()))
        : OptionalDouble.empty();
  }

  boolean startsAtRest() {
    return stretch().entry().equals(SquaredSpeed.REST);
  }

  /** No speed is unknown. */
  boolean endsAtRest() {
    return stretch().drive(Map.of()).exit() == 0;
  }

  static Motion flatOut(SpeedStretch stretch) {
    return new FlatOut(stretch);
  }

  /** Two of these are equal only if they are the same. */
  static Motion driven(SpeedStretch stretch, List<Spell> spells) {
    return new Motion() {
      @Override
      SpeedStretch stretch() {
        return stretch;
      }

      @Override
      List<Spell> spells(Map<String, Rational> paces) {
        return spells;
      }
    };
  }

  private static final class FlatOut extends Motion {
    private final SpeedStretch stretch;

    FlatOut(SpeedStretch stretch) {
      this.stretch = stretch;
    }

    @Override
    SpeedStretch stretch() {
      return stretch;
    }

    @Override
    List<Spell> spells(Map<String, Rational> paces) {
      return stretch.drive(paces).spells();
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof FlatOut that && stretch.equals(that.stretch);
    }

    @Override
    public int hashCode() {
      return stretch.hashCode();
    }
  }
}
