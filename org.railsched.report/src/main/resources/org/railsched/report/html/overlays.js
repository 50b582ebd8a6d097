// What the time-distance diagram shows besides the trains: areas of track and time.

import { timeText } from "./axes.js";
import { isThere } from "./plans.js";
import { holdTimes } from "./runs.js";
import { boxBetween, boxesMeet, greatest, hatching, least, shape, shortened, textWidth, tooltip } from "./svg.js";
import { trainColours, trainGroup } from "./trains.js";

/**
 * The blocking-time stairs.
 * @type {(parent: Element, plot: Plot, report: ReportData, view: View, timetable: Timetable, runs: Run[], projection: Projection) => void}
 */
export function drawStairs(parent, { frame, x, y }, report, view, timetable, runs, projection) {
  const colours = trainColours(report);
  for (const run of runs) {
    const steps = run.way.holds.flatMap((hold) => {
      const span = projection.segments.get(hold[0]);
      const box = span && boxBetween(holdTimes(timetable, run, hold).blocked.map(x), span.map(y));
      return box && boxesMeet(box, frame) ? [box] : [];
    });
    if (steps.length) {
      const d = steps.map((box) => `M${box.x} ${box.y}h${box.width}v${box.height}h${-box.width}z`).join("");
      shape(trainGroup(parent, run.train, colours, view), "path", { d, class: "stair" });
    }
  }
}

/** @type {(report: ReportData, name: string, span: number[]) => string} */
export function closureText(report, name, span) {
  return `closure ${name}, from ${span.map((time) => timeText(time, report.time)).join(" to ")}`;
}

/**
 * @type {(parent: Element, labels: Element, plot: Plot, report: ReportData, timetable: Timetable,
 *   projection: Projection) => boolean} whether any is in sight
 */
export function drawClosures(parent, labels, { frame, x, y, labeller }, report, { sheet, times, values }, projection) {
  const fill = hatching(parent, "diagram-closed", "closure");
  const inSight = report.closures.filter(({ name, segments }, i) => {
    const span = sheet.closures[i].map((index) => times[index]);
    const boxes = segments
      .filter((segment) => isThere(report.closures[i], { values }) && isThere(report.segments[segment], { values }))
      .flatMap((segment) => [projection.segments.get(segment) ?? []].filter((ends) => ends.length))
      .map((ends) => boxBetween(span.map(x), ends.map(y), 6))
      .filter((box) => boxesMeet(box, frame));
    for (const box of boxes) {
      tooltip(shape(parent, "rect", { ...box, fill, class: "closure" }), closureText(report, name, span));
    }
    const spots = boxes.map((box) => visibleMiddle(box, frame));
    labeller.place(labels, shortened(name, 140), spots, { kind: "faint" });
    return boxes.length > 0;
  });
  return inSight.length > 0;
}

/**
 * @type {(parent: Element, labels: Element, plot: Plot, report: ReportData, timetable: Timetable,
 *   projection: Projection) => boolean} whether any is in sight
 */
export function drawClashes(parent, labels, { frame, x, y, labeller }, report, { clashes }, projection) {
  const inSight = clashes.filter(({ parts, text, overlap }) => {
    const boxes = parts
      .map(({ resource, from, until }) => ({ span: [from, until], ats: extentOf(report, projection, resource) }))
      .filter(({ ats }) => ats.length)
      .map(({ span, ats }) => boxBetween(span.map(x), [least(ats), greatest(ats)].map(y), 6))
      .filter((box) => boxesMeet(box, frame));
    boxes.forEach((box) => tooltip(shape(parent, "rect", { ...box, class: "clash" }), text));
    const box = boxes.toSorted((one, other) => other.height - one.height)[0];
    if (!box) {
      return false;
    }
    labelBeside(labels, labeller, `✕ ${overlap}`, box, "alarm");
    return true;
  });
  return inSight.length > 0;
}

/** @type {(labels: Element, labeller: Plot["labeller"], text: string, box: Box, kind: string) => void} */
export function labelBeside(labels, labeller, text, box, kind) {
  const [across, down] = visibleMiddle(box, labeller.frame);
  const beside = box.width / 2 + Math.max(44, textWidth(text, { bold: true }) / 2 + 6);
  /** @type {Point[]} */
  const spots = [0, -18, 18].flatMap((dy) =>
    (box.width > 88 ? [0, beside, -beside] : [beside, -beside, 0]).map(
      (dx) => /** @type {Point} */ ([across + dx, down + dy]),
    ),
  );
  labeller.place(labels, text, spots, { kind });
}

/** @type {(report: ReportData, projection: Projection, resource: number) => number[]} */
export function extentOf({ segments, blocks }, projection, resource) {
  const block = resource - segments.length;
  if (block >= blocks.length) {
    return [projection.points.get(block - blocks.length) ?? []].flat();
  }
  return (block < 0 ? [resource] : blocks[block].segments).flatMap((one) => projection.segments.get(one) ?? []);
}

/** @type {(box: Box, frame: Box) => Point} */
function visibleMiddle(box, frame) {
  return [
    (Math.max(box.x, frame.x) + Math.min(box.x + box.width, frame.x + frame.width)) / 2,
    (Math.max(box.y, frame.y) + Math.min(box.y + box.height, frame.y + frame.height)) / 2,
  ];
}
