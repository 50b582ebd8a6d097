package org.railsched.dsl.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.railsched.dsl.rail.Call;
import org.railsched.dsl.rail.CallKeyword;
import org.railsched.dsl.rail.CallOption;
import org.railsched.dsl.rail.CallReversal;
import org.railsched.dsl.rail.CallStop;
import org.railsched.dsl.rail.CallTime;
import org.railsched.dsl.rail.CallWindow;
import org.railsched.dsl.rail.ConnectionDecl;
import org.railsched.dsl.rail.Waypoint;
import org.railsched.dsl.scoping.Symbols;
import org.railsched.dsl.syntax.NameSyntax;
import org.railsched.model.Visit;

/**
 * A {@code stop}, {@code arrive} or {@code depart} in a connection.
 *
 * @param visits the one whose time is compared; for a stop the arrival and then the departure
 * @param where such as "local at Linden (turn 2)"
 */
public record CallDemand(CallOption option, List<Visit> visits, String where) {
  /** All those of a train's connection, in order. They are about its first run. */
  public static List<CallDemand> of(String train, ConnectionDecl connection, Symbols symbols) {
    Map<String, Long> mentions =
        connection.getCalls().stream()
            .collect(
                Collectors.groupingBy(
                    call -> symbols.nameIn(call.getNode()), Collectors.counting()));
    Map<String, Integer> turns = new HashMap<>();
    String who = NameSyntax.write(train) + " at ";
    List<CallDemand> demands = new ArrayList<>();
    for (Call call : connection.getCalls()) {
      String name = symbols.nameIn(call.getNode());
      boolean hasTurns =
          mentions.get(name) > 1
              && symbols
                  .resolve(call.getNode(), Waypoint.class)
                  .filter(TrackLowering::isBoundary)
                  .isEmpty();
      int turn = hasTurns ? turns.merge(name, 1, Integer::sum) : 1;
      Visit arrival = new Visit(Visit.Kind.ARRIVAL, train, name, turn, 1);
      Visit departure = new Visit(Visit.Kind.DEPARTURE, train, name, turn, 1);
      String where = who + NameSyntax.write(name) + (hasTurns ? " (turn " + turn + ")" : "");
      for (CallOption option : call.getOptions()) {
        if (option instanceof CallStop) {
          demands.add(new CallDemand(option, List.of(arrival, departure), where));
        } else if (eventOf(option).isPresent()) {
          Visit visit =
              switch (eventOf(option).get()) {
                case ARRIVE -> arrival;
                case DEPART -> departure;
              };
          demands.add(new CallDemand(option, List.of(visit), where));
        } else if (!(option instanceof CallReversal)) {
          throw Evaluator.notLowered(option);
        }
      }
    }
    return demands;
  }

  /** What a time or a window is about; empty for any other option. */
  public static Optional<CallKeyword> eventOf(CallOption option) {
    if (option instanceof CallWindow window) {
      return Optional.of(window.getKeyword());
    }
    return option instanceof CallTime time ? Optional.of(time.getKeyword()) : Optional.empty();
  }
}
