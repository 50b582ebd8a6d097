package org.railsched.formats.displib;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railsched.formats.importing.BadProblemException;
import org.railsched.model.Source;
import org.railsched.model.io.TextFiles;

/** A JSON file that can tell where a value stands. It looks that up only when asked. */
final class JsonDocument {
  private static final Pattern POSITION = Pattern.compile("at line (\\d+) column (\\d+)");

  private final String file;
  private final String text;

  JsonDocument(String file, byte[] content) throws BadProblemException {
    this.file = file;
    Charset charset = TextFiles.evidentCharset(content).orElse(StandardCharsets.UTF_8);
    CharBuffer decoded = CharBuffer.allocate(content.length);
    boolean broken = charset.newDecoder().decode(ByteBuffer.wrap(content), decoded, true).isError();
    text = TextFiles.unmarked(decoded.flip().toString());
    if (broken) {
      // Guessing could give two resources one name.
      int line = (int) text.chars().filter(character -> character == '\n').count() + 1;
      throw new BadProblemException(
          new Source(file, line, text.length() - text.lastIndexOf('\n')),
          "This is not " + charset + " text. Save the file as UTF-8.");
    }
  }

  private JsonReader reader() {
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    return reader;
  }

  JsonElement root() throws BadProblemException {
    if (text.isBlank()) {
      throw new BadProblemException(new Source(file, 1, 1), "The file is empty.");
    }
    JsonReader reader = reader();
    try {
      JsonElement root = JsonParser.parseReader(reader);
      if (reader.peek() != JsonToken.END_DOCUMENT) {
        throw new JsonParseException("text follows the document");
      }
      return root;
    } catch (JsonParseException | IOException malformed) {
      if (malformed.getCause() instanceof OutOfMemoryError error) {
        throw error;
      }
      throw new BadProblemException(
          behind(reader),
          malformed.getCause() instanceof EOFException
              ? "The file ends before its JSON does."
              : "This is not valid JSON. Look for a missing or extra comma, quote or bracket;"
                  + " JSON has no comments.");
    }
  }

  /** The place of the value that these keys and indices lead to. */
  Source placeOf(List<Object> path) {
    JsonReader reader = reader();
    try {
      for (Object part : path) {
        if (part instanceof Integer index) {
          reader.beginArray();
          for (int i = 0; i < index; i++) {
            reader.skipValue();
          }
        } else {
          reader.beginObject();
          while (!reader.nextName().equals(part)) {
            reader.skipValue();
          }
        }
      }
      int length = reader.peek() == JsonToken.NUMBER ? reader.nextString().length() : 1;
      Source end = behind(reader);
      return new Source(file, end.line(), Math.max(1, end.column() + 1 - length));
    } catch (IOException | IllegalStateException keyTwice) {
      // Of two equal keys the last counts, and the path may not exist under the first.
      return behind(reader);
    }
  }

  /** The last character that was read. Gson tells its position only in words. */
  private Source behind(JsonReader reader) {
    Matcher position = POSITION.matcher(reader.toString());
    return position.find()
        ? new Source(
            file,
            Integer.parseInt(position.group(1)),
            Math.max(1, Integer.parseInt(position.group(2)) - 1))
        : new Source(file, 1, 1);
  }
}
