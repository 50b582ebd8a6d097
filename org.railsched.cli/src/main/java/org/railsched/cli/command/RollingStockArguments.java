package org.railsched.cli.command;

import java.nio.file.Path;
import java.util.Optional;
import org.railsched.api.FileImport;
import org.railsched.api.RollingStockImport;
import picocli.CommandLine.Command;

/** Rolling stock has no options. */
@Command
final class RollingStockArguments implements ImportArguments {
  @Override
  public String title() {
    return "rolling stock";
  }

  @Override
  public boolean takes(FileImport detected) {
    return detected instanceof RollingStockImport;
  }

  @Override
  public FileImport importOf(Path file, Optional<Path> output) {
    return RollingStockImport.of(file);
  }
}
