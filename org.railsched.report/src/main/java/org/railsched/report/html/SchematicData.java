package org.railsched.report.html;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.railsched.model.Network;
import org.railsched.model.Railway;
import org.railsched.model.TrackResource;
import org.railsched.model.exact.Polyhedron;
import org.railsched.model.exact.Region;
import org.railsched.report.choice.Scheme;
import org.railsched.report.schematic.DrawnPart;
import org.railsched.report.schematic.SchematicSvg;
import org.railsched.report.schematic.TrackMarks;
import org.railsched.report.schematic.TrackSketch;

/** The schematic, and what the script needs to show a timetable's route and options in it. */
record SchematicData(String svg, List<TrackData> tracks) {
  record TrackData(List<Integer> shows, List<CaseData> cases, Integer otherwise) {}

  record CaseData(List<RegionData.RowData> when) {}

  static SchematicData of(Railway railway, Numbering numbers, List<TrackResource> contended) {
    Network network = railway.network();
    SchematicSvg picture =
        new SchematicSvg(
            new TrackSketch(network),
            new TrackMarks(
                List.of(),
                Set.of(),
                parts(network, contended),
                Map.of(),
                where -> words(railway, where)));
    return new SchematicData(
        picture.text(),
        picture.tracks().stream()
            .map(
                track ->
                    new TrackData(
                        numbers.segments(track.segments()),
                        track.where().map(any -> cases(railway, any)).orElse(null),
                        track.otherwise().orElse(null)))
            .toList());
  }

  private static Set<DrawnPart> parts(Network network, List<TrackResource> resources) {
    Set<TrackResource> all = new HashSet<>(resources);
    Set<DrawnPart> parts = new HashSet<>();
    for (TrackResource resource : resources) {
      if (resource.kind() == TrackResource.Kind.SEGMENT) {
        parts.add(DrawnPart.segment(resource.name()));
      } else if (resource.kind() == TrackResource.Kind.NODE) {
        parts.add(DrawnPart.node(resource.name()));
      }
    }
    network.blocks().stream()
        .filter(block -> all.contains(TrackResource.block(block.name())))
        .forEach(block -> block.segments().forEach(name -> parts.add(DrawnPart.segment(name))));
    return parts;
  }

  private static List<CaseData> cases(Railway railway, List<Polyhedron> conditions) {
    return conditions.stream()
        .map(condition -> new CaseData(RegionData.condition(railway, condition)))
        .toList();
  }

  private static String words(Railway railway, Region where) {
    return where.pieces().stream()
        .map(
            piece ->
                piece.rows().stream()
                    .map(row -> Scheme.words(railway, row))
                    .collect(Collectors.joining(" and ")))
        .collect(Collectors.joining(", or ", "only ", ""));
  }
}
