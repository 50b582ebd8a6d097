// The chart of each working: a row for each set, with the runs that it works and its layovers.

import { menu, setOptions, showControl } from "./controls.js";
import { Labeller } from "./labels.js";
import { boxBetween, clipped, greatest, line, shape, shortened, textWidth, tooltip, write } from "./svg.js";
import { timeAxis } from "./time-window.js";
import { trainColours, trainGroup } from "./trains.js";

const SET_ROW = 38;

/** The room for a working's name and its two time axes. */
const ROUND_RIM = 88;

/** About as much as prints on one sheet. */
const ROUNDS_HEIGHT = 900;
const MOST_SETS = 60;
const MOST_PAGES = 8;

/** @type {(round: Round) => number} */
const rowsOf = ({ duties }) => 1 + greatest([0, ...duties.map(({ row }) => row)]);

/** @type {(round: Round) => number} */
const heightOf = (round) => ROUND_RIM + SET_ROW * Math.min(MOST_SETS, rowsOf(round));

/** @type {(rounds: Round[]) => number} */
const heightOfAll = (rounds) => rounds.reduce((sum, round) => sum + heightOf(round), 0);

/** @type {(figure: Figure, report: ReportData, view: View) => () => void} */
export function setRounds(figure, report, view) {
  const choice = menu(figure.controls, "Workings", [], draw);
  function draw() {
    /** @type {Round[][]} */
    const pages = [];
    for (const round of report.schedules[view.piece].pattern?.rounds ?? []) {
      const last = pages.at(-1);
      (last && heightOfAll([...last, round]) <= ROUNDS_HEIGHT ? last : pages[pages.push([]) - 1]).push(round);
    }
    const names = pages.map(([first, ...more]) => first.name + (more.length ? `; and ${more.length} more` : ""));
    setOptions(choice, names, Math.max(0, Math.min(choice.selectedIndex, pages.length - 1)));
    const all = figure.isPrinting() && pages.length <= MOST_PAGES;
    showControl(choice, pages.length > 1 && !all);
    const shown = all ? pages : [pages[choice.selectedIndex]];
    shown.forEach((rounds, page) => {
      const svg = figure.canvas(figure.width(), heightOfAll(rounds), "The runs that each set works", page > 0);
      rounds.forEach((round, i) =>
        drawRound(svg, `round-${page}-${i}`, figure.width(), heightOfAll(rounds.slice(0, i)), round, report, view),
      );
    });
    figure.caption(
      "A row is a set. A bar is a run, and the line after it a layover, at the place that is named below.",
      shown.flat().some(({ duties }) => duties.some(({ row, next }) => next.some((i) => duties[i].row !== row))) &&
        "A line to another row is a portion that divides or joins.",
      shown.flat().some((round) => rowsOf(round) > MOST_SETS) &&
        `Only the first ${MOST_SETS} sets of a working are shown.`,
    );
  }
  return draw;
}

/** @type {(svg: Element, id: string, width: number, top: number, round: Round, report: ReportData, view: View) => void} */
function drawRound(svg, id, width, top, round, report, view) {
  const rows = Math.min(MOST_SETS, rowsOf(round));
  const frame = { x: 52, y: top + 44, width: width - 76, height: SET_ROW * rows };
  write(svg, 2, top + 12, round.name, { size: 13, bold: true, room: width - 4 });
  /** @type {(row: number) => number} */
  const y = (row) => frame.y + SET_ROW * row + 13;
  for (let row = 0; row < rows; row++) {
    if (row % 2) {
      shape(svg, "rect", { ...frame, y: y(row) - 13, height: SET_ROW, class: "stripe" });
    }
    if (round.counted) {
      write(svg, frame.x - 8, y(row), `set ${row + 1}`, { anchor: "end", room: frame.x - 10 });
    }
  }
  const x = timeAxis(svg, frame, report.time, [round.from, Math.max(round.until, round.from + 1e-6)]);
  const plot = clipped(svg, id, frame);
  const colours = trainColours(report);
  const labeller = new Labeller(frame);
  /** @type {(parent: Element, text: string, across: number, down: number, kind: string) => void} */
  const label = (parent, text, across, down, kind) => {
    const half = textWidth(text, { size: 11 }) / 2 + 2;
    const middle = Math.max(frame.x + half + 1, Math.min(frame.x + frame.width - half - 1, across));
    if (labeller.claim({ x: middle - half, y: down - 6, width: 2 * half, height: 12 })) {
      write(parent, middle, down, text, { size: 11, anchor: "middle", kind });
    }
  };
  const duties = round.duties.filter(({ row }) => row < rows);
  for (const { train, row, departure, arrival, destination, next, stands, text } of duties) {
    const group = trainGroup(plot, train, colours, view);
    if (stands !== undefined) {
      line(
        plot,
        [arrival, stands].map((time) => [x(time), y(row)]),
        "layover",
      );
    }
    for (const formed of next.map((i) => round.duties[i])) {
      const parts = x(stands ?? arrival);
      line(
        plot,
        [
          [parts, y(row)],
          [parts, y(formed.row)],
          [x(formed.departure), y(formed.row)],
        ],
        "layover",
      );
    }
    const bar = boxBetween([x(departure), x(arrival)], [y(row) - 9, y(row) + 9]);
    tooltip(shape(group, "rect", { ...bar, rx: 2, class: "bar" }), text);
    const [left, right] = [Math.max(frame.x, bar.x), Math.min(frame.x + frame.width, bar.x + bar.width)];
    const fitting = [text, report.trains[train].name].find((any) => textWidth(any, { size: 11 }) + 6 < right - left);
    if (fitting) {
      label(group, fitting, (left + right) / 2, y(row), "mark");
    }
    if (arrival <= round.until) {
      label(
        plot,
        shortened(report.points[destination].name, 110),
        x((arrival + (stands ?? arrival)) / 2),
        y(row) + 17,
        "faint",
      );
    }
  }
}
