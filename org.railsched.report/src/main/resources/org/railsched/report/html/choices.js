// The plot of what each choice costs and allows.

import { axisTitle, extent, horizontalAxis, inUnit } from "./axes.js";
import { menu, part, showControl } from "./controls.js";
import { line, shape, textWidth, tooltip, write } from "./svg.js";

const CHOICE_LANE = 44;

/**
 * A bar for each choice along the values that work, with the dearest at the top.
 * @type {(figure: Figure, choices: Choices) => () => void}
 */
export function choicePlot(figure, { cost, complete, axes, lanes }) {
  const across = menu(
    figure.controls,
    "Against",
    axes.map(({ name }) => name),
    draw,
  );
  showControl(across, axes.length > 1);
  const dearestFirst = lanes.toSorted((one, other) => other.cost - one.cost);
  function draw() {
    const axis = axes[across.selectedIndex];
    const width = figure.width();
    const frame = { x: 56, y: 26, width: width - 80, height: CHOICE_LANE * lanes.length };
    const bottom = frame.y + frame.height;
    const svg = figure.canvas(width, bottom + 44, `${cost} against ${axis.name}, for each choice`);
    const bands = shape(svg, "g", {});
    const x = horizontalAxis(svg, frame, extent(axis), axis.scale, [bottom + 12]);
    shape(svg, "rect", { ...frame, class: "frame" });
    write(svg, 2, 10, `↑ ${cost}`, { bold: true, room: width - 4 });
    write(svg, width - 24, bottom + 32, `${axisTitle(axis.name, axis.scale)} →`, {
      bold: true,
      anchor: "end",
      room: frame.width,
    });
    [...new Set(dearestFirst.map(({ price }) => price))].forEach((price, level) => {
      const y = frame.y + CHOICE_LANE * dearestFirst.findIndex((lane) => lane.price === price);
      const height = CHOICE_LANE * lanes.filter((lane) => lane.price === price).length;
      if (level % 2) {
        shape(bands, "rect", { ...frame, y, height, class: "stripe" });
      }
      write(svg, frame.x - 10, y + height / 2, price, { bold: true, anchor: "end", room: frame.x - 12 });
    });
    dearestFirst.forEach(({ name, spans }, i) =>
      drawChoice(
        shape(svg, "g", { class: "choice" }),
        { ...frame, y: frame.y + CHOICE_LANE * i },
        name,
        spans[across.selectedIndex],
        (value) => x(inUnit(value, axis.scale)),
      ),
    );
    figure.caption(
      `Along its bar a choice has a schedule${axes.length > 1 ? ", with the other unknowns chosen to suit" : ""}.`,
      "A hollow end does not belong to the bar, and one without a dot goes on.",
      !complete && "These are only the values that the search met; others may work too.",
    );
  }
  return draw;
}

/** @type {(parent: Element, lane: Box, name: string, spans: ChoiceSpan[], x: (value: number) => number) => void} */
function drawChoice(parent, lane, name, spans, x) {
  const [left, right, y] = [lane.x, lane.x + lane.width, lane.y + 30];
  /** @type {(value: number) => number} */
  const at = (value) => Math.max(left, Math.min(right, x(value)));
  let start = right;
  for (const { low, high } of spans) {
    const ends = [at(low?.value ?? 0), at(high?.value ?? Infinity)];
    start = Math.min(start, ...ends);
    line(
      parent,
      ends.map((end) => [end, y]),
      "span chosen",
    );
  }
  for (const end of spans.flatMap(({ low, high }) => [low, high])) {
    if (end && Math.abs(at(end.value) - x(end.value)) < 0.5) {
      const kind = end.closed ? "end closed" : "end open";
      tooltip(shape(parent, "circle", { cx: at(end.value), cy: y, r: 5.5, class: kind }), `${name}: ${end.text}`);
    }
  }
  const from = Math.max(left + 6, Math.min(start, right - 6 - textWidth(name)));
  write(parent, from, y - 16, name, { kind: "haloed", room: lane.width - 12 });
}

/**
 * The table's buttons lead to the timetables of their choices.
 * @type {(view: View) => void}
 */
export function choiceButtons(view) {
  for (const button of document.querySelectorAll("button")) {
    if (button.closest("#choices")) {
      button.addEventListener("click", () => {
        view.change({ piece: Number(button.value) });
        part("#schedule").scrollIntoView();
        part("#case select").focus({ preventScroll: true });
      });
    }
  }
}
