import { timeText } from "./axes.js";
import { append, part } from "./controls.js";
import { HOUR, modulo, plannedTimes, runTimeText, stands } from "./runs.js";

const COLUMNS_ON_PAPER = 9;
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
  return () => {
    const timetable = /** @type {Timetable} */ (view.timetable);
    const holder = document.createElement("div");
    for (const direction of timetable.sheet.directions) {
      const columns = columnsOf(report, direction, timetable);
      const size = document.body.classList.contains("printing") ? COLUMNS_ON_PAPER : columns.length;
      for (let from = 0; from < columns.length; from += size) {
        const table = append(append(holder, "div", { className: "direction" }), "table");
        fillTable(table, report, view, timetable, direction.points, columns.slice(from, from + size));
      }
    }
    part(".directions", section).replaceChildren(...holder.children);
    part("h2 small", section).textContent = view.subtitle;
    part(".caption", section).textContent = [
      timetable.period && `This is one period: the pattern repeats every ${spanText(timetable.period, report.time)}.`,
      report.rounding?.rule,
      section.querySelector(".passing") && "A train passes at a time in brackets.",
      section.querySelector(".elsewhere") && `At ${ELSEWHERE} it goes another way.`,
    ]
      .filter(Boolean)
      .join(" ");
  };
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
  table.createCaption().textContent = `${names[0]} → ${names[names.length - 1]}`;
  const head = table.createTHead().insertRow();
  ["", ""].forEach(() => head.insertCell());
  columns.forEach(({ run }) => append(head, "th", { textContent: run.name, scope: "col", className: "time" }));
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
          columns[k].run.train === view.train && "chosen",
        ];
        append(cells, "td", { textContent: call[event] ?? "", className: `time ${kinds.filter(Boolean).join(" ")}` });
      });
    });
  });
}

/** @type {(report: ReportData, timetable: Timetable, column: Column, row: number) => Call} */
function callAt(report, timetable, { run, waypoints, first, last }, row) {
  const { times } = timetable;
  /** @type {(time: number) => string} */
  const cellText = (time) =>
    report.time.size === 1 ? runTimeText(time, report, timetable, run) : spanText(time, report.time);
  const waypoint = waypoints[row];
  if (!waypoint) {
    return row > first && row < last ? { dep: ELSEWHERE } : {};
  }
  const planned = plannedTimes(report, run, waypoint, row === last);
  const track = waypoint.isPlace ? report.segments[waypoint.segment ?? 0].track : undefined;
  // At a station node, the time to cross it counts as a stop, as in the text.
  if (row > first && row < last && !stands({ ...waypoint, crossing: undefined }, times)) {
    return { track, dep: `(${cellText(planned.passing)})`, passing: true };
  }
  return {
    arr: row > first ? cellText(planned.arrival) : undefined,
    track,
    dep: row < last ? cellText(planned.departure) : undefined,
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
