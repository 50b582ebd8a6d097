package org.railsched.engine.survey;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.ObjIntConsumer;
import org.railsched.engine.support.SearchContext;
import org.railsched.engine.valuations.Settled;
import org.railsched.model.check.CheckerException;
import org.railsched.model.check.Cluster;
import org.railsched.model.exact.LinearExpression;

/** Sends the errands of one search to a cluster, and with each round what is newly settled. */
final class Consignment {
  private final Cluster cluster;
  private final SearchContext context;
  private final LinearExpression gain;
  private final List<String> shared = new ArrayList<>();
  private int sent;

  Consignment(Cluster cluster, SearchContext context, LinearExpression gain) {
    this.cluster = cluster;
    this.context = context;
    this.gain = gain;
  }

  /** Leaves by {@link SearchStopped} or {@link ClusterFailure} unless all are finished. */
  void run(List<Settled> settled, List<Errand> errands, ObjIntConsumer<Harvest> finished) {
    if (shared.isEmpty()) {
      shared.add(
          SurveyJson.write(new RemoteErrand.Brief(context.operations(), context.tuning(), gain)));
    }
    if (sent < settled.size()) {
      shared.add(SurveyJson.write(settled.subList(sent, settled.size()).toArray(Settled[]::new)));
      sent = settled.size();
    }
    BitSet heard = new BitSet();
    try {
      cluster.run(
          List.copyOf(shared),
          context
              .threads()
              .<Errand, Cluster.Task>map(
                  errands, errand -> new RemoteErrand(SurveyJson.write(errand))),
          (text, place) -> {
            finished.accept(SurveyJson.read(text, Harvest.class), place);
            heard.set(place);
          },
          context.monitor());
    } catch (CheckerException failure) {
      context.checkpoint();
      throw new ClusterFailure(failure);
    }
    if (heard.cardinality() < errands.size()) {
      context.checkpoint();
      throw new ClusterFailure(
          new CheckerException("The cluster has left some of its tasks undone."));
    }
  }
}
