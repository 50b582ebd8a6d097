import { least } from "./svg.js";

/** @typedef {{points: Point[], aside: boolean}} Stroke its points are pairs of time and distance */

/**
 * The different routes of a schedule, in either direction; first the one that most traffic uses.
 * @type {(report: ReportData, runs: Run[]) => (Corridor & {name: string})[]}
 */
export function corridorsOf({ nodes, trains, segments }, runs) {
  const traffic = segments.map(() => 0);
  runs.forEach((run) => run.segments.forEach((segment) => traffic[segment]++));
  /** @type {Map<string, Run[]>} */
  const routes = new Map();
  for (const run of runs) {
    const key = [run.segments.join(), [...run.segments].reverse().join()].sort()[0];
    routes.set(key, [...(routes.get(key) ?? []), run]);
  }
  /** @type {(run: Run) => number} */
  const use = (run) => run.segments.reduce((sum, segment) => sum + traffic[segment], 0);
  return [...routes.values()]
    .sort(([one], [other]) => use(other) - use(one))
    .map(([run, ...others]) => ({
      nodes: run.nodes,
      segments: run.segments,
      name:
        `${nodes[run.nodes[0]].name} – ${nodes[run.nodes[run.nodes.length - 1]].name}` +
        ` (route of ${trains[run.train].name}${others.length ? ` and ${others.length} more` : ""})`,
    }));
}

/**
 * How far apart the ends of each segment are drawn: by length if the corridor has lengths, and else
 * by the quickest run, with some room even for a segment that takes no time.
 * @type {(report: ReportData, runs: Run[], corridor: Corridor) => {sizes: number[], toScale: boolean}}
 */
export function spacing({ segments }, runs, corridor) {
  const lengths = corridor.segments.map((segment) => segments[segment].length);
  if (lengths.every((length) => length !== undefined) && lengths.some(Boolean)) {
    return { sizes: segments.map(({ length }) => length ?? 0), toScale: true };
  }
  const quickest = segments.map(() => Infinity);
  for (const run of runs) {
    run.segments.forEach((segment, i) => {
      quickest[segment] = Math.min(quickest[segment], run.arrivals[i + 1] - run.departures[i]);
    });
  }
  const mean = corridor.segments.reduce((sum, segment) => sum + quickest[segment], 0) / corridor.segments.length || 1;
  return { sizes: quickest.map((time) => (time ? Math.max(time, mean / 8) : mean / 2)), toScale: false };
}

/** @type {(segments: number[], sizes: number[]) => number[]} */
export function distancesAlong(segments, sizes) {
  let sum = 0;
  return [0, ...segments.map((segment) => (sum += sizes[segment]))];
}

/** @type {(values: number[]) => Map<number, number[]>} */
function placesOf(values) {
  const places = new Map();
  values.forEach((value, i) => places.set(value, [...(places.get(value) ?? []), i]));
  return places;
}

/**
 * Projects runs on a corridor. A train that leaves it and comes back, as through the other track of a
 * passing loop, is drawn aside in between.
 * @type {(corridor: Corridor, sizes: number[]) => (run: Run) => Stroke[]}
 */
export function projection(corridor, sizes) {
  const distances = distancesAlong(corridor.segments, sizes);
  const [nodePlaces, segmentPlaces] = [placesOf(corridor.nodes), placesOf(corridor.segments)];
  return (run) => {
    /** @type {Stroke[]} */
    const strokes = [];
    /** @type {(call: number, distance: number) => Point[]} */
    const stand = (call, distance) => [
      [run.arrivals[call], distance],
      [run.departures[call], distance],
    ];
    const meetings = [...run.nodes.keys()].filter((call) => nodePlaces.has(run.nodes[call]));
    for (let m = 1; m < meetings.length; m++) {
      const [left, joined] = [meetings[m - 1], meetings[m]];
      const shared = joined === left + 1 ? segmentPlaces.get(run.segments[left]) : undefined;
      for (const place of shared ?? []) {
        const [from, to] = corridor.nodes[place] === run.nodes[left] ? [place, place + 1] : [place + 1, place];
        extendStrokes(strokes, [...stand(left, distances[from]), ...stand(joined, distances[to])]);
      }
      if (!shared) {
        const [from, to] = nearestPair(nodePlaces.get(run.nodes[left]) ?? [], nodePlaces.get(run.nodes[joined]) ?? []);
        const detour = distancesAlong(run.segments.slice(left, joined), sizes);
        const points = detour.flatMap((gone, i) => {
          const share = detour[joined - left] ? gone / detour[joined - left] : i / (joined - left);
          return stand(left + i, distances[from] + share * (distances[to] - distances[from]));
        });
        strokes.push({ points, aside: true });
      }
    }
    return strokes.filter((stroke) => !strokes.some((other) => echoes(stroke, other)));
  };
}

/**
 * Where a corridor passes a segment twice, a run fits in both places; the longer fit is kept.
 * @type {(stroke: Stroke, other: Stroke) => boolean}
 */
function echoes(stroke, other) {
  const [own, longer] = [stroke, other].map(({ points }) => [points[0][0], points[points.length - 1][0]]);
  return (
    !stroke.aside &&
    !other.aside &&
    stroke.points.length < other.points.length &&
    longer[0] <= own[0] &&
    own[1] <= longer[1]
  );
}

/**
 * Adds a hop, with the stands at both its ends, to a stroke that ends where it begins, or as a new one.
 * @type {(strokes: Stroke[], hop: Point[]) => void}
 */
function extendStrokes(strokes, hop) {
  const [time, distance] = hop[1];
  const before = strokes.find(({ points, aside }) => {
    const end = points[points.length - 1];
    return !aside && end[0] === time && end[1] === distance;
  });
  if (before) {
    before.points.push(...hop.slice(2));
  } else {
    strokes.push({ points: hop, aside: false });
  }
}

/**
 * A corridor round a ring passes a node more than once.
 * @type {(these: number[], those: number[]) => number[]}
 */
function nearestPair(these, those) {
  const pairs = these.flatMap((one) => those.map((other) => [one, other]));
  const gaps = pairs.map(([one, other]) => Math.abs(one - other));
  return pairs[gaps.indexOf(least(gaps))];
}
