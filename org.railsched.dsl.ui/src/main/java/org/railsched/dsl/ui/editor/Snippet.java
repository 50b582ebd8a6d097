package org.railsched.dsl.ui.editor;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;

/** An LSP snippet as plain text, with the places that Tab visits, in their order. */
record Snippet(String text, List<List<IRegion>> stops, int exit) {
  private static final Pattern MARKUP =
      Pattern.compile(
          "\\\\(?<escaped>[$}\\\\])"
              + "|\\$(?<bare>\\d+)"
              + "|\\$\\{(?<number>\\d+)(?::(?<preset>(?:\\\\.|[^}\\\\])*)|\\|(?<choice>[^,|]*)[^|]*\\|)?}");

  static Snippet plain(String text) {
    return new Snippet(text, List.of(), text.length());
  }

  static Snippet parse(String source) {
    StringBuilder text = new StringBuilder();
    Map<Integer, List<IRegion>> stops = new TreeMap<>();
    Map<Integer, String> presets = new HashMap<>();
    Matcher markup = MARKUP.matcher(source);
    while (markup.find()) {
      markup.appendReplacement(text, "");
      if (markup.group("escaped") != null) {
        text.append(markup.group("escaped"));
        continue;
      }
      int number =
          Integer.parseInt(
              Objects.requireNonNullElse(markup.group("bare"), markup.group("number")));
      String preset = presets.computeIfAbsent(number, key -> preset(markup));
      stops
          .computeIfAbsent(number, key -> new ArrayList<>())
          .add(new Region(text.length(), preset.length()));
      text.append(preset);
    }
    markup.appendTail(text);
    List<IRegion> last = stops.remove(0);
    return new Snippet(
        text.toString(),
        List.copyOf(stops.values()),
        last == null ? text.length() : last.get(0).getOffset());
  }

  private static String preset(Matcher markup) {
    String preset = markup.group("preset");
    return preset != null
        ? preset.replaceAll("\\\\([$}\\\\])", "$1")
        : Objects.requireNonNullElse(markup.group("choice"), "");
  }
}
