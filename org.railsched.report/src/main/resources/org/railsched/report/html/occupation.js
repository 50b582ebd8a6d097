import { menu, setOptions, showControl } from "./controls.js";
import { clipped, greatest, least, resize, shape, textWidth, tooltip, write } from "./svg.js";
import { timeAxis, trainColours, trainGroup } from "./trains.js";

const ROW = 19;
/** As many rows as still print on one sheet. */
const ROWS_AT_ONCE = 44;
const MOST_SHEETS = 8;
const BAR_TEXT = { size: 11, bold: true };

/** @typedef {{train: number, left: number, right: number, text: string}} Bar */

/**
 * The chart of which train holds which segment when.
 * @type {(figure: Figure, report: ReportData, view: View) => () => void}
 */
export function occupation(figure, report, view) {
  let listed = "";
  const pages = menu(figure.controls, "Segments", [], draw);

  function draw() {
    const runs = report.schedules[view.piece];
    const used = [...new Set([...view.corridor.segments, ...runs.flatMap((run) => run.segments)])];
    const count = Math.ceil(used.length / ROWS_AT_ONCE);
    const size = Math.ceil(used.length / count);
    if (listed !== used.join()) {
      listed = used.join();
      const names = Array.from({ length: count }, (_, page) => {
        const [first, last] = [page * size, Math.min(used.length, (page + 1) * size) - 1];
        return `${first + 1}–${last + 1} of ${used.length}, from ${report.segments[used[first]].name}`;
      });
      setOptions(pages, names, 0);
    }
    const whole = figure.isPrinting() && count <= MOST_SHEETS;
    showControl(pages, count > 1 && !whole);
    (whole ? [...Array(count).keys()] : [pages.selectedIndex]).forEach((page, sheet) =>
      drawRows(figure, report, view, used.slice(page * size, (page + 1) * size), sheet),
    );
  }
  return draw;
}

/** @type {(figure: Figure, report: ReportData, view: View, segments: number[], sheet: number) => void} */
function drawRows(figure, report, view, segments, sheet) {
  const width = figure.width();
  const names = segments.map((segment) => report.segments[segment].name);
  const room = Math.min(0.32 * width, greatest(names.map((name) => textWidth(name))));
  const frame = { x: room + 26, y: 26, width: width - room - 50, height: ROW * segments.length };
  const svg = figure.canvas(width, frame.height + 66, "Which train holds which segment when", sheet > 0);
  names.forEach((name, row) => {
    if (row % 2) {
      shape(svg, "rect", { ...frame, y: frame.y + row * ROW, height: ROW, class: "stripe" });
    }
    write(svg, frame.x - 22, frame.y + (row + 0.5) * ROW, name, { anchor: "end", room });
  });
  const times = report.schedules[view.piece].flatMap((run) =>
    run.segments.flatMap((segment, i) => (segments.includes(segment) ? [run.arrivals[i], run.departures[i + 1]] : [])),
  );
  const x = timeAxis(svg, frame, report, view, [least(times), greatest(times)]);
  const rows = barsOf(report, view, segments, x, frame);

  const all = rows.flat();
  const widths = report.trains.map(({ name }) => textWidth(name, BAR_TEXT) + 4);
  const crowded = greatest(rows.map((bars) => bars.length)) > frame.width / 32;
  const byName =
    crowded ||
    greatest(widths) <= 40 ||
    all.filter((bar) => widths[bar.train] <= bar.right - bar.left).length >= 0.7 * all.length;
  const marks = byName ? report.trains.map(({ name }) => name) : shortMarks(report);
  let unnamed = 0;
  const colours = trainColours(report);
  const plot = clipped(svg, `occupation-frame-${sheet}`, frame);
  const groups = report.trains.map((_, train) => trainGroup(plot, train, colours, view));
  rows.forEach((bars, row) => {
    const y = frame.y + row * ROW;
    let free = frame.x;
    bars.forEach(({ train, left, right, text }, i) => {
      const box = { x: left, y: y + 2, width: Math.max(1, right - left), height: ROW - 4 };
      tooltip(shape(groups[train], "rect", { ...box, rx: 2, class: "bar" }), text);
      const needed = textWidth(marks[train], BAR_TEXT) + 3;
      const next = bars[i + 1]?.left ?? frame.x + frame.width;
      const spot = [
        { fits: right - left >= needed, at: (left + right) / 2 },
        { fits: left - free >= needed + 2, at: left - needed / 2 - 1 },
        { fits: next - right >= needed + 2, at: right + needed / 2 + 1 },
      ].find(({ fits }, choice) => fits && (choice === 0 || !crowded));
      unnamed += Number(!spot);
      if (spot) {
        write(groups[train], spot.at, y + ROW / 2, marks[train], { ...BAR_TEXT, anchor: "middle", kind: "mark" });
      }
      free = Math.max(right, spot ? spot.at + needed / 2 : right);
    });
  });
  if (!byName) {
    const present = [...new Set(all.map(({ train }) => train))].sort((a, b) => a - b);
    drawKey(svg, { x: 4, y: frame.y + frame.height + 44, width: width - 8, height: 0 }, present, marks, report, view);
  }
  figure.caption(
    "A train holds a segment from its arrival at the node before it until its departure from the node after it," +
      " so it holds two while it crosses a node. The corridor's segments come first; unused ones are left out." +
      (unnamed ? " Some names have no room: zoom in, or point at a bar." : ""),
  );
}

/**
 * The bars of each row that are in sight, from left to right.
 * @type {(report: ReportData, view: View, segments: number[], x: (time: number) => number, frame: Box) => Bar[][]}
 */
function barsOf(report, view, segments, x, frame) {
  /** @type {Map<number, Bar[]>} */
  const rows = new Map(segments.map((segment) => [segment, []]));
  for (const run of report.schedules[view.piece]) {
    run.segments.forEach((segment, i) => {
      const left = Math.max(frame.x, x(run.arrivals[i]));
      const right = Math.min(frame.x + frame.width, x(run.departures[i + 1]));
      if (left <= right) {
        rows.get(segment)?.push({
          train: run.train,
          left,
          right,
          text:
            `${report.trains[run.train].name} holds ${report.segments[segment].name}` +
            ` from ${run.arrivalTexts[i]} to ${run.departureTexts[i + 1]}`,
        });
      }
    });
  }
  return [...rows.values()].map((bars) => bars.sort((a, b) => a.left - b.left || a.right - b.right));
}

/**
 * Numbers that stand for the trains; letters if a number could be taken for part of a train's name.
 * @type {(report: ReportData) => string[]}
 */
function shortMarks({ trains }) {
  /** @type {(index: number) => string} */
  const letters = (index) =>
    index < 0 ? "" : letters(Math.floor(index / 26) - 1) + String.fromCharCode(65 + (index % 26));
  const numbered = trains.some(({ name }) => /\d/.test(name));
  return trains.map((_, i) => (numbered ? letters(i) : String(i + 1)));
}

/** @type {(svg: SVGSVGElement, place: Box, trains: number[], marks: string[], report: ReportData, view: View) => void} */
function drawKey(svg, place, trains, marks, report, view) {
  const colours = trainColours(report);
  const room = Math.min(220, greatest(trains.map((train) => textWidth(report.trains[train].name))));
  const columns = Math.floor(place.width / (room + 54));
  trains.forEach((train, i) => {
    const [x, y] = [place.x + (i % columns) * (room + 54), place.y + Math.floor(i / columns) * 21];
    const group = trainGroup(svg, train, colours, view);
    shape(group, "rect", { x, y, width: 30, height: ROW - 4, rx: 2, class: "bar" });
    write(group, x + 15, y + 7.5, marks[train], { ...BAR_TEXT, anchor: "middle", kind: "mark" });
    write(group, x + 36, y + 7.5, report.trains[train].name, { room });
  });
  resize(svg, place.width + 8, place.y + 21 * Math.ceil(trains.length / columns) + 2);
}
