package org.railsched.formats.railml.xml;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.NamePool;
import org.railsched.formats.importing.Origin;

/** An element of the railML file. An attribute that is missing reads as empty text. */
public final class Element implements Origin {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?(\\d{1,12}(\\.\\d{0,40})?|\\.\\d{1,40})([eE][+-]?0?\\d{1,2})?");
  private static final BigDecimal LARGEST = BigDecimal.TEN.pow(12);

  private final String tag;
  private final int line;
  private final Map<String, String> attributes;
  private final List<Element> children;

  public Element(String tag, int line, Map<String, String> attributes, List<Element> children) {
    this.tag = tag;
    this.line = line;
    this.attributes = Map.copyOf(attributes);
    this.children = List.copyOf(children);
  }

  /** Elements by id; a repeated id is refused, since a reference to it could mean either. */
  public static Map<String, Element> byId(List<Element> elements) {
    Map<String, Element> index = new LinkedHashMap<>();
    for (Element element : elements) {
      Element earlier = element.id().isEmpty() ? null : index.put(element.id(), element);
      if (earlier != null) {
        throw new ImportRefusal(
            "duplicate-id", element, "has the same id as the one on line " + earlier.line);
      }
    }
    return index;
  }

  @Override
  public String tag() {
    return tag;
  }

  @Override
  public int line() {
    return line;
  }

  public String id() {
    return text("id");
  }

  public String text(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  public boolean is(String attribute, String... values) {
    return List.of(values).contains(text(attribute));
  }

  public boolean isTrue(String attribute) {
    return is(attribute, "true", "1");
  }

  public boolean isFalse(String attribute) {
    return is(attribute, "false", "0");
  }

  /** To nine decimals, which drops the noise of a program that exports floating point. */
  public Optional<BigDecimal> number(String attribute) {
    String value = text(attribute);
    if (value.isEmpty()) {
      return Optional.empty();
    }
    if (!NUMBER.matcher(value).matches() || new BigDecimal(value).abs().compareTo(LARGEST) > 0) {
      throw new ImportRefusal(
          "number",
          this,
          "has %s=\"%s\", which is not a number like 1234.5"
              .formatted(attribute, NamePool.shorten(value)));
    }
    return Optional.of(new BigDecimal(value).setScale(9, RoundingMode.HALF_EVEN));
  }

  /** The descendants along a path of tags; {@code *} is any tag. */
  public List<Element> all(String... path) {
    List<Element> found = List.of(this);
    for (String step : path) {
      List<Element> next = new ArrayList<>();
      for (Element parent : found) {
        for (Element child : parent.children) {
          if (step.equals("*") || step.equals(child.tag)) {
            next.add(child);
          }
        }
      }
      found = next;
    }
    return found;
  }

  public Optional<Element> first(String... path) {
    return all(path).stream().findFirst();
  }

  /** Its name, or else its code. */
  @Override
  public String givenName() {
    // The code of an open end is a key into some other file.
    String code = tag.equals("openEnd") ? "" : text("code");
    return Stream.concat(
            Stream.of(text("name"), code), all("name").stream().map(name -> name.text("name")))
        .map(NamePool::clean)
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("");
  }

  @Override
  public String key() {
    String id = NamePool.clean(id());
    return id.isEmpty() ? tag + "_" + line : id;
  }

  @Override
  public String toString() {
    String known = NamePool.shorten(id().isEmpty() ? givenName() : NamePool.clean(id()));
    return known.isEmpty() ? "<" + tag + ">" : tag + " \"" + known + "\"";
  }
}
