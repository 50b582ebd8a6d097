package org.railsched.report.html;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;

/** The page's own script under Node, asked for the timetables at some points of the plot. */
final class PageTiming implements AutoCloseable {
  /** What is shown is null if the page has no timetable. */
  record Answer(boolean inside, Shown shown) {}

  record Shown(boolean meetsWishes, List<Timing> timings, List<Run> runs) {}

  /** The exact values of the time variables of one of the page's plans. */
  record Timing(int plan, List<String> variables) {}

  /**
   * It has an arrival and a departure for each point; a hold is a resource, and the ends of the
   * holding and the blocking time.
   */
  record Run(String name, List<Integer> points, List<Double> times, List<List<Double>> holds) {}

  private final Process node;
  private final Writer questions;
  private final BufferedReader answers;

  private PageTiming(Process node) {
    this.node = node;
    questions = node.outputWriter(StandardCharsets.UTF_8);
    answers = node.inputReader(StandardCharsets.UTF_8);
  }

  /** Empty if Node is not on the PATH. */
  static Optional<PageTiming> start() {
    try {
      return Optional.of(
          new PageTiming(
              new ProcessBuilder("node", "src/test/browser/time-points.js")
                  .redirectError(ProcessBuilder.Redirect.INHERIT)
                  .start()));
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  List<Answer> at(String html, List<List<String>> points) throws IOException {
    String opening = "id=\"data\">";
    int from = html.indexOf(opening) + opening.length();
    String data = html.substring(from, html.indexOf("</script>", from));
    questions.write("{\"report\":" + data + ",\"points\":" + new Gson().toJson(points) + "}\n");
    questions.flush();
    String line = answers.readLine();
    if (line == null) {
      throw new IOException("the page's script has failed");
    }
    return List.of(new Gson().fromJson(line, Answer[].class));
  }

  @Override
  public void close() {
    node.destroy();
  }
}
