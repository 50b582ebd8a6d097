import { greatest, line, textWidth, write } from "./svg.js";

const MOST_WHOLE_VALUES = 100;
const CLOCK_STEPS = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200];

/**
 * A value of the model in the unit of the scale.
 * @type {(value: number, scale: Scale) => number}
 */
export function inUnit(value, scale) {
  return (scale.speed ? 1 / value : value) / scale.size;
}

/**
 * The ends of an axis in its unit, the lower first.
 * @type {(axis: Axis) => Point}
 */
export function extent({ low, high, scale }) {
  return scale.speed
    ? [inUnit(high, scale), inUnit(low || high / 4, scale)]
    : [inUnit(low, scale), inUnit(high, scale)];
}

/**
 * The values that can be chosen on an axis, in its unit. One of whole values reaches beyond them.
 * @type {(axis: Axis) => Point}
 */
export function valueRange(axis) {
  const [low, high] = extent(axis);
  return axis.scale.whole ? [Math.ceil(low) + 0, Math.floor(high)] : [low, high];
}

/**
 * The values of an axis that takes whole ones, unless they are too many to tell apart.
 * @type {(axis: Axis) => number[] | undefined}
 */
export function wholeValues(axis) {
  const [low, high] = valueRange(axis);
  return axis.scale.whole && high - low < MOST_WHOLE_VALUES
    ? Array.from({ length: high - low + 1 }, (_, i) => low + i)
    : undefined;
}

/**
 * The smallest round step that is no smaller than the given one.
 * @type {(rough: number, scale: Scale) => number}
 */
export function roundStep(rough, scale) {
  const power = 10 ** Math.floor(Math.log10(rough));
  const decimal = power * ([1, 2, 5].find((digit) => digit * power >= rough) ?? 10);
  return (scale.clock && CLOCK_STEPS.find((step) => step >= rough)) || (scale.whole ? Math.max(1, decimal) : decimal);
}

/**
 * A number that is in the unit of the scale already, without the unit's symbol.
 * @type {(shown: number, scale: Scale) => string}
 */
export function numeral(shown, scale) {
  if (!scale.clock) {
    return String(Number(shown.toPrecision(12)));
  }
  const seconds = Math.round(shown);
  const parts = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60, seconds % 60];
  return parts
    .slice(0, parts[2] ? 3 : 2)
    .map((part) => String(part).padStart(2, "0"))
    .join(":");
}

/**
 * A time for a tooltip or a table: to the second on a clock, and else to three decimals.
 * @type {(time: number, scale: Scale) => string}
 */
export function timeText(time, scale) {
  const size = scale.clock ? numeral(Math.abs(time), scale) : Number(Math.abs(time / scale.size).toFixed(3));
  return `${time < -1e-6 ? "-" : ""}${size}${scale.symbol}`;
}

/** @type {(symbol: string, size?: number) => Scale} */
export function unitScale(symbol, size = 1) {
  return { clock: false, speed: false, size, symbol };
}

/** @type {(seconds: number) => string} such as 9min 5s */
export function lengthOfTime(seconds) {
  const whole = Math.round(seconds);
  return [whole >= 60 && `${Math.floor(whole / 60)}min`, (whole < 60 || whole % 60) && `${whole % 60}s`]
    .filter(Boolean)
    .join(" ");
}

/**
 * A delay: to the second in a model with units, and else to three decimals.
 * @type {(time: number, analysis?: {unit: Scale}) => string}
 */
export function latenessText(time, analysis) {
  if (!analysis?.unit.symbol) {
    return timeText(time, unitScale(""));
  }
  return time > 1e-6 && time < 0.5 ? "<1s" : lengthOfTime(time);
}

/** @type {(name: string, scale: Scale) => string} */
export function axisTitle(name, scale) {
  return scale.symbol ? `${name} (${scale.symbol})` : name;
}

/** @type {(range: Point, rough: number, scale: Scale) => {value: number, text: string}[]} */
export function ticks([low, high], rough, scale) {
  const step = roundStep(rough, scale);
  const first = Math.ceil(low / step - 1e-9);
  const count = Math.min(200, Math.floor(high / step + 1e-9) - first + 1);
  return Array.from({ length: count }, (_, i) => (first + i) * step).map((value) => ({
    value,
    text: numeral(value, scale),
  }));
}

/**
 * Draws the grid lines of a vertical axis, with numbers to the left of the frame.
 * @type {(parent: Element, frame: Box, range: Point, scale: Scale, lines?: number) => (shown: number) => number} where a value lies
 */
export function verticalAxis(parent, frame, [bottom, top], scale, lines = 9) {
  /** @type {(shown: number) => number} */
  const y = (shown) => frame.y + (frame.height * (top - shown)) / (top - bottom);
  for (const { value, text } of ticks([bottom, top], (top - bottom) / lines, scale)) {
    line(
      parent,
      [frame.x, frame.x + frame.width].map((x) => [x, y(value)]),
      "grid",
    );
    write(parent, frame.x - 8, y(value), text, { size: 11, anchor: "end", kind: "faint", room: frame.x - 10 });
  }
  return y;
}

/**
 * Draws the grid lines of a horizontal axis, with numbers at each of the given heights.
 * @param {Element} parent
 * @param {Box} frame
 * @param {Point} range in the unit of the scale
 * @param {Scale} scale
 * @param {number[]} heights
 * @returns {(shown: number) => number} where a value lies
 */
export function horizontalAxis(parent, frame, range, scale, heights) {
  const perPixel = (range[1] - range[0]) / frame.width;
  /** @type {(shown: number) => number} */
  const x = (shown) => frame.x + (shown - range[0]) / perPixel;
  const widest = greatest(ticks(range, 56 * perPixel, scale).map(({ text }) => textWidth(text, { size: 11 })));
  for (const { value, text } of ticks(range, Math.max(56, widest + 20) * perPixel, scale)) {
    line(
      parent,
      [
        [x(value), frame.y],
        [x(value), frame.y + frame.height],
      ],
      "grid",
    );
    const half = textWidth(text, { size: 11 }) / 2;
    if (x(value) - half > 0 && x(value) + half < frame.x + frame.width + 24) {
      heights.forEach((y) => write(parent, x(value), y, text, { size: 11, anchor: "middle", kind: "faint" }));
    }
  }
  return x;
}
