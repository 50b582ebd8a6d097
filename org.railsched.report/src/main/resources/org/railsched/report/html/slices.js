// The plane through a region that two axes span, the other unknowns held fixed. It is scaled to the
// unit square, so that one tolerance serves all models.

const TOLERANCE = 1e-9;

/** @typedef {{a: number, b: number, c: number, strict: boolean}} HalfPlane a x + b y + c >= 0 */
/** @typedef {{sides: HalfPlane[], corners: Point[], centre: Point, flat: boolean}} Slice */
/** @typedef {{from: Point, to: Point, kind: "open" | "closed" | "inner"}} Edge */

/** @type {(side: HalfPlane, point: Point) => number} */
const depth = ({ a, b, c }, [x, y]) => a * x + b * y + c;

/** @type {(from: Point, to: Point, share: number) => Point} */
export function between([x1, y1], [x2, y2], share) {
  return [x1 + (x2 - x1) * share, y1 + (y2 - y1) * share];
}

/** @type {(sides: HalfPlane[], point: Point) => boolean} */
export function contains(sides, point) {
  return sides.every((side) => depth(side, point) > (side.strict ? TOLERANCE : -TOLERANCE));
}

/**
 * What is left of a convex piece in the plane, if anything.
 * @param {RoughRow[]} rows
 * @param {Axis[]} axes
 * @param {Point} plane the numbers of the two axes
 * @param {number[]} values of all unknowns
 * @returns {Slice | undefined}
 */
export function slice(rows, axes, plane, values) {
  const origin = values.map((value, i) => (plane.includes(i) ? axes[i].low : value));
  const sides = rows.map(({ factors, constant, strict }) => {
    const [a, b] = plane.map((i) => factors[i] * (axes[i].high - axes[i].low));
    const terms = [constant, ...factors.map((factor, i) => factor * origin[i])];
    const size = Math.hypot(a, b) || Math.hypot(...terms) || 1;
    return { a: a / size, b: b / size, c: terms.reduce((sum, term) => sum + term) / size, strict };
  });
  /** @type {Point[]} */
  const square = [
    [0, 0],
    [1, 0],
    [1, 1],
    [0, 1],
  ];
  const corners = sides
    .reduce(cutPolygon, square)
    .filter(([x, y], i, all) => !all.slice(0, i).some(([u, v]) => Math.hypot(x - u, y - v) < 10 * TOLERANCE));
  const centre = corners.reduce((mean, corner, i) => between(mean, corner, 1 / (i + 1)), [0, 0]);
  return corners.length && contains(sides, centre) ? { sides, corners, centre, flat: corners.length < 3 } : undefined;
}

/** @type {(corners: Point[], side: HalfPlane) => Point[]} */
function cutPolygon(corners, side) {
  return corners.flatMap((from, i) => {
    const to = corners[(i + 1) % corners.length];
    const [here, there] = [depth(side, from), depth(side, to)];
    const crosses = Math.min(here, there) < -TOLERANCE && Math.max(here, there) > TOLERANCE;
    return [...(here >= -TOLERANCE ? [from] : []), ...(crosses ? [between(from, to, here / (here - there))] : [])];
  });
}

/**
 * The outline of a slice. Where the plot merely ends there is none, and where another slice makes it
 * no edge of the whole region it is inner.
 * @type {(own: Slice, all: Slice[]) => Edge[]}
 */
export function outline({ sides, corners, flat }, all) {
  return corners.slice(flat ? 1 : 0).flatMap((from, i) => {
    const to = corners[flat ? 0 : (i + 1) % corners.length];
    const along = sides.filter(
      (side) => (side.a || side.b) && [from, to].every((end) => Math.abs(depth(side, end)) < 100 * TOLERANCE),
    );
    if (!along.length) {
      return [];
    }
    const open = along.some((side) => side.strict);
    const covered = all
      .filter((other) => other.sides !== sides)
      .map((other) => overlap(from, to, other.sides, open))
      .filter(([start, end]) => end - start > 1e-6)
      .sort((one, other) => one[0] - other[0]);
    /** @type {Edge[]} */
    const edges = [];
    let done = 0;
    /** @type {(until: number, kind: Edge["kind"]) => void} */
    const advance = (until, kind) => {
      if (until > done + 1e-6) {
        edges.push({ from: between(from, to, done), to: between(from, to, until), kind });
        done = until;
      }
    };
    for (const [start, end] of [...covered, [1, 1]]) {
      advance(start, open ? "open" : "closed");
      advance(end, "inner");
    }
    return edges;
  });
}

/**
 * The shares of the way from one point to another between which it is inside all sides.
 * @type {(from: Point, to: Point, sides: HalfPlane[], edgeCounts: boolean) => Point}
 */
function overlap(from, to, sides, edgeCounts) {
  let [start, end] = [0, 1];
  for (const side of sides) {
    const edgeIsInside = !side.strict && (edgeCounts || !(side.a || side.b));
    const margin = edgeIsInside ? -TOLERANCE : TOLERANCE;
    const [here, there] = [depth(side, from) - margin, depth(side, to) - margin];
    if (here < 0 && there < 0) {
      return [0, 0];
    }
    start = here < 0 ? Math.max(start, here / (here - there)) : start;
    end = there < 0 ? Math.min(end, here / (here - there)) : end;
  }
  return [start, end];
}
