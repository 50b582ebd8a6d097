package org.railsched.dsl.ui.server;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.railsched.dsl.ui.server.RailServerProxy.SolveResult;

/** What the Schedule view can ask of a model: a check, or an analysis. */
public sealed interface ModelQuestion permits ScheduleQuestion, TimetableQuestion {
  /**
   * What goes with each request.
   *
   * @param imitatorSetting where the user sets IMITATOR's path
   */
  record Subject(String uri, String imitatorPath, String imitatorSetting, String progressToken) {}

  /** Of the parameters that are fixed, in their declared order. */
  Map<String, String> values();

  /** Such as "Checking". */
  String activity();

  boolean usesImitator();

  CompletableFuture<SolveResult> putTo(RailServerProxy server, Subject subject);

  /** For asking the server whether it can be put to the model of this file. */
  RailServerProxy.QuestionParams about(String uri);

  /** Each value as {@code NAME=VALUE}. */
  default List<String> settings() {
    return values().entrySet().stream().map(each -> each.getKey() + "=" + each.getValue()).toList();
  }
}
