package org.railsched.dsl.ui.server;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.railsched.dsl.ui.server.RailServerProxy.SolveParams;
import org.railsched.dsl.ui.server.RailServerProxy.SolveResult;

/**
 * What a check is to find out, and how.
 *
 * @param values of the parameters that are fixed, in their declared order
 * @param expression what the goal is about, if it has one
 * @param timeoutSeconds 0 for no limit
 */
public record ScheduleQuestion(
    Map<String, String> values, Goal goal, String expression, int timeoutSeconds, String backend)
    implements ModelQuestion {
  /** What to look for. */
  public enum Goal {
    ALL,
    LEAST,
    GREATEST
  }

  @Override
  public String activity() {
    return "Checking";
  }

  @Override
  public boolean usesImitator() {
    return backend.equals("imitator");
  }

  @Override
  public CompletableFuture<SolveResult> putTo(RailServerProxy server, Subject subject) {
    return server.solve(
        new SolveParams(
            subject.uri(),
            backend,
            subject.imitatorPath(),
            subject.imitatorSetting(),
            timeoutSeconds,
            subject.progressToken(),
            settings(),
            expressionFor(Goal.LEAST),
            expressionFor(Goal.GREATEST)));
  }

  @Override
  public RailServerProxy.QuestionParams about(String uri) {
    return new RailServerProxy.QuestionParams(
        uri,
        settings(),
        expressionFor(Goal.LEAST),
        expressionFor(Goal.GREATEST),
        null,
        null,
        null,
        null);
  }

  private String expressionFor(Goal wanted) {
    return goal == wanted ? expression : null;
  }
}
