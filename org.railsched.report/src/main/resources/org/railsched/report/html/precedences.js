// Times that keep some gaps between them, in whole ticks, by the algorithm of Bellman and Ford.

/** @typedef {{from: number, to: number, least: bigint, spare?: bigint}} Gap Of `least`, `spare` is only there to make it strict. */

/**
 * Raises times until each is far enough after those before it. If that cannot be, it gives a circle of gaps that is too long.
 * @type {(gaps: Gap[], times: bigint[]) => Gap[] | undefined}
 */
export function raiseToFit(gaps, times) {
  /** @type {Gap[]} */
  const raisedBy = Array(times.length);
  for (let moved = true; moved;) {
    moved = false;
    for (const gap of gaps) {
      const time = times[gap.from] + gap.least;
      if (time > times[gap.to]) {
        times[gap.to] = time;
        raisedBy[gap.to] = gap;
        moved = true;
      }
    }
    const circle = moved && circleAmong(raisedBy);
    if (circle) {
      return circle;
    }
  }
  return undefined;
}

/** @type {(raisedBy: Gap[]) => Gap[] | undefined} */
function circleAmong(raisedBy) {
  const walk = new Int32Array(raisedBy.length);
  for (let start = 0; start < walk.length; start++) {
    let at = start;
    for (; !walk[at] && raisedBy[at]; at = raisedBy[at].from) {
      walk[at] = start + 1;
    }
    if (walk[at] === start + 1) {
      const circle = [raisedBy[at]];
      for (let next = raisedBy[at].from; next !== at; next = raisedBy[next].from) {
        circle.push(raisedBy[next]);
      }
      return circle;
    }
  }
  return undefined;
}

/**
 * Adds further gaps to some that the times keep, one by one, each shortened as far as those before it demand.
 * @type {(gaps: Gap[], further: Gap[], times: bigint[]) => Gap[]} all of them
 */
export function withAsMuchAsFits(gaps, further, times) {
  const outOf = times.map(() => /** @type {Gap[]} */ ([]));
  gaps.forEach((gap) => outOf[gap.from].push(gap));
  return gaps.concat(
    further.map((wanted) => {
      const gap = { ...wanted };
      for (let excess = pushOn(gap, outOf, times); excess; excess = pushOn(gap, outOf, times)) {
        gap.least -= excess;
      }
      outOf[gap.from].push(gap);
      return gap;
    }),
  );
}

/**
 * Raises what a new gap pushes on. If that comes round to its own start, nothing changes, and it gives by how much.
 * @type {(added: Gap, outOf: Gap[][], times: bigint[]) => bigint}
 */
function pushOn(added, outOf, times) {
  /** @type {Map<number, bigint>} */
  const raised = new Map();
  const open = new Set([added]);
  for (const gap of open) {
    open.delete(gap);
    const time = (raised.get(gap.from) ?? times[gap.from]) + gap.least;
    if (time > (raised.get(gap.to) ?? times[gap.to])) {
      if (gap.to === added.from) {
        return time - times[gap.to];
      }
      raised.set(gap.to, time);
      outOf[gap.to].forEach((next) => open.add(next));
    }
  }
  raised.forEach((time, variable) => (times[variable] = time));
  return 0n;
}
