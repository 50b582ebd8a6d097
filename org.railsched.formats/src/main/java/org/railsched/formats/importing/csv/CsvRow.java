package org.railsched.formats.importing.csv;

import java.math.BigDecimal;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.NamePool;

/** One row of a table. A value that is missing reads as empty text. */
public final class CsvRow {
  private static final int MOST_DIGITS = 12;
  private static final Pattern FLOATING =
      Pattern.compile("\\d{1,12}\\.0|\\d(\\.\\d{1,20})?[eE]\\+?\\d\\d?");

  private final String member;
  private final int line;
  private final UnaryOperator<String> values;

  CsvRow(String member, int line, UnaryOperator<String> values) {
    this.member = member;
    this.line = line;
    this.values = values;
  }

  public int line() {
    return line;
  }

  public String text(String column) {
    return values.apply(column);
  }

  public String required(String column) {
    String value = text(column);
    if (value.isEmpty()) {
      throw refusal("bad-value", column + " is empty");
    }
    return value;
  }

  /** A whole number from 0 on. Tools that keep numbers as floating point write 2.0 or 2E+00. */
  public long count(String column) {
    String value = required(column);
    if (value.length() <= MOST_DIGITS && value.chars().allMatch(c -> c >= '0' && c <= '9')) {
      return Long.parseLong(value);
    }
    if (FLOATING.matcher(value).matches()) {
      BigDecimal number = new BigDecimal(value).stripTrailingZeros();
      if (number.scale() <= 0 && number.precision() - number.scale() <= MOST_DIGITS) {
        return number.longValueExact();
      }
    }
    throw badValue(column, "a whole number");
  }

  public RowOrigin origin(String tag, String key, String givenName) {
    return new RowOrigin(tag, key, givenName, member, line);
  }

  /** The refusal of a value that is not what was expected, such as "a date like 20260131". */
  public ImportRefusal badValue(String column, String expected) {
    return refusal(
        "bad-value",
        "%s is \"%s\", which is not %s"
            .formatted(column, NamePool.shorten(text(column)), expected));
  }

  public ImportRefusal refusal(String code, String message) {
    return new ImportRefusal(code, member, line, message);
  }
}
