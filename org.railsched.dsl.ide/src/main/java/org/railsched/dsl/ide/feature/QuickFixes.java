package org.railsched.dsl.ide.feature;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.railsched.dsl.draft.Document;
import org.railsched.dsl.draft.DraftCall;
import org.railsched.dsl.draft.DraftNetwork;
import org.railsched.dsl.draft.Mention;
import org.railsched.dsl.draft.ModelSnapshot;
import org.railsched.dsl.draft.Statement;
import org.railsched.dsl.draft.Symbol;
import org.railsched.dsl.ide.feature.completion.Completion;
import org.railsched.dsl.ide.feature.completion.UnitGuess;
import org.railsched.dsl.ide.workspace.OpenModels;
import org.railsched.dsl.ide.workspace.Positions;
import org.railsched.dsl.problem.FileIssue;
import org.railsched.dsl.problem.Fix;
import org.railsched.dsl.problem.RailIssue;
import org.railsched.dsl.scoping.Namespace;
import org.railsched.dsl.syntax.NameSyntax;
import org.railsched.dsl.text.Span;
import org.railsched.dsl.text.Spelling;
import org.railsched.model.Unit;

/** The validator's own fixes, and those that need a search of the track or of the disk. */
public final class QuickFixes {
  private static final int MOST_CHOICES = 5;

  private final ModelSnapshot model;
  private final Document file;

  private QuickFixes(ModelSnapshot model, Document file) {
    this.model = model;
    this.file = file;
  }

  /** For the problems that touch the span. */
  public static List<CodeAction> within(OpenModels models, Document file, Span span) {
    return models.outermost().stream()
        .filter(model -> model.includes(file))
        .flatMap(model -> new QuickFixes(model, file).within(span))
        .distinct()
        .toList();
  }

  private Stream<CodeAction> within(Span span) {
    return model.findings().stream()
        .filter(finding -> model.file(finding.file().name()).equals(Optional.of(file)))
        .map(FileIssue::problem)
        .filter(
            problem -> problem.span().start() <= span.end() && span.start() <= problem.span().end())
        .flatMap(this::actions);
  }

  private Stream<CodeAction> actions(RailIssue problem) {
    List<Fix> own = likeliestUnitFirst(problem);
    return Stream.concat(own.stream(), more(problem))
        .map(fix -> action(problem, fix, own.indexOf(fix) == 0));
  }

  /** The validator's fixes. Where they give a number its unit, the rest of the model says which. */
  private List<Fix> likeliestUnitFirst(RailIssue problem) {
    Span span = problem.span();
    String number = span.in(file.text());
    List<Fix> fixes = new ArrayList<>();
    List<Unit> units = new ArrayList<>();
    for (Fix fix : problem.fixes()) {
      Optional.of(fix.replacement())
          .filter(text -> fix.span().equals(span) && text.startsWith(number))
          .flatMap(text -> UnitGuess.unitOf(text.substring(number.length())))
          .ifPresentOrElse(units::add, () -> fixes.add(fix));
    }
    Optional<Statement> statement =
        file.statements().stream()
            .filter(each -> each.tokens().stream().anyMatch(token -> token.span().equals(span)))
            .findFirst();
    if (units.isEmpty() || statement.isEmpty() || !number.matches("[0-9.]+")) {
      return problem.fixes();
    }
    new UnitGuess(model, statement.get(), span.start(), units.get(0).dimension())
        .order(number, units)
        .forEach(unit -> fixes.add(Fix.changeTo(span, number + unit.symbol())));
    return fixes;
  }

  private CodeAction action(RailIssue problem, Fix fix, boolean preferred) {
    CodeAction action = new CodeAction(fix.title());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(Positions.diagnostic(file, problem)));
    action.setIsPreferred(preferred);
    TextEdit edit = new TextEdit(Positions.range(file, fix.span()), fix.replacement());
    action.setEdit(new WorkspaceEdit(Map.of(file.uri(), List.of(edit))));
    return action;
  }

  private Stream<Fix> more(RailIssue problem) {
    Optional<Mention> name =
        Positions.mentionAt(file, Positions.position(file, problem.span().start()));
    return switch (problem.code()) {
      case NO_ROUTE -> name.stream().flatMap(this::otherNodes).limit(MOST_CHOICES);
      case STARTS_INSIDE -> name.stream().flatMap(this::starts).limit(MOST_CHOICES);
      case UNKNOWN_NAME ->
          name
              .filter(
                  segment ->
                      segment.statement().isNode()
                          && segment.symbol().namespace() == Namespace.SEGMENT)
              .map(this::newSegment)
              .stream();
      case MISSING_IMPORT -> similarFile(problem.span()).stream();
      default -> Stream.empty();
    };
  }

  private Stream<Fix> otherNodes(Mention unreached) {
    List<DraftCall> calls = DraftCall.of(unreached.statement());
    int leg = DraftCall.mentions(unreached.statement()).indexOf(unreached);
    List<DraftCall> before = calls.subList(0, leg);
    List<DraftCall> after = calls.subList(leg + 1, calls.size());
    DraftNetwork track = model.track();
    return track.between(before, after).stream()
        .sorted(Comparator.comparing(node -> !kindOf(node).equals(kindOf(unreached.name()))))
        .filter(node -> track.routes(DraftCall.joined(before, node, after)).isPresent())
        .map(node -> Fix.changeTo(unreached.span(), NameSyntax.write(node)));
  }

  private Optional<String> kindOf(String node) {
    return model
        .declaration(new Symbol(Namespace.NODE, node))
        .map(found -> found.statement().keyword());
  }

  private Stream<Fix> starts(Mention first) {
    List<DraftCall> nodes = DraftCall.of(first.statement());
    Span front = new Span(first.span().start(), first.span().start());
    return model.track().between(List.of(), nodes).stream()
        .filter(
            start -> model.track().routes(DraftCall.joined(List.of(), start, nodes)).isPresent())
        .map(NameSyntax::write)
        .map(start -> new Fix("Start at " + start, front, start + " -> "));
  }

  private Fix newSegment(Mention segment) {
    int start = segment.statement().span().start();
    String name = segment.symbol().written();
    String text = "segment " + name + " duration 1" + file.lineEnd() + "\t";
    return new Fix("Declare the segment " + name, new Span(start, start), text);
  }

  private Optional<Fix> similarFile(Span written) {
    String name = NameSyntax.unquote(written.in(file.text()));
    List<String> files = Completion.filesBeside(file, name);
    return Optional.of(name + ".rail")
        .filter(files::contains)
        .or(() -> Spelling.closest(name, files))
        .map(meant -> Fix.changeTo(written, '"' + meant + '"'));
  }
}
