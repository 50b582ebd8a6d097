// The runs that are late or have been moved: their table, and their marks in the diagram.

import { part } from "./controls.js";
import { highlight } from "./highlight.js";
import { labelBeside } from "./overlays.js";
import { boxesMeet, shape, tooltip } from "./svg.js";
import { trainColours, trainGroup } from "./trains.js";

const BELOW_RING = 90;

/**
 * The times that a run misses, the worst first.
 * @type {(run: Run) => {waypoint: Waypoint, arrives: boolean}[]}
 */
export function missedCalls({ missed, way }) {
  return (missed?.calls ?? []).flatMap(({ point, turn, arrives }) => {
    // A place that the connection does not name has no halt, and no turn.
    const waypoint = way.waypoints.filter((each) => each.point === point && (each.halt || !each.isPlace))[turn - 1];
    return waypoint ? [{ waypoint, arrives }] : [];
  });
}

/**
 * The page holds a table for each case. A name in it brings that run into the diagram.
 * @type {(report: ReportData, view: View) => () => void}
 */
export function missedTable(report, view) {
  const holder = part("#late");
  holder.addEventListener("click", ({ target }) => {
    if (target instanceof HTMLButtonElement) {
      const mark = report.schedules[view.piece].missed?.[Number(target.value)];
      const { runs, listed } = /** @type {Timetable} */ (view.timetable);
      const own = [...runs, ...listed].filter(({ train }) => train === mark?.train);
      const run = own.find(({ missed }) => missed === mark) ?? own.find(({ missed }) => missed) ?? own[0];
      if (run) {
        const [worst] = missedCalls(run);
        highlight(view, run.train, run, worst?.waypoint.point);
        part("#diagram").scrollIntoView();
        // The diagram may be taller than the window.
        const ring = document.querySelector("#diagram .train:not(.dimmed) .missed-call")?.getBoundingClientRect();
        scrollBy(0, Math.max(0, (ring?.bottom ?? 0) + BELOW_RING - innerHeight));
      }
    }
  });
  return () =>
    [...holder.children].forEach((section, piece) =>
      section.toggleAttribute("hidden", piece !== view.piece || !section.hasChildNodes()),
    );
}

/**
 * Puts a ring where each run misses a time by the most, and beside it by how much.
 * @type {(labels: Element, plot: Plot, runs: Run[], projection: Projection, report: ReportData, view: View) => void}
 */
export function drawMisses(labels, { frame, x, y, labeller }, runs, projection, report, view) {
  const colours = trainColours(report);
  for (const run of runs) {
    const spots = (projection.legs.get(run.way) ?? []).flatMap((leg) => leg.spots);
    const [call] = missedCalls(run);
    const spot = call && spots.find(({ waypoint }) => waypoint === call.waypoint);
    if (run.missed && spot) {
      const [cx, cy] = [x(run.time(call.arrives ? call.waypoint.arrival : call.waypoint.departure)), y(spot.at)];
      const box = { x: cx - 5, y: cy - 5, width: 10, height: 10 };
      if (boxesMeet({ x: cx, y: cy, width: 0.1, height: 0.1 }, frame)) {
        const group = trainGroup(labels, run.train, colours, view);
        tooltip(shape(group, "circle", { cx, cy, r: 5, class: "missed-call" }), `${run.name} is ${run.missed.text}`);
        labeller.claim(box);
        labelBeside(group, labeller, `${run.name} ${run.missed.label}`, box, "scant");
      }
    }
  }
}
