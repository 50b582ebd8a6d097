// The stretch of time that the charts show, and how the reader moves it.

import { axisTitle, horizontalAxis, inUnit } from "./axes.js";
import { shape, write } from "./svg.js";

export const ZOOMS = [1, 2, 4, 8, 16, 32, 64, 128, 256];

/** A report opens zoomed in far enough that about so many trains, and so many of their calls, are in sight. */
const RUNS_AT_ONCE = 48;
const CALLS_AT_ONCE = 160;

/** On paper a chart goes on over so many sheets at most. */
const MOST_SHEETS_OF_TIME = 16;

const DRAG_THRESHOLD = 4;
const WHEEL_NOTCH = 60;

/** @type {(timetable: Timetable) => number} */
export function legibleZoom({ runs, span }) {
  const mean = runs.reduce((sum, { start, end }) => sum + end - start, 0) / runs.length;
  const calls = runs.reduce((sum, { way }) => sum + way.waypoints.filter(({ timed }) => timed).length, 0);
  const crowding = Math.max(runs.length / RUNS_AT_ONCE, calls / CALLS_AT_ONCE);
  // Zooming in does not thin out trains that are all on their way at once.
  return ZOOMS.find((zoom) => crowding <= zoom || (span[1] - span[0]) / zoom < 4 * mean) ?? 1;
}

/**
 * All charts show the whole timetable, unless one is busy for less than half of it. A pattern fills its span to the edges.
 * @type {(scale: Scale, timetable: Timetable, busy: Point, view: {zoom: number, pan: number}) => Point}
 */
export function timeWindow(scale, { span: whole, period }, busy, { zoom, pan }) {
  const [first, last] = !period && busy[0] <= busy[1] && 2 * (busy[1] - busy[0]) < whole[1] - whole[0] ? busy : whole;
  const spare = period ? 0 : (last - first) / 40 / zoom || scale.size;
  const start = Math.max(0, first - spare);
  const shown = (last + spare - start) / zoom;
  const from = start + (last + spare - start - shown) * pan;
  return [from, from + shown];
}

/**
 * What is drawn of the time axis: on the screen the reader's window, and on paper all of it, in parts.
 * @type {(figure: Figure, view: View, sheetsEach?: number) => {zoom: number, pan: number}[]}
 */
export function windowsToDraw(figure, view, sheetsEach = 1) {
  if (!figure.isPrinting()) {
    return [{ zoom: view.zoom, pan: view.pan }];
  }
  const zoom = Math.max(1, Math.min(view.zoom, Math.floor(MOST_SHEETS_OF_TIME / sheetsEach)));
  return Array.from({ length: zoom }, (_, part) => ({ zoom, pan: part / (zoom - 1) || 0 }));
}

/**
 * A window with a span of time in its middle, and some room around it. Unless zooms are given, only a
 * busy timetable is zoomed in on.
 * @type {(scale: Scale, timetable: Timetable, busy: Point, span: Point, zooms?: Point) => {zoom: number, pan: number}}
 */
export function windowOn(scale, timetable, busy, [from, until], zooms) {
  /** @type {(zoom: number, pan: number) => Point} */
  const window = (zoom, pan) => timeWindow(scale, timetable, busy, { zoom, pan });
  const legible = legibleZoom(timetable);
  const [widest, closest] = zooms ?? [1, legible > 1 ? 4 * legible : 1];
  /** @type {(zoom: number) => boolean} */
  const fits = (zoom) => zoom <= closest && window(zoom, 0)[1] - window(zoom, 0)[0] >= 1.4 * (until - from);
  const zoom = Math.max(widest, ZOOMS.findLast(fits) ?? 1);
  const [first, last] = [0, 1].map((pan) => (window(zoom, pan)[0] + window(zoom, pan)[1]) / 2);
  return { zoom, pan: zoom > 1 ? Math.max(0, Math.min(1, ((from + until) / 2 - first) / (last - first))) : 0 };
}

/**
 * Draws the time axis above and below a frame.
 * @type {(svg: Element, frame: Box, scale: Scale, window: Point) => (time: number) => number}
 */
export function timeAxis(svg, frame, scale, [from, until]) {
  const bottom = frame.y + frame.height;
  const x = horizontalAxis(svg, frame, [inUnit(from, scale), inUnit(until, scale)], scale, [frame.y - 11, bottom + 12]);
  write(svg, frame.x + frame.width, bottom + 30, `${axisTitle("time", scale)} →`, { anchor: "end", kind: "faint" });
  shape(svg, "rect", { ...frame, class: "frame plot", "data-from": String(from), "data-until": String(until) });
  return (time) => x(inUnit(time, scale));
}

/**
 * Dragging a chart moves it in time, and the wheel with Ctrl zooms about the pointer.
 * @type {(picture: HTMLElement, view: View) => void}
 */
export function followGestures(picture, view) {
  const plot = () => (picture.querySelector(".plot") ?? picture).getBoundingClientRect();
  /** @type {(share: number) => number} */
  const within = (share) => Math.max(0, Math.min(1, share));
  /** @type {{x: number, pan: number} | undefined} */
  let grip;
  picture.addEventListener("pointerdown", ({ clientX }) => (grip = { x: clientX, pan: view.pan }));
  addEventListener("pointerup", () => (grip = undefined));
  picture.addEventListener("pointermove", ({ clientX, pointerId, buttons }) => {
    if (grip && buttons && view.zoom > 1 && Math.abs(clientX - grip.x) > DRAG_THRESHOLD) {
      picture.setPointerCapture(pointerId);
      view.change({ pan: within(grip.pan - (clientX - grip.x) / plot().width / (view.zoom - 1)) });
    }
  });
  let turned = 0;
  picture.addEventListener("wheel", (event) => {
    if (!event.ctrlKey) {
      return;
    }
    event.preventDefault();
    turned -= event.deltaY;
    if (Math.abs(turned) >= WHEEL_NOTCH) {
      const zoom = ZOOMS[ZOOMS.indexOf(view.zoom) + Math.sign(turned)] ?? view.zoom;
      const share = within((event.clientX - plot().left) / plot().width);
      const held = view.pan * (1 - 1 / view.zoom) + share / view.zoom;
      turned = 0;
      view.change({ zoom, pan: zoom > 1 ? within((held - share / zoom) / (1 - 1 / zoom)) : 0 });
    }
  });
}
