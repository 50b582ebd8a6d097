package org.railsched.dsl.ui.server;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.railsched.dsl.ui.server.RailServerProxy.AnalyseParams;
import org.railsched.dsl.ui.server.RailServerProxy.SolveResult;

/**
 * What an analysis is to find out. The server reads the texts; an empty one is not given.
 *
 * @param random the mean delay of the random days
 * @param timeoutSeconds 0 for no limit
 */
public record TimetableQuestion(
    Map<String, String> values,
    String delays,
    String random,
    String days,
    String hours,
    int timeoutSeconds)
    implements ModelQuestion {

  public static TimetableQuestion plain(int timeoutSeconds) {
    return new TimetableQuestion(Map.of(), "", "", "", "", timeoutSeconds);
  }

  @Override
  public String activity() {
    return "Analysing";
  }

  @Override
  public boolean usesImitator() {
    return false;
  }

  @Override
  public CompletableFuture<SolveResult> putTo(RailServerProxy server, Subject subject) {
    return server.analyse(
        new AnalyseParams(
            subject.uri(),
            timeoutSeconds,
            subject.progressToken(),
            settings(),
            delays,
            random,
            daysIfRandom(),
            hours));
  }

  @Override
  public RailServerProxy.QuestionParams about(String uri) {
    return new RailServerProxy.QuestionParams(
        uri, settings(), null, null, delays, random, daysIfRandom(), hours);
  }

  private String daysIfRandom() {
    return random.isBlank() ? "" : days;
  }
}
