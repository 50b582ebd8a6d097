package org.railsched.engine.support;

/**
 * An allowance of work. Unlike time, it runs out at the same point on every run. A core does in the
 * order of 100 million units in a second.
 */
public final class Budget {
  private static final long ENDLESS = Long.MAX_VALUE / 4;

  /** Null unless this is a part of another. */
  private final Budget whole;

  private final long allowed;
  private long spent;

  private Budget(long allowed, Budget whole) {
    this.allowed = Math.min(allowed, ENDLESS);
    this.whole = whole;
  }

  public static Budget of(long work) {
    return new Budget(work, null);
  }

  public static Budget unlimited() {
    return of(ENDLESS);
  }

  /** Up to so much of what is left. What the part spends, this one spends too. */
  public Budget part(long work) {
    return new Budget(Math.min(work, left()), this);
  }

  public long left() {
    return allowed - spent;
  }

  public long spent() {
    return spent;
  }

  public boolean isUnlimited() {
    return allowed == ENDLESS;
  }

  public boolean isSpent() {
    return left() <= 0;
  }

  public void spend(long work) {
    spent += work;
    if (whole != null) {
      whole.spend(work);
    }
  }
}
