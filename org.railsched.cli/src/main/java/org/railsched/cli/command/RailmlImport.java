package org.railsched.cli.command;

import java.nio.file.Path;
import java.util.Optional;
import org.railsched.formats.importing.ImportResult;
import org.railsched.formats.importing.input.FileSample;
import org.railsched.formats.railml.RailmlImporter;
import org.railsched.model.Diagnostic;
import picocli.CommandLine.Command;

/**
 * Imports railML infrastructure. It takes whatever no other format does, and says what is wrong.
 */
@Command
final class RailmlImport implements ImportFormat {
  @Override
  public String title() {
    return "railML infrastructure";
  }

  @Override
  public boolean recognises(FileSample sample) {
    return true;
  }

  @Override
  public ImportResult convert(Path file, Optional<Path> output) {
    ImportResult result = RailmlImporter.convert(file);
    return new ImportResult(
        result.text(),
        result.summary(),
        result.diagnostics().stream().map(RailmlImport::withFormats).toList());
  }

  /** A file that does not even begin as XML was hardly meant to be railML. */
  private static Diagnostic withFormats(Diagnostic told) {
    if (!told.code().equals("railml-not-xml") || told.source().line() > 0) {
      return told;
    }
    return new Diagnostic(
        told.severity(),
        told.code(),
        told.message()
            + ". Import reads railML, GTFS, and OpenStreetMap as XML, PBF or Overpass JSON",
        told.source(),
        told.length(),
        told.sourceLine());
  }
}
