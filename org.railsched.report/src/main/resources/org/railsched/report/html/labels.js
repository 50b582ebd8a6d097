import { shape, textWidth, write } from "./svg.js";

const CELL = 4;
const LABEL_HEIGHT = 16;

/** Finds places for labels inside a frame: never on each other, and on as few lines as can be. */
export class Labeller {
  /** @param {Box} frame */
  constructor(frame) {
    this.frame = frame;
    /** @type {Box[]} */
    this.taken = [];
    /** @type {Set<number>} */
    this.inked = new Set();
  }

  /** @param {Point[]} points a line that labels should keep off */
  avoid(points) {
    for (const [x, y] of pointsAlong(points, CELL / 2, this.frame)) {
      this.inked.add(cellAt(x, y));
    }
  }

  /** @param {Box} box */
  isFree(box) {
    const { x, y, width, height } = this.frame;
    return (
      box.x >= x &&
      box.y >= y &&
      box.x + box.width <= x + width &&
      box.y + box.height <= y + height &&
      !this.taken.some(
        (other) =>
          box.x < other.x + other.width &&
          other.x < box.x + box.width &&
          box.y < other.y + other.height &&
          other.y < box.y + box.height,
      )
    );
  }

  /** @param {Box} box */
  inkUnder(box) {
    let count = 0;
    for (let x = box.x; x <= box.x + box.width; x += CELL) {
      for (let y = box.y; y <= box.y + box.height; y += CELL) {
        count += Number(this.inked.has(cellAt(x, y)));
      }
    }
    return count;
  }

  /**
   * Writes a label beside one of the points, of which the earlier are preferred.
   * @param {Element} parent
   * @param {string} text
   * @param {Point[]} points
   * @param {{gap?: number, kind?: string}} [style] with no gap, it stands on the point
   * @returns {boolean} whether there was room
   */
  place(parent, text, points, { gap = 5, kind = "" } = {}) {
    const width = textWidth(text, { bold: true }) + 6;
    const height = LABEL_HEIGHT;
    const hands = gap
      ? [
          [1, 0],
          [-1, 0],
          [1, -1],
          [-1, -1],
          [1, 1],
          [-1, 1],
          [0, -1],
          [0, 1],
        ]
      : [[0, 0]];
    let best;
    let lowest = Infinity;
    for (const [rank, [x, y]] of points.entries()) {
      for (const [dx, dy] of hands) {
        const box = {
          x: x + dx * (gap + width / 2) - width / 2,
          y: y + dy * (gap + height / 2) - height / 2,
          width,
          height,
        };
        const cost = rank / 20 < lowest && this.isFree(box) ? this.inkUnder(box) + rank / 20 : Infinity;
        if (cost < lowest) {
          [best, lowest] = [box, cost];
        }
      }
    }
    if (best) {
      this.taken.push(best);
      shape(parent, "rect", { ...best, rx: 3, class: "backing" });
      write(parent, best.x + width / 2, best.y + height / 2, text, { bold: true, anchor: "middle", kind });
    }
    return best !== undefined;
  }
}

/** @type {(x: number, y: number) => number} */
function cellAt(x, y) {
  return Math.round(x / CELL) * 10000 + Math.round(y / CELL);
}

/**
 * Points of a line, about a step apart, between the left and right edges of a frame.
 * @type {(points: Point[], step: number, frame: Box) => Point[]}
 */
export function pointsAlong(points, step, frame) {
  /** @type {Point[]} */
  const found = [];
  for (let i = 1; i < points.length; i++) {
    const [[x1, y1], [x2, y2]] = [points[i - 1], points[i]];
    if (Math.max(x1, x2) >= frame.x && Math.min(x1, x2) <= frame.x + frame.width) {
      const count = Math.max(1, Math.ceil(Math.hypot(x2 - x1, y2 - y1) / step));
      for (let k = 0.5; k < count; k++) {
        found.push([x1 + ((x2 - x1) * k) / count, y1 + ((y2 - y1) * k) / count]);
      }
    }
  }
  return found.filter(([x]) => x >= frame.x && x <= frame.x + frame.width);
}

/**
 * Moves rising positions as little as possible, so that they are a gap apart and between the ends.
 * @type {(wanted: number[], gap: number, low: number, high: number) => number[]}
 */
export function spreadOut(wanted, gap, low, high) {
  /** @type {{sum: number, count: number}[]} */
  const groups = [];
  wanted.forEach((position, i) => {
    const group = { sum: position - i * gap, count: 1 };
    for (let last = groups.at(-1); last && last.sum / last.count > group.sum / group.count; last = groups.at(-1)) {
      group.sum += last.sum;
      group.count += last.count;
      groups.pop();
    }
    groups.push(group);
  });
  return groups
    .flatMap(({ sum, count }) => Array(count).fill(sum / count))
    .map((start, i) => Math.max(low, Math.min(start, high - (wanted.length - 1) * gap)) + i * gap);
}
