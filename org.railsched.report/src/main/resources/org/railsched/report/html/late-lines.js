// The late runs in the time-distance diagram, over the planned ones.

import { latenessText } from "./axes.js";
import { startOf } from "./knock-on.js";
import { labelBeside } from "./overlays.js";
import { GRAIN, numberedRun, stands } from "./runs.js";
import { boxesMeet, greatest, least, line, shape, tooltip } from "./svg.js";
import { trainLines } from "./train-lines.js";
import { trainColours, trainGroup } from "./trains.js";

/**
 * The runs of an endless train are numbered on past the schedule's, both ways.
 * @type {(report: ReportData, copy: {run: number, period: number}) => string}
 */
export function copyName({ trains, analysis }, { run, period }) {
  const { train, number } = /** @type {Analysis} */ (analysis).graph.runs[run];
  const { name, runs, endless } = trains[train];
  return endless || runs > 1 ? numberedRun(trains[train], number + period * runs) : name;
}

/**
 * A late run as it is made. Its way is its own, since it may stand where it was to pass.
 * It comes with the first and the last of the waypoints between which it is late.
 * @type {(report: ReportData, graph: EventGraph, timetable: Timetable, late: LateRun) => Run & {behind: Point}}
 */
function asMade(report, graph, { sheet, times }, late) {
  const listed = graph.runs[late.run];
  const way = sheet.ways[listed.way];
  const start = startOf(graph, late);
  const planned = graph.plans[listed.plan].offsets.map((offset) => start + offset);
  /** @type {(index: number) => number} */
  const due = (index) => times[index] + listed.shift + start - listed.start;
  /** @type {(time: number) => number} */
  const reaches = (time) => time + (late.unhindered.at(planned.findIndex((each) => each > time - GRAIN)) ?? 0);
  /** @type {(time: number) => number} */
  const leaves = (time) => time + (late.lateness[planned.findLastIndex((each) => each < time + GRAIN)] ?? 0);
  /** @type {number[]} */
  const made = [];
  const waypoints = way.waypoints.map((waypoint, i) => {
    const stops = stands(waypoint, times);
    const follows = i > 0 && due(way.waypoints[i - 1].departure) < due(waypoint.arrival) + GRAIN;
    const arrival = Math.max(reaches(due(waypoint.arrival)), follows ? made[2 * i - 1] : -Infinity);
    const departure = Math.max(arrival, leaves(due(stops ? waypoint.departure : waypoint.arrival)));
    made.push(arrival, departure);
    /** @type {Waypoint["halt"]} */
    const halt = stops || departure > arrival + GRAIN ? "always" : undefined;
    return { ...waypoint, arrival: 2 * i, departure: 2 * i + 1, crossing: undefined, halt };
  });
  const isLate = way.waypoints.map(({ arrival }) => leaves(due(arrival)) > due(arrival) + GRAIN);
  way.waypoints.forEach(({ departure }, i) => (isLate[i] ||= made[2 * i + 1] > due(departure) + GRAIN));
  return {
    behind: [isLate.indexOf(true) - 1, isLate.lastIndexOf(true) + 1],
    train: way.train,
    name: copyName(report, late),
    way: { ...way, waypoints },
    time: (index) => made[index],
    start: least(made),
    end: greatest(made),
  };
}

/**
 * @type {(parent: Element, labels: Element, plot: Plot, report: ReportData, view: View, timetable: Timetable,
 *   projection: Projection) => {inSight: boolean, elsewhere: number}} and how many are on other corridors
 */
export function drawLateRuns(parent, labels, plot, report, view, timetable, projection) {
  const colours = trainColours(report);
  const { graph } = /** @type {Analysis} */ (report.analysis);
  const outcome = { inSight: false, elsewhere: 0 };
  for (const late of view.knockOn?.runs ?? []) {
    const legs = projection.legs.get(timetable.sheet.ways[graph.runs[late.run].way]) ?? [];
    outcome.elsewhere += Number(!legs.length);
    if (!legs.length || startOf(graph, late) > plot.window[1]) {
      continue;
    }
    const run = asMade(report, graph, timetable, late);
    const own = legs
      .map(({ aside, spots }) => ({
        aside,
        spots: spots
          .filter(({ index }) => index >= run.behind[0] && index <= run.behind[1])
          .map((spot) => ({ ...spot, waypoint: run.way.waypoints[spot.index] })),
      }))
      .filter(({ spots }) => spots.length);
    const lines = trainLines(report, timetable, [run], { ...projection, legs: new Map([[run.way, own]]) }, plot);
    for (const { strokes } of own.length ? lines : []) {
      const group = trainGroup(parent, run.train, colours, view);
      const [worst, atEnd] = [late.worst, late.late].map((time) => latenessText(time, report.analysis));
      tooltip(group, `${run.name}, late: by up to ${worst}, and by ${atEnd} at its end`);
      for (const { points } of strokes) {
        line(group, points, "late");
        line(group, points, "target");
      }
      if (late.late > GRAIN) {
        const end = /** @type {Point} */ (strokes.flatMap(({ points }) => points).at(-1));
        const box = { x: end[0] - 4, y: end[1] - 4, width: 8, height: 8 };
        if (boxesMeet(box, plot.frame)) {
          shape(group, "rect", { ...box, class: "standing" });
          labelBeside(trainGroup(labels, run.train, colours, view), plot.labeller, `+${atEnd}`, box, "own");
        }
      }
      outcome.inSight = true;
    }
  }
  return outcome;
}
