package org.railsched.cli;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import org.railsched.cli.command.RailschedCommand;
import org.railsched.cli.runtime.Deadline;
import org.railsched.cli.runtime.Invocation;
import org.railsched.cli.runtime.Messages;
import org.railsched.cli.runtime.Streams;

/** How a command ended, and what it printed. */
record Run(int exitCode, String out, String err) {
  /** The checkout; tests run in their module's folder. */
  static final Path ROOT = Path.of("..").toAbsolutePath().normalize();

  /** Leaves out the one message that comes or not with the speed of the machine. */
  Run {
    out = out.replace(Messages.EARLY_VERDICT, "");
    err = err.replace(Messages.EARLY_VERDICT, "");
  }

  /** Runs a command line in this JVM. */
  static Run of(Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode =
        new Invocation(new Streams(out, err, 0), new Deadline(Duration.ofDays(1)))
            .run(
                RailschedCommand::parse,
                Arrays.stream(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(
        exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  static Path example(String name) {
    return ROOT.resolve("examples").resolve(name + ".rail");
  }

  JsonObject json() {
    return JsonParser.parseString(out).getAsJsonObject();
  }

  /** One field of each object in a list of the JSON output. */
  List<String> each(String list, String field) {
    return json().getAsJsonArray(list).asList().stream()
        .map(item -> item.getAsJsonObject().get(field).getAsString())
        .toList();
  }

  List<String> codes() {
    return each("diagnostics", "code");
  }
}
