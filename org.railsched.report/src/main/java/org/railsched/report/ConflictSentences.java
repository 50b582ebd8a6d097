package org.railsched.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.railsched.model.Closure;
import org.railsched.model.Parameter;
import org.railsched.model.Railway;
import org.railsched.model.TrackResource;
import org.railsched.model.check.Conflict;
import org.railsched.model.check.Conflict.Contention;
import org.railsched.report.choice.ChoiceFaults;
import org.railsched.report.clockface.PatternFaults;

/** Why no schedule exists, in the sentences that the text and the report share. */
public final class ConflictSentences {
  private final Railway railway;
  private final Conflict conflict;

  public ConflictSentences(Railway railway, Conflict conflict) {
    this.railway = railway;
    this.conflict = conflict;
  }

  /** What leads up to the list of conflicting constraints, or stands in for an empty one. */
  public String lead() {
    if (conflict.constraints().isEmpty()) {
      return railway.domain().isEmpty() ? emptyDomain() : "No constraint is to blame.";
    }
    if (conflict.constraints().size() == 1) {
      return "This constraint cannot be met:";
    }
    return conflict.minimal()
        ? "These constraints cannot hold together, though without any one of them the rest can:"
        : "These constraints cannot hold together (the search was stopped, so fewer may conflict):";
  }

  private String emptyDomain() {
    for (Parameter parameter : railway.parameters()) {
      if (parameter.range().isEmpty()) {
        return "The value of %s is outside its declared range, %s."
            .formatted(FormulaText.name(parameter), RangeText.declared(railway, parameter));
      }
    }
    return "A duration, slack, interval, setup or release time would be negative,"
        + " or a closure would end before it begins.";
  }

  /** Why the trains cannot meet the constraints, as far as that is known: a paragraph each. */
  public List<String> reasons() {
    PatternFaults faults = new PatternFaults(railway, conflict);
    ChoiceFaults choices = new ChoiceFaults(railway, conflict);
    Optional<String> noRoute = choices.noRoute();
    if (noRoute.isPresent()) {
      return List.of(noRoute.get());
    }
    return Stream.of(
            faults.circle(),
            faults.tooFewSets(),
            faults.overload().or(this::contention),
            faults.brokenWorking(),
            faults.oneTrack(),
            choices.noHelp())
        .flatMap(Optional::stream)
        .toList();
  }

  private Optional<String> contention() {
    return conflict
        .contention()
        .filter(where -> !conflict.constraints().isEmpty() || !where.resources().isEmpty())
        .map(this::contention);
  }

  private String contention(Contention where) {
    String them = conflict.constraints().size() == 1 ? "this constraint" : "these constraints";
    if (where.resources().isEmpty()) {
      return "No train is in another's way: %s could not be met even if each train had the track to itself."
          .formatted(them);
    }
    String trains = AnswerSentences.list(where.trains());
    String track = track(railway, where.resources());
    List<String> closures = closures(railway, where).stream().map(Closure::name).toList();
    String closed =
        (closures.size() == 1 ? "closure " : "closures ") + AnswerSentences.list(closures);
    boolean services =
        where.trains().stream()
            .flatMap(name -> railway.train(name).stream())
            .anyMatch(train -> train.service().repeats());
    if (where.trains().size() == 1 && !services && !closures.isEmpty()) {
      return "Train %s cannot keep clear of %s %s and meet %s."
          .formatted(trains, closed, track, them);
    }
    return "%s %s get in each other's way%s %s: there is room for one train at a time, and %s."
        .formatted(
            services ? "The runs of" : "Trains",
            trains,
            closures.isEmpty() ? "" : ", or in that of " + closed + ",",
            track,
            conflict.constraints().isEmpty()
                ? "the interval between the runs leaves no way of taking turns"
                : "no way of taking turns meets " + them);
  }

  /** Those that close some of the contested track. */
  static List<Closure> closures(Railway railway, Contention where) {
    return railway.closures().stream()
        .filter(
            closure ->
                closure.segments().stream()
                    .map(TrackResource::segment)
                    .anyMatch(where.resources()::contains))
        .toList();
  }

  /** Such as {@code on segments a and loop (Linden), and in block B}. */
  public static String track(Railway railway, List<TrackResource> resources) {
    List<String> parts = new ArrayList<>();
    for (TrackResource.Kind kind : TrackResource.Kind.values()) {
      List<String> names =
          resources.stream()
              .filter(resource -> resource.kind() == kind)
              .map(resource -> withPlace(railway, resource))
              .distinct()
              .toList();
      String lead =
          switch (kind) {
            case SEGMENT -> "on segment";
            case NODE -> "at node";
            case BLOCK -> "in block";
          };
      if (!names.isEmpty()) {
        parts.add(lead + (names.size() > 1 ? "s " : " ") + AnswerSentences.list(names));
      }
    }
    return String.join(", and ", parts);
  }

  /** A line numbers the shapes that a segment has under its options, as in "Mill 1 #2". */
  private static String withoutVariant(Railway railway, String segment) {
    return railway.network().segment(segment).condition().rows().isEmpty()
        ? segment
        : segment.replaceFirst(" #\\d+$", "");
  }

  private static String withPlace(Railway railway, TrackResource resource) {
    return (resource.kind() == TrackResource.Kind.SEGMENT
            ? withoutVariant(railway, resource.name())
            : resource.name())
        + railway
            .network()
            .placeOf(resource.name())
            .filter(place -> resource.kind() == TrackResource.Kind.SEGMENT)
            .map(place -> " (" + place.name() + ")")
            .orElse("");
  }
}
