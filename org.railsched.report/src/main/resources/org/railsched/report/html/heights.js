import { unitScale, verticalAxis } from "./axes.js";
import { greatest, least, line, textWidth, write } from "./svg.js";

/** A slight rise should look slight, so the axis spans at least so many metres. */
const LEAST_RISE = 10;
const SLOPE = { size: 11 };

/** @type {(permil: number) => string} */
const slopeText = (permil) => `${Number(Math.abs(permil).toFixed(1))}‰`;

/**
 * The height profile under a speed diagram, with a figure on each even gradient that has room for one.
 * @param {Element} svg
 * @param {Box} frame
 * @param {Profile["gradients"]} gradients
 * @param {Point} shown the first and the last position
 * @param {(position: number) => number} x
 * @returns {string} its caption
 */
export function drawHeights(svg, frame, gradients, shown, x) {
  /** @type {Point[]} */
  const heights = [];
  /** @type {{from: number, to: number, permil: number, height: (position: number) => number}[]} */
  const even = [];
  /** @type {number[]} */
  const met = [];
  let reached = 0;
  for (const [from, to, entry, exit] of gradients) {
    const start = reached;
    /** @type {(position: number) => number} */
    const slope = (position) => entry + ((exit - entry) * (position - from)) / (to - from || 1);
    /** @type {(position: number) => number} */
    const height = (position) => start + ((position - from) * (entry + slope(position))) / 2000;
    reached = height(to);
    const [left, right] = [Math.max(from, shown[0]), Math.min(to, shown[1])];
    if (left < right) {
      const chords = entry === exit ? 1 : Math.ceil((x(right) - x(left)) / 5);
      for (let i = 0; i <= chords; i++) {
        const position = left + ((right - left) * i) / chords;
        heights.push([position, height(position)]);
      }
      met.push(slope(left), slope(right));
      const last = even.at(-1);
      if (entry === exit && last?.to === left && last.permil === entry) {
        last.to = right;
      } else if (entry === exit) {
        even.push({ from: left, to: right, permil: entry, height });
      }
    }
  }
  const [low, high] = [least, greatest].map((end) => end(heights.map(([, height]) => height)));
  const rise = Math.max(LEAST_RISE, high - low);
  const y = verticalAxis(svg, frame, [low - 0.1 * rise, low + 1.3 * rise], unitScale("m"), 5);
  write(svg, 2, frame.y - 12, "↑ height above the start (m)", { kind: "faint" });
  /** @type {Point[]} */
  const skyline = heights.map(([position, height]) => [x(position), y(height)]);
  const floor = frame.y + frame.height;
  line(svg, [[x(shown[0]), floor], ...skyline, [x(shown[1]), floor]], "ground");
  line(svg, skyline, "skyline");
  for (const { from, to, permil, height } of even) {
    const text = `${permil > 0 ? "+" : "−"}${slopeText(permil)}`;
    if (Math.abs(permil) >= 0.05 && x(to) - x(from) > textWidth(text, SLOPE) + 4) {
      const middle = (from + to) / 2;
      write(svg, x(middle), y(height(middle)) - 12, text, { ...SLOPE, anchor: "middle", kind: "haloed slope" });
    }
  }
  const [up, down] = [greatest(met), least(met)];
  const steepest = [up >= 0.05 && `${slopeText(up)} uphill`, down <= -0.05 && `${slopeText(down)} downhill`].filter(
    Boolean,
  );
  return `Height and gradient are the means under the train${steepest.length ? `; the steepest here is ${steepest.join(" and ")}` : ""}.`;
}
