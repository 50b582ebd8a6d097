package org.railsched.engine.survey;

import com.google.gson.ExclusionStrategy;
import com.google.gson.FieldAttributes;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonDeserializationContext;
import com.google.gson.JsonDeserializer;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.TypeAdapter;
import com.google.gson.TypeAdapterFactory;
import com.google.gson.reflect.TypeToken;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.railsched.model.Constraint;
import org.railsched.model.Slack;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Operations;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.StepGraph;

/**
 * Operations, errands and ledgers as JSON. Equal values have equal texts, and numbers stay exact.
 */
final class SurveyJson {

  private SurveyJson() {}

  static String write(Object value) {
    return builder().create().toJson(value);
  }

  /** Without the wording and the places of constraints, on which no answer depends. */
  static void writeEssence(Operations operations, Appendable out) {
    ExclusionStrategy wording =
        new ExclusionStrategy() {
          @Override
          public boolean shouldSkipField(FieldAttributes field) {
            return field.getDeclaringClass() == Constraint.class
                && List.of("label", "text", "source").contains(field.getName());
          }

          @Override
          public boolean shouldSkipClass(Class<?> type) {
            return false;
          }
        };
    builder().setExclusionStrategies(wording).create().toJson(operations, out);
  }

  static <T> T read(String text, Class<T> type) {
    return builder().create().fromJson(text, type);
  }

  static <T> T read(JsonElement json, Class<T> type) {
    return builder().create().fromJson(json, type);
  }

  /** For one text only, since it numbers the step graphs that it meets. */
  private static GsonBuilder builder() {
    return new GsonBuilder()
        .disableHtmlEscaping()
        .registerTypeAdapter(Rational.class, new Exact())
        .registerTypeAdapter(LinearExpression.class, new Terms())
        .registerTypeAdapter(Slack.class, new Slacks())
        .registerTypeAdapterFactory(new Graphs())
        .registerTypeAdapterFactory(new Containers());
  }

  private static final class Exact extends TypeAdapter<Rational> {
    @Override
    public void write(JsonWriter out, Rational value) throws IOException {
      out.value(value.toString());
    }

    @Override
    public Rational read(JsonReader in) throws IOException {
      return Rational.parse(in.nextString());
    }
  }

  /** The constant, and then each name and its factor. */
  private static final class Terms extends TypeAdapter<LinearExpression> {
    @Override
    public void write(JsonWriter out, LinearExpression value) throws IOException {
      out.beginArray().value(value.constant().toString());
      for (Map.Entry<String, Rational> term : value.terms().entrySet()) {
        out.value(term.getKey()).value(term.getValue().toString());
      }
      out.endArray();
    }

    @Override
    public LinearExpression read(JsonReader in) throws IOException {
      in.beginArray();
      Rational constant = Rational.parse(in.nextString());
      Map<String, Rational> terms = new HashMap<>();
      while (in.hasNext()) {
        terms.put(in.nextString(), Rational.parse(in.nextString()));
      }
      in.endArray();
      return LinearExpression.of(terms, constant);
    }
  }

  /** The kinds of slack are told apart by their fields. */
  private static final class Slacks implements JsonDeserializer<Slack> {
    @Override
    public Slack deserialize(JsonElement json, Type type, JsonDeserializationContext context) {
      JsonObject fields = json.getAsJsonObject();
      return fields.isEmpty()
          ? Slack.UNLIMITED
          : context.deserialize(
              json, fields.has("extra") ? Slack.Fixed.class : Slack.Proportional.class);
    }
  }

  /** Many trains have the same graph, so one that comes again is only a number. */
  private static final class Graphs implements TypeAdapterFactory {
    private final Map<StepGraph, Integer> written = new HashMap<>();
    private final List<StepGraph> read = new ArrayList<>();

    @Override
    @SuppressWarnings("unchecked") // The type is tested first.
    public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
      return type.getRawType() == StepGraph.class
          ? (TypeAdapter<T>) adapter(gson.getAdapter(Step[].class))
          : null;
    }

    private TypeAdapter<StepGraph> adapter(TypeAdapter<Step[]> steps) {
      return new TypeAdapter<>() {
        @Override
        public void write(JsonWriter out, StepGraph graph) throws IOException {
          Integer number = written.putIfAbsent(graph, written.size());
          if (number == null) {
            steps.write(out, graph.steps().toArray(Step[]::new));
          } else {
            out.value(number);
          }
        }

        @Override
        public StepGraph read(JsonReader in) throws IOException {
          if (in.peek() == JsonToken.NUMBER) {
            return read.get(in.nextInt());
          }
          read.add(new StepGraph(List.of(steps.read(in))));
          return read.get(read.size() - 1);
        }
      };
    }
  }

  /** An optional is a list of none or one. Maps and sets are sorted; Java's order can vary. */
  private static final class Containers implements TypeAdapterFactory {
    @Override
    @SuppressWarnings("unchecked") // The type is tested first.
    public <T> TypeAdapter<T> create(Gson gson, TypeToken<T> type) {
      Class<? super T> raw = type.getRawType();
      if (raw == Optional.class) {
        Type held = ((ParameterizedType) type.getType()).getActualTypeArguments()[0];
        TypeAdapter<List<?>> list =
            (TypeAdapter<List<?>>) gson.getAdapter(TypeToken.getParameterized(List.class, held));
        return (TypeAdapter<T>)
            Containers.<Optional<?>, List<?>>through(
                list, some -> some.stream().toList(), all -> all.stream().findFirst());
      }
      if (Map.class.isAssignableFrom(raw)) {
        return through(
            gson.getDelegateAdapter(this, type),
            map -> (T) new TreeMap<>((Map<?, ?>) map),
            map -> map);
      }
      return Set.class.isAssignableFrom(raw)
          ? through(
              gson.getDelegateAdapter(this, type),
              set -> (T) new TreeSet<>((Set<?>) set),
              set -> set)
          : null;
    }

    private static <T, S> TypeAdapter<T> through(
        TypeAdapter<S> stored, Function<T, S> there, Function<S, T> back) {
      return new TypeAdapter<>() {
        @Override
        public void write(JsonWriter out, T value) throws IOException {
          stored.write(out, there.apply(value));
        }

        @Override
        public T read(JsonReader in) throws IOException {
          return back.apply(stored.read(in));
        }
      };
    }
  }
}
