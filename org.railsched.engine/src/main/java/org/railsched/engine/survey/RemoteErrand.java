package org.railsched.engine.survey;

import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.railsched.engine.branching.Doubts;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.support.Tuning;
import org.railsched.engine.valuations.Settled;
import org.railsched.engine.valuations.SettledSet;
import org.railsched.engine.valuations.ValuationSearch;
import org.railsched.model.check.Cluster;
import org.railsched.model.check.Monitor;
import org.railsched.model.exact.LinearExpression;
import org.railsched.model.operations.Operations;

/**
 * An errand as a cluster's task. The first shared text is a {@link Brief}, and each other is what
 * some rounds have settled.
 */
record RemoteErrand(String errand) implements Cluster.Task {
  /** What all errands of one search are about. */
  record Brief(Operations operations, Tuning tuning, LinearExpression gain) {}

  /** A worker reads each shared text once, and forgets it when its cluster does. */
  private static final Map<String, Briefing> BRIEFINGS = new WeakHashMap<>();

  private static final class Briefing {
    private final Brief brief;
    private final SearchContext context;
    private final ValuationSearch reader;
    private final Map<String, List<SettledSet>> settled = new WeakHashMap<>();

    Briefing(String text) {
      brief = SurveyJson.read(text, Brief.class);
      context = new SearchContext(brief.operations, brief.tuning, Monitor.NONE);
      reader = new ValuationSearch(context, Doubts.NONE, brief.gain);
    }

    synchronized List<SettledSet> setsIn(String text) {
      return settled.computeIfAbsent(
          text,
          news -> Stream.of(SurveyJson.read(news, Settled[].class)).map(reader::setOf).toList());
    }
  }

  private static synchronized Briefing briefingOf(String text) {
    return BRIEFINGS.computeIfAbsent(text, Briefing::new);
  }

  @Override
  public String run(List<String> shared, Monitor monitor) {
    Briefing briefing = briefingOf(shared.get(0));
    List<SettledSet> settled =
        shared.stream().skip(1).flatMap(text -> briefing.setsIn(text).stream()).toList();
    SearchContext context = briefing.context.monitoredBy(monitor);
    LinearExpression gain = briefing.brief.gain;
    ValuationSearch valuations = new ValuationSearch(context, Doubts.NONE, gain);
    return SurveyJson.write(
        new CellSearch(context, gain, valuations, settled, SurveyJson.read(errand, Errand.class))
            .run());
  }
}
