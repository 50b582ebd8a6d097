package org.railsched.cli.command;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.railsched.cli.runtime.Action;
import org.railsched.cli.runtime.ExitCode;
import org.railsched.cli.runtime.Failure;
import org.railsched.cli.runtime.Invocation;
import org.railsched.cli.runtime.Messages;
import org.railsched.formats.importing.ImportResult;
import org.railsched.formats.importing.input.FileSample;
import org.railsched.model.io.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "import",
    description = "Converts OpenStreetMap, railML or GTFS to a network or to trains.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  railsched import examples/millbrook.railml",
      "  railsched import examples/birch.osm --between Ash Cedar",
      "  railsched import station.xml --output station.rail",
      "  railsched import examples/coast-feed --date 2026-03-04 --output coast.rail"
    })
final class ImportCommand implements Action {
  @Parameters(
      paramLabel = "FILE",
      description = "Its content tells the format. Warnings say what is left out or assumed.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE.rail",
      description = "The file to write or replace. Without it, the network is printed.")
  private Path output;

  @Spec private CommandSpec command;

  @Mixin private OsmImport osm;
  @Mixin private TimetableImport timetable;
  @Mixin private RailmlImport railml;

  /** The first that recognises a file gets it. */
  private List<ImportFormat> formats() {
    return List.of(osm, timetable, railml);
  }

  @Override
  public int run(Invocation invocation) throws Failure {
    FileSample sample = FileSample.of(file);
    ImportFormat format =
        formats().stream().filter(one -> one.recognises(sample)).findFirst().orElseThrow();
    if (Files.isReadable(file)) {
      refuseOptionsOfOthers(format);
    }
    ImportResult result = format.convert(file, Optional.ofNullable(output));
    String network =
        result.text().orElseThrow(() -> new Failure(ExitCode.BAD_INPUT, result.diagnostics()));
    invocation.endIfStopped();
    if (output == null) {
      invocation.tell(result.diagnostics());
      invocation.streams().print(network);
    } else {
      write(network);
      invocation.tell(result.diagnostics());
      invocation.streams().print(Messages.line("Wrote " + output + ": " + result.summary()));
    }
    return ExitCode.YES;
  }

  private void refuseOptionsOfOthers(ImportFormat format) throws Failure {
    for (CommandSpec mixin : command.mixins().values()) {
      for (OptionSpec option : mixin.options()) {
        if (mixin.userObject() instanceof ImportFormat other
            && !other.equals(format)
            && command.commandLine().getParseResult().hasMatchedOption(option)) {
          throw Failure.usage(
              "%s is for %s, but %s is read as %s."
                  .formatted(option.longestName(), other.title(), file, format.title()));
        }
      }
    }
  }

  private void write(String network) throws Failure {
    try {
      if (Files.exists(output) && Files.isSameFile(file, output)) {
        throw Failure.cannotWrite(output, "it is the file that is being imported");
      }
      AtomicFiles.write(output, network);
    } catch (IOException problem) {
      throw Failure.cannotWrite(output, problem);
    }
  }
}
