import { timeText } from "./axes.js";
import { append, part } from "./controls.js";
import { highlight } from "./highlight.js";
import { missedCalls } from "./missed.js";
import { HOUR, modulo, roundedDown, runTimeText, stands } from "./runs.js";

/** In pixels, between the margins of an upright A4 sheet. On a narrower one the cells wrap. */
const SHEET_WIDTH = 680;
const ELSEWHERE = "|";

/** @typedef {{run: Run, waypoints: (Waypoint | undefined)[], first: number, last: number}} Column */
/** @typedef {{arr?: string, track?: string, dep?: string, passing?: boolean}} Call */

/**
 * The usual timetable: a table for each direction, places down and trains across. Its cells are those of
 * PlaceTimetable.java, which has the timetables of the cases only.
 * @type {(report: ReportData, view: View) => () => void}
 */
export function placeTimetable(report, view) {
  const section = part("#timetable");
  section.hidden = false;
  /** @type {{timetable?: Timetable, printing?: boolean}} */
  let drawn = {};
  return () => {
    const timetable = /** @type {Timetable} */ (view.timetable);
    const printing = document.body.classList.contains("printing");
    if (drawn.timetable !== timetable || drawn.printing !== printing) {
      drawn = { timetable, printing };
      drawTables(section, report, view, timetable, printing);
    }
    part("h2 small", section).textContent = view.subtitle;
    section.querySelectorAll(".direction").forEach((box) => markChosen(box, view.train));
  };
}

/** @type {(section: HTMLElement, report: ReportData, view: View, timetable: Timetable, printing: boolean) => void} */
function drawTables(section, report, view, timetable, printing) {
  const holder = part(".directions", section);
  // The page would jump if it were shorter for a moment.
  const old = [...holder.children];
  for (const direction of timetable.sheet.directions) {
    /** @type {(columns: Column[]) => HTMLTableElement} */
    const add = (columns) => {
      const table = append(append(holder, "div", { className: "direction" }), "table");
      fillTable(table, report, view, timetable, direction.points, columns);
      return table;
    };
    const columns = columnsOf(report, direction, timetable);
    const whole = add(columns);
    whole.style.width = "max-content";
    const widths = [...whole.rows[0].cells].map((cell) => cell.getBoundingClientRect().width);
    whole.style.setProperty("--names", `${widths[0]}px`);
    if (printing) {
      whole.parentElement?.remove();
      inSheets(columns, widths.slice(2), SHEET_WIDTH - widths[0] - widths[1]).forEach(add);
    }
  }
  old.forEach((box) => box.remove());
  part(".caption", section).textContent = [
    timetable.period && `This is one period: the pattern repeats every ${spanText(timetable.period, report.time)}.`,
    report.rounding?.rule,
    section.querySelector(".passing") && "A train passes at a time in brackets.",
    section.querySelector(".elsewhere") && `At ${ELSEWHERE} it goes another way.`,
    section.querySelector("[data-missed]") &&
      "A figure under a name says by how much the train misses a time; the times concerned are framed.",
  ]
    .filter(Boolean)
    .join(" ");
}

/**
 * As many columns to a sheet as have room, by their widths in the reader's font.
 * @type {(columns: Column[], widths: number[], room: number) => Column[][]}
 */
function inSheets(columns, widths, room) {
  /** @type {Column[][]} */
  const sheets = [];
  let free = -Infinity;
  columns.forEach((column, i) => {
    if (widths[i] > free) {
      sheets.push([]);
      free = room;
    }
    sheets[sheets.length - 1].push(column);
    free -= widths[i];
  });
  return sheets;
}

/**
 * Shades the columns of a train, and scrolls to its first unless one is in sight.
 * @type {(box: Element, train: number) => void}
 */
function markChosen(box, train) {
  box.querySelectorAll(".chosen").forEach((cell) => cell.classList.remove("chosen"));
  const rows = [...box.querySelectorAll("tr")];
  const heads = [...rows[0].cells].filter((cell) => cell.dataset.train === String(train));
  heads.forEach(({ cellIndex }) => rows.forEach(({ cells }) => cells[cellIndex].classList.add("chosen")));
  box.querySelectorAll("button").forEach((name) => (name.ariaPressed = String(name.closest(".chosen") !== null)));
  if (heads.length) {
    const [left, right] = [rows[0].cells[1], box].map((element) => element.getBoundingClientRect().right);
    const places = heads.map((cell) => cell.getBoundingClientRect());
    if (!places.some((place) => place.left >= left - 1 && place.right <= right + 1)) {
      box.scrollLeft += (places[0].left + places[0].right - left - right) / 2;
    }
  }
}

/** @type {(report: ReportData, direction: Direction, timetable: Timetable) => Column[]} in the order of their times */
function columnsOf({ trains }, { journeys, busiest }, { listed, hourly }) {
  const columns = journeys.flatMap(({ train, route, waypoints }) =>
    listed
      .filter((run) => run.train === train && run.way.route === route)
      .map((run) => ({
        run,
        waypoints: waypoints.map((index) => run.way.waypoints[index]),
        first: waypoints.findIndex((index) => index >= 0),
        last: waypoints.findLastIndex((index) => index >= 0),
      })),
  );
  /** @type {(column: (typeof columns)[number]) => number} */
  const time = ({ run, waypoints, first }) => {
    const leaves = run.time((waypoints[busiest] ?? waypoints[first]).departure);
    return hourly && trains[run.train].endless ? modulo(leaves, HOUR) : leaves;
  };
  return columns.sort((one, other) => time(one) - time(other));
}

/** @type {(table: HTMLTableElement, report: ReportData, view: View, timetable: Timetable, points: number[], columns: Column[]) => void} */
function fillTable(table, report, view, timetable, points, columns) {
  const names = points.map((point) => report.points[point].name);
  append(table.createCaption(), "span", { textContent: `${names[0]} → ${names[names.length - 1]}` });
  const head = table.createTHead().insertRow();
  ["", ""].forEach(() => head.insertCell());
  columns.forEach(({ run }) => addRunName(head, run, timetable, view));
  const missed = columns.map(({ run }) => missedCalls(run));
  const body = table.createTBody();
  points.forEach((point, row) => {
    const calls = columns.map((column) => callAt(report, timetable, column, row));
    const choice = (report.points[point].tracks?.length ?? 0) > 1;
    const events = /** @type {const} */ (["arr", "track", "dep"]).filter(
      (event) => (choice || event !== "track") && calls.some((call) => call[event]),
    );
    events.forEach((event, i) => {
      const cells = append(body, "tr", { className: i + 1 < events.length ? "continued" : "" });
      append(cells, "th", { textContent: i ? "" : names[row], scope: "row" });
      append(cells, "td", { textContent: event, className: "quiet" });
      calls.forEach((call, k) => {
        const kinds = [
          event === "track" && "quiet",
          event === "dep" && call.passing && "passing",
          call[event] === ELSEWHERE && "elsewhere",
          missed[k].some(
            ({ waypoint, arrives }) =>
              waypoint === columns[k].waypoints[row] && event === (arrives && call.arr ? "arr" : "dep") && call[event],
          ) && "missed",
        ];
        append(cells, "td", { textContent: call[event] ?? "", className: `time ${kinds.filter(Boolean).join(" ")}` });
      });
    });
  });
}

/** @type {(head: Element, run: Run, timetable: Timetable, view: View) => void} */
function addRunName(head, run, { period }, view) {
  const cell = append(head, "th", { scope: "col", className: "time" });
  cell.dataset.train = String(run.train);
  if (run.missed) {
    cell.dataset.missed = run.missed.label;
    cell.title = `${run.name} is ${run.missed.text}`;
  }
  // Chromium leaves buttons out of the heading that it repeats on each page.
  if (document.body.classList.contains("printing")) {
    cell.textContent = run.name;
    return;
  }
  append(cell, "button", { type: "button", className: "name", textContent: run.name }).addEventListener("click", () =>
    // A pattern's listed run may lie outside the charts, which then have another like it.
    highlight(view, view.train === run.train ? -1 : run.train, view.train === run.train || period ? undefined : run),
  );
}

/** @type {(report: ReportData, timetable: Timetable, column: Column, row: number) => Call} */
function callAt(report, timetable, { run, waypoints, first, last }, row) {
  const { times } = timetable;
  /** @type {(index: number) => string} */
  const cellText = (index) => {
    const time = roundedDown(run.time(index), report.rounding?.step);
    return report.time.size === 1 ? runTimeText(time, report, timetable, run) : spanText(time, report.time);
  };
  const waypoint = waypoints[row];
  if (!waypoint) {
    return row > first && row < last ? { dep: ELSEWHERE } : {};
  }

  const track = waypoint.isPlace ? report.segments[waypoint.segment ?? 0].track : undefined;
  // At a station node, the time to cross it counts as a stop, as in the text.
  if (row > first && row < last && !stands({ ...waypoint, crossing: undefined }, times)) {
    return { track, dep: `(${cellText(waypoint.arrival)})`, passing: true };
  }
  return {
    arr: row > first ? cellText(waypoint.arrival) : undefined,
    track,
    dep: row < last ? cellText(waypoint.departure) : undefined,
  };
}

/** @type {(time: number, scale: Scale) => string} */
function spanText(time, scale) {
  if (scale.size === 1 && !scale.clock) {
    return timeText(time, scale);
  }
  const seconds = Math.round(time);
  const parts = { h: Math.floor(seconds / 3600), min: Math.floor(seconds / 60) % 60, s: seconds % 60 };
  return (
    Object.entries(parts)
      .flatMap(([symbol, amount]) => (amount ? `${amount}${symbol}` : []))
      .join(" ") || `0${scale.symbol}`
  );
}
