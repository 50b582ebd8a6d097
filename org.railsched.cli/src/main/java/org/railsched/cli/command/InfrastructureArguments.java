package org.railsched.cli.command;

import java.nio.file.Path;
import java.util.Optional;
import org.railsched.api.FileImport;
import org.railsched.api.InfrastructureImport;
import picocli.CommandLine.Command;

/** railML infrastructure has no options. It takes whatever no other kind does. */
@Command
final class InfrastructureArguments implements ImportArguments {
  @Override
  public String title() {
    return "railML infrastructure";
  }

  @Override
  public boolean takes(FileImport detected) {
    return true;
  }

  @Override
  public FileImport importOf(Path file, Optional<Path> output) {
    return InfrastructureImport.of(file);
  }
}
