package org.railsched.dsl.text;

/** How large a model may be. All lie well above real use; past them a model is refused at once. */
public final class Limits {
  /** Bytes of a file on disk, or characters of an editor's text. */
  public static final int FILE_SIZE = 8 << 20;

  /** Characters of a file with all that it imports. */
  public static final int MODEL_SIZE = 16 << 20;

  /** Brackets within brackets. */
  public static final int NESTING = 100;

  /** Digits of a number as written. */
  public static final int NUMBER_LENGTH = 100;

  /** Bits of the numerator or denominator of a computed number: a little over 1,000 digits. */
  public static final int NUMBER_BITS = 3400;

  public static final int PARAMETERS = 1000;

  /** Runs of one train; of an endless one, in a period. */
  public static final int RUNS = 1000;

  /** Routes over which the runs of one train take turns. */
  public static final int ALTERNATES = 50;

  /** Stops in the route graphs of all connections together. */
  public static final int ROUTE_STOPS = 1_000_000;

  /** Messages about one model. */
  public static final int MESSAGES = 200;

  public static final int STATION_TRACKS = 50;

  /** Between two stations. Each block excludes each of the other direction, so this is squared. */
  public static final int SINGLE_TRACK_SIGNALS = 20;

  /** That {@code signals every} puts on one line. */
  public static final int SPREAD_SIGNALS = 1000;

  /** Of one segment or block of a line, over the options that it depends on. */
  public static final int VARIANTS = 2000;

  /** Segments and blocks with a condition, in all that the lines stand for. */
  public static final int CONDITIONAL_STATEMENTS = 20_000;

  private Limits() {}
}
