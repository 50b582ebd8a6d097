package org.railsched.formats.importing;

import java.text.Normalizer;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;

/** Hands out the file's own names, made distinct, within one kind of thing. */
public final class NamePool {
  private static final int LONGEST = 80;
  private static final Pattern BLANKS = Pattern.compile("[\\p{Z}\\p{Cc}]+");
  private static final Pattern INVISIBLE = Pattern.compile("[\\p{Cf}&&[^\\u200C\\u200D]]");

  private final Set<String> taken = new HashSet<>();
  private final Map<String, Integer> repeats = new HashMap<>();

  /** Text on one line, as it looks, which is safe in a comment or a message. */
  public static String clean(String text) {
    String visible = INVISIBLE.matcher(text).replaceAll("");
    return Normalizer.normalize(
        BLANKS.matcher(visible).replaceAll(" ").strip(), Normalizer.Form.NFC);
  }

  public static String shorten(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST)).strip();
  }

  /** A quoted name ends at the next quotation mark, so it cannot hold one. */
  public static String usable(String name) {
    return name.replaceAll("[\"\u201C\u201D\u201E]", "'");
  }

  /**
   * Gives each thing the first of its wishes that no other has too. None of several namesakes gets
   * the bare name, so that it never stands for the wrong one.
   */
  public <T> Map<T, String> assign(Collection<T> things, Function<T, List<String>> wishes) {
    Map<T, List<String>> wished = new LinkedHashMap<>();
    Map<String, Integer> demand = new HashMap<>();
    for (T thing : things) {
      wished.put(thing, wishes.apply(thing).stream().map(NamePool::usable).toList());
      Set.copyOf(wished.get(thing)).forEach(name -> demand.merge(name, 1, Integer::sum));
    }
    Map<T, String> names = new HashMap<>();
    wished.forEach(
        (thing, list) ->
            list.stream()
                .filter(name -> demand.get(name) == 1 && !taken.contains(name))
                .findFirst()
                .ifPresent(name -> names.put(thing, name)));
    taken.addAll(names.values());
    Map<String, Integer> counts = new HashMap<>();
    wished.forEach(
        (thing, list) -> {
          String stem = list.get(list.size() - 1);
          while (!names.containsKey(thing)) {
            String name = stem + "_" + counts.merge(stem, 1, Integer::sum);
            if (taken.add(name)) {
              names.put(thing, name);
            }
          }
        });
    return names;
  }

  /** The name, with a number if it is taken. */
  public String unique(String wish) {
    String stem = usable(wish);
    String name = stem;
    while (!taken.add(name)) {
      name = stem + "_" + (1 + repeats.merge(stem, 1, Integer::sum));
    }
    return name;
  }

  /** The name with the first letter after it that is free. */
  public String lettered(String stem) {
    char letter = 'a';
    while (letter < 'z' && taken.contains(stem + " " + letter)) {
      letter++;
    }
    return unique(stem + " " + letter);
  }

  /** Keeps a name from being handed out. */
  public void reserve(String name) {
    taken.add(name);
  }

  /** The element's name, and then that with its id. */
  public static List<String> wishes(Origin element) {
    return wishes(element.name(), element);
  }

  public static List<String> wishes(String name, Origin element) {
    String key = shorten(element.key());
    return name.equals(element.key()) || !element.hasOwnName()
        ? List.of(shorten(name))
        : List.of(shorten(name), shorten(name) + " " + key);
  }
}
