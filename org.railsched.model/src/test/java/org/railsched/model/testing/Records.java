package org.railsched.model.testing;

import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.railsched.model.Network;

/** Reads and changes records by the names of their components, however many they have. */
public final class Records {
  private Records() {}

  public static Object get(Record record, RecordComponent component) {
    try {
      return component.getAccessor().invoke(record);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(component.getName(), e);
    }
  }

  /** A copy with one component replaced. */
  @SuppressWarnings("unchecked")
  public static <R extends Record> R with(R record, String name, Object value) {
    List<RecordComponent> components = List.of(record.getClass().getRecordComponents());
    Object[] values = components.stream().map(component -> get(record, component)).toArray();
    values[components.stream().map(RecordComponent::getName).toList().indexOf(name)] = value;
    return (R) construct(record, values);
  }

  /**
   * A copy in which every value of a type is changed, however deep in records, lists, sets, maps
   * and networks it lies. What lies inside such a value is changed first.
   */
  @SuppressWarnings("unchecked")
  public static <R extends Record, T> R withEach(R record, Class<T> type, UnaryOperator<T> change) {
    return (R)
        deeply(record, value -> type.isInstance(value) ? change.apply(type.cast(value)) : value);
  }

  @SuppressWarnings("unchecked")
  private static <T> T deeply(T value, UnaryOperator<Object> change) {
    Object copy = value;
    if (value instanceof Record record) {
      copy =
          construct(
              record,
              Stream.of(record.getClass().getRecordComponents())
                  .map(component -> deeply(get(record, component), change))
                  .toArray());
    } else if (value instanceof List<?> list) {
      copy = list.stream().map(each -> deeply(each, change)).toList();
    } else if (value instanceof Set<?> set) {
      copy = new LinkedHashSet<>(deeply(List.copyOf(set), change));
    } else if (value instanceof Optional<?> optional) {
      copy = optional.map(each -> deeply(each, change));
    } else if (value instanceof Map<?, ?> map) {
      Map<Object, Object> entries = new LinkedHashMap<>();
      map.forEach((key, each) -> entries.put(deeply(key, change), deeply(each, change)));
      copy = entries;
    } else if (value instanceof Network track) {
      copy =
          new Network(
              deeply(track.segments(), change),
              deeply(track.nodes(), change),
              deeply(track.crossings(), change),
              deeply(track.places(), change),
              deeply(track.blocks(), change),
              track.detour());
    }
    return (T) change.apply(copy);
  }

  private static Record construct(Record like, Object[] values) {
    Class<?>[] types =
        Stream.of(like.getClass().getRecordComponents())
            .map(RecordComponent::getType)
            .toArray(Class<?>[]::new);
    try {
      return like.getClass().getDeclaredConstructor(types).newInstance(values);
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException(Arrays.toString(values), e);
    }
  }
}
