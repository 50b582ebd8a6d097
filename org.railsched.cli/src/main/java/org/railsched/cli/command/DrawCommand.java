package org.railsched.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.railsched.api.Drawing;
import org.railsched.api.InvalidInputException;
import org.railsched.cli.runtime.Action;
import org.railsched.cli.runtime.ExitCode;
import org.railsched.cli.runtime.Failure;
import org.railsched.cli.runtime.Invocation;
import org.railsched.cli.runtime.Messages;
import org.railsched.cli.runtime.OutputFiles;
import org.railsched.model.Diagnostic;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "draw",
    description = "Draws the track as an SVG schematic.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  railsched draw examples/valley-line.rail --output valley.svg",
      "  railsched draw examples/junction.rail --train red > junction.svg"
    })
final class DrawCommand implements Action {
  @Parameters(
      paramLabel = "FILE",
      description =
          "The model. It needs no trains. With errors it is drawn as far as it can be read.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.svg",
      description = "The file to write or replace. Without it, the picture is printed.")
  private Path output;

  @Option(names = "--train", paramLabel = "NAME", description = "Shows the routes of a train.")
  private String train;

  @Option(
      names = "--set",
      paramLabel = "NAME=VALUE",
      description = "Shows the variant with this choice, as in loop=1. May be repeated.")
  private List<String> settings = new ArrayList<>();

  @Override
  public int run(Invocation invocation) throws Failure, InvalidInputException {
    Drawing drawing = Drawing.of(file).with(settings);
    if (output != null) {
      checkOutput(drawing);
    }
    String svg = train == null ? drawing.toSvg() : drawing.toSvg(train);
    invocation.endIfStopped();
    List<Diagnostic> diagnostics = drawing.diagnostics();
    invocation.tell(diagnostics);
    if (drawing.isEmpty()) {
      throw new Failure(ExitCode.BAD_INPUT, "no-track", file + " has no track to draw.");
    }
    if (output == null) {
      invocation.streams().print(svg);
    } else {
      OutputFiles.write(output, svg);
      invocation.streams().print(Messages.line("Wrote " + output));
    }
    return diagnostics.stream().anyMatch(Diagnostic::isError) ? ExitCode.BAD_INPUT : ExitCode.YES;
  }

  private void checkOutput(Drawing drawing) throws Failure {
    OutputFiles.checkPlace(output);
    for (Path source : drawing.files()) {
      if (output.toString().toLowerCase(Locale.ROOT).endsWith(".rail")
          || OutputFiles.isSameFile(output, source)) {
        throw Failure.cannotWrite(
            output, "that is a model's name; give the picture one that ends in .svg");
      }
    }
  }
}
