package org.railsched.model.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.railsched.model.Railway;
import org.railsched.model.TrackResource;
import org.railsched.model.exact.Rational;
import org.railsched.model.movement.TimedMove;
import org.railsched.model.operations.Claim;
import org.railsched.model.operations.Step;
import org.railsched.model.schedule.Schedule;

/**
 * A run of a schedule holding a resource without a break.
 *
 * @param from when it takes it
 * @param until when it frees it
 * @param blockedFrom with the setup time
 * @param blockedUntil with the release time
 */
public record Occupation(
    String train,
    int run,
    TrackResource resource,
    Rational from,
    Rational until,
    Rational blockedFrom,
    Rational blockedUntil) {

  /** All of a schedule whose routes are legal, run by run in the order taken. */
  public static List<Occupation> of(Railway railway, Schedule schedule) {
    RunProfiles profiles = new RunProfiles(railway, schedule.valuation());
    List<Occupation> all = new ArrayList<>();
    for (Schedule.Run run : schedule.runs()) {
      Claims plain = profiles.shared().claims(railway.train(run.train()).orElseThrow().margins());
      List<TimedMove> moves = profiles.movesOf(run);
      List<List<Claim>> claims =
          profiles.shared().hasSafetyDistances()
              ? profiles.reading(run).steps().stream().map(Step::claims).toList()
              : moves.stream().map(timed -> plain.at(timed.move().position())).toList();
      Map<TrackResource, Integer> held = Map.of();
      for (int i = 0; i < moves.size(); i++) {
        TimedMove timed = moves.get(i);
        Map<TrackResource, Integer> now = new HashMap<>();
        for (Claim claim : claims.get(i)) {
          if (!claim.condition().contains(schedule.valuation())) {
            continue;
          }
          int index =
              now.getOrDefault(claim.resource(), held.getOrDefault(claim.resource(), all.size()));
          Occupation part =
              new Occupation(
                  run.train(),
                  run.run(),
                  claim.resource(),
                  timed.from(),
                  timed.until(),
                  timed.from().minus(claim.setup().valueAt(schedule.valuation())),
                  timed.until().plus(claim.release().valueAt(schedule.valuation())));
          if (index == all.size()) {
            all.add(part);
          } else {
            all.set(index, all.get(index).followedBy(part));
          }
          now.put(claim.resource(), index);
        }
        held = now;
      }
    }
    return all;
  }

  private Occupation followedBy(Occupation next) {
    return new Occupation(
        train,
        run,
        resource,
        from,
        next.until,
        blockedFrom.min(next.blockedFrom),
        blockedUntil.max(next.blockedUntil));
  }
}
