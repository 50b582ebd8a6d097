// Pointing at the plot of the region shows the timetable for that point, and a click keeps it.

import { fromUnit, reading, roundStep, valueRange } from "./axes.js";
import { append, part } from "./controls.js";
import { corridorsOf } from "./corridors.js";
import { Labeller } from "./labels.js";
import { allHold, scheduleFinder } from "./plans.js";
import { project } from "./projection.js";
import { timetableOf } from "./runs.js";
import { clipped, diamond, FONT, line, resize, shape } from "./svg.js";
import { timeAxis, timeWindow } from "./time-window.js";
import { drawTrainLines, trainLines } from "./train-lines.js";

/** About so many different values can be pointed at along an axis. */
const STEPS = 400;
const SKETCH = { width: 300, height: 200 };

/**
 * The round value of an axis' unknown that is nearest to a value in its unit.
 * @type {(axis: Axis, shown: number) => number}
 */
export function roundValue(axis, shown) {
  const [low, high] = valueRange(axis);
  const step = roundStep((high - low) / STEPS, axis.scale);
  return fromUnit(Math.max(low, Math.min(high, Math.round(shown / step) * step)), axis.scale);
}

/** @type {(figure: Figure, report: ReportData, region: RegionData, view: View) => Pointing} */
export function pointing(figure, report, region, view) {
  const { picture } = figure;
  const scheduleAt = scheduleFinder(report);
  const possible = report.plans.length > 0 && report.schedules.length > 0;
  const card = append(part("#region"), "div", { className: "card", hidden: true });
  /** @type {Parameters<Pointing["follow"]> | undefined} */
  let plot;
  /** @type {Partial<View> | undefined} what is shown again when the pointer leaves */
  let kept;

  /** @type {(event: MouseEvent) => Partial<View> | undefined} */
  function choiceAt({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(plot?.[0].getScreenCTM()?.inverse());
    const point = plot?.[1]([x, y]);
    card.hidden = !point;
    if (!point) {
      return undefined;
    }
    const values = region.axes.map(({ name, scale }, i) => `${name} ${reading(point[i], scale)}`).join(", ");
    const piece = region.pieces.findIndex(({ rows }) => allHold([...rows, ...region.domain], point));
    const schedule = piece < 0 ? undefined : scheduleAt(point);
    const timetable = schedule && timetableOf(report, schedule);
    card.replaceChildren();
    append(card, "b", { textContent: values });
    if (timetable?.listed.length) {
      drawSketch(card, report, view, timetable);
    } else if (timetable) {
      append(card, "p", { textContent: "No train runs." });
    } else {
      const none = region.complete ? "No schedule exists." : "No schedule was found.";
      append(card, "p", { textContent: piece < 0 ? none : "A schedule exists, but this file does not hold it." });
    }
    const left = clientX + 18 + card.offsetWidth < innerWidth ? clientX + 18 : clientX - 18 - card.offsetWidth;
    card.style.translate = `${Math.max(0, left)}px ${Math.min(clientY + 18, innerHeight - card.offsetHeight)}px`;
    return timetable && { timetable, point, subtitle: `for ${values}`, piece: region.curved ? 0 : piece };
  }

  function restore() {
    if (kept) {
      view.change(kept);
    }
    kept = undefined;
  }

  if (possible) {
    picture.classList.add("pointable");
    picture.addEventListener("pointermove", (event) => {
      const choice = choiceAt(event);
      if (choice) {
        kept ??= { timetable: view.timetable, point: view.point, subtitle: view.subtitle };
        view.change({ timetable: choice.timetable, point: choice.point, subtitle: choice.subtitle });
      } else {
        restore();
      }
    });
    picture.addEventListener("pointerleave", () => {
      card.hidden = true;
      restore();
    });
    // This comes before the click reaches a case, which is chosen only where no plan serves.
    picture.addEventListener(
      "click",
      (event) => {
        const choice = choiceAt(event);
        if (choice) {
          event.stopPropagation();
          kept = undefined;
          view.change(choice);
        }
      },
      { capture: true },
    );
  }
  return {
    possible,
    follow: (...drawn) => (plot = drawn),
    mark() {
      const pixel = plot?.[2](view.point ?? region.pieces[view.piece].point);
      picture.querySelector(".witness")?.remove();
      if (plot && pixel && report.schedules.length) {
        diamond(plot[0], pixel);
      }
    },
  };
}

/**
 * The diagram may be out of sight below the plot, so the card has a small one.
 * @type {(card: Element, report: ReportData, view: View, timetable: Timetable) => void}
 */
function drawSketch(card, report, view, timetable) {
  const svg = shape(card, "svg", { "font-family": FONT });
  resize(svg, SKETCH.width, SKETCH.height);
  const corridors = corridorsOf(report, timetable);
  const corridor = corridors.find(({ name }) => name === view.stretch?.corridor.name) ?? corridors[0];
  const projection = project(report, timetable.sheet, corridor);
  const frame = { x: 1, y: 22, width: SKETCH.width - 26, height: SKETCH.height - 60 };
  const window = timeWindow(report.time, timetable, timetable.span, view);
  const length = corridor.marks[corridor.marks.length - 1].at || 1;
  /** @type {Plot} */
  const plot = {
    frame,
    window,
    x: timeAxis(svg, frame, report.time, window),
    y: (at) => frame.y + 6 + ((frame.height - 12) * at) / length,
    labeller: new Labeller(frame),
  };
  const inside = clipped(svg, "sketch-frame", frame);
  projection.marks.forEach(({ at }) =>
    line(
      inside,
      [frame.x, frame.x + frame.width].map((x) => [x, plot.y(at)]),
      "grid",
    ),
  );
  drawTrainLines(inside, trainLines(report, timetable, timetable.runs, projection, plot), report, timetable, view);
}
