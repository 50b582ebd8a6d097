// The minutes at which the trains of the time-distance diagram arrive, leave and pass.

import { inUnit, numeral } from "./axes.js";
import { HOUR, modulo, roundedDown } from "./runs.js";
import { textWidth, write } from "./svg.js";
import { atHeight, CROWD } from "./train-lines.js";
import { trainColours, trainGroup } from "./trains.js";

const FIGURE = { size: 10 };

/** @typedef {{text: string, end: Point, hand: number, dash: Point[], passing: boolean}} Minute on the hand's side of a line */

/**
 * Writes each time in the acute angle between the train's line and the place's, as is the custom.
 * Stops have first call on the room, and then passing times.
 * @type {(parent: Element, lines: import("./train-lines.js").TrainLine[], plot: Plot, report: ReportData, view: View) => boolean} whether all had room
 */
export function drawMinutes(parent, lines, plot, report, view) {
  const colours = trainColours(report);
  if (lines.length > CROWD) {
    return false;
  }
  return lines
    .flatMap(({ run, dashes }) => {
      const group = trainGroup(parent, run.train, colours, view);
      return dashes.flatMap((dash) => minutesOf(run, dash, report)).map((minute) => ({ group, minute }));
    })
    .sort((one, other) => Number(one.minute.passing) - Number(other.minute.passing))
    .map(({ group, minute }) => writeMinute(group, minute, plot))
    .every(Boolean);
}

/** @type {(run: Run, dash: import("./train-lines.js").Dash, report: ReportData) => Minute[]} */
function minutesOf(run, { points, from, to, passes }, report) {
  const [first, last] = [points[0], points[points.length - 1]];
  /** @type {(index: number) => string} */
  const text = (index) => minuteText(run.time(index), report);
  const minutes = [
    ...(from ? [{ text: text(from.departure), end: first, hand: 1, passing: false }] : []),
    ...(to ? [{ text: text(to.arrival), end: last, hand: -1, passing: false }] : []),
    ...passes.map(({ waypoint, at }) => ({ text: `(${text(waypoint.arrival)})`, end: at, hand: 1, passing: true })),
  ];
  return first[1] === last[1] ? [] : minutes.map((minute) => ({ ...minute, dash: points }));
}

/** @type {(group: Element, minute: Minute, plot: Plot) => boolean} false if it is in sight, but has no room */
function writeMinute(group, { text, end, hand, dash, passing }, { frame, labeller }) {
  const sense = Math.sign(dash[dash.length - 1][1] - dash[0][1]);
  const width = textWidth(text, FIGURE);
  /** @type {(side: number) => Point} */
  const acute = (side) => {
    const y = end[1] + 7.5 * side * sense;
    return [atHeight(dash, y + 4 * side * sense)[0] + side * (width / 2 + 2), y];
  };
  /** @type {(side: number) => Point} */
  const obtuse = (side) => [end[0] + side * (width / 2 + (passing ? 3 : 0)), end[1] - 8.5 * side * sense];
  // A passing time may stand on either side of its line.
  const spots = [acute, obtuse].flatMap((angle) => (passing ? [angle(hand), angle(-hand)] : [angle(hand)]));
  const inSight =
    spots[0][0] > frame.x + width &&
    spots[0][0] < frame.x + frame.width - width &&
    Math.abs(2 * (end[1] - frame.y) - frame.height) < frame.height;
  const spot =
    inSight &&
    spots.find(([x, y]) => labeller.claim({ x: x - width / 2 - 1, y: y - 5.5, width: width + 2, height: 11 }));
  if (spot) {
    write(group, ...spot, text, { ...FIGURE, anchor: "middle", kind: `own haloed ${passing ? "passing" : "minute"}` });
  }
  return Boolean(spot) || !inSight;
}

/** @type {(time: number, report: ReportData) => string} */
function minuteText(time, { time: scale, rounding }) {
  if (!scale.clock) {
    return String(Number(inUnit(roundedDown(time, rounding?.step), scale).toFixed(1)));
  }
  // A pattern's timetable may have seconds, but these figures have them only if a change needs them.
  const shown = modulo(roundedDown(time, rounding?.allowsMinutes ? 60 : 1), HOUR);
  // Without a colon before them, minutes and seconds would read as a time of day.
  return numeral(shown, scale).replace(/^00:/, shown % 60 ? ":" : "");
}
