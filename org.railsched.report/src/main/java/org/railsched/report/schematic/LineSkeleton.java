package org.railsched.report.schematic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.railsched.model.Network;
import org.railsched.model.WrittenLine;
import org.railsched.model.WrittenLine.Joining;
import org.railsched.model.WrittenLine.Kind;
import org.railsched.model.WrittenLine.Piece;
import org.railsched.model.WrittenLine.Section;
import org.railsched.model.WrittenLine.Stop;

/** Puts lines into a skeleton, with the room that their names need. */
final class LineSkeleton {
  /** The ways to draw lines, from the one that needs the widest sheet. */
  enum Style {
    /** The names stand side by side. */
    ROOMY,
    /** The names stand above and below the line in turn. */
    STAGGERED,
    /** They are not kept clear of branches either. */
    TIGHT,
    /**
     * The names are staggered. Each line has rows of its own, and a junction only says where it
     * leads.
     */
    APART
  }

  /** A stop, and its node in the skeleton. */
  record Site(StopShape shape, String node) {}

  /** The short track at a junction that stands for a line which is drawn apart. */
  record Stub(Site station, Joining joining, String segment, Caption caption) {}

  /**
   * Where a section begins or ends.
   *
   * @param branch whether the stop is that of another line
   */
  record Meeting(Site site, Joining joining, boolean branch, Optional<Stub> stub) {}

  /** A section, with a segment of the skeleton for each piece, and the node after each. */
  record Course(
      Section section, Meeting start, Meeting end, List<String> segments, List<String> nodes) {}

  /** A line's name, above the names of stops, which are so far above the line's first segment. */
  record Heading(Caption caption, String segment, int rise, int top) {}

  /** At this scale every stop is named: a sheet is then as wide as a pane beside the text. */
  static final double NAMED_SCALE = 0.5;

  /** What is drawn of a stub, beyond its turn. */
  static final int STUB = 14;

  private static final int BLOCK = 18;
  private static final int SHORTEST = 24;
  private static final int SHORTEST_ROOMY = 90;
  private static final int BETWEEN_NAMES = 6;

  final List<Site> sites = new ArrayList<>();
  final List<Course> courses = new ArrayList<>();
  final List<Heading> headings = new ArrayList<>();

  private final Skeleton skeleton;
  private final Style style;
  private final Map<String, Site> byName = new HashMap<>();
  private final List<Runnable> branchJoins = new ArrayList<>();

  /** The ends of stations, by their names, where a branch leaves. */
  private final Set<Network.End> junctions = new HashSet<>();

  /** In pixels, for the tallest name of a stop. */
  private final int nameHeight;

  LineSkeleton(List<WrittenLine> lines, Skeleton skeleton, Style style) {
    this.skeleton = skeleton;
    this.style = style;
    List<Stop> stops = lines.stream().flatMap(line -> line.stops().stream()).toList();
    nameHeight =
        stops.stream().mapToInt(stop -> new StopShape(stop).caption().height()).max().orElse(0);
    stops.stream()
        .filter(stop -> stop.kind() != Kind.JUNCTION)
        .forEach(stop -> byName.computeIfAbsent(stop.name(), name -> site(stop)));
    lines.forEach(this::findJunctions);
    lines.forEach(line -> add(line, lines.size() > 1));
    // A station's own line runs straight on, wherever the others are written.
    branchJoins.forEach(Runnable::run);
  }

  /** The room in the picture for so many pixels of text. */
  static int room(int pixels) {
    return (int) Math.ceil(pixels / NAMED_SCALE);
  }

  private void findJunctions(WrittenLine line) {
    for (int i = 0; i < line.sections().size(); i++) {
      Section section = line.sections().get(i);
      if (line.stops().get(i).kind() == Kind.JUNCTION) {
        junctions.add(end(line.stops().get(i), section.start()));
      }
      if (line.stops().get(i + 1).kind() == Kind.JUNCTION) {
        junctions.add(end(line.stops().get(i + 1), section.end()));
      }
    }
  }

  private static Network.End end(Stop stop, Joining joining) {
    return new Network.End(stop.name(), side(joining));
  }

  private static int side(Joining joining) {
    return joining.later() ? 1 : 0;
  }

  /** From a level to the names of the stops, with room for a signal between. */
  private static int clearance(StopShape shape) {
    return shape.stop().signals().isEmpty()
        ? Math.max(shape.breadth() + LineRails.NAME_GAP, StopShape.SPREAD + LineRails.SIGNAL_HEIGHT)
        : shape.breadth() + LineRails.SIGNAL_HEIGHT + 2;
  }

  private Site site(Stop stop) {
    StopShape shape = new StopShape(stop);
    boolean plain = stop.kind() == Kind.NODE;
    Site site = new Site(shape, plain ? stop.name() : skeleton.newName());
    int side = clearance(shape) + room(nameHeight + 1);
    int reach = room(shape.caption().width() / 2 + 1) + Math.abs(shape.platformMiddle());
    skeleton.addNode(site.node, 2, new Footprint(true, 2 * shape.half(), side, side, reach));
    if (!plain) {
      sites.add(site);
    }
    return site;
  }

  private void add(WrittenLine line, boolean headed) {
    for (int i = 0; i < line.sections().size(); i++) {
      Section section = line.sections().get(i);
      Stop from = line.stops().get(i);
      Stop to = line.stops().get(i + 1);
      Meeting start = meet(from, section.start(), true, to);
      Meeting end = meet(to, section.end(), false, from);
      Course course = new Course(section, start, end, new ArrayList<>(), new ArrayList<>());
      cut(course);
      join(start, course.segments.get(0));
      join(end, course.segments.get(course.segments.size() - 1));
      courses.add(course);
      if (headed && i == 0) {
        head(line, course.segments.get(0));
      }
    }
  }

  private Meeting meet(Stop stop, Joining joining, boolean onward, Stop far) {
    Site site = byName.get(stop.name());
    if (stop.kind() == Kind.NODE) {
      return new Meeting(site, new Joining(false, false), false, Optional.empty());
    } else if (stop.kind() == Kind.BOUNDARY) {
      return new Meeting(site, new Joining(onward, true), false, Optional.empty());
    } else if (stop.kind() != Kind.JUNCTION
        || (style != Style.APART && !stop.name().equals(far.name()))) {
      return new Meeting(site, joining, stop.kind() == Kind.JUNCTION, Optional.empty());
    }
    Caption caption = Caption.broken("to " + far.name(), Caption.Rank.SEQUEL);
    Stub stub = new Stub(site, joining, skeleton.newName(), caption);
    int length = STUB + room(caption.width() + 4);
    int side = room(caption.height()) / 2 + 2;
    String tip = skeleton.newName();
    skeleton.addNode(tip, 2, new Footprint(true, 0, 0, 0, 0));
    skeleton.side(tip, 0).add(stub.segment);
    branchJoins.add(
        () -> {
          skeleton.addSegment(
              stub.segment,
              Optional.of(site.node),
              new Footprint(true, length, side, side, length));
          skeleton.side(site.node, side(joining)).add(stub.segment);
        });
    return new Meeting(site(stop), new Joining(onward, true), true, Optional.of(stub));
  }

  private void join(Meeting meeting, String segment) {
    List<String> side = skeleton.side(meeting.site.node, side(meeting.joining));
    if (meeting.branch) {
      branchJoins.add(() -> side.add(segment));
    } else {
      side.add(segment);
    }
  }

  /** Signals stand evenly along a section, and the pieces between two of them share that room. */
  private void cut(Course course) {
    List<List<Piece>> blocks = new ArrayList<>(List.of(new ArrayList<>()));
    for (Piece piece : course.section.pieces()) {
      blocks.get(blocks.size() - 1).add(piece);
      if (!piece.signals().isEmpty()) {
        blocks.add(new ArrayList<>());
      }
    }
    int blockLength = Math.max(BLOCK, dividedUp(length(course), blocks.size()));
    int side = StopShape.SPREAD + LineRails.SIGNAL_HEIGHT + 2;
    String entry = course.start.site.node;
    for (List<Piece> block : blocks) {
      for (Piece piece : block) {
        String segment = skeleton.newName();
        skeleton.addSegment(
            segment,
            Optional.of(entry),
            new Footprint(true, Math.max(2, dividedUp(blockLength, block.size())), side, side, 0));
        if (!course.segments.isEmpty()) {
          skeleton.side(entry, 1).add(segment);
        }
        course.segments.add(segment);
        if (course.segments.size() < course.section.pieces().size()) {
          entry = skeleton.newName();
          int reach = piece.signals().isEmpty() ? 0 : 4;
          skeleton.addNode(entry, 2, new Footprint(true, 0, side, side, reach));
          skeleton.side(entry, 0).add(segment);
          course.nodes.add(entry);
        }
      }
    }
  }

  private static int dividedUp(int whole, int parts) {
    return (whole + parts - 1) / parts;
  }

  /**
   * With names above and below in turn, half of the wider one keeps each clear of the next but one.
   */
  private int length(Course course) {
    StopShape one = course.start.site.shape;
    StopShape other = course.end.site.shape;
    int first = one.caption().width();
    int second = other.caption().width();
    boolean roomy = style == Style.ROOMY;
    int pixels = (roomy ? first + second + BETWEEN_NAMES : Math.max(first, second)) + BETWEEN_NAMES;
    int forNames = room(pixels) / 2 - outside(course.start) - outside(course.end);
    int forBranches =
        Math.max(pastBranch(course.start, course.end), pastBranch(course.end, course.start));
    return Math.max(Math.max(roomy ? SHORTEST_ROOMY : SHORTEST, forNames), forBranches);
  }

  private static int outside(Meeting meeting) {
    return meeting.site.shape.outside(meeting.joining.later());
  }

  /** The length that keeps the next stop's name clear of a branch that leaves at a station. */
  private int pastBranch(Meeting station, Meeting next) {
    return style != Style.TIGHT
            && !station.branch
            && junctions.contains(end(station.site.shape.stop(), station.joining))
        ? room(next.site.shape.caption().width()) / 2 - outside(next) + LayoutGraph.TURN / 2
        : 0;
  }

  private void head(WrittenLine line, String segment) {
    Caption caption = Caption.of(line.name(), Caption.Rank.LINE);
    int rise =
        line.stops().stream()
            .limit(4)
            .mapToInt(stop -> clearance(new StopShape(stop)))
            .max()
            .orElseThrow();
    int height = nameHeight + 2 + caption.height();
    Footprint plain = skeleton.ofSegment(segment);
    skeleton.addSegment(
        segment,
        skeleton.entry(segment),
        new Footprint(
            true, plain.length(), rise + room(height), plain.below(), room(caption.width())));
    headings.add(new Heading(caption, segment, rise, -height));
  }
}
