package org.railsched.formats.displib;

import com.google.gson.JsonElement;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.railsched.formats.displib.DisplibProblem.Delay;
import org.railsched.formats.displib.DisplibProblem.Operation;
import org.railsched.formats.displib.DisplibProblem.Usage;
import org.railsched.formats.importing.BadProblemException;

/** Reads a problem file, and stops at the first thing in it that the format does not allow. */
public final class DisplibReader {
  private static final BigDecimal LARGEST = BigDecimal.valueOf(Long.MAX_VALUE);
  private static final int LONGEST_QUOTE = 40;

  private final JsonDocument document;

  private DisplibReader(JsonDocument document) {
    this.document = document;
  }

  /** The file's name is only for messages. */
  public static DisplibProblem read(String file, byte[] content) throws BadProblemException {
    return new DisplibReader(new JsonDocument(file, content)).problem();
  }

  private DisplibProblem problem() throws BadProblemException {
    Value root = new Value(document.root(), null, "");
    if (root.json.isJsonObject() && root.optional("events").isPresent()) {
      throw root.fault("is a solution, not a problem");
    }
    root.allowKeys("trains", "objective");
    List<List<Operation>> trains = new ArrayList<>();
    for (Value train : root.required("trains").items()) {
      trains.add(train(train));
    }
    List<Delay> objective = new ArrayList<>();
    for (Value component : root.required("objective").items()) {
      objective.add(delay(component, trains));
    }
    return new DisplibProblem(trains, objective);
  }

  private static List<Operation> train(Value train) throws BadProblemException {
    List<Value> items = train.items();
    if (items.isEmpty()) {
      throw train.fault("has no operations");
    }
    List<Operation> operations = new ArrayList<>();
    boolean[] reached = new boolean[items.size()];
    for (int index = 0; index < items.size(); index++) {
      if (index > 0 && !reached[index]) {
        throw items
            .get(index)
            .fault("is no operation's successor, but only the first can be the entry");
      }
      Operation operation = operation(items.get(index), index, items.size());
      operation.successors().forEach(next -> reached[next] = true);
      operations.add(operation);
    }
    return operations;
  }

  private static Operation operation(Value value, int index, int count) throws BadProblemException {
    value.allowKeys("start_lb", "start_ub", "min_duration", "resources", "successors");
    List<Usage> usages = new ArrayList<>();
    Optional<Value> resources = value.optional("resources");
    for (Value usage : resources.isPresent() ? resources.get().items() : List.<Value>of()) {
      usage.allowKeys("resource", "release_time");
      usages.add(new Usage(usage.required("resource").text(), usage.amount("release_time", 0)));
    }
    List<Integer> successors = new ArrayList<>();
    for (Value successor : value.required("successors").items()) {
      int next = successor.index(count, "this train", "operation");
      if (next <= index) {
        throw successor.fault("is " + next + ", but a successor must come later in the list");
      }
      successors.add(next);
    }
    if (successors.isEmpty() && index + 1 < count) {
      throw value.fault("has no successors, but only the last operation can be the exit");
    }
    return new Operation(
        value.amount("start_lb", 0),
        value.amount("start_ub", Long.MAX_VALUE),
        value.amount("min_duration", 0),
        usages,
        successors.stream().distinct().toList());
  }

  private static Delay delay(Value value, List<List<Operation>> trains) throws BadProblemException {
    value.allowKeys("type", "train", "operation", "threshold", "coeff", "increment");
    Value type = value.required("type");
    if (!type.text().equals("op_delay")) {
      throw type.mustBe("\"op_delay\"");
    }
    int train = value.required("train").index(trains.size(), "the problem", "train");
    int operation =
        value.required("operation").index(trains.get(train).size(), "train " + train, "operation");
    Optional<Value> threshold = value.optional("threshold");
    return new Delay(
        train,
        operation,
        threshold.isPresent() ? threshold.get().whole() : 0,
        value.amount("coeff", 0),
        value.amount("increment", 0));
  }

  /** A JSON value that knows the way to itself. */
  private final class Value {
    private final JsonElement json;
    private final Value parent;
    private final Object key;

    Value(JsonElement json, Value parent, Object key) {
      this.json = json;
      this.parent = parent;
      this.key = key;
    }

    BadProblemException fault(String predicate) {
      List<Object> path = new ArrayList<>();
      StringBuilder name = new StringBuilder();
      for (Value value = this; value.parent != null; value = value.parent) {
        path.add(0, value.key);
        name.insert(0, value.key instanceof Integer ? "[" + value.key + "]" : "." + value.key);
      }
      String subject = path.isEmpty() ? "The file" : name.substring(1);
      return new BadProblemException(document.placeOf(path), subject + " " + predicate + ".");
    }

    BadProblemException mustBe(String expected) {
      String found;
      if (json.isJsonArray() || json.isJsonObject()) {
        found = json.isJsonArray() ? "a list" : "an object";
      } else {
        found = shortened(json.toString());
      }
      return fault("must be " + expected + ", not " + found);
    }

    private String shortened(String text) {
      return text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    }

    void allowKeys(String... keys) throws BadProblemException {
      if (!json.isJsonObject()) {
        throw mustBe("an object");
      }
      List<String> allowed = List.of(keys);
      for (String found : json.getAsJsonObject().keySet()) {
        if (!allowed.contains(found)) {
          throw fault(
              "has the unknown key \"%s\". It may have: %s"
                  .formatted(shortened(found), String.join(", ", keys)));
        }
      }
    }

    Optional<Value> optional(String name) {
      return Optional.ofNullable(json.getAsJsonObject().get(name))
          .map(member -> new Value(member, this, name));
    }

    Value required(String name) throws BadProblemException {
      return optional(name).orElseThrow(() -> fault("needs the key \"" + name + "\""));
    }

    List<Value> items() throws BadProblemException {
      if (!json.isJsonArray()) {
        throw mustBe("a list");
      }
      List<Value> items = new ArrayList<>();
      json.getAsJsonArray().forEach(item -> items.add(new Value(item, this, items.size())));
      return items;
    }

    String text() throws BadProblemException {
      if (!json.isJsonPrimitive() || !json.getAsJsonPrimitive().isString()) {
        throw mustBe("a string");
      }
      return json.getAsString();
    }

    long whole() throws BadProblemException {
      if (!json.isJsonPrimitive() || !json.getAsJsonPrimitive().isNumber()) {
        throw mustBe("a whole number");
      }
      BigDecimal number;
      try {
        number = json.getAsBigDecimal();
      } catch (NumberFormatException hugeExponent) {
        throw mustBe("a whole number that fits into 64 bits");
      }
      if (number.abs().compareTo(LARGEST) > 0) {
        throw mustBe("a whole number that fits into 64 bits");
      }
      if (number.stripTrailingZeros().scale() > 0) {
        throw mustBe("a whole number");
      }
      return number.longValue();
    }

    long amount(String name, long absent) throws BadProblemException {
      Optional<Value> member = optional(name);
      long amount = member.isPresent() ? member.get().whole() : absent;
      if (amount < 0) {
        throw member.orElseThrow().mustBe("0 or more");
      }
      return amount;
    }

    int index(int count, String owner, String noun) throws BadProblemException {
      long index = whole();
      if (index < 0 || index >= count) {
        throw fault(
            "is %d, but %s has %d %s%s, counted from 0"
                .formatted(index, owner, count, noun, count == 1 ? "" : "s"));
      }
      return (int) index;
    }
  }
}
