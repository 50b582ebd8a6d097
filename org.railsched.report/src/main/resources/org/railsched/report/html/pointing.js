// Choosing a point in the plot of the region, by pointer or by keyboard, shows the timetable for it.

import { stepOf, steppedValue } from "./axis-values.js";
import { pointJudge } from "./chosen-point.js";
import { append, part } from "./controls.js";
import { corridorsOf } from "./corridors.js";
import { Fraction } from "./fraction.js";
import { Labeller } from "./labels.js";
import { project } from "./projection.js";
import { clipped, diamond, FONT, line, resize, shape } from "./svg.js";
import { timeAxis, timeWindow } from "./time-window.js";
import { drawTrainLines, trainLines } from "./train-lines.js";

/** About so many different values can be pointed at along an axis, or reached with the arrow keys. */
export const POINTER_STEPS = 400;
const KEY_STEPS = 100;
const SKETCH = { width: 300, height: 200 };

/** @type {Record<string, Point | undefined>} which axis of the plane each key moves along, and which way */
const ARROWS = { ArrowLeft: [0, -1], ArrowRight: [0, 1], ArrowDown: [1, -1], ArrowUp: [1, 1] };

/** @type {(report: ReportData) => string} */
export function pointingHelp({ plans, schedules }) {
  const pointer = plans.length && schedules.length ? "see their timetable, and click to keep it" : "try them";
  return `Point at other values to ${pointer}. In the plot the arrow keys move the diamond, further with Shift.`;
}

/** @type {(figure: Figure, report: ReportData, region: RegionData, view: View) => Pointing} */
export function pointing(figure, report, region, view) {
  const { picture } = figure;
  const judge = pointJudge(report, region);
  const card = append(part("#region"), "div", { className: "card", hidden: true });
  /** @type {Parameters<Pointing["follow"]>} */
  let plot;
  /** @type {Partial<View> | undefined} what is shown again when the pointer leaves */
  let kept;

  const values = () => view.point?.values ?? region.pieces[view.piece].point.map(Fraction.parse);

  /** @type {(point: ChosenPoint) => Partial<View>} */
  const showing = (point) => ({ point, timetable: point.timetable, subtitle: `for ${point.name}` });

  /** @type {(point: ChosenPoint) => void} */
  function keep(point) {
    kept = undefined;
    view.change({ ...showing(point), piece: region.curved || point.piece < 0 ? view.piece : point.piece });
  }

  /** @type {Pointing["move"]} */
  const move = (axis, value) => keep(judge(values().with(axis, value)));

  /** @type {(event: MouseEvent) => ChosenPoint | undefined} */
  function pointUnder({ clientX, clientY }) {
    const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(plot[0].getScreenCTM()?.inverse());
    const found = plot[1]([x, y]);
    card.hidden = !found;
    if (!found) {
      return undefined;
    }
    const point = judge(found);
    card.replaceChildren();
    append(card, "b", { textContent: point.name });
    if (point.timetable?.listed.length) {
      drawSketch(card, report, view, point.timetable);
    } else {
      append(card, "p", { textContent: point.timetable ? "No train runs." : point.verdict });
    }
    const left = clientX + 18 + card.offsetWidth < innerWidth ? clientX + 18 : clientX - 18 - card.offsetWidth;
    card.style.translate = `${Math.max(0, left)}px ${Math.min(clientY + 18, innerHeight - card.offsetHeight)}px`;
    return point;
  }

  function restore() {
    if (kept) {
      view.change(kept);
    }
    kept = undefined;
  }

  picture.addEventListener("pointermove", (event) => {
    const point = pointUnder(event);
    if (point?.timetable) {
      kept ??= { timetable: view.timetable, point: view.point, subtitle: view.subtitle };
      view.change(showing(point));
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
      const point = pointUnder(event);
      if (point?.timetable) {
        event.stopPropagation();
        keep(point);
      }
    },
    { capture: true },
  );
  Object.assign(picture, { tabIndex: 0, role: "application", ariaLabel: "The plot. Arrow keys choose values." });
  picture.addEventListener("keydown", (event) => {
    const arrow = ARROWS[event.key];
    if (arrow && !event.altKey && !event.ctrlKey && !event.metaKey) {
      event.preventDefault();
      card.hidden = true;
      const i = plot[3][arrow[0]] ?? plot[3][0];
      const axis = region.axes[i];
      move(i, steppedValue(axis, values()[i], stepOf(axis, KEY_STEPS), arrow[1] * (event.shiftKey ? 10 : 1)));
    }
  });
  return {
    values,
    move,
    follow: (...drawn) => (plot = drawn),
    mark() {
      const pixel = plot[2](values().map((value) => value.toNumber()));
      picture.querySelector(".witness")?.remove();
      if (pixel && (view.point || report.schedules.length)) {
        diamond(plot[0], pixel);
        part(".witness", picture).classList.toggle("fails", view.point?.piece === -1);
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
