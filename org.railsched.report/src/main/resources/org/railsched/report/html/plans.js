// The timetable at any point of the region, from the plans that the region was found from.

import { Fraction } from "./fraction.js";
import { timingOf } from "./plan-timing.js";

/** Once plans with so many gaps have been timed for a group of trains, no further one is: the pointer moves on. */
const MOST_GAPS = 30000;

/** @type {(rows: Row[], values: Fraction[]) => boolean} */
export function allHold(rows, values) {
  return rows.every(({ exact, strict }) => {
    const [constant, ...factors] = exact.map(Fraction.parse);
    const { top } = factors.reduce((sum, factor, i) => sum.plus(factor.times(values[i])), constant);
    return strict ? top > 0n : top >= 0n;
  });
}

/** @type {(region: RegionData, values: Fraction[]) => number} the first case that has them, or -1 */
export function pieceAt({ pieces, domain }, values) {
  return allHold(domain, values) ? pieces.findIndex(({ rows, unrounded }) => allHold(unrounded ?? rows, values)) : -1;
}

/**
 * Whether a segment or closure is there in a timetable. Only whole values decide that, and floats hold those exactly.
 * @type {(thing: {when?: Row[]}, timetable: {values: number[]}) => boolean}
 */
export function isThere({ when }, { values }) {
  return (
    !when ||
    allHold(
      when,
      values.map((value) => Fraction.parse(String(value))),
    )
  );
}

/** @typedef {import("./plan-timing.js").PlanTiming} TimedPlan */

/**
 * Gives the schedule at some values, in which each group of trains follows the best of its plans that hold there; or
 * nothing if a group has none.
 * @type {(report: ReportData) => (point: Fraction[]) => PointSchedule | undefined}
 */
export function scheduleFinder({ plans, trains }) {
  const groups = [...new Set(plans.map((plan) => plan.trains[0]))].map((first) =>
    plans.filter((plan) => plan.trains[0] === first),
  );
  /** @type {Map<string, Sheet>} the same plans give the same sheet, so that its corridors are kept */
  const sheets = new Map();
  return (point) => {
    const timings = groups.flatMap((group) => bestTiming(group, point, trains) ?? []);
    const chosen = timings.map(({ plan }) => plan);
    if (!chosen.length || new Set(chosen.flatMap((plan) => plan.trains)).size < trains.length) {
      return undefined;
    }
    const key = chosen.map((plan) => plans.indexOf(plan)).join();
    const sheet = sheets.get(key) ?? {
      ways: chosen.flatMap((plan) => plan.sheet.ways).sort((one, other) => one.train - other.train),
      directions: chosen.flatMap((plan) => plan.sheet.directions),
      closures: chosen[0].sheet.closures,
      missing: chosen.flatMap((plan) => plan.sheet.missing ?? []).join(" "),
    };
    sheets.set(key, sheet);
    /** @type {number[]} */
    const times = [];
    timings.forEach(({ plan, times: own }) => own.forEach((time, i) => (times[plan.firstTime + i] = time)));
    return {
      sheet,
      times,
      values: point.map((value) => value.toNumber()),
      timings,
      meetsWishes: timings.every(({ plan, cost }) => plan.hasAllWishes && cost.top === 0n),
    };
  };
}

/**
 * The one whose wishes cost least, then that keeps off the wrong line, then whose trains are quickest.
 * @type {(group: Plan[], point: Fraction[], trains: ReportData["trains"]) => TimedPlan | undefined}
 */
function bestTiming(group, point, trains) {
  const timings = [];
  let gaps = 0;
  for (const plan of group) {
    const timing = gaps < MOST_GAPS && allHold(plan.rows, point) && timingOf(plan, point);
    if (timing) {
      timings.push({ ...timing, slowness: slownessOf(timing, trains) });
      gaps += plan.gaps.length;
    }
  }
  return timings.sort(
    (one, other) =>
      one.cost.compare(other.cost) || one.plan.fallbacks - other.plan.fallbacks || one.slowness - other.slowness,
  )[0];
}

/**
 * How long the trains are under way, and how late they arrive unless they are endless.
 * @type {(timing: TimedPlan, trains: ReportData["trains"]) => number}
 */
function slownessOf({ plan, times }, trains) {
  return plan.sheet.ways.reduce((sum, { train, waypoints }) => {
    const [start, end] = [waypoints[0].departure, waypoints[waypoints.length - 1].arrival].map(
      (index) => times[index - plan.firstTime],
    );
    return sum + end - start + (trains[train].endless ? 0 : end);
  }, 0);
}
