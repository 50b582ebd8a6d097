import { axisTitle, horizontalAxis, inUnit } from "./axes.js";
import { greatest, least, shape, write } from "./svg.js";

/** The colours of pictures.css, in the order in which they are handed out. */
const COLOURS = ["blue", "orange", "green", "red", "purple", "teal", "brown", "pink"];

/**
 * Each train's colour. A train called "red" is red.
 * @type {(report: ReportData) => string[]}
 */
export function trainColours({ trains }) {
  const names = trains.map(({ name }) => name.toLowerCase());
  const unnamed = COLOURS.filter((colour) => !names.includes(colour));
  const spare = unnamed.length ? unnamed : COLOURS;
  let used = 0;
  return names.map((name) => (COLOURS.includes(name) ? name : spare[used++ % spare.length]));
}

/**
 * A group for all that belongs to a train: in its colour, faint if another stands out, and made to
 * stand out by a click.
 * @type {(parent: Element, train: number, colours: string[], view: View) => SVGGElement}
 */
export function trainGroup(parent, train, colours, view) {
  const dimmed = view.train >= 0 && view.train !== train;
  const group = shape(parent, "g", { class: `train ${colours[train]}${dimmed ? " dimmed" : ""}` });
  group.addEventListener("click", () => view.change({ train: view.train === train ? -1 : train }));
  return group;
}

/**
 * Draws the time axis above and below a frame. Both charts show the whole schedule, unless one is
 * busy for less than half of it.
 * @type {(svg: Element, frame: Box, report: ReportData, view: View, busy: Point) => (time: number) => number}
 */
export function timeAxis(svg, frame, { schedules, time: scale }, view, busy) {
  const runs = schedules[view.piece];
  const whole = [least(runs.map((run) => run.departures[0])), greatest(runs.flatMap((run) => run.arrivals))];
  const [first, last] = 2 * (busy[1] - busy[0]) < whole[1] - whole[0] ? busy : whole;
  const spare = (last - first) / 50 || scale.size;
  const start = Math.max(0, first - spare);
  const shown = (last + spare - start) / view.zoom;
  const from = start + (last + spare - start - shown) * view.pan;
  const bottom = frame.y + frame.height;
  const x = horizontalAxis(svg, frame, [inUnit(from, scale), inUnit(from + shown, scale)], scale, [
    frame.y - 11,
    bottom + 12,
  ]);
  write(svg, frame.x + frame.width, bottom + 30, `${axisTitle("time", scale)} →`, { anchor: "end", kind: "faint" });
  shape(svg, "rect", { ...frame, class: "frame" });
  return (time) => x(inUnit(time, scale));
}
