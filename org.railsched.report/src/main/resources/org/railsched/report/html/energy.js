import { axisTitle, horizontalAxis, lengthOfTime, unitScale, verticalAxis } from "./axes.js";
import { Labeller } from "./labels.js";
import { diamond, greatest, least, line, shape, textWidth, tooltip, write } from "./svg.js";
import { trainColours } from "./trains.js";
import { wayMenu, wayName } from "./way-menu.js";

/** @type {(energy: number) => string} */
const energyText = (energy) => `${energy.toFixed(Math.abs(energy) < 10 ? 2 : 1)}kWh`;

/**
 * A train's energy against its running time, with the run that the schedule has.
 * @type {(figure: Figure, report: ReportData, view: View) => () => void}
 */
export function energyCurve(figure, report, view) {
  const all = report.schedules.flatMap(({ energy }) => energy);
  const chosen = wayMenu(figure, "Energy of", report, view, all, draw);

  function draw() {
    const curve = report.schedules[view.piece].energy.find(chosen());
    if (curve?.points && curve.run) {
      drawEnergy(figure, report, curve, curve.points, curve.run);
    } else {
      figure.picture.replaceChildren();
      figure.caption(
        curve
          ? "Curves take long to work out, so the report has only the first ones. The table gives this train's energy."
          : "The train does not run in this timetable.",
      );
    }
  }
  return draw;
}

/** @type {(values: number[], smallest: number) => Point} with room at both ends */
function roomFor(values, smallest) {
  const [low, high] = [least(values), greatest(values)];
  const spare = Math.max(smallest, 0.1 * (high - low));
  return [low - spare, high + spare];
}

/** @type {(figure: Figure, report: ReportData, curve: EnergyCurve, points: Point[], run: Point) => void} */
function drawEnergy(figure, report, curve, points, run) {
  const width = figure.width();
  const svg = figure.canvas(width, 320, `The energy of ${wayName(report, curve)} against its running time`);
  const frame = { x: 52, y: 26, width: width - 76, height: 250 };
  const [quickest] = points;
  const time = quickest[0] < 600 ? unitScale("s") : unitScale("min", 60);
  const [times, energies] = [0, 1].map((axis) => [...points, run].map((point) => point[axis]));
  const [early, late] = roomFor(times, 0.005 * quickest[0] + 0.1);
  const x = horizontalAxis(svg, frame, [early / time.size, late / time.size], time, [frame.y + frame.height + 12]);
  // From zero, so that a small saving looks small.
  const [low, high] = roomFor([0, ...energies], 0.01);
  const y = verticalAxis(svg, frame, [least(energies) < 0 ? low : 0, high], unitScale("kWh"));
  /** @type {(point: Point) => Point} */
  const pixel = ([seconds, energy]) => [x(seconds / time.size), y(energy)];
  shape(svg, "rect", { ...frame, class: "frame" });
  write(svg, 2, 10, "↑ energy (kWh)", { kind: "faint" });
  write(svg, width - 24, 308, `${axisTitle("running time, without stops", time)} →`, { anchor: "end", kind: "faint" });
  const own = shape(svg, "g", { class: trainColours(report)[curve.train] });
  line(own, points.map(pixel), "run");
  /** @type {(point: Point) => string} */
  const inWords = ([seconds, energy]) =>
    `${energyText(energy)} in ${time.size === 1 ? `${Math.round(seconds)}s` : lengthOfTime(seconds)}`;
  for (const point of points) {
    const [cx, cy] = pixel(point);
    tooltip(shape(own, "circle", { cx, cy, r: 2.5, class: "call" }), inWords(point));
  }
  const [across, up] = pixel(run);
  diamond(svg, [across, up]);
  const labeller = new Labeller(frame);
  labeller.avoid(points.map(pixel), 0);
  const text = `this run: ${inWords(run)}`;
  const aside = textWidth(text, { bold: true }) / 2 + 12;
  /** @type {Point[]} */
  const spots = [aside, -aside, 0].flatMap((dx) =>
    [-14, -5, 18, 34].map((dy) => /** @type {Point} */ ([across + dx, up + dy])),
  );
  labeller.place(svg, text, spots);
  const saved = quickest[1] - run[1];
  figure.caption(
    "The line is the least energy that was found for each running time, on this route and with these stops.",
    `The quickest run draws ${inWords(quickest)}.`,
    saved >= 0.05 &&
      `This run (◆) takes ${lengthOfTime(run[0] - quickest[0])} longer and saves ${energyText(saved)}` +
        (run[1] > 0 ? `, or ${Math.round((100 * saved) / quickest[1])}%.` : "."),
    !curve.economy && "The train has no 'economy', so it runs flat out; the line shows what that setting could save.",
  );
}
