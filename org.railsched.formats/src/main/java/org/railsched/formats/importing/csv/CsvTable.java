package org.railsched.formats.importing.csv;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.NamePool;

/** Streams the rows of a table whose columns have names. */
public final class CsvTable {
  /** How many rows, such as a title, may stand above the header. */
  private static final int MOST_ABOVE = 10;

  private final String member;
  private final List<String> required;
  private final CsvCharacters characters;
  private final Map<String, Integer> columns = new HashMap<>();
  private int width;
  private int line = 1;

  private CsvTable(String member, List<String> required, CsvCharacters characters) {
    this.member = member;
    this.required = required;
    this.characters = characters;
  }

  /**
   * Hands over each row that is not blank.
   *
   * @param member the table's name within a zip file or folder; otherwise empty
   * @param required the columns that it must have, in lower case
   */
  public static void read(
      InputStream bytes,
      String member,
      List<String> required,
      ImportWarnings notes,
      Consumer<CsvRow> reader)
      throws IOException {
    CsvTable table = new CsvTable(member, required, new CsvCharacters(bytes, member, notes));
    try {
      table.rows(reader);
    } catch (UncheckedIOException failure) {
      if (failure.getCause() instanceof CSVException) {
        throw table.refusal("a quotation mark in this row is never closed");
      }
      throw failure.getCause();
    }
  }

  private void rows(Consumer<CsvRow> reader) throws IOException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(characters.delimiter(required))
            .setIgnoreSurroundingSpaces(true)
            .setTrailingData(true)
            .get();
    try (CSVParser parser = format.parse(characters)) {
      int above = 0;
      for (CSVRecord record : parser) {
        if (!isBlank(record, 0)) {
          if (!columns.isEmpty()) {
            reader.accept(row(record));
          } else if (!takeAsHeader(record) && ++above > MOST_ABOVE) {
            break;
          }
        }
        line = (int) Math.min(Integer.MAX_VALUE, parser.getCurrentLineNumber() + 1);
        characters.beginRow(line);
      }
      if (columns.isEmpty() && above > 0) {
        line = 1;
        throw refusal("no header names the columns " + String.join(", ", required));
      }
    }
  }

  private CsvRow row(CSVRecord record) {
    if (!isBlank(record, width)) {
      throw refusal(
          "this row has %d values, but the header has %d; put a value with a comma in quotes"
              .formatted(record.size(), width));
    }
    int at = line;
    return new CsvRow(
        member,
        at,
        column -> {
          int index = columns.getOrDefault(column, Integer.MAX_VALUE);
          return index < record.size() ? characters.decode(record.get(index), at) : "";
        });
  }

  private static boolean isBlank(CSVRecord record, int from) {
    for (int i = from; i < record.size(); i++) {
      if (!record.get(i).isBlank()) {
        return false;
      }
    }
    return true;
  }

  private boolean takeAsHeader(CSVRecord record) {
    List<String> names =
        record.stream()
            .map(name -> NamePool.clean(characters.decode(name, line)).toLowerCase(Locale.ROOT))
            .toList();
    if (required.stream().noneMatch(names::contains)) {
      return false;
    }
    for (String name : required) {
      if (!names.contains(name)) {
        throw refusal("the header has no column " + name);
      }
    }
    width = names.size();
    for (int i = 0; i < width; i++) {
      if (!names.get(i).isEmpty() && columns.put(names.get(i), i) != null) {
        throw refusal("the header has the column " + NamePool.shorten(names.get(i)) + " twice");
      }
    }
    return true;
  }

  private ImportRefusal refusal(String message) {
    return new ImportRefusal("bad-table", member, line, message);
  }
}
