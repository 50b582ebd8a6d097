package org.railsched.cli.command;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.railsched.cli.runtime.Failure;
import org.railsched.cli.runtime.OutputFiles;
import org.railsched.formats.gtfs.GtfsImporter;
import org.railsched.formats.importing.ImportResult;
import org.railsched.formats.importing.input.FileSample;
import org.railsched.formats.importing.timetable.TimetableOptions;
import org.railsched.formats.importing.timetable.trip.TimetableClock;
import org.railsched.formats.railml.timetable.RailmlTimetableImporter;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Imports a GTFS feed or a railML timetable, which have the same options. */
@Command
final class TimetableImport implements ImportFormat {
  @Option(
      names = "--date",
      paramLabel = "DATE",
      description = "Timetables: the day, as in 2026-03-04. GTFS needs it.")
  private String date;

  @Option(
      names = "--route",
      paramLabel = "NAME",
      description = "Timetables: keeps only this route, line or category. May be repeated.")
  private List<String> routes = new ArrayList<>();

  @Option(
      names = "--hours",
      paramLabel = "FROM-TO",
      description = "Timetables: keeps only the trips that start then, as in 6-9 or 06:30-25:00.")
  private String hours;

  @Option(
      names = "--network",
      paramLabel = "FILE.rail",
      description = "Timetables: the network for the trains. Without it, lines are guessed.")
  private Path network;

  @Option(
      names = "--map",
      paramLabel = "FILE.csv",
      description = "Timetables: which place of the network a stop is, in columns stop and place.")
  private Path mapping;

  @Option(
      names = "--no-services",
      description = "Timetables: writes evenly spaced trips as trains of their own.")
  private boolean apart;

  @Option(
      names = "--timetable",
      description = "Imports the timetable of a railML file that also has tracks.")
  private boolean timetable;

  @Override
  public String title() {
    return "a timetable";
  }

  @Override
  public boolean recognises(FileSample sample) {
    boolean asked =
        timetable
            || apart
            || !routes.isEmpty()
            || Stream.of(date, hours, network, mapping).anyMatch(option -> option != null);
    return GtfsImporter.recognises(sample)
        || asked
        || RailmlTimetableImporter.hasOnlyTimetable(sample.path());
  }

  @Override
  public ImportResult convert(Path file, Optional<Path> output) throws Failure {
    if (mapping != null && network == null) {
      throw Failure.usage("--map needs --network, whose places it names.");
    }
    for (Path input : new Path[] {network, mapping}) {
      if (input != null && output.isPresent() && OutputFiles.isSameFile(output.get(), input)) {
        throw Failure.cannotWrite(output.get(), "the import reads that file");
      }
    }
    TimetableOptions options =
        new TimetableOptions(
            date(),
            routes,
            hours(),
            Optional.ofNullable(network),
            Optional.ofNullable(mapping),
            !apart,
            output.orElse(Path.of("standard output.rail")));
    return GtfsImporter.recognises(FileSample.of(file))
        ? GtfsImporter.convert(file, options)
        : RailmlTimetableImporter.convert(file, options);
  }

  private Optional<LocalDate> date() throws Failure {
    try {
      return Optional.ofNullable(date)
          .map(
              text ->
                  LocalDate.parse(text.strip().replace("-", ""), DateTimeFormatter.BASIC_ISO_DATE));
    } catch (DateTimeParseException malformed) {
      throw Failure.usage(
          "--date is a day like 2026-03-04, with the year first, not '" + date + "'.");
    }
  }

  private Optional<TimetableOptions.Hours> hours() throws Failure {
    if (hours == null) {
      return Optional.empty();
    }
    List<OptionalLong> ends =
        Stream.of(hours.split("-|–|\\.\\.", -1))
            .map(String::strip)
            .map(end -> TimetableClock.parse(end.contains(":") ? end : end + ":00"))
            .toList();
    if (ends.size() != 2 || ends.contains(OptionalLong.empty())) {
      throw Failure.usage("--hours is a span like 6-9 or 06:30-09:15, not '" + hours + "'.");
    }
    if (ends.get(0).getAsLong() >= ends.get(1).getAsLong()) {
      throw Failure.usage(
          "--hours must end after it begins; write 25:00 for 1:00 on the next day.");
    }
    return Optional.of(
        new TimetableOptions.Hours(ends.get(0).getAsLong(), ends.get(1).getAsLong()));
  }
}
