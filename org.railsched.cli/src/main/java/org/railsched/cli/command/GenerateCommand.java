package org.railsched.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.railsched.api.Automata;
import org.railsched.api.InvalidInputException;
import org.railsched.api.Model;
import org.railsched.cli.runtime.Action;
import org.railsched.cli.runtime.ExitCode;
import org.railsched.cli.runtime.Failure;
import org.railsched.cli.runtime.Invocation;
import org.railsched.cli.runtime.Messages;
import org.railsched.model.Diagnostic;
import org.railsched.model.Source;
import org.railsched.model.check.CheckerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "generate",
    description = "Writes NAME.imi and NAME.imiprop for IMITATOR.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  railsched generate line.rail --output out",
      "  imitator out/line.imi out/line.imiprop"
    })
final class GenerateCommand implements Action {
  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "The models. If any has an error, nothing is written.")
  private List<Path> files = List.of();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder to write to. It is made if need be.")
  private Path output;

  @Option(names = "--force", description = "Also overwrites files that Railsched did not write.")
  private boolean force;

  @Mixin private final FormatOption format = new FormatOption();

  private record Input(Path file, Model model) {
    String name() {
      return file.getFileName().toString().replaceFirst("(?i)(?<=.)\\.rail$", "");
    }
  }

  @Override
  public int run(Invocation invocation) throws Failure, InvalidInputException {
    Set<Diagnostic> diagnostics = new LinkedHashSet<>();
    List<Input> inputs = new ArrayList<>();
    for (Path file : files) {
      invocation.endIfStopped();
      try {
        Model model = Model.load(file);
        diagnostics.addAll(model.warnings());
        inputs.add(new Input(file, model));
      } catch (InvalidInputException invalid) {
        diagnostics.addAll(invalid.diagnostics());
      }
    }
    List<Input> distinct = distinct(withTrains(inputs, diagnostics), diagnostics);
    if (!force) {
      refuseHandWritten(distinct, diagnostics);
    }
    if (diagnostics.stream().anyMatch(Diagnostic::isError)) {
      throw new Failure(ExitCode.BAD_INPUT, List.copyOf(diagnostics));
    }
    List<Path> written = new ArrayList<>();
    for (Input input : distinct) {
      invocation.endIfStopped();
      try {
        written.addAll(Automata.of(input.model).write(output, input.name()));
      } catch (IOException problem) {
        throw Failure.cannotWrite(output.resolve(input.name() + ".imi"), problem);
      } catch (CheckerException large) {
        throw new Failure(
            ExitCode.FAILED, "backend-failed", input.file + ": " + large.getMessage());
      }
    }
    if (format.isJson()) {
      invocation.streams().printResult(Messages.json(diagnostics, written));
    } else {
      invocation.tell(diagnostics);
      written.forEach(file -> invocation.streams().print(Messages.line("Wrote " + file)));
    }
    return ExitCode.YES;
  }

  private void refuseHandWritten(List<Input> inputs, Set<Diagnostic> diagnostics) throws Failure {
    for (Input input : inputs) {
      try {
        for (Path file : Automata.handWritten(output, input.name())) {
          diagnostics.addAll(
              Failure.cannotWrite(
                      file,
                      "its text is not Railsched's. Move it away, or give --force to overwrite it")
                  .diagnostics());
        }
      } catch (IOException problem) {
        throw Failure.cannotRead(output.resolve(input.name() + ".*"), problem);
      }
    }
  }

  /** A pattern such as *.rail also takes in the networks that the models import. */
  private List<Input> withTrains(List<Input> inputs, Set<Diagnostic> diagnostics) {
    List<Input> kept = inputs.stream().filter(one -> !one.model.trains().isEmpty()).toList();
    boolean nothingToDo = kept.isEmpty() && inputs.size() == files.size();
    for (Input input : inputs) {
      if (input.model.trains().isEmpty()) {
        diagnostics.add(
            new Diagnostic(
                nothingToDo ? Diagnostic.Severity.ERROR : Diagnostic.Severity.WARNING,
                "no-trains",
                "The model has no trains, so nothing is generated for it.",
                new Source(input.file.toString(), 1, 1),
                0,
                ""));
      }
    }
    return kept;
  }

  private static List<Input> distinct(List<Input> inputs, Set<Diagnostic> diagnostics)
      throws Failure {
    Map<String, Input> byName = new LinkedHashMap<>();
    for (Input input : inputs) {
      // Windows and macOS do not tell Line.imi from line.imi.
      String key = Normalizer.normalize(input.name(), Normalizer.Form.NFC).toLowerCase(Locale.ROOT);
      Input earlier = byName.putIfAbsent(key, input);
      try {
        if (earlier != null && !Files.isSameFile(earlier.file, input.file)) {
          diagnostics.add(
              Failure.error(
                  "same-name",
                  "%s and %s would both be written to %s.imi. Rename one, or generate them into different folders."
                      .formatted(earlier.file, input.file, input.name())));
        }
      } catch (IOException problem) {
        throw Failure.cannotRead(input.file, problem);
      }
    }
    return List.copyOf(byName.values());
  }
}
