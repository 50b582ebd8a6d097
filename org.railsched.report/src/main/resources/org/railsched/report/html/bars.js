// A chart with a row for each resource, and a bar for each time that a train holds it.

import { menu, setOptions, showControl } from "./controls.js";
import { closureText } from "./overlays.js";
import { isThere } from "./plans.js";
import { holdTimes, runTimeText, stands } from "./runs.js";
import {
  boxBetween,
  clipped,
  greatest,
  hatching,
  least,
  line,
  resize,
  shape,
  textWidth,
  tooltip,
  write,
} from "./svg.js";
import { timeAxis, timeWindow, windowsToDraw } from "./time-window.js";
import { trainColours, trainGroup } from "./trains.js";

const ROW = 21;
/** As many rows as still print on one sheet. */
const ROWS_AT_ONCE = 44;
const MOST_SHEETS = 8;
const BAR_TEXT = { size: 11, bold: true };

/** @typedef {{resource: number, name: string, place?: string}} BarRow */
/** @typedef {{id: string, pages: string, description: string, caption: string, rows: (timetable: Timetable) => BarRow[]}} BarChart */
/** @typedef {{run: Run, held: Point, blocked: Point, left: number, right: number}} Bar */

/** @type {(figure: Figure, report: ReportData, view: View, chart: BarChart) => () => void} */
export function barChart(figure, report, view, chart) {
  let listed = "";
  const pages = menu(figure.controls, chart.pages, [], draw);

  function draw() {
    const rows = chart.rows(/** @type {Timetable} */ (view.timetable));
    const count = Math.ceil(rows.length / ROWS_AT_ONCE);
    const size = Math.ceil(rows.length / count);
    const resources = rows.map(({ resource }) => resource).join();
    if (listed !== resources) {
      listed = resources;
      const names = Array.from({ length: count }, (_, page) => {
        const [first, last] = [page * size, Math.min(rows.length, (page + 1) * size) - 1];
        return `${first + 1}–${last + 1} of ${rows.length}, from ${rows[first].place ?? rows[first].name}`;
      });
      setOptions(pages, names, 0);
    }
    const whole = figure.isPrinting() && count <= MOST_SHEETS;
    showControl(pages, count > 1 && !whole);
    const drawn = whole ? [...Array(count).keys()] : [pages.selectedIndex];
    const windows = windowsToDraw(figure, view, drawn.length);
    const unnamed = drawn
      .flatMap((page) => windows.map((window) => ({ page, window })))
      .map(({ page, window }, sheet) =>
        drawRows(figure, report, { ...view, ...window }, chart, rows.slice(page * size, (page + 1) * size), sheet),
      )
      .some((count) => count > 0);
    /** @type {(selector: string) => unknown} */
    const has = (selector) => figure.picture.querySelector(selector);
    figure.caption(
      chart.caption,
      has(".standing") && "It is underlined while the train stands.",
      has(".margin") && "The pale ends are the setup and release times, with any approach and overlap.",
      has("rect.closure") && "Hatched track is closed.",
      has(".clash") && "A framed span is a clash.",
      unnamed && "Some names have no room.",
    );
    figure.hint(unnamed && "Zoom in, or point at a bar.");
  }
  return draw;
}

/** @type {(figure: Figure, report: ReportData, view: View, chart: BarChart, rows: BarRow[], sheet: number) => number} how many bars have no name */
function drawRows(figure, report, view, chart, rows, sheet) {
  const timetable = /** @type {Timetable} */ (view.timetable);
  const width = figure.width();
  const svg = figure.canvas(width, ROW * rows.length + 66, chart.description, sheet > 0);
  const frame = drawRowNames(svg, rows, width);
  const bars = barsOf(timetable, rows);
  /** @type {Point} */
  const busy = [least(bars.flat().map(({ held }) => held[0])), greatest(bars.flat().map(({ held }) => held[1]))];
  const window = timeWindow(report.time, timetable, busy, view);
  const x = timeAxis(svg, frame, report.time, window);
  /** @type {(time: number) => number} */
  const within = (time) => x(Math.max(window[0], Math.min(window[1], time)));
  const inSight = bars.map((row) =>
    row
      .filter(({ blocked }) => blocked[0] <= window[1] && blocked[1] >= window[0])
      .map((bar) => ({ ...bar, left: within(bar.held[0]), right: within(bar.held[1]) }))
      .sort((a, b) => a.left - b.left || a.right - b.right),
  );

  const all = inSight.flat();
  const widths = report.trains.map(({ name }) => textWidth(name, BAR_TEXT) + 4);
  const crowded = greatest(inSight.map((row) => row.length)) > frame.width / 32;
  const roomy = inSight.flatMap((row) =>
    row.filter(
      ({ run, left, right }, k) => widths[run.train] <= Math.max(right - left, left - (row[k - 1]?.right ?? frame.x)),
    ),
  );
  const byName = crowded || greatest(widths) <= 40 || roomy.length >= 0.8 * all.length;
  const marks = byName ? report.trains.map(({ name }) => name) : shortMarks(report, rows);
  const plot = clipped(svg, `${chart.id}-frame-${sheet}`, frame);
  const fill = hatching(plot, `${chart.id}-closed-${sheet}`, "closure");
  const colours = trainColours(report);
  const groups = report.trains.map((_, train) => trainGroup(plot, train, colours, view));
  const needs = marks.map((mark) => textWidth(mark, BAR_TEXT) + 3);
  let unnamed = 0;
  rows.forEach((row, i) => {
    const y = frame.y + i * ROW;
    drawTrouble(plot, report, timetable, row.resource, (span) => boxBetween(span.map(x), [y, y + ROW], 3), fill);
    let free = frame.x;
    inSight[i].forEach((bar, k) => {
      const { run, left, right } = bar;
      drawBar(groups[run.train], report, timetable, row, bar, x, y);
      const needed = needs[run.train];
      const next = inSight[i][k + 1]?.left ?? frame.x + frame.width;
      const spot = [
        { fits: right - Math.max(left, free) >= needed, at: (Math.max(left, free) + right) / 2 },
        { fits: !crowded && left - free >= needed + 2, at: left - needed / 2 - 1 },
        { fits: !crowded && right >= free && next - right >= needed + 2, at: right + needed / 2 + 1 },
      ].find(({ fits }) => fits);
      unnamed += Number(!spot);
      if (spot) {
        const style = { ...BAR_TEXT, anchor: "middle", kind: "mark" };
        write(groups[run.train], spot.at, y + ROW / 2 - 1, marks[run.train], style);
      }
      free = Math.max(free, right, spot ? spot.at + needed / 2 : right);
    });
  });
  if (!byName) {
    const present = [...new Set(all.map(({ run }) => run.train))].sort((a, b) => a - b);
    drawKey(svg, { x: 4, y: frame.y + frame.height + 44, width: width - 8, height: 0 }, present, marks, report, view);
  }
  return unnamed;
}

/** @type {(svg: Element, rows: BarRow[], width: number) => Box} the frame that is left for the bars */
function drawRowNames(svg, rows, width) {
  const places = Math.min(0.2 * width, greatest(rows.map(({ place }) => textWidth(place ?? "", { bold: true }))));
  const room = Math.min(0.32 * width - places, greatest(rows.map(({ name }) => textWidth(name))));
  const left = (places && places + 14) + room + 26;
  const frame = { x: left, y: 26, width: width - left - 24, height: ROW * rows.length };
  rows.forEach(({ name, place }, i) => {
    const y = frame.y + i * ROW;
    if (i % 2) {
      shape(svg, "rect", { ...frame, y, height: ROW, class: "stripe" });
    }
    if (place !== undefined && place !== rows[i - 1]?.place) {
      write(svg, 2, y + ROW / 2, place, { bold: true, room: places });
      line(
        svg,
        [0, frame.x + frame.width].map((x) => [x, y]),
        "frame",
      );
    }
    if (name) {
      write(svg, frame.x - 22, y + ROW / 2, name, { anchor: "end", room });
    }
  });
  return frame;
}

/** @type {(timetable: Timetable, rows: BarRow[]) => {run: Run, held: Point, blocked: Point}[][]} */
function barsOf(timetable, rows) {
  const bars = new Map(rows.map(({ resource }) => [resource, /** @type {ReturnType<typeof barsOf>[number]} */ ([])]));
  for (const run of timetable.runs) {
    run.way.holds.forEach((hold) => bars.get(hold[0])?.push({ run, ...holdTimes(timetable, run, hold) }));
  }
  return [...bars.values()];
}

/** @type {(group: Element, report: ReportData, timetable: Timetable, row: BarRow, bar: Bar, x: (time: number) => number, y: number) => void} */
function drawBar(group, report, timetable, { resource, name, place }, { run, held, blocked }, x, y) {
  const { times } = timetable;
  /** @type {(span: Point) => string} */
  const from = (span) => `from ${span.map((time) => runTimeText(time, report, timetable, run)).join(" to ")}`;
  const margins = blocked[0] < held[0] || blocked[1] > held[1];
  if (margins) {
    shape(group, "rect", { ...boxBetween(blocked.map(x), [y + 5, y + ROW - 5]), class: "margin" });
  }
  tooltip(
    shape(group, "rect", { ...boxBetween(held.map(x), [y + 2, y + ROW - 2]), rx: 2, class: "bar" }),
    `${run.name} holds ${report.segments[resource]?.name ?? (name || place)} ${from(held)}${margins ? `, and blocks it ${from(blocked)}` : ""}`,
  );
  const node = resource - report.segments.length - report.blocks.length;
  for (const waypoint of place === undefined ? [] : run.way.waypoints) {
    if ((waypoint.isPlace ? waypoint.segment === resource : waypoint.point === node) && stands(waypoint, times)) {
      const stay = [run.time(waypoint.arrival), run.time(waypoint.departure)];
      if (stay[0] >= held[0] && stay[1] <= held[1]) {
        shape(group, "rect", { ...boxBetween(stay.map(x), [y + ROW - 5, y + ROW - 2]), class: "standing mark" });
      }
    }
  }
}

/**
 * The closures and clashes of a resource.
 * @type {(parent: Element, report: ReportData, timetable: Timetable, resource: number, box: (span: number[]) => Box, fill: string) => void}
 */
function drawTrouble(parent, report, timetable, resource, box, fill) {
  const { sheet, times, clashes } = timetable;
  report.closures.forEach(({ name, segments }, i) => {
    if (
      segments.includes(resource) &&
      isThere(report.closures[i], timetable) &&
      isThere(report.segments[resource], timetable)
    ) {
      const span = sheet.closures[i].map((index) => times[index]);
      tooltip(shape(parent, "rect", { ...box(span), fill, class: "closure" }), closureText(report, name, span));
    }
  });
  for (const { parts, text } of clashes) {
    for (const { from, until } of parts.filter((part) => part.resource === resource)) {
      tooltip(shape(parent, "rect", { ...box([from, until]), class: "clash" }), text);
    }
  }
}

/**
 * Letters that stand for the trains, since tracks have numbers; and none that is the name of a row or a train.
 * @type {(report: ReportData, rows: BarRow[]) => string[]}
 */
function shortMarks({ trains }, rows) {
  /** @type {(index: number) => string} */
  const letters = (index) =>
    index < 0 ? "" : letters(Math.floor(index / 26) - 1) + String.fromCharCode(65 + (index % 26));
  const names = [...trains.map(({ name }) => name), ...rows.flatMap(({ name, place }) => [name, place ?? ""])];
  const taken = new Set(names.map((name) => name.toUpperCase()));
  return Array.from({ length: trains.length + taken.size }, (_, i) => letters(i))
    .filter((mark) => !taken.has(mark))
    .slice(0, trains.length);
}

/** @type {(svg: SVGSVGElement, place: Box, trains: number[], marks: string[], report: ReportData, view: View) => void} */
function drawKey(svg, place, trains, marks, report, view) {
  const colours = trainColours(report);
  const room = Math.min(220, greatest(trains.map((train) => textWidth(report.trains[train].name))));
  const columns = Math.floor(place.width / (room + 54));
  trains.forEach((train, i) => {
    const [x, y] = [place.x + (i % columns) * (room + 54), place.y + Math.floor(i / columns) * 21];
    const group = trainGroup(svg, train, colours, view);
    shape(group, "rect", { x, y, width: 30, height: 15, rx: 2, class: "bar" });
    write(group, x + 15, y + 7.5, marks[train], { ...BAR_TEXT, anchor: "middle", kind: "mark" });
    write(group, x + 36, y + 7.5, report.trains[train].name, { room });
  });
  resize(svg, place.width + 8, place.y + 21 * Math.ceil(trains.length / columns) + 2);
}
