// What is known of a point of the plot, and what the page says while it shows one in place of a case.

import { setOption, valueName } from "./axis-values.js";
import { append, part } from "./controls.js";
import { allHold, pieceAt, scheduleFinder } from "./plans.js";
import { timetableOf } from "./runs.js";

/** The sections whose figures are worked out beforehand, for the cases. */
const OF_CASES = "#late section:not(:empty), #tables section, #speeds, #energy-curve, #netgraph, #hubs, #rounds";

/** @type {(report: ReportData, region: RegionData) => (values: Fraction[]) => ChosenPoint} */
export function pointJudge(report, region) {
  const scheduleAt = scheduleFinder(report);
  return (values) => {
    const name = region.axes.map((axis, i) => valueName(values[i], axis)).join(", ");
    if (!allHold(region.domain, values)) {
      return { values, name, piece: -1, verdict: "That is outside the declared ranges." };
    }
    const piece = pieceAt(region, values);
    if (piece < 0) {
      return { values, name, piece, verdict: region.complete ? "No schedule exists." : "No schedule was found." };
    }
    const schedule = report.schedules.length ? scheduleAt(values) : undefined;
    if (!schedule) {
      const why = region.cancels ? "the report cannot weigh cancellations there" : "this file does not hold it";
      return { values, name, piece, verdict: `A schedule exists, but ${why}.` };
    }
    const { meetsWishes } = schedule;
    return {
      values,
      name,
      piece,
      verdict: "A schedule exists.",
      timetable: timetableOf(report, schedule),
      meetsWishes,
    };
  };
}

/**
 * Says above the charts what kind of timetable a point has, and in each section that cannot follow it, why not.
 * @type {(region: RegionData, view: View) => () => void}
 */
export function pointNotes(region, view) {
  const note = Object.assign(document.createElement("p"), { id: "point", className: "note" });
  part("#bar").after(note);

  /** @type {(parent: Element) => void} */
  function addWayBack(parent) {
    const textContent = region.pieces.length > 1 && !region.curved ? "Back to the case" : "Back to the first values";
    append(parent, "button", { type: "button", textContent }).addEventListener("click", () => {
      const section = parent.closest("section");
      view.change({ piece: view.piece });
      section?.scrollIntoView({ block: "nearest" });
      part("#case select").focus({ preventScroll: true });
    });
  }

  return () => {
    const { point } = view;
    note.hidden = !point;
    if (!point) {
      return;
    }
    note.textContent = point.timetable
      ? `This is only one of the timetables that work for ${point.name}. ${wishesAt(point, region)}To search for the best, `
      : `For ${point.name}: ${point.verdict} To ${point.piece < 0 ? "see why" : "get one"}, `;
    const options = region.axes.map((axis, i) => setOption(point.values[i], axis));
    if (allHold(region.domain, point.values)) {
      note.append("solve the model with ");
      append(note, "code", { textContent: options.join(" ") });
      note.append(". ");
    } else {
      note.textContent = `For ${point.name}: ${point.verdict} `;
    }
    addWayBack(note);
    for (const section of document.querySelectorAll(OF_CASES)) {
      if (!section.classList.contains("of-cases")) {
        section.classList.add("of-cases");
        const textContent = "This takes the solver, so it is not given for a point chosen in the plot. ";
        addWayBack(append(section, "p", { className: "instead", textContent }));
      }
    }
  };
}

/** @type {(point: ChosenPoint, region: RegionData) => string} */
function wishesAt({ meetsWishes }, { wishes }) {
  if (!wishes) {
    return "";
  }
  return meetsWishes ? "It meets every wish. " : "It may miss wishes that another one meets. ";
}
