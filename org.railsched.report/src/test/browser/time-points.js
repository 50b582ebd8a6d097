// For PointTimetablesTest: reads a report's data and some points on each line, and writes what the page makes of them.
import readline from "node:readline";
import { Fraction } from "../../main/resources/org/railsched/report/html/fraction.js";
import { pieceAt, scheduleFinder } from "../../main/resources/org/railsched/report/html/plans.js";
import { holdTimes, timetableOf } from "../../main/resources/org/railsched/report/html/runs.js";

function shown(report, schedule) {
  const timetable = timetableOf(report, schedule);
  return {
    meetsWishes: schedule.meetsWishes,
    timings: schedule.timings.map(({ plan, variables }) => ({
      plan: report.plans.indexOf(plan),
      variables: variables().map(({ top, bottom }) => `${top}/${bottom}`),
    })),
    runs: timetable.listed.map((run) => ({
      name: run.name,
      points: run.way.waypoints.map(({ point }) => point),
      times: run.way.waypoints.flatMap(({ arrival, departure }) => [run.time(arrival), run.time(departure)]),
      holds: run.way.holds.map((hold) => {
        const { held, blocked } = holdTimes(timetable, run, hold);
        return [hold[0], ...held, ...blocked];
      }),
    })),
  };
}

for await (const line of readline.createInterface({ input: process.stdin })) {
  const { report, points } = JSON.parse(line);
  const scheduleAt = scheduleFinder(report);
  const answers = points.map((point) => {
    const values = point.map(Fraction.parse);
    const inside = pieceAt(report.region, values) >= 0;
    const schedule = inside && scheduleAt(values);
    return { inside, shown: schedule ? shown(report, schedule) : undefined };
  });
  console.log(JSON.stringify(answers));
}
