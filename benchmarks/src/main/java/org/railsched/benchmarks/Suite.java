package org.railsched.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.railsched.model.io.AtomicFiles;

/** Turns the command's arguments into files. */
final class Suite {
  /**
   * The paper's sizes, then growth with trains, then with parameters, then acceleration and forces.
   */
  static final List<String> STANDARD =
      List.of(
          """
          serial-2-1-nop serial-2-4-last serial-3-3-last serial-4-3-last
          serial-10-10-last serial-10-20-last serial-10-40-last serial-10-80-last serial-20-100-last
          serial-10-20-nop serial-8-20-free serial-6-12-mixed
          single-8-4-0 single-8-8-0 single-8-16-0 single-8-24-0
          double-6-4-0 double-6-8-0 double-6-16-0 double-6-24-0
          single-6-8-0 single-6-8-1 single-6-8-2 single-6-8-3
          double-4-8-0 double-4-8-1 double-4-8-2 double-4-8-3
          regional-10-4-instant regional-10-4-dynamic regional-10-4-speed regional-10-4-limit
          regional-10-4-forces regional-10-4-forcespeed hills-100-300-quickest hills-100-300-economy"""
              .split("\\s"));

  private Suite() {}

  /**
   * The files that are meant, in order.
   *
   * @param arguments files, folders, and names of generated models
   * @param only keeps the models whose name it finds
   * @param folder where generated models are written
   */
  static List<Path> files(List<String> arguments, Predicate<String> only, Path folder)
      throws IOException {
    List<Path> files = new ArrayList<>();
    for (String argument : arguments) {
      Path path = Path.of(argument);
      if (Files.isDirectory(path)) {
        try (Stream<Path> all = Files.walk(path.resolve("."))) {
          all.filter(file -> file.toString().endsWith(".rail")).sorted().forEach(files::add);
        }
      } else if (Files.exists(path)) {
        files.add(path);
      } else if (only.test(argument)) {
        files.add(generate(argument, folder));
      }
    }
    return files.stream().filter(file -> only.test(BenchmarkModel.nameOf(file))).toList();
  }

  private static Path generate(String name, Path folder) throws IOException {
    Optional<Family> family = Family.named(name);
    if (family.isEmpty()) {
      throw new IOException(name + " is not a file, a folder, or a name like " + Family.FORMS);
    }
    Path file = Files.createDirectories(folder).resolve(name + ".rail");
    AtomicFiles.write(file, family.get().text());
    return file;
  }
}
