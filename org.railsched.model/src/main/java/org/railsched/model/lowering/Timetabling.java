package org.railsched.model.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.railsched.model.Milestone;
import org.railsched.model.Network;
import org.railsched.model.Railway;
import org.railsched.model.Service;
import org.railsched.model.Train;
import org.railsched.model.Visit;
import org.railsched.model.exact.Rational;
import org.railsched.model.operations.Step;
import org.railsched.model.operations.TimedWay;
import org.railsched.model.schedule.Schedule;

/** Says a back end's timed ways in the railway's words. */
public final class Timetabling {
  private final Network network;
  private final List<Schedule.Call> calls = new ArrayList<>();
  private final List<Schedule.Stop> stops = new ArrayList<>();

  /** The calls whose node the tail has yet to pass. */
  private final Deque<Integer> straddled = new ArrayDeque<>();

  private Timetabling(Network network) {
    this.network = network;
  }

  /**
   * Every run of every train in declared order, for one period if it is endless. Runs that are not
   * made are left out. There is one way for each train of the operations.
   */
  public static Schedule schedule(
      Railway railway, Map<String, Rational> valuation, List<TimedWay> ways) {
    Map<String, Rational> values = new LinkedHashMap<>();
    railway.variables().forEach(name -> values.put(name, valuation.get(name)));
    Map<String, TimedWay> byTrain =
        ways.stream().collect(Collectors.toMap(TimedWay::train, way -> way));
    List<Schedule.Run> runs = new ArrayList<>();
    for (Train train : railway.trains()) {
      Service service = train.service();
      for (int run = 1, count = railway.runsOf(train); run <= count; run++) {
        int alternate = (run - 1) % service.routes();
        TimedWay way = byTrain.get(Alternation.nameOf(train.name(), alternate));
        int own = service.endless() ? 1 : (run - 1) / service.routes() + 1;
        if (train.booking().conditionOf(run).contains(values) && !way.absent().contains(own)) {
          runs.add(
              new Timetabling(railway.network())
                  .run(way, run, service.offset(run - alternate).valueAt(values)));
        }
      }
    }
    return new Schedule(
        values,
        runs,
        Optional.empty(),
        Optional.empty(),
        railway.period().map(period -> period.valueAt(values)));
  }

  private Schedule.Run run(TimedWay way, int run, Rational offset) {
    for (int i = 0; i < way.steps().size(); i++) {
      Step step = way.steps().get(i);
      Rational time = way.starts().get(i).plus(offset);
      Optional<String> front = step.position().orElseThrow().front();
      for (Milestone visit : step.visits()) {
        if (network.place(visit.node()).isPresent()) {
          atPlace(visit, time, front);
        } else {
          atNode(visit, time, front);
        }
      }
    }
    return new Schedule.Run(Alternation.trainOf(way.train()), calls, run, stops);
  }

  private void atPlace(Milestone visit, Rational time, Optional<String> front) {
    if (visit.kind() == Visit.Kind.ARRIVAL) {
      stops.add(new Schedule.Stop(visit.node(), front.orElseThrow(), time, time));
    } else {
      Schedule.Stop stop = stops.remove(stops.size() - 1);
      stops.add(new Schedule.Stop(stop.place(), stop.segment(), stop.arrival(), time));
    }
  }

  private void atNode(Milestone visit, Rational time, Optional<String> front) {
    if (visit.kind() == Visit.Kind.ARRIVAL) {
      straddled.add(calls.size());
      calls.add(new Schedule.Call(visit.node(), Optional.of(time), Optional.empty(), front));
    } else if (calls.isEmpty()) {
      calls.add(new Schedule.Call(visit.node(), Optional.empty(), Optional.of(time), front));
    } else {
      int index = straddled.remove();
      Schedule.Call call = calls.get(index);
      calls.set(
          index, new Schedule.Call(call.node(), call.arrival(), Optional.of(time), call.segment()));
    }
  }
}
