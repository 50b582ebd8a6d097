import { timeText } from "./axes.js";
import { isThere } from "./plans.js";
import { greatest, least } from "./svg.js";

/** Times in the page are floating-point numbers, so they are compared with this much to spare. */
export const GRAIN = 1e-6;

export const HOUR = 3600;

/** So many runs of endless trains are drawn at most. */
const MOST_REPEATS = 5000;

/** The charts reach out to a closure only if it is this many turns of the dial long at most. */
const LONGEST_CLOSURE = 48;

/**
 * Every run that is made, at the given times. Endless trains run all through the span, and one period of them is listed.
 * The span takes in the further moments too.
 * @type {(report: ReportData, schedule: TimedSheet, further?: number[]) => Timetable}
 */
export function timetableOf(
  { trains, closures, time: scale, analysis },
  { sheet, times, values, clashes = [], missed = [] },
  further = [],
) {
  /** @type {(way: Way, later: number) => Run} the run that is so many after the way's own */
  const runOf = (way, later) => {
    const { name, runs: count, endless, routes } = trains[way.train];
    // The tables of an analysis tell the periods apart.
    const countsOn = endless && analysis !== undefined;
    const number = (countsOn ? way.route + later : modulo(way.route + later, count)) + 1;
    /** @type {(index: number) => number} */
    const time = (index) => times[index] + later * times[way.interval];
    return {
      train: way.train,
      name: count > 1 || countsOn ? numberedRun(trains[way.train], number) : name,
      missed: missed.find(
        ({ train, run, wholeRoute }) =>
          train === way.train && (wholeRoute ? run === way.route % routes : run === number - 1),
      ),
      way,
      time,
      start: time(way.waypoints[0].arrival),
      end: time(way.waypoints[way.waypoints.length - 1].departure),
    };
  };
  /** @type {(way: Way, first: number, last: number) => Run[]} counting the runs on the way's route */
  const runsOn = (way, first, last) =>
    Array.from({ length: last - first + 1 }, (_, i) => runOf(way, (first + i) * trains[way.train].routes));
  const listed = sheet.ways.flatMap(
    (way) =>
      way.later?.map((later) => runOf(way, later)) ??
      runsOn(way, 0, Math.floor((trains[way.train].runs - 1 - way.route) / trains[way.train].routes)),
  );
  const endless = sheet.ways.filter(({ train }) => trains[train].endless);
  const single = listed.filter(({ train }) => !trains[train].endless);
  /** @type {Point} */
  const busy = [least(single.map(({ start }) => start)), greatest(single.map(({ end }) => end))];
  if (!endless.length) {
    /** @type {Point} */
    const span = [least([busy[0], ...further]), greatest([busy[1], ...further])];
    return { sheet, times, values, clashes, listed, runs: listed, span, hourly: false };
  }
  const period = trains[endless[0].train].runs * times[endless[0].interval];
  const hourly = scale.clock && Math.abs(HOUR - Math.round(HOUR / period) * period) < GRAIN;
  // As in Dial.java.
  const turn = hourly && 4 * period > HOUR - GRAIN ? HOUR : period;
  const closed = sheet.closures
    .filter((_, i) => isThere(closures[i], { values }))
    .map((ends) => ends.map((index) => times[index]))
    .filter(([from, until]) => until - from <= LONGEST_CLOSURE * turn);
  const special = [
    single.length ? busy : [],
    ...closed,
    further,
    clashes.flatMap(({ parts }) => parts.map(({ from }) => from)),
  ].flat();
  const moments = special.length ? special : [least(listed.map(({ start }) => start))];
  const from = Math.floor((least(moments) + GRAIN) / turn) * turn;
  const needed = Math.max(1, Math.ceil((greatest(moments) - from - GRAIN) / turn));
  const turns = Math.min(needed, Math.ceil((MOST_REPEATS * period) / turn / (listed.length - single.length)));
  /** @type {Point} */
  const span = [from, from + turns * turn];
  const repeats = endless.flatMap((way) => {
    const run = runOf(way, 0);
    const { start, end } = run;
    const cycle = trains[way.train].routes * times[way.interval];
    const blocked = way.holds.flatMap((hold) => holdTimes({ times }, run, hold).blocked);
    const margin = greatest([0, start - least(blocked), greatest(blocked) - end]);
    return runsOn(way, Math.ceil((span[0] - end - margin) / cycle), Math.floor((span[1] - start + margin) / cycle));
  });
  return {
    sheet,
    times,
    values,
    clashes,
    listed,
    runs: [...repeats, ...single],
    span,
    period,
    hourly,
    cut: turns < needed,
  };
}

/**
 * A run before the first is named by its period, as in AnalysisSentences.java.
 * @type {(train: {name: string, runs: number}, number: number) => string}
 */
export function numberedRun({ name, runs }, number) {
  const periods = Math.max(0, -Math.floor((number - 1) / runs));
  const before = periods > 1 ? ` (${periods} periods before)` : " (period before)";
  return `${name}[${number + periods * runs}]${periods ? before : ""}`;
}

/**
 * A time of a run. That of an endless train in an hourly pattern is a minute of the hour, such as :05.
 * @type {(time: number, report: ReportData, timetable: Timetable, run: Run) => string}
 */
export function runTimeText(time, report, { hourly }, run) {
  return hourly && report.trains[run.train].endless
    ? timeText(modulo(Math.round(time), HOUR), report.time).slice(2)
    : timeText(time, report.time);
}

/** @type {(value: number, divisor: number) => number} never negative */
export function modulo(value, divisor) {
  return ((value % divisor) + divisor) % divisor;
}

/**
 * Whether the train comes to rest there. To cross a station node takes time even if it does not.
 * @type {(waypoint: Waypoint, times: number[]) => boolean}
 */
export function stands({ halt, arrival, departure, crossing }, times) {
  const least = crossing === undefined ? 0 : times[crossing];
  return halt === "if-it-waits" ? times[departure] - times[arrival] > least + GRAIN : halt !== undefined;
}

/**
 * A time as a timetable has it: always rounded down, for the reasons that TimeRounding.java gives.
 * @type {(time: number, step: number | undefined) => number}
 */
export function roundedDown(time, step) {
  return step ? Math.floor((time + GRAIN) / step) * step : time;
}

/**
 * When a run takes and frees a resource, and when its blocking time begins and ends.
 * @type {(timetable: {times: number[]}, run: Run, hold: Hold) => {held: Point, blocked: Point}}
 */
export function holdTimes({ times }, run, hold) {
  /** @type {Point} */
  const blocked = [Infinity, -Infinity];
  for (let i = 1; i < hold.length; i += 4) {
    blocked[0] = Math.min(blocked[0], run.time(hold[i]) - times[hold[i + 2]]);
    blocked[1] = Math.max(blocked[1], run.time(hold[i + 1]) + times[hold[i + 3]]);
  }
  return { held: [run.time(hold[1]), run.time(hold[2])], blocked };
}
