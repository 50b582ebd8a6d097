package org.railsched.report;

import com.google.gson.JsonElement;
import com.google.gson.JsonNull;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.railsched.model.exact.Rational;
import org.railsched.model.io.TextFiles;
import org.railsched.model.schedule.Schedule;

/**
 * Reads the schedules of a JSON result. Only the form is checked: whether a schedule is legal is
 * for {@link org.railsched.model.schedule.Replay} to say. Unknown fields are ignored.
 */
public final class ResultReader {
  private static final int MOST_MEGABYTES = 128;
  private static final int MOST_DIGITS = 10_000;
  private static final Pattern ORDINAL = Pattern.compile("[1-9]\\d{0,8}(\\.0+)?");
  private static final Pattern POSITION = Pattern.compile(" at line (\\d+) column (\\d+)");

  private ResultReader() {}

  /** The schedules of a file in UTF-8 or UTF-16; none if the result has none. */
  public static List<Schedule> read(Path file) throws IOException, MalformedResultException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] content = in.readNBytes(MOST_MEGABYTES << 20);
      if (in.read() >= 0) {
        throw new MalformedResultException(
            file + ": a result may not be larger than " + MOST_MEGABYTES + " MB");
      }
      return read(file.toString(), content);
    }
  }

  /** As {@link #read(Path)}, with the name that messages are to use. */
  public static List<Schedule> read(String file, byte[] content) throws MalformedResultException {
    Field root = new Field(file, "", parse(file, decode(file, content)));
    Field version = root.get("formatVersion");
    if (version.isPresent() && !version.number().equals(Rational.of(Json.FORMAT_VERSION))) {
      throw version.fault(
          "is %s, but this version of Railsched reads only format %s"
              .formatted(version.number(), Json.FORMAT_VERSION));
    }
    if (!root.get("schedules").isPresent()) {
      if (root.get("diagnostics").isPresent()) {
        throw root.fault("holds diagnostics, not a result of `solve --format json`");
      }
      if (root.get("status").isPresent()) {
        return List.of();
      }
    }
    List<Schedule> schedules = new ArrayList<>();
    for (Field schedule : root.get("schedules").items()) {
      schedules.add(schedule(schedule));
    }
    return schedules;
  }

  private static String decode(String file, byte[] content) throws MalformedResultException {
    Charset charset = TextFiles.evidentCharset(content).orElse(StandardCharsets.UTF_8);
    try {
      return TextFiles.unmarked(charset.newDecoder().decode(ByteBuffer.wrap(content)).toString());
    } catch (CharacterCodingException e) {
      throw new MalformedResultException(
          file + ": the file is not text in UTF-8 or UTF-16; save it as UTF-8");
    }
  }

  private static JsonElement parse(String file, String text) throws MalformedResultException {
    if (text.isBlank()) {
      throw new MalformedResultException(file + ": the file is empty");
    }
    JsonReader reader = new JsonReader(new StringReader(text));
    reader.setStrictness(Strictness.STRICT);
    String problem = "this is not valid JSON";
    try {
      JsonElement root = JsonParser.parseReader(reader);
      problem = "there is more text after the end of the JSON result";
      if (reader.peek() == JsonToken.END_DOCUMENT) {
        return root;
      }
    } catch (JsonParseException | IOException e) {
      if (e.getCause() instanceof EOFException) {
        problem = "the JSON ends too early; the file may have been cut short";
      } else if (!text.stripLeading().startsWith("{")) {
        problem = "this is not JSON; `solve --format json` writes a result that can be verified";
      }
    }
    Matcher place = POSITION.matcher(reader.toString());
    throw new MalformedResultException(
        file + (place.find() ? ":" + place.group(1) + ":" + place.group(2) : "") + ": " + problem);
  }

  private static Schedule schedule(Field schedule) throws MalformedResultException {
    Map<String, Rational> valuation = new LinkedHashMap<>();
    Field values = schedule.get("valuation");
    if (values.isPresent()) {
      for (String name : values.members().keySet()) {
        valuation.put(Normalizer.normalize(name, Normalizer.Form.NFC), values.get(name).number());
      }
    }
    List<Schedule.Run> runs = new ArrayList<>();
    for (Field train : schedule.get("trains").items()) {
      List<Schedule.Call> calls = new ArrayList<>();
      for (Field visit : train.get("visits").items()) {
        Field segment = visit.get("segment");
        calls.add(
            new Schedule.Call(
                visit.get("node").name(),
                visit.get("arrival").optionalNumber(),
                visit.get("departure").optionalNumber(),
                segment.isPresent() ? Optional.of(segment.name()) : Optional.empty()));
      }
      Field run = train.get("run");
      runs.add(
          new Schedule.Run(
              train.get("train").name(),
              calls,
              run.isPresent() ? run.ordinal() : 1,
              stops(train.get("stops"))));
    }
    return new Schedule(
        valuation,
        runs,
        schedule.get("cost").optionalNumber(),
        schedule.get("costBound").optionalNumber(),
        schedule.get("period").optionalNumber());
  }

  private static List<Schedule.Stop> stops(Field list) throws MalformedResultException {
    List<Schedule.Stop> stops = new ArrayList<>();
    for (Field stop : list.isPresent() ? list.items() : List.<Field>of()) {
      stops.add(
          new Schedule.Stop(
              stop.get("place").name(),
              stop.get("segment").name(),
              stop.get("arrival").number(),
              stop.get("departure").number()));
    }
    return stops;
  }

  /** A value, with the way to it for messages. */
  private record Field(String file, String path, JsonElement value) {
    boolean isPresent() {
      return !value.isJsonNull();
    }

    MalformedResultException fault(String problem) {
      return new MalformedResultException(
          file + ": " + (path.isEmpty() ? "the file" : path) + " " + problem);
    }

    private MalformedResultException expected(String kind) {
      if (!isPresent() && !path.isEmpty()) {
        return fault("is missing; it should be " + kind);
      }
      String found = value.toString();
      return fault(
          "should be %s, but is %s"
              .formatted(kind, found.length() > 40 ? found.substring(0, 40) + "..." : found));
    }

    Map<String, JsonElement> members() throws MalformedResultException {
      if (!value.isJsonObject()) {
        throw expected("an object");
      }
      return value.getAsJsonObject().asMap();
    }

    Field get(String name) throws MalformedResultException {
      return new Field(
          file,
          path.isEmpty() ? name : path + "." + name,
          members().getOrDefault(name, JsonNull.INSTANCE));
    }

    List<Field> items() throws MalformedResultException {
      if (!value.isJsonArray()) {
        throw expected("a list");
      }
      List<Field> items = new ArrayList<>();
      for (JsonElement item : value.getAsJsonArray()) {
        items.add(new Field(file, path + "[" + items.size() + "]", item));
      }
      return items;
    }

    String name() throws MalformedResultException {
      if (!value.isJsonPrimitive() || value.getAsJsonPrimitive().isBoolean()) {
        throw expected("a name");
      }
      return Normalizer.normalize(value.getAsString(), Normalizer.Form.NFC);
    }

    int ordinal() throws MalformedResultException {
      String text = value.isJsonPrimitive() ? value.getAsString().strip() : "";
      if (!ORDINAL.matcher(text).matches()) {
        throw expected("a whole number from 1");
      }
      return Integer.parseInt(text.replaceFirst("\\..*", ""));
    }

    Optional<Rational> optionalNumber() throws MalformedResultException {
      return isPresent() ? Optional.of(number()) : Optional.empty();
    }

    Rational number() throws MalformedResultException {
      String text = value.isJsonPrimitive() ? value.getAsString().strip() : "";
      if (text.length() > MOST_DIGITS) {
        throw fault("has more than " + MOST_DIGITS + " digits");
      }
      try {
        return Rational.parse(text);
      } catch (NumberFormatException e) {
        throw expected("an exact number such as \"36\", \"1.5\" or \"13/15\"");
      }
    }
  }
}
