// How delays spread. This is the engine's rule again, in floating point, so that the reader can try any delay.

import { GRAIN } from "./runs.js";
import { greatest, least } from "./svg.js";

/** Endless trains are followed for as many periods as have this many events, and no more than so many. */
const MOST_EVENTS = 400000;
const MOST_PERIODS = 256;
const MILLISECONDS = 1000;

/**
 * The runs of some periods, with their events numbered through.
 * @typedef {{run: number, period: number, base: number, plan: PlannedRun}} Copy
 * @typedef {{from: Copy, to: number, room: number, link: number, working: boolean, rank: number}} Hindrance
 *   Its `to` is -1 beyond those periods. Of two that hold a train equally long, that of the lower rank is blamed.
 * @typedef {{copies: Copy[], copyAt: Copy[], baseOf: (run: number, period: number) => number | undefined,
 *   outOf: (Hindrance[] | undefined)[], order: number[]}} Unrolled
 */

/** @type {(graph: EventGraph, first: number, last: number) => Unrolled} */
function unrolled(graph, first, last) {
  const periods = Array.from({ length: last - first + 1 }, (_, i) => first + i);
  /** @type {Copy[]} */
  const copyAt = [];
  const byRun = graph.runs.map(({ endless, plan }, run) =>
    (endless ? periods : [0]).map((period) => {
      const copy = { run, period, base: copyAt.length, plan: graph.plans[plan] };
      copy.plan.offsets.forEach(() => copyAt.push(copy));
      return copy;
    }),
  );
  /** @type {(run: number, period: number) => Copy | undefined} */
  const copyOf = (run, period) => byRun[run][graph.runs[run].endless ? period - first : 0];
  /** @type {Unrolled["outOf"]} */
  const outOf = Array(copyAt.length);
  const missing = copyAt.map(({ base }, event) => Number(event > base));
  for (const [rank, wait] of graph.waits.entries()) {
    const [fromRun, fromEvent, fromPeriod, toRun, toEvent, toPeriod, room, link] = wait;
    const repeats = graph.runs[fromRun].endless && graph.runs[toRun].endless;
    for (const later of repeats ? periods : [0]) {
      const [from, to] = [copyOf(fromRun, fromPeriod + later), copyOf(toRun, toPeriod + later)];
      if (from) {
        const { working } = graph.links[link];
        (outOf[from.base + fromEvent] ??= []).push({
          from,
          to: to ? to.base + toEvent : -1,
          room,
          link,
          working,
          rank,
        });
        if (to) {
          missing[to.base + toEvent]++;
        }
      }
    }
  }
  // Kahn's algorithm. The list grows while it is read.
  const order = [...missing.keys()].filter((event) => !missing[event]);
  for (const event of order) {
    const next = (outOf[event] ?? []).map(({ to }) => to).concat(copyAt[event + 1] === copyAt[event] ? event + 1 : -1);
    next.filter((to) => to >= 0 && --missing[to] === 0).forEach((to) => order.push(to));
  }
  return { copies: byRun.flat(), copyAt, baseOf: (run, period) => copyOf(run, period)?.base, outOf, order };
}

/**
 * A run's own stop passes on what made it late, and a set that stands at a platform for its next run is that run.
 * @type {(wait: Hindrance, before: Hindrance | undefined, event: number, copyAt: Copy[]) => Hindrance | undefined}
 */
function blamed(wait, before, event, copyAt) {
  if (wait.from === copyAt[wait.to]) {
    return before;
  }
  const standing = before?.working && before.to === event && copyAt[event + 1] !== wait.from;
  return standing ? { ...wait, from: before.from } : wait;
}

/**
 * How late each event would be by its own run alone, how late it is, and the wait that has last made its run later.
 * @type {(events: Unrolled, delays: Delay[]) => {own: Float64Array, late: Float64Array, causes: (Hindrance | undefined)[], spills: boolean}}
 */
function spread({ copyAt, baseOf, outOf, order }, delays) {
  const [own, late, extra] = [0, 1, 2].map(() => new Float64Array(copyAt.length));
  /** @type {(Hindrance | undefined)[]} */
  const causes = Array(copyAt.length);
  // Of the wait that holds each event longest so far.
  const ranks = new Int32Array(copyAt.length).fill(-1);
  let spills = false;
  for (const { run, period, event, time } of delays) {
    const at = /** @type {number} */ (baseOf(run, period)) + event;
    late[at] = Math.max(late[at], time);
  }
  for (const event of order) {
    const { base, plan } = copyAt[event];
    if (event > base) {
      own[event] = Math.max(0, late[event - 1] - plan.spare[event - 1 - base] + extra[event - 1]);
    }
    const held = late[event] - own[event];
    if (held > GRAIN) {
      const [braking, ...losses] = plan.restarts[event - base] ?? [];
      losses.forEach((loss, move) => {
        const share = Math.ceil(((loss * held) / braking) * MILLISECONDS - GRAIN) / MILLISECONDS;
        extra[event + move] = Math.max(extra[event + move], held >= braking ? loss : share);
      });
    } else {
      late[event] = own[event];
      causes[event] = event > base ? causes[event - 1] : undefined;
    }
    for (const wait of outOf[event] ?? []) {
      const passed = late[event] - wait.room;
      if (wait.to < 0) {
        spills ||= passed > GRAIN;
      } else if (passed > late[wait.to] + (wait.rank < ranks[wait.to] ? -GRAIN : GRAIN)) {
        ranks[wait.to] = wait.rank;
        late[wait.to] = passed;
        causes[wait.to] = blamed(wait, causes[event], event, copyAt);
      }
    }
  }
  return { own, late, causes, spills };
}

/**
 * When the first event of a run is planned, so many periods after the schedule's own.
 * @type {(graph: EventGraph, copy: {run: number, period: number}) => number}
 */
export function startOf(graph, { run, period }) {
  return graph.runs[run].start + period * (graph.period ?? 0);
}

/** @type {(graph: EventGraph, result: ReturnType<typeof spread>, copy: Copy) => LateRun[]} none if it is on time */
function lateRun(graph, { own, late, causes }, copy) {
  const { run, period, base, plan } = copy;
  const lateness = [...late.subarray(base, base + plan.offsets.length)];
  const counted = lateness.slice(plan.departure, plan.arrival + 1);
  const worst = greatest(counted);
  if (worst <= GRAIN) {
    return [];
  }
  const start = startOf(graph, copy);
  const first = plan.departure + counted.findIndex((time) => time > GRAIN);
  const last = plan.departure + counted.findLastIndex((time) => time > GRAIN);
  const cause = causes[base + plan.departure + counted.findIndex((time) => time > worst - GRAIN)];
  return [
    {
      run,
      period,
      lateness,
      unhindered: [...own.subarray(base, base + plan.offsets.length)],
      late: lateness[plan.arrival],
      worst,
      span: [start + plan.offsets[first], start + plan.offsets[last] + lateness[last]],
      cause: cause && { run: cause.from.run, period: cause.from.period, link: cause.link },
    },
  ];
}

/** @type {(graph: EventGraph, events: Unrolled, late: Float64Array) => Overrun[]} */
function overruns(graph, { baseOf }, late) {
  /** @type {Map<string, Overrun>} */
  const worst = new Map();
  for (const { run, period, event, room, closure } of graph.closures) {
    const by = late[(baseOf(run, period) ?? NaN) + event] - room;
    const key = `${run} ${period} ${closure}`;
    if (by > (worst.get(key)?.by ?? GRAIN)) {
      worst.set(key, { run, period, closure, by });
    }
  }
  return [...worst.values()];
}

/**
 * Gives what comes of any delays. It keeps the periods that it has unrolled, since that takes most of the time.
 * @type {(graph: EventGraph) => (delays: Delay[]) => KnockOn}
 */
export function delayFollower(graph) {
  const endless = graph.runs.filter((run) => run.endless);
  const perPeriod = endless.reduce((sum, { plan }) => sum + graph.plans[plan].offsets.length, 0);
  const most = Math.min(MOST_PERIODS, MOST_EVENTS / perPeriod);
  const [first, needed] = graph.periods;
  /** @type {Map<number, Unrolled>} */
  const known = new Map();
  return (delays) => {
    for (let last = needed; ; last += last - first + 1) {
      const events = known.get(last) ?? unrolled(graph, first, last);
      known.set(last, events);
      const result = spread(events, delays);
      if (!result.spills || last - first >= most / 2) {
        // A run that is on its way with those that are left out could be later than it seems.
        const horizon = least(endless.map(({ start }) => start)) + (last + 1) * (graph.period ?? 0);
        const runs = events.copies
          .filter((copy) => !result.spills || startOf(graph, copy) + greatest(copy.plan.offsets) < horizon)
          .flatMap((copy) => lateRun(graph, result, copy))
          .sort((one, other) => one.span[0] - other.span[0]);
        const until = greatest(runs.map(({ span }) => span[1]));
        return { runs, until, diesOut: !result.spills, overruns: overruns(graph, events, result.late) };
      }
    }
  };
}
