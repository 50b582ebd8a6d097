package org.railsched.dsl.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Data;
import net.jqwik.api.ForAll;
import net.jqwik.api.FromData;
import net.jqwik.api.Property;
import net.jqwik.api.Tuple;
import org.railsched.dsl.LoadResult;
import org.railsched.dsl.RailFormatter;
import org.railsched.dsl.RailLoader;
import org.railsched.dsl.syntax.RailScanner;
import org.railsched.dsl.syntax.SyntaxCheck;
import org.railsched.dsl.syntax.TextParser;
import org.railsched.dsl.syntax.Token;
import org.railsched.model.Diagnostic;
import org.railsched.model.testing.RailText;
import org.railsched.model.testing.RandomRailways;
import org.railsched.model.testing.Seeds;

/** Seeded properties over random railways and the example files. */
class LanguagePropertiesTest {
  private static final List<Path> FILES =
      Models.cases(
          Models.OPERATION,
          "meaning",
          "invalid",
          "generated",
          "clockface",
          "workings",
          "choices",
          "physics");
  private static final List<String> GAPS =
      List.of(
          " ",
          " ",
          " ",
          "\t ",
          "\n",
          "\r\n",
          "\n\n\n",
          "\u00A0",
          " // note \n",
          " /* a */ ",
          "\n/* a\r\n b */",
          "\n// line\n\n");
  private static final List<String> STRAYS =
      List.of(
          "{",
          "}",
          "(",
          ")",
          "[",
          "]",
          ",",
          "|",
          "->",
          "<->",
          "-",
          "*",
          "/",
          ":",
          "=",
          "<",
          "\"",
          "“",
          "/*",
          "//",
          "%",
          ".",
          "\n",
          "0",
          "1,5",
          "1.5min",
          "2km",
          "80km/h",
          "5%",
          "08:15",
          "99999999999",
          "𠮷",
          "\uD800",
          "\u0000",
          "and",
          "in",
          "length",
          "speed",
          "slack",
          "wait",
          "unlimited",
          "transfer",
          "import",
          "Train",
          "boundary",
          "node",
          "constant");

  @Data
  Iterable<Tuple.Tuple1<Long>> seeds() {
    return Seeds.first(130);
  }

  private static <T> T any(Random random, List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static String model(long seed) {
    return seed % 2 == 0
        ? RailText.of(seed % 4 == 0 ? RandomRailways.operated(seed) : RandomRailways.of(seed))
        : Models.read(FILES.get((int) (seed / 2 % FILES.size())));
  }

  private static List<String> words(String text) {
    return RailScanner.scan(text).stream()
        .filter(token -> token.kind() != Token.Kind.SPACE)
        .map(token -> token.text().replace("\r", "").strip())
        .toList();
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void formattingKeepsTheMeaningAndIsIdempotent(@ForAll long seed) {
    Random random = new Random(seed * 7919);
    String original = model(seed);
    int calm = any(random, List.of(1, 4, 40));
    StringBuilder untidy = new StringBuilder();
    for (Token token : RailScanner.scan(original)) {
      untidy.append(token.text());
      if (token.kind() != Token.Kind.LINE_COMMENT && random.nextInt(calm) == 0) {
        untidy.append(any(random, GAPS));
      }
    }

    String formatted = RailFormatter.format(Models.FILE, untidy.toString()).text().orElseThrow();

    assertThat(words(formatted)).isEqualTo(words(untidy.toString()));
    assertThat(RailFormatter.format(Models.FILE, formatted).text()).contains(formatted);
    assertThat(Models.load(formatted).railway().map(Models::meaning))
        .isEqualTo(Models.load(original).railway().map(Models::meaning));
  }

  @Property(tries = Seeds.ALL)
  @FromData("seeds")
  void mutatedFilesNeverCrash(@ForAll long seed) {
    Random random = new Random(seed * 7919);
    List<Token> original = RailScanner.scan(model(seed));
    for (int round = 0; round < 8; round++) {
      String text = mutate(original, random);

      LoadResult result = new RailLoader().load(Models.FILE, text);

      assertThat(result.railway().isEmpty())
          .as(text)
          .isEqualTo(result.diagnostics().stream().anyMatch(Diagnostic::isError));
      assertThat(result.diagnostics())
          .as(text)
          .noneMatch(
              found ->
                  found
                      .message()
                      .matches(".*(RULE_|EOF|null|Exception|\\b(ID|QUANTITY|DECIMAL)\\b).*"));
      assertThat(SyntaxCheck.ofFile(text).isEmpty())
          .as(text)
          .isEqualTo(!TextParser.parse(text).hasSyntaxErrors());
    }
  }

  /** A change of like for like keeps the syntax, and so reaches the validator. */
  private static String mutate(List<Token> original, Random random) {
    List<String> parts = new ArrayList<>(original.stream().map(Token::text).toList());
    for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
      int at = random.nextInt(parts.size());
      Token.Kind kind = original.get(at).kind();
      parts.set(
          at,
          switch (random.nextInt(8)) {
            case 0 -> "";
            case 1 -> any(random, STRAYS);
            case 2 -> " " + any(random, STRAYS) + " " + parts.get(at);
            case 3 -> any(random, original).text();
            default ->
                any(random, original.stream().filter(other -> other.kind() == kind).toList())
                    .text();
          });
    }
    String text = String.join("", parts);
    return random.nextInt(20) == 0 ? text.substring(0, random.nextInt(text.length())) : text;
  }
}
