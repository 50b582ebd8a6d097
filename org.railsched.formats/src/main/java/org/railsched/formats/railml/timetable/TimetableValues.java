package org.railsched.formats.railml.timetable;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Pattern;
import org.railsched.formats.importing.ImportRefusal;
import org.railsched.formats.importing.NamePool;
import org.railsched.formats.importing.timetable.trip.TimetableClock;
import org.railsched.formats.railml.xml.Element;

/** The forms of a timetable's attributes. Each is empty where the attribute is missing. */
final class TimetableValues {
  private static final int MOST_DAYS = 30;
  private static final Pattern ZONE = Pattern.compile("(Z|[+-]\\d\\d:\\d\\d)$");

  private TimetableValues() {}

  /** The attribute "arrival" or "departure" with its day, as the clock at the station shows it. */
  static OptionalLong time(Element times, String event) {
    String text = times.text(event);
    if (text.isEmpty()) {
      return OptionalLong.empty();
    }
    long time =
        TimetableClock.parse(ZONE.matcher(text).replaceFirst(""))
            .orElseThrow(() -> refusal(times, event, "a time like 08:05:00"));
    return OptionalLong.of(time + days(times, event + "Day") * TimetableClock.DAY);
  }

  /** 0 where the attribute is missing. */
  static long days(Element element, String attribute) {
    BigDecimal days = element.number(attribute).orElse(BigDecimal.ZERO).stripTrailingZeros();
    if (days.scale() > 0 || Math.abs(days.longValue()) > MOST_DAYS) {
      throw refusal(element, attribute, "a whole number of days up to " + MOST_DAYS);
    }
    return days.longValue();
  }

  static OptionalLong duration(Element element, String attribute) {
    String text = element.text(attribute);
    if (text.isEmpty()) {
      return OptionalLong.empty();
    }
    ImportRefusal malformed = refusal(element, attribute, "a duration like PT90S");
    try {
      Duration span = Duration.parse(text.replaceFirst("^P(0+Y)?(0+M)?", "P"));
      if (span.isNegative() || span.toDays() > MOST_DAYS) {
        throw malformed;
      }
      return OptionalLong.of(span.toMillis());
    } catch (DateTimeParseException unreadable) {
      throw malformed;
    }
  }

  static Optional<LocalDate> date(Element element, String attribute) {
    try {
      return Optional.of(element.text(attribute))
          .filter(text -> !text.isEmpty())
          .map(text -> LocalDate.parse(text, DateTimeFormatter.ISO_DATE));
    } catch (DateTimeParseException malformed) {
      throw refusal(element, attribute, "a date like 2026-01-31");
    }
  }

  static Optional<BigDecimal> positive(Element element, String attribute) {
    return element
        .number(attribute)
        .filter(value -> value.signum() > 0)
        .map(BigDecimal::stripTrailingZeros);
  }

  /** In the order of an attribute, if all have it; otherwise as they stand. */
  static List<Element> ordered(List<Element> elements, String attribute) {
    if (!elements.stream().allMatch(element -> element.number(attribute).isPresent())) {
      return elements;
    }
    return elements.stream()
        .sorted(Comparator.comparing(element -> element.number(attribute).orElseThrow()))
        .toList();
  }

  static ImportRefusal refusal(Element element, String attribute, String expected) {
    return new ImportRefusal(
        "bad-value",
        element,
        "has %s=\"%s\", which is not %s"
            .formatted(attribute, NamePool.shorten(element.text(attribute)), expected));
  }
}
