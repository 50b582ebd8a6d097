package org.railsched.formats.stock;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.NamePool;

/**
 * A text, list or mapping of a YAML or JSON file. Asked for what it is not, it refuses the file.
 */
final class StockValue {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,20}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][+-]?\\d{1,2})?");

  private enum Shape {
    TEXT,
    LIST,
    MAPPING
  }

  private final Shape shape;
  private final String label;
  private final int line;
  private final String text;
  private final List<StockValue> items;
  private final Map<String, StockValue> fields;

  private StockValue(
      Shape shape,
      String label,
      int line,
      String text,
      List<StockValue> items,
      Map<String, StockValue> fields) {
    this.shape = shape;
    this.label = label;
    this.line = line;
    this.text = text;
    this.items = items;
    this.fields = fields;
  }

  /** The label is what a message calls it. An empty text stands for null. */
  static StockValue ofText(String label, int line, String text) {
    return new StockValue(Shape.TEXT, label, line, text, List.of(), Map.of());
  }

  static StockValue ofList(String label, int line, List<StockValue> items) {
    return new StockValue(Shape.LIST, label, line, "", items, Map.of());
  }

  static StockValue ofMapping(String label, int line, Map<String, StockValue> fields) {
    return new StockValue(Shape.MAPPING, label, line, "", List.of(), fields);
  }

  int line() {
    return line;
  }

  boolean isList() {
    return shape == Shape.LIST;
  }

  boolean isNull() {
    return shape == Shape.TEXT && text.isBlank();
  }

  /** The complaint continues a sentence that begins with its label. */
  ImportRefusal refusal(String code, String complaint) {
    return new ImportRefusal(code, line, label + " " + complaint);
  }

  Set<String> keys() {
    if (shape != Shape.MAPPING) {
      throw refusal("shape", "must have keys with values, as in \"mass: 80\"");
    }
    return fields.keySet();
  }

  Optional<StockValue> find(String key) {
    return keys().contains(key)
        ? Optional.of(fields.get(key)).filter(value -> !value.isNull())
        : Optional.empty();
  }

  StockValue get(String key) {
    return find(key).orElseThrow(() -> refusal("incomplete", "has no " + NamePool.shorten(key)));
  }

  /** Counts all other keys as left out, so that a misspelt one shows. */
  void expect(Set<String> known, ImportWarnings notes) {
    for (String key : keys()) {
      if (!known.contains(key) && fields.get(key).hasContent()) {
        notes.leftOut(key);
      }
    }
  }

  boolean hasContent() {
    return !text.isBlank() || !items.isEmpty() || !fields.isEmpty();
  }

  List<StockValue> items(int most) {
    if (!isList()) {
      throw refusal("shape", "must be a list, as in [1, 2]");
    }
    if (items.isEmpty()) {
      throw refusal("incomplete", "is empty");
    }
    if (items.size() > most) {
      throw refusal("too-large", "has over " + most + " entries");
    }
    return items;
  }

  String text() {
    String clean = NamePool.clean(text);
    if (clean.isEmpty()) {
      throw refusal("shape", "must be a single word or number");
    }
    if (clean.contains("\uFFFD")) {
      throw refusal("encoding", "is not UTF-8 text; save the file as UTF-8");
    }
    return clean;
  }

  /**
   * The number, which a real train has between these bounds. They catch most wrong units.
   *
   * @param unit in words, as the format defines it
   */
  BigDecimal number(double least, double most, String unit) {
    String given = text();
    if (!NUMBER.matcher(given).matches()) {
      throw refusal(
          "number",
          "is \"%s\", which is not a number like 1234.5".formatted(NamePool.shorten(given)));
    }
    BigDecimal number = new BigDecimal(given);
    BigDecimal low = BigDecimal.valueOf(least).stripTrailingZeros();
    BigDecimal high = BigDecimal.valueOf(most).stripTrailingZeros();
    if (number.compareTo(low) < 0 || number.compareTo(high) > 0) {
      throw refusal(
          "range",
          "is %s, but must be from %s to %s (%s)"
              .formatted(given, low.toPlainString(), high.toPlainString(), unit));
    }
    return number;
  }
}
