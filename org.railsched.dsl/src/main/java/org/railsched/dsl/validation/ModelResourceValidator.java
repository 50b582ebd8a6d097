package org.railsched.dsl.validation;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.railsched.dsl.RailModel;
import org.railsched.dsl.problem.RailIssue;
import org.railsched.dsl.scoping.SourceFile;
import org.railsched.dsl.text.Lines;
import org.railsched.dsl.text.Span;

/**
 * Gives Xtext the findings of a resource's model, each with its place in the text and its object.
 * An issue's data are its {@linkplain ResourceFinding#data fixes}.
 */
public final class ModelResourceValidator implements IResourceValidator {
  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancelled) {
    RailModel model = RailModel.of(resource);
    EObject tree = resource.getContents().isEmpty() ? null : resource.getContents().get(0);
    return ResourceFinding.of(model, tree).stream()
        .map(finding -> issue(model.files().root(), finding))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static Issue issue(SourceFile file, ResourceFinding finding) {
    RailIssue problem = finding.problem();
    Span span = problem.span();
    Lines lines = file.lines();
    Issue.IssueImpl issue = new Issue.IssueImpl();
    issue.setType(CheckType.FAST);
    issue.setSeverity(problem.code().isError() ? Severity.ERROR : Severity.WARNING);
    issue.setCode(problem.code().id());
    issue.setMessage(problem.message());
    issue.setSyntaxError(problem.code().isError() && file.hasSyntaxErrors());
    issue.setUriToProblem(finding.part() == null ? file.uri() : EcoreUtil.getURI(finding.part()));
    issue.setOffset(span.start());
    issue.setLength(span.length());
    // Xtext, like the editors, counts columns in UTF-16 units.
    issue.setLineNumber(lines.line(span.start()));
    issue.setColumn(span.start() - lines.start(lines.line(span.start())) + 1);
    issue.setLineNumberEnd(lines.line(span.end()));
    issue.setColumnEnd(span.end() - lines.start(lines.line(span.end())) + 1);
    issue.setData(finding.data());
    return issue;
  }
}
