package org.railsched.report.html;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.railsched.model.Railway;
import org.railsched.model.Train;
import org.railsched.model.dynamics.EnergyCurve;
import org.railsched.model.lowering.RunProfiles;
import org.railsched.model.schedule.Schedule;
import org.railsched.report.EnergyOutcome;
import org.railsched.report.timetable.RunCourse;

/**
 * Works out the curves of energy against time for one report. Each takes a search for least-energy
 * drivings, so only as many are made as a reader would wait for.
 */
final class EnergyCurves {
  /** As {@code EnergyCurve} in {@code types.d.ts} describes it. */
  record CurveData(
      int train, int route, boolean economy, List<List<Double>> points, List<Double> run) {}

  /** No further curve is begun once the distinct runs add up to so many metres. */
  private static final double MOST_METRES = 200_000;

  /** Nor once so many runs have one. */
  private static final int MOST_CURVES = 60;

  private final Railway railway;
  private final Numbering numbers;

  /** Runs that are alike need one search, since the model keeps its drivings. */
  private final Set<List<Object>> searched = new HashSet<>();

  private double metres;
  private int count;

  EnergyCurves(Railway railway, Numbering numbers) {
    this.railway = railway;
    this.numbers = numbers;
  }

  /** For the first run on each route of each train with forces. The sheet is the schedule's. */
  List<CurveData> of(Schedule schedule, SheetData sheet) {
    List<CurveData> curves = new ArrayList<>();
    if (!EnergyOutcome.appliesTo(railway)) {
      return curves;
    }
    RunProfiles profiles = new RunProfiles(railway, schedule.valuation());
    List<Schedule.Run> runs = RunCourse.firstRuns(railway, schedule);
    for (int i = 0; i < runs.size(); i++) {
      Schedule.Run run = runs.get(i);
      Train train = railway.train(run.train()).orElseThrow();
      if (train.forces().isPresent()) {
        EnergyCurve curve =
            admits(train, sheet.ways().get(i).profile()) ? profiles.curve(run).orElseThrow() : null;
        curves.add(
            new CurveData(
                numbers.train(train.name()),
                run.run() - 1,
                train.savesEnergy(),
                curve == null ? null : curve.points().stream().map(EnergyCurves::pair).toList(),
                curve == null ? null : pair(curve.run())));
      }
    }
    return curves;
  }

  private boolean admits(Train train, ProfileData profile) {
    List<Double> rests =
        profile.phases().stream()
            .filter(phase -> phase.get(3) == 0)
            .map(phase -> Math.rint(phase.get(1)))
            .toList();
    List<Object> likeness =
        List.of(train.anonymous(), profile.limits(), profile.gradients(), rests);
    if (count < MOST_CURVES && metres < MOST_METRES && searched.add(likeness)) {
      metres += profile.positions().get(profile.positions().size() - 1);
    }
    return searched.contains(likeness) && count++ < MOST_CURVES;
  }

  private static List<Double> pair(EnergyCurve.Point point) {
    return ProfileData.brief(point.seconds(), point.energy());
  }
}
