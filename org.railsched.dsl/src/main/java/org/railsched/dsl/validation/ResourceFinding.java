package org.railsched.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.railsched.dsl.RailModel;
import org.railsched.dsl.problem.FileIssue;
import org.railsched.dsl.problem.RailIssue;
import org.railsched.dsl.rail.ImportDecl;
import org.railsched.dsl.saving.UnwritableException;
import org.railsched.dsl.scoping.SourceFile;
import org.railsched.dsl.syntax.SourceSpans;
import org.railsched.dsl.text.Span;

/**
 * A problem as Xtext and EMF are told of it. An error in an imported file is shown on the import
 * that leads to it.
 *
 * @param part the object of the caller's own tree that has it; null if there is no tree
 */
record ResourceFinding(RailIssue problem, EObject part) {
  /** The findings of the model that was made from a tree, which may be null. */
  static List<ResourceFinding> of(RailModel model, EObject tree) {
    SourceFile root = model.files().root();
    List<ResourceFinding> found = new ArrayList<>();
    for (FileIssue finding : model.findings()) {
      RailIssue problem = finding.problem();
      Optional<ImportDecl> line = model.files().rootImportOf(finding.file());
      if (line.isPresent()) {
        String message = finding.file().source(problem.span().start()) + ": " + problem.message();
        problem = new RailIssue(problem.code(), SourceSpans.of(line.get()), message);
      }
      if (line.isEmpty() || finding.isError()) {
        Span span = problem.span();
        found.add(
            new ResourceFinding(
                problem,
                model
                    .unwritable()
                    .map(UnwritableException::part)
                    .orElseGet(() -> partAt(span, root, tree))));
      }
    }
    return found;
  }

  /** The smallest part that covers a span. The file's tree has the same shape as the caller's. */
  private static EObject partAt(Span span, SourceFile file, EObject tree) {
    ILeafNode leaf = NodeModelUtils.findLeafNodeAtOffset(file.parsed().getRootNode(), span.start());
    EObject part = NodeModelUtils.findActualSemanticObjectFor(leaf);
    while (part != null && part.eContainer() != null && SourceSpans.of(part).end() < span.end()) {
      part = part.eContainer();
    }
    if (part == null || part.eContainer() == null || file.hasSyntaxErrors()) {
      return tree;
    }
    return EcoreUtil.getEObject(
        tree, EcoreUtil.getRelativeURIFragmentPath(EcoreUtil.getRootContainer(part), part));
  }

  /** Four strings for each fix: its title, and the offset, length and new text of its edit. */
  String[] data() {
    return problem.fixes().stream()
        .flatMap(
            fix ->
                Stream.of(
                    fix.title(),
                    String.valueOf(fix.span().start()),
                    String.valueOf(fix.span().length()),
                    fix.replacement()))
        .toArray(String[]::new);
  }
}
