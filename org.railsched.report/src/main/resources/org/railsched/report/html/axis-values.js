// The exact values on an axis of the region's plot: as they are pointed at, stepped to, typed and named.

import { inUnit, numeral, roundStep, valueRange } from "./axes.js";
import { Fraction } from "./fraction.js";

/**
 * The model's value for a number in the unit of the axis.
 * @type {(shown: Fraction, axis: Axis) => Fraction}
 */
function modelValue(shown, { scale, exact }) {
  const value = shown.times(Fraction.parse(exact.size));
  return scale.speed ? value.inverse() : value;
}

/** @type {(value: Fraction, axis: Axis) => Fraction} */
function shownValue(value, { scale, exact }) {
  return (scale.speed ? value.inverse() : value).times(Fraction.parse(exact.size).inverse());
}

/** @type {(axis: Axis, steps: number) => number} a round step, in its unit, of which about so many span the axis */
export function stepOf(axis, steps) {
  const [low, high] = valueRange(axis);
  return axis.scale.whole && high - low <= steps ? 1 : roundStep((high - low) / steps, axis.scale);
}

/**
 * The multiple of a step that is nearest to a number in the axis' unit, or the end of the axis if that is beyond it.
 * @type {(axis: Axis, shown: number, step: number) => Fraction}
 */
export function roundValue(axis, shown, step) {
  const [low, high] = valueRange(axis);
  const rounded = Math.max(low, Math.min(high, Math.round(shown / step) * step));
  const value = modelValue(Fraction.parse(rounded.toPrecision(12)), axis);
  // An end such as 1/3 has no decimal form, and one just beside it may be out of range.
  const end = [axis.exact.low, axis.exact.high]
    .map(Fraction.parse)
    .find((end) => Math.abs(end.toNumber() - value.toNumber()) <= 1e-11 * end.toNumber());
  return axis.scale.whole ? value : (end ?? value);
}

/**
 * The multiple of a step that lies so many on from a value.
 * @type {(axis: Axis, value: Fraction, step: number, steps: number) => Fraction}
 */
export function steppedValue(axis, value, step, steps) {
  const at = inUnit(value.toNumber(), axis.scale) / step;
  return roundValue(axis, step * (steps + (steps > 0 ? Math.floor(at + 1e-9) : Math.ceil(at - 1e-9))), step);
}

/** @type {(value: Fraction, axis: Axis) => string | undefined} without the unit, if a short text says it exactly */
function exactNumeral(value, axis) {
  const shown = shownValue(value, axis);
  const text = axis.scale.clock ? shown.bottom === 1n && numeral(shown.toNumber(), axis.scale) : shown.toString();
  return text && !text.includes("/") ? text : undefined;
}

/** @type {(value: Fraction, axis: Axis) => string} without the unit, and with a ~ if it is rounded */
export function valueNumeral(value, axis) {
  const shown = shownValue(value, axis).toNumber();
  const rounded = axis.scale.clock ? shown : Number(shown.toPrecision(6));
  return exactNumeral(value, axis) ?? `~${numeral(rounded, axis.scale)}`;
}

/** @type {(value: Fraction, axis: Axis) => string} such as v = 60km/h */
export function valueName(value, axis) {
  return `${axis.name} = ${valueNumeral(value, axis)}${axis.scale.symbol}`;
}

/** @type {(value: Fraction, axis: Axis) => string} the command line's option that fixes exactly this value */
export function setOption(value, axis) {
  const { clock, symbol } = axis.scale;
  const short = exactNumeral(value, axis);
  const text = `${axis.name}=${short ? short + symbol : `${shownValue(value, axis)} ${clock ? "s" : symbol}`.trim()}`;
  return /^[\w=.:/%]+$/.test(text) ? `--set ${text}` : `--set "${text}"`;
}

/**
 * The value that the reader has typed, in the unit of the axis, which may follow it.
 * @type {(typed: string, axis: Axis) => Fraction | string} or else what is expected
 */
export function typedValue(typed, axis) {
  const { clock, whole, speed, symbol } = axis.scale;
  const bare = typed.trim().replace(/^~/, "");
  const text = symbol && bare.endsWith(symbol) ? bare.slice(0, -symbol.length).trim() : bare;
  if (clock) {
    const [, hours, minutes, seconds = "0"] = text.match(/^(\d+):([0-5]\d)(?::([0-5]\d(?:\.\d+)?))?$/) ?? [];
    return hours
      ? new Fraction(3600n * BigInt(hours) + 60n * BigInt(minutes)).plus(Fraction.parse(seconds))
      : `Give ${axis.name} as a time of day, such as 08:15 or 08:15:30.`;
  }
  if (whole) {
    return /^\d+$/.test(text) ? Fraction.parse(text) : `Give ${axis.name} as a whole number from 0 on.`;
  }
  const shown = /^(\d+(\.\d*)?|\.\d+|\d+\/0*[1-9]\d*)$/.test(text) && Fraction.parse(text);
  return shown && (shown.top || !speed)
    ? modelValue(shown, axis)
    : `Give ${axis.name} as a number ${speed ? "above 0" : "from 0 on"}${symbol && `, in ${symbol}`}, such as 12, 2.5 or 13/15.`;
}
