// The trains of the time-distance diagram: their lines and their names.

import { runTimeText, stands } from "./runs.js";
import { between } from "./slices.js";
import { line, shortened, textWidth, tooltip, write } from "./svg.js";
import { trainColours, trainGroup } from "./trains.js";

/** @typedef {{run: Run, strokes: {aside: boolean, points: Point[]}[], dashes: Dash[]}} TrainLine */
/** @typedef {{points: Point[], from?: Waypoint, to?: Waypoint, passes: {waypoint: Waypoint, at: Point}[]}} Dash from one stop to the next, if there are stops */

/** Past this many trains in sight, lines are thin and there are no minutes. */
export const CROWD = 80;
const TRACK_GAP = 3;
const TRACKS_HEIGHT = 12;
const NAME = { size: 11, bold: true };

/**
 * The runs that are in sight, in pixels.
 * @type {(report: ReportData, timetable: Timetable, runs: Run[], projection: Projection, plot: Plot) => TrainLine[]}
 */
export function trainLines(report, { times }, runs, projection, plot) {
  return runs
    .filter(({ start, end }) => start <= plot.window[1] && end >= plot.window[0])
    .map((run) => {
      /** @type {Dash[]} */
      const dashes = [];
      const strokes = (projection.legs.get(run.way) ?? []).map(({ aside, spots }) => ({
        aside,
        points: traceLeg(report, run, spots, times, plot, dashes),
      }));
      return { run, strokes, dashes: dashes.filter(({ points }) => points.length > 1) };
    });
}

/** @type {(report: ReportData, run: Run, spots: Leg["spots"], times: number[], plot: Plot, dashes: Dash[]) => Point[]} */
function traceLeg({ points: places }, run, spots, times, { x, y }, dashes) {
  /** @type {Point[]} */
  const points = [];
  /** @type {Dash} */
  let dash = { points: [], passes: [] };
  dashes.push(dash);
  /** @type {(point: Point) => void} */
  const add = (point) => {
    // The front of a long train reaches further nodes before the train counts as having left a station.
    if (!points.length || point[0] >= points[points.length - 1][0]) {
      points.push(point);
      dash.points.push(point);
    }
  };
  spots.forEach(({ waypoint, index, at }, i) => {
    const atAnEnd = index === 0 || index === run.way.waypoints.length - 1;
    const halts = stands(waypoint, times);
    // Trains that stand on different tracks of a place would else hide each other.
    const tracks = (halts && places[waypoint.point].tracks) || [waypoint.segment];
    const spread = Math.min(TRACK_GAP, TRACKS_HEIGHT / tracks.length);
    const level = y(at) + spread * (tracks.findIndex((track) => track === waypoint.segment) - (tracks.length - 1) / 2);
    // A train is at the node ahead as soon as it moves on from a place, which would put a step in its line.
    if (halts || atAnEnd || at !== spots[i - 1]?.at) {
      add([x(run.time(waypoint.arrival)), level]);
    }
    const departs = run.time(halts ? waypoint.departure : waypoint.arrival);
    /** @type {Point} */
    const leaves = [x(departs), level];
    if (halts || atAnEnd) {
      dash.to = waypoint;
      dash = { points: [], from: waypoint, passes: [] };
      dashes.push(dash);
      add(leaves);
    } else if (waypoint.timed) {
      dash.passes.push({ waypoint, at: leaves });
    }
    const next = spots[i + 1];
    const { profile } = run.way;
    if (next && profile) {
      const arrives = run.time(next.waypoint.arrival);
      const held = profile.held.find((each) => each.waypoint === index + 1);
      const rests = x(Math.min(arrives, departs + (held?.seconds ?? Infinity)));
      for (const [time, distance] of [...(profile.curves[index] ?? []), ...(held ? [[1, 1]] : [])]) {
        add([leaves[0] + time * (rests - leaves[0]), y(at + distance * (next.at - at))]);
      }
    }
  });
  return points;
}

/** @type {(parent: Element, lines: TrainLine[], report: ReportData, timetable: Timetable, view: View) => void} */
export function drawTrainLines(parent, lines, report, timetable, view) {
  const colours = trainColours(report);
  for (const { run, strokes } of lines) {
    const group = trainGroup(parent, run.train, colours, view);
    const [first, last] = [run.way.waypoints[0], run.way.waypoints[run.way.waypoints.length - 1]];
    tooltip(
      group,
      `${run.name}: leaves ${report.points[first.point].name} at ${runTimeText(run.time(first.departure), report, timetable, run)},` +
        ` reaches ${report.points[last.point].name} at ${runTimeText(run.time(last.arrival), report, timetable, run)}`,
    );
    for (const { points, aside } of strokes) {
      if (run.missed) {
        line(group, points, "missed-run");
      }
      line(group, points, `run${aside ? " aside" : ""}${lines.length > CROWD ? " crowded" : ""}`);
      line(group, points, "target");
    }
  }
}

/**
 * Writes each train's name along its line. Each service gets a label before any gets a second.
 * @type {(parent: Element, lines: TrainLine[], plot: Plot, report: ReportData, view: View) => boolean} whether each service has one
 */
export function labelTrainLines(parent, lines, plot, report, view) {
  const colours = trainColours(report);
  const named = new Set();
  /** @type {(train: TrainLine) => boolean} */
  const label = ({ run, dashes }) => {
    const text = shortened(run.name, 150, NAME);
    const spot = spotsBeside(dashes, textWidth(text, NAME)).find(({ box }) => plot.labeller.claim(box));
    if (spot) {
      const group = trainGroup(parent, run.train, colours, view);
      write(group, ...spot.centre, text, { ...NAME, anchor: "middle", kind: "own haloed" }).setAttribute(
        "transform",
        `rotate(${spot.degrees.toFixed(1)} ${spot.centre.map((value) => value.toFixed(1)).join(" ")})`,
      );
      named.add(run.train);
    }
    return spot !== undefined;
  };
  const chosenFirst = lines.toSorted((a, b) => Number(b.run.train === view.train) - Number(a.run.train === view.train));
  const rest = chosenFirst.filter((train) => named.has(train.run.train) || !label(train));
  rest.filter(({ run }) => named.has(run.train) && lines.length <= CROWD).forEach(label);
  return lines.every(({ run }) => named.has(run.train));
}

/**
 * Where a name could lie along a line, the longest run between two stops first.
 * @type {(dashes: Dash[], width: number) => {centre: Point, degrees: number, box: Box}[]}
 */
function spotsBeside(dashes, width) {
  /** @type {(dash: Dash) => number} */
  const drop = ({ points }) => Math.abs(points[points.length - 1][1] - points[0][1]);
  return dashes
    .toSorted((one, other) => Math.round(drop(other) - drop(one)))
    .slice(0, 6)
    .flatMap((dash) =>
      [0.3, 0.7, 0.5, 0.15, 0.85].map((share) => {
        const { points } = dash;
        const height = between(points[0], points[points.length - 1], share)[1];
        const [[x, y], before, after] = [0, -6, 6].map((shift) => atHeight(points, height + shift));
        const angle = Math.atan((after[1] - before[1]) / (after[0] - before[0]) || 0);
        const [cos, sin] = [Math.cos(angle), Math.sin(angle)];
        const [across, up] = [width * cos + 14 * Math.abs(sin), width * Math.abs(sin) + 14 * cos];
        /** @type {Point} */
        const centre = [x + 8 * sin, y - 8 * cos];
        const box = { x: centre[0] - across / 2, y: centre[1] - up / 2, width: across, height: up };
        return { centre, degrees: (180 * angle) / Math.PI, box };
      }),
    );
}

/**
 * The point of a line at a height, or else its nearer end.
 * @type {(points: Point[], height: number) => Point}
 */
export function atHeight(points, height) {
  const i = points.findIndex(([, y], k) => k > 0 && (y - height) * (points[k - 1][1] - height) <= 0);
  if (i < 0) {
    const [first, last] = [points[0], points[points.length - 1]];
    return Math.abs(first[1] - height) < Math.abs(last[1] - height) ? first : last;
  }
  return between(points[i - 1], points[i], (height - points[i - 1][1]) / (points[i][1] - points[i - 1][1]) || 0);
}
