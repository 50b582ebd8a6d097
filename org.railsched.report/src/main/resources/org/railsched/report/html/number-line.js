import { axisTitle, extent, horizontalAxis, inUnit, wholeValues } from "./axes.js";
import { roundValue, stepOf } from "./axis-values.js";
import { Fraction } from "./fraction.js";
import { Labeller } from "./labels.js";
import { pieceAt } from "./plans.js";
import { POINTER_STEPS, pointingHelp } from "./pointing.js";
import { line, shape, shortened, tooltip, write } from "./svg.js";

const LINE_Y = 78;

/**
 * The region of one parameter.
 * @type {(figure: Figure, report: ReportData, region: RegionData, view: View, pointer: Pointing) => () => void}
 */
export function numberLine(figure, report, region, view, pointer) {
  const { pieces } = region;
  const [axis] = region.axes;
  const wholes = wholeValues(axis);
  figure.caption(
    wholes
      ? "A schedule exists at the dots."
      : "A schedule exists along the bar. A filled end belongs to it, a hollow end with a dashed edge does not, and at an arrow the bar goes on.",
    report.schedules.length > 0 && "The diamond marks the value of the schedule below.",
    pointingHelp(report),
  );
  return () => {
    const width = figure.width();
    const svg = figure.canvas(width, 150, `The values of ${axis.name} for which a schedule exists`);
    const frame = { x: 30, y: LINE_Y - 20, width: width - 60, height: 44 };
    const x = horizontalAxis(svg, frame, extent(axis), axis.scale, [LINE_Y + 38]);
    const [left, right] = [frame.x, frame.x + frame.width];
    /** @type {(value: number) => number} */
    const at = (value) => Math.max(left, Math.min(right, x(inUnit(value, axis.scale))));
    line(
      svg,
      [
        [left, LINE_Y],
        [right, LINE_Y],
      ],
      "frame",
    );
    write(svg, right, 138, `${axisTitle(axis.name, axis.scale)} →`, {
      size: 13,
      bold: true,
      anchor: "end",
      room: frame.width,
    });

    const labeller = new Labeller({ x: 0, y: 0, width, height: LINE_Y });
    const [bars, ends] = [shape(svg, "g", {}), shape(svg, "g", {})];
    for (const value of wholes ?? []) {
      const number = pieceAt(region, [new Fraction(BigInt(value))]);
      if (number >= 0) {
        const dot = shape(ends, "circle", { cx: at(value), cy: LINE_Y, r: 5.5, class: "end closed" });
        tooltip(dot, `${axis.name} = ${value}`);
        dot.addEventListener("click", () => view.change({ piece: number }));
      }
    }
    (wholes ? [] : pieces).forEach(({ low, high }, number) => {
      const [from, to] = [at(low?.value ?? 0), at(high?.value ?? Infinity)];
      const band = { x: Math.min(from, to), y: LINE_Y - 14, width: Math.abs(to - from), height: 28 };
      shape(bars, "rect", { ...band, class: "area" });
      line(
        bars,
        [
          [from, LINE_Y],
          [to, LINE_Y],
        ],
        number === view.piece ? "span chosen" : "span",
      );
      for (const end of low?.value === high?.value ? [low] : [low, high]) {
        const cx = end ? at(end.value) : to;
        const beyond = !end || Math.abs(x(inUnit(end.value, axis.scale)) - cx) > 0.5;
        const way = cx === left ? -1 : 1;
        if (beyond) {
          line(
            ends,
            [
              [cx, LINE_Y - 8],
              [cx + 14 * way, LINE_Y],
              [cx, LINE_Y + 8],
            ],
            "end closed",
          );
        } else {
          const kind = end.closed ? "closed" : "open";
          line(
            ends,
            [
              [cx, LINE_Y - 20],
              [cx, LINE_Y + 14],
            ],
            `edge ${kind}`,
          );
          shape(ends, "circle", { cx, cy: LINE_Y, r: 5.5, class: `end ${kind}` });
        }
        if (end) {
          const spots = [30, 48, 66].flatMap((rise) =>
            [0, 16, -16, 40, -40].map((dx) => /** @type {Point} */ ([cx + dx, LINE_Y - rise])),
          );
          const text = beyond ? `${way < 0 ? "from" : "to"} ${end.text}` : end.text;
          labeller.place(ends, shortened(text, 130), spots);
        }
      }
      if (pieces.length > 1) {
        const target = shape(svg, "rect", { ...band, class: "target solid" });
        tooltip(target, `case ${number + 1}`);
        target.addEventListener("click", () => view.change({ piece: number }));
      }
    });
    const [lowest, highest] = extent(axis);
    pointer.follow(
      svg,
      ([across]) => [
        roundValue(axis, lowest + ((highest - lowest) * (across - left)) / frame.width, stepOf(axis, POINTER_STEPS)),
      ],
      ([value]) => [at(value), LINE_Y + 22],
      [0],
    );
    pointer.mark();
  };
}
