package org.railsched.dsl.ide;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.railsched.report.schematic.SchematicPage;

/**
 * Measures how soon the packaged server's schematic follows an edit that changes it: on made-up
 * lines of 500 and 5,000 segments, and in each file given. See docs/developer/schematic-layout.md
 * for the command.
 */
final class SchematicBenchmark {
  private static final int WARM_UP = 20;
  private static final int EDITS = 20;
  private static final int SEGMENTS_OF_A_STATION = 5;

  /** For the benchmark of the page. */
  private static final Path PICTURES = Path.of("target", "pictures");

  private SchematicBenchmark() {}

  public static void main(String[] args) throws Exception {
    Files.writeString(Files.createDirectories(PICTURES).resolve("page.html"), SchematicPage.html());
    System.out.println(
        "| track | segments | edit, median | 90th percentile | CPU time | move of the cursor |");
    System.out.println("| --- | ---: | ---: | ---: | ---: | ---: |");
    for (int segments : List.of(500, 5000)) {
      measure("stations with loops", plain(segments / SEGMENTS_OF_A_STATION));
      measure("the same, as a `line`", line(segments / SEGMENTS_OF_A_STATION));
    }
    for (String name : args) {
      measure(Path.of(name).getFileName().toString(), Files.readString(Path.of(name)));
    }
  }

  private static String each(int count, IntFunction<String> text) {
    return IntStream.range(0, count).mapToObj(text).collect(Collectors.joining());
  }

  private static String plain(int stations) {
    String station =
        """
        segment a# duration 5 segment b# duration 1 segment c# duration 1 segment d# duration 1 segment e# duration 1
        node in# joins a# | b#, c#, d#, e#
        node out# joins b#, c#, d#, e# | a+
        place S# on b#, c#, d#, e#
        """;
    return "network n {\nboundary A joins a0\nsegment a%d duration 5 boundary B joins a%d\n"
            .formatted(stations, stations)
        + each(stations, i -> station.replace("#", "" + i).replace("+", "" + (i + 1)))
        + "}\ntrain t { connection A -> B }\n";
  }

  private static String line(int stations) {
    return "line l speed 100km/h {\n"
        + each(stations, i -> "station S" + i + " at " + 5 * i + "km tracks 4\n")
        + "}\ntrain t { connection S0 -> S"
        + (stations - 1)
        + " }\n";
  }

  /** Each edit renames a boundary and leaves the model valid, so that every rule runs. */
  private static void measure(String title, String text) throws Exception {
    Path jars =
        Path.of(RailServer.class.getProtectionDomain().getCodeSource().getLocation().toURI())
            .getParent();
    try (ServerUnderTest server = new ServerUnderTest(jars, "{capabilities: {}}")) {
      String stub =
          "network stub { segment stub duration 0 boundary edit0 joins stub boundary stubEnd joins stub }\n";
      Buffer buffer = new Buffer(server, "untitled:model", stub + text);
      List<Double> edits = new ArrayList<>();
      List<Double> moves = new ArrayList<>();
      Duration processor = Duration.ZERO;
      String svg = "";
      for (int edit = 1; edit <= WARM_UP + EDITS; edit++) {
        if (edit == WARM_UP + 1) {
          edits.clear();
          moves.clear();
          processor = server.processorTime();
        }
        long start = System.nanoTime();
        JsonObject answer = ask(server, buffer.replace("edit" + (edit - 1), "§edit" + edit), "");
        edits.add((System.nanoTime() - start) / 1e6);
        svg = answer.get("svg").getAsString();
        if (!svg.contains("node:edit" + edit)
            || buffer.diagnostics().stream()
                .anyMatch(mark -> mark.getSeverity() == DiagnosticSeverity.Error)) {
          throw new IOException(title + " is not valid, or was not drawn: " + buffer.marks());
        }
        start = System.nanoTime();
        ask(server, buffer, answer.get("stamp").getAsString());
        moves.add((System.nanoTime() - start) / 1e6);
      }
      long segments = Pattern.compile("data-part=\"segment:").matcher(svg).results().count();
      Files.writeString(PICTURES.resolve(title.replaceAll("\\W+", "-") + segments + ".svg"), svg);
      Collections.sort(edits);
      Collections.sort(moves);
      System.out.printf(
          Locale.ROOT,
          "| %s | %,d | %.0f ms | %.0f ms | %d ms | %.0f ms |%n",
          title,
          segments,
          edits.get(EDITS / 2),
          edits.get(EDITS * 9 / 10),
          server.processorTime().minus(processor).toMillis() / EDITS,
          moves.get(EDITS / 2));
    }
  }

  private static JsonObject ask(ServerUnderTest server, Buffer buffer, String stamp) {
    return ServerUnderTest.await(
        server.server.schematic(
            Map.of("uri", buffer.uri, "position", buffer.cursor(), "stamp", stamp)));
  }
}
