// The timetable at any point of the region, from the plans that the region was found from.

import { greatest } from "./svg.js";

/** How much longer than its bound a strict gap is drawn. */
const INSTANT = 1e-7;
const PRECISION = 1e-11;

/** @type {(rows: Row[], values: number[]) => boolean} */
export function allHold(rows, values) {
  return rows.every(({ factors, constant, strict }) => {
    const terms = [constant, ...factors.map((factor, i) => factor * values[i])];
    const doubt = PRECISION * Math.hypot(...terms);
    const sum = terms.reduce((one, other) => one + other);
    return strict ? sum > doubt : sum >= -doubt;
  });
}

/**
 * Whether a segment or closure is there in a timetable.
 * @type {(thing: {when?: Row[]}, timetable: {values: number[]}) => boolean}
 */
export function isThere({ when = [] }, { values }) {
  return allHold(when, values);
}

/**
 * Gives the schedule at some values, in which each train follows the first of its plans that holds
 * there; or nothing if a train has none.
 * @type {(report: ReportData) => (values: number[]) => TimedSheet | undefined}
 */
export function scheduleFinder({ plans, trains }) {
  /** @type {Map<string, Sheet>} the same plans give the same sheet, so that its corridors are kept */
  const sheets = new Map();
  return (values) => {
    const planned = new Set();
    const chosen = plans.filter(({ rows, trains: own }) => {
      const wanted = !planned.has(own[0]) && allHold(rows, values);
      own.forEach((train) => wanted && planned.add(train));
      return wanted;
    });
    if (planned.size < trains.length) {
      return undefined;
    }
    const key = chosen.map(({ firstTime }) => firstTime).join();
    const sheet = sheets.get(key) ?? {
      ways: chosen.flatMap((plan) => plan.sheet.ways).sort((one, other) => one.train - other.train),
      directions: chosen.flatMap((plan) => plan.sheet.directions),
      closures: chosen[0].sheet.closures,
      missing: chosen.flatMap((plan) => plan.sheet.missing ?? []).join(" "),
    };
    sheets.set(key, sheet);
    /** @type {number[]} */
    const times = [];
    chosen.forEach((plan) => timesOf(plan, values).forEach((time, i) => (times[plan.firstTime + i] = time)));
    return { sheet, times, values };
  };
}

/**
 * As the engine does for a case: each train finishes as early as it can, but starts no sooner than it must.
 * @type {(plan: Plan, values: number[]) => number[]}
 */
function timesOf({ forms, variables, gaps, times, firstTime, sheet }, values) {
  /** @type {(form: number) => number} */
  const valueOf = (form) =>
    forms[form].reduce((sum, number, i, all) => (i % 2 ? sum + values[number] * all[i + 1] : sum));
  /** @type {(some: number[]) => number} */
  const largest = (some) => Math.max(...some.map(valueOf));
  const edges = gaps.map(([from, to, form, strict]) => ({ from, to, least: valueOf(form) + strict * INSTANT }));
  const [starts, finishes] = [
    sheet.ways.map(({ waypoints }) => waypoints[0].arrival),
    sheet.ways.map(({ waypoints }) => waypoints[waypoints.length - 1].departure),
  ].map((indexes) => new Set(indexes.map((index) => times[index - firstTime][0])));
  const earliest = longestPaths(edges, Array(variables).fill(-Infinity));
  // The latest times are the earliest ones with time running backwards.
  const horizon = greatest(earliest);
  const negatedLatest = longestPaths(
    edges.map(({ from, to, least }) => ({ from: to, to: from, least })),
    earliest.map((time, variable) => -(finishes.has(variable) ? time : horizon)),
  );
  const unhurried = longestPaths(
    edges,
    earliest.map((time, variable) => (starts.has(variable) ? -negatedLatest[variable] : time)),
  );
  return times.map(([variable, ...terms]) => unhurried[variable] + largest(terms));
}

/**
 * Raises values until each is far enough after those before it, by the Bellman-Ford algorithm. The first is time zero.
 * @type {(edges: {from: number, to: number, least: number}[], lowest: number[]) => number[]}
 */
function longestPaths(edges, lowest) {
  const values = lowest.with(0, 0);
  for (let round = 0, moved = true; moved && round < values.length; round++) {
    moved = false;
    for (const { from, to, least } of edges) {
      if (to && values[from] + least > values[to] + INSTANT / 10) {
        values[to] = values[from] + least;
        moved = true;
      }
    }
  }
  return values;
}
