package org.railsched.dsl.line;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.URI;
import org.railsched.dsl.lowering.LineValues;
import org.railsched.dsl.lowering.Values;
import org.railsched.dsl.problem.Code;
import org.railsched.dsl.problem.FileIssue;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.problem.Issues;
import org.railsched.dsl.problem.MessageText;
import org.railsched.dsl.problem.RailIssue;
import org.railsched.dsl.rail.Declaration;
import org.railsched.dsl.rail.IfClause;
import org.railsched.dsl.rail.LineDecl;
import org.railsched.dsl.rail.Reference;
import org.railsched.dsl.rail.RunDecl;
import org.railsched.dsl.scoping.ModelFiles;
import org.railsched.dsl.scoping.SourceFile;
import org.railsched.dsl.scoping.Symbols;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.syntax.Subtrees;
import org.railsched.dsl.text.Limits;

/**
 * A model in the plain language, made from one that has lines. It is checked and lowered like any
 * other, so the rules have one home and {@code railsched expand} prints what is solved.
 */
public final class LineExpansion {
  private record Origin(SourceFile file, MappedText map) {}

  private final Map<URI, Origin> origins = new HashMap<>();
  private final ModelFiles written;
  private final Function<SourceFile, FileRewriter> rewriters;
  private final ModelFiles files;
  private final LineParts parts;

  /**
   * Whether a line's only speed is that of its crossovers, which may have been meant as its own.
   */
  private final boolean speedIsTaken;

  private LineExpansion(
      ModelFiles written,
      Symbols symbols,
      LineLayout layout,
      List<RailwayLine> lines,
      LineValues values) {
    this.written = written;
    parts = layout.parts();
    speedIsTaken =
        lines.stream()
            .map(RailwayLine::settings)
            .anyMatch(
                heading ->
                    heading.speed().isEmpty()
                        && heading
                            .tracking()
                            .flatMap(LineSettings.Tracking::crossoverSpeed)
                            .isPresent());
    Map<LineDecl, LineSettings> headings =
        lines.stream().collect(Collectors.toMap(RailwayLine::written, RailwayLine::settings));
    rewriters = file -> new FileRewriter(file, symbols, layout, headings, values);
    Set<Declaration> changed =
        written.declarations(Declaration.class).stream()
            .filter(each -> FileRewriter.changes(each, symbols, layout))
            .collect(Collectors.toSet());
    files =
        written.patched(
            changed::contains,
            file -> {
              MappedText map = rewriters.apply(file).rewrite(changed::contains);
              origins.put(file.uri(), new Origin(file, map));
              return file.rewritten(map.text(), map::originOf);
            });
  }

  /** Empty if a line has a mistake, or if the findings have an error already. */
  public static Optional<LineExpansion> of(
      ModelFiles written, Symbols symbols, Values values, Issues findings) {
    List<LineDecl> declared = written.declarations(LineDecl.class);
    List<RailwayLine> read =
        declared.stream()
            .flatMap(
                line ->
                    new LineReader(new LineValues(values), symbols, findings).read(line).stream())
            .toList();
    if (read.size() < declared.size() || findings.hasErrors()) {
      return Optional.empty();
    }
    TrackLengths lengths = new TrackLengths(read);
    List<RailwayLine> lines =
        read.stream().map(line -> SignalSpread.on(line, lengths, findings)).toList();
    try {
      return LineLayout.of(lines, lengths, symbols, findings)
          .filter(layout -> canShareDurations(layout.parts(), symbols, findings))
          .map(
              layout -> new LineExpansion(written, symbols, layout, lines, new LineValues(values)));
    } catch (TrackScheme.TooManyVariants e) {
      LineDecl busiest =
          Collections.max(
              declared, Comparator.comparing(line -> Subtrees.below(line, IfClause.class).size()));
      findings.add(
          Code.LIMIT_EXCEEDED,
          busiest,
          SourceSpans.name(busiest),
          "The options of this line give its track more than "
              + MessageText.count(Limits.CONDITIONAL_STATEMENTS)
              + " variants of segments and blocks, or one of them more than "
              + MessageText.count(Limits.VARIANTS)
              + ", which is the limit. A station that is always there ends their interplay: write a loop as 'tracks 1 + loop' in place of 'if loop'.");
      return Optional.empty();
    }
  }

  private static boolean canShareDurations(LineParts parts, Symbols symbols, Issues findings) {
    for (Reference use : symbols.references()) {
      if (use.eContainer() instanceof RunDecl && parts.hasUnknownLength(symbols.nameIn(use))) {
        findings.add(
            Code.LINE_SETTING,
            use,
            "A duration is shared out by length, and that of "
                + MessageText.quote(symbols.nameIn(use))
                + " depends on whether a station is built. Give a duration for each section, or give that station a 'length'.");
      }
    }
    return !findings.hasErrors();
  }

  public ModelFiles files() {
    return files;
  }

  /** The same as {@link #files}, but with each file written out whole. */
  public ModelFiles inFull() {
    return written.rewritten(
        file -> {
          MappedText map = rewriters.apply(file).rewrite(declaration -> true);
          return file.rewritten(map.text(), map::originOf);
        });
  }

  public LineParts parts() {
    return parts;
  }

  /** A finding about the plain model, at the text that the planner wrote. */
  public FileIssue asWritten(FileIssue finding) {
    FileIssue placed = atOrigin(finding);
    RailIssue problem = placed.problem();
    if (!speedIsTaken || problem.code() != Code.MISSING_SPEED) {
      return placed;
    }
    String advice =
        " A speed after 'reversible' is that of the crossovers; write the line's own before 'double track'.";
    return new FileIssue(
        placed.file(),
        new RailIssue(problem.code(), problem.span(), problem.message() + advice, problem.fixes()));
  }

  private FileIssue atOrigin(FileIssue finding) {
    Origin origin = origins.get(finding.file().uri());
    if (origin == null || origin.file.equals(finding.file())) {
      return finding;
    }
    RailIssue problem = finding.problem();
    Fix[] fixes =
        problem.fixes().stream()
            .filter(fix -> origin.map.isCopied(fix.span()))
            .map(fix -> new Fix(fix.title(), origin.map.originOf(fix.span()), fix.replacement()))
            .toArray(Fix[]::new);
    return new FileIssue(
        origin.file,
        new RailIssue(
            problem.code(), origin.map.originOf(problem.span()), problem.message(), fixes));
  }
}
