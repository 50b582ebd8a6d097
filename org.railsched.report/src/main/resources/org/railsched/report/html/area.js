import { axisTitle, extent, horizontalAxis, inUnit, ticks, valueRange, verticalAxis, wholeValues } from "./axes.js";
import { roundValue, stepOf, valueName } from "./axis-values.js";
import { menu, showControl, slider } from "./controls.js";
import { Labeller } from "./labels.js";
import { POINTER_STEPS, pointingHelp } from "./pointing.js";
import { between, contains, outline, slice } from "./slices.js";
import { greatest, hatching, line, pathThrough, shape, textWidth, tooltip, write } from "./svg.js";

/**
 * The region in the plane of two parameters, with a slider for each of the others.
 * @type {(figure: Figure, report: ReportData, region: RegionData, view: View, pointer: Pointing) => () => void}
 */
export function areaPlot(figure, report, region, view, pointer) {
  const axes = region.axes.map((axis) => ({ ...axis, low: axis.scale.speed ? axis.low || axis.high / 4 : axis.low }));
  const plane = busiestAxes(region);

  const menus = ["Across", "Up"].map((name, which) =>
    menu(
      figure.controls,
      name,
      axes.map((axis) => axis.name),
      (chosen) => {
        plane[1 - which] = plane[1 - which] === chosen ? plane[which] : plane[1 - which];
        plane[which] = chosen;
        draw();
      },
    ),
  );
  const sliders = axes.map((axis, i) => {
    const [low, high] = valueRange(axis);
    const step = axis.scale.whole ? 1 : stepOf(axis, 150);
    /** @type {Point} */
    const range = [Math.floor(low / step + 1e-9) * step, Math.ceil(high / step - 1e-9) * step];
    return slider(figure.controls, axis.name, range, step, (shown) => pointer.move(i, roundValue(axis, shown, step)));
  });

  function draw() {
    const values = pointer.values();
    menus.forEach((select, which) => (select.selectedIndex = plane[which]));
    sliders.forEach((input, i) => {
      showControl(input, !plane.includes(i));
      input.valueAsNumber = inUnit(values[i].toNumber(), axes[i].scale);
      input.ariaValueText = valueName(values[i], axes[i]);
    });
    const held = axes.flatMap((axis, i) => (plane.includes(i) ? [] : valueName(values[i], axis)));
    drawPlane(figure, { ...region, axes }, plane, values, held.join(", "), view, pointer);
    pointer.mark();
    const whole = plane.some((i) => wholeValues(axes[i]));
    figure.caption(
      whole
        ? "A schedule exists along the thick lines and at the dots, as some values must be whole. A hollow end does not belong to its line."
        : "A schedule exists in the shaded area. A solid edge belongs to it, a dashed edge does not, and where there is none the area goes on beyond the plot.",
      region.pieces.length > 1 && !region.curved && !whole && "The chosen case is hatched.",
      report.schedules.length > 0 && "A diamond marks the values of the schedule below.",
      pointingHelp(report),
    );
  }
  return draw;
}

/**
 * The two axes that the most rows speak of. The one with more lower bounds, a deadline say, goes up.
 * @type {(region: RegionData) => Point}
 */
function busiestAxes({ axes, pieces }) {
  const rows = pieces.flatMap((piece) => piece.rows);
  const uses = axes.map((_, i) => rows.filter((row) => row.factors[i] !== 0).length);
  const [first, second] = [...axes.keys()].sort((one, other) => uses[other] - uses[one] || one - other);
  /** @type {(axis: number) => number} */
  const bounded = (axis) => rows.filter((row) => row.factors[axis] > 0).length;
  return bounded(first) > bounded(second) ? [second, first] : [first, second];
}

/**
 * @type {(figure: Figure, across: Axis, up: Axis, held: string) =>
 *   {svg: SVGSVGElement, frame: Box, pixel: (point: Point) => Point}}
 */
function drawAxes(figure, across, up, held) {
  const width = Math.min(figure.width(), 820);
  const svg = figure.canvas(width, 420, `The values of ${across.name} and ${up.name} for which a schedule exists`);
  const [bottom, top] = extent(up);
  const marks = ticks([bottom, top], (top - bottom) / 9, up.scale);
  const left = 16 + Math.min(160, greatest([12, ...marks.map(({ text }) => textWidth(text, { size: 11 }))]));
  const frame = { x: left, y: 32, width: width - left - 26, height: 340 };
  const x = horizontalAxis(svg, frame, extent(across), across.scale, [386]);
  const y = verticalAxis(svg, frame, [bottom, top], up.scale);
  shape(svg, "rect", { ...frame, class: "grid" });
  const right = frame.x + frame.width;
  write(svg, 2, 12, `↑ ${axisTitle(up.name, up.scale)}`, { size: 13, bold: true, room: width * (held ? 0.35 : 0.9) });
  write(svg, right, 408, `${axisTitle(across.name, across.scale)} →`, {
    size: 13,
    bold: true,
    anchor: "end",
    room: frame.width,
  });
  if (held) {
    write(svg, right, 12, `at ${held}`, { anchor: "end", kind: "faint", room: width * 0.55 });
  }
  /** @type {(axis: Axis, share: number) => number} */
  const shown = (axis, share) => inUnit(axis.low + share * (axis.high - axis.low), axis.scale);
  return { svg, frame, pixel: ([u, v]) => [x(shown(across, u)), y(shown(up, v))] };
}

/**
 * @type {(figure: Figure, region: RegionData, plane: Point, exact: Fraction[], held: string,
 *   view: View, pointer: Pointing) => void}
 */
function drawPlane(figure, { axes, domain, pieces, curved }, plane, exact, held, view, pointer) {
  const values = exact.map((value) => value.toNumber());
  const [across, up] = plane.map((i) => axes[i]);
  const { svg, frame, pixel } = drawAxes(figure, across, up, held);
  // Edges are straight in the inverse of a speed, and so curved on an axis of speeds.
  const steps = across.scale.speed || up.scale.speed ? 48 : 1;
  /** @type {(from: Point, to: Point) => Point[]} */
  const trace = (from, to) => Array.from({ length: steps + 1 }, (_, i) => pixel(between(from, to, i / steps)));

  const cuts = wholeCuts(axes, plane);
  const slices = pieces.flatMap((piece, number) =>
    cuts.flatMap((cut) => {
      const found = slice([...piece.rows, ...domain, ...cut], axes, plane, values);
      return found ? [{ ...found, number }] : [];
    }),
  );
  const borders = slices.map(({ corners }) =>
    pathThrough(corners.flatMap((corner, i) => trace(corner, corners[(i + 1) % corners.length]))),
  );
  shape(svg, "path", { d: borders.join(""), class: "area" });
  const chosen = slices.findIndex(({ number }) => number === view.piece);
  const byCases = pieces.length > 1 && !curved;
  if (chosen >= 0 && byCases) {
    shape(svg, "path", { d: borders[chosen], fill: hatching(svg, "hatch", "hatch") });
  }
  const labeller = new Labeller(frame);
  const outlines = new Map(slices.map((own) => [own, outline(own, cuts[0].length ? [] : slices)]));
  for (const [{ number }, edges] of outlines) {
    for (const { from, to, kind } of edges.filter((edge) => byCases || edge.kind !== "inner")) {
      line(svg, trace(from, to), `edge ${kind}`);
      labeller.avoid(trace(from, to), number);
    }
  }
  for (const { corners, sides } of slices.filter(({ flat }) => flat)) {
    for (const corner of corners) {
      const [cx, cy] = pixel(corner);
      shape(svg, "circle", { cx, cy, r: 4, class: contains(sides, corner) ? "end closed" : "end open" });
    }
  }
  if (!slices.length) {
    labeller.place(svg, "Nothing in this plane", [[frame.x + frame.width / 2, frame.y + frame.height / 2]]);
  }

  /** @type {(point: number[]) => Point | undefined} */
  const pixelOf = (point) => {
    const [u, v] = plane.map((i) => (point[i] - axes[i].low) / (axes[i].high - axes[i].low));
    return [u, v].every((share) => share > -1e-9 && share < 1 + 1e-9) ? pixel([u, v]) : undefined;
  };
  pointer.follow(svg, (at) => valuesAt(at, frame, axes, plane, exact), pixelOf, plane);
  const witness = pixelOf(values);
  if (witness) {
    labeller.taken.push({ x: witness[0] - 8, y: witness[1] - 8, width: 16, height: 16 });
  }
  if (byCases) {
    for (const own of slices) {
      // Like a contour's height, the number stands on an edge that is the case's own.
      const edges = outlines.get(own) ?? [];
      const spots = [...edges.filter(({ kind }) => kind !== "inner"), ...edges].flatMap(({ from, to }) =>
        [0.5, 0.3, 0.7, 0.1, 0.9].map((share) => pixel(between(from, to, share))),
      );
      labeller.place(svg, `${own.number + 1}`, spots, { owner: own.number });
    }
    // The chosen case lies lowest, so that a click where two overlap goes to the other.
    for (const i of [...slices.keys()].sort((one, other) => Number(other === chosen) - Number(one === chosen))) {
      const target = shape(svg, "path", { d: `${borders[i]}Z`, class: "target solid" });
      tooltip(target, `case ${slices[i].number + 1}`);
      target.addEventListener("click", () => view.change({ piece: slices[i].number }));
    }
  }
}

/**
 * For each whole value in the plane, or pair of them, the rows that fix it. One cut without rows if there are none.
 * @type {(axes: Axis[], plane: Point) => RoughRow[][]}
 */
function wholeCuts(axes, plane) {
  const [across, up] = plane.map(
    (i) =>
      wholeValues(axes[i])?.map((value) =>
        [1, -1].map((sign) => ({
          factors: axes.map((_, k) => (k === i ? sign : 0)),
          constant: -sign * value,
          strict: false,
        })),
      ) ?? [[]],
  );
  return across.flatMap((one) => up.map((other) => [...one, ...other]));
}

/** @type {(pixel: Point, frame: Box, axes: Axis[], plane: Point, held: Fraction[]) => Fraction[] | undefined} */
function valuesAt([x, y], frame, axes, plane, held) {
  const shares = [(x - frame.x) / frame.width, 1 - (y - frame.y) / frame.height];
  if (shares.some((share) => share < -0.01 || share > 1.01)) {
    return undefined;
  }
  return axes.map((axis, i) => {
    const [low, high] = extent(axis);
    const shown = low + shares[plane.indexOf(i)] * (high - low);
    return plane.includes(i) ? roundValue(axis, shown, stepOf(axis, POINTER_STEPS)) : held[i];
  });
}
