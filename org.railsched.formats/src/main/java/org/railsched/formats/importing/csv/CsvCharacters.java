package org.railsched.formats.importing.csv;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.SequenceInputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.ImportWarnings;
import org.railsched.formats.importing.ImportWarnings.Bearing;
import org.railsched.model.io.TextFiles;

/**
 * A table's characters. Unless it is in UTF-16 or UTF-32, each stands for a byte until its value is
 * asked for: so one pass serves both UTF-8 and the code page that spreadsheets write.
 */
final class CsvCharacters extends Reader {
  private enum Topic implements ImportWarnings.Topic {
    LEGACY_ENCODING;

    @Override
    public Bearing bearing() {
      return Bearing.DETAIL;
    }

    @Override
    public String message() {
      return "not UTF-8, so it was read as Windows-1252; if names look wrong, save the file as UTF-8";
    }
  }

  private static final int HEAD = 1 << 13;
  private static final int LONGEST_ROW = 1 << 20;
  private static final Pattern DELIMITER = Pattern.compile("[,;\t|]");

  private final String member;
  private final ImportWarnings notes;
  private final boolean bytewise;
  private final String head;
  private final Reader reader;
  private boolean warned;
  private int line = 1;
  private int inRow;

  CsvCharacters(InputStream bytes, String member, ImportWarnings notes) throws IOException {
    this.member = member;
    this.notes = notes;
    byte[] first = bytes.readNBytes(HEAD);
    Optional<Charset> wide =
        TextFiles.evidentCharset(first).filter(charset -> !charset.equals(StandardCharsets.UTF_8));
    bytewise = wide.isEmpty();
    Charset real = wide.orElse(StandardCharsets.UTF_8);
    String marked = new String(first, real);
    int marks = marked.length() - TextFiles.unmarked(marked).length();
    int skipped = marks * TextFiles.BYTE_ORDER_MARK.getBytes(real).length;
    head = marked.toLowerCase(Locale.ROOT);
    reader =
        new InputStreamReader(
            new SequenceInputStream(
                new ByteArrayInputStream(first, skipped, first.length - skipped), bytes),
            wide.orElse(StandardCharsets.ISO_8859_1));
  }

  /** The first separator in the line that names these columns. */
  char delimiter(List<String> columns) {
    return head.lines()
        .filter(text -> columns.stream().allMatch(text::contains))
        .map(DELIMITER::matcher)
        .filter(Matcher::find)
        .map(found -> found.group().charAt(0))
        .findFirst()
        .orElse(',');
  }

  /** A value as its author saw it, without blanks round it. */
  String decode(String value, int at) {
    boolean ascii = true;
    for (int i = 0; i < value.length(); i++) {
      ascii &= value.charAt(i) < 128;
    }
    return (ascii ? value : fromBytes(value, at).replace('\u00A0', ' ')).strip();
  }

  private String fromBytes(String value, int at) {
    if (!bytewise) {
      return value;
    }
    // Byte by byte, so that a stray one does not garble the rest of a name.
    ByteBuffer bytes = ByteBuffer.wrap(value.getBytes(StandardCharsets.ISO_8859_1));
    CharBuffer decoded = CharBuffer.allocate(value.length());
    CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
    boolean legacy = false;
    while (utf8.decode(bytes, decoded, true).isError()) {
      decoded.put(new String(new byte[] {bytes.get()}, Charset.forName("windows-1252")));
      legacy = true;
    }
    String text = decoded.flip().toString();
    if (legacy && !warned) {
      warned = true;
      notes.add(Topic.LEGACY_ENCODING, new RowOrigin("value", text, "", member, at));
    }
    return text;
  }

  void beginRow(int at) {
    line = at;
    inRow = 0;
  }

  @Override
  public int read(char[] buffer, int offset, int length) throws IOException {
    int count = reader.read(buffer, offset, length);
    inRow += Math.max(0, count);
    if (inRow > LONGEST_ROW) {
      throw new ImportRefusal(
          "too-large", member, line, "this row is over 1 MB long; is a quotation mark left open?");
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    reader.close();
  }
}
