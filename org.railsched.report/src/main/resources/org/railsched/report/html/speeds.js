import { axisTitle, horizontalAxis, verticalAxis } from "./axes.js";
import { menu } from "./controls.js";
import { Labeller } from "./labels.js";
import { greatest, line, shape, shortened, write } from "./svg.js";
import { trainColours } from "./trains.js";

const CHORDS = 12;

/**
 * The speed-distance diagram of a train that accelerates.
 * @type {(figure: Figure, report: ReportData, view: View) => () => void}
 */
export function speedDistance(figure, report, view) {
  const trains = [
    ...new Set(
      report.schedules.flatMap(({ sheet }) => sheet.ways.filter(({ profile }) => profile).map(({ train }) => train)),
    ),
  ];
  const names = trains.map((train) => report.trains[train].name);
  const choice = menu(figure.controls, "Speed of", names, draw);
  let highlighted = -1;

  function draw() {
    if (highlighted !== view.train && trains.includes(view.train)) {
      choice.selectedIndex = trains.indexOf(view.train);
    }
    highlighted = view.train;
    const way = view.timetable?.sheet.ways.find(({ train }) => train === trains[choice.selectedIndex]);
    if (way?.profile) {
      drawProfile(figure, report, way, way.profile);
    } else {
      figure.picture.replaceChildren();
      figure.caption("The train does not run in this timetable.");
    }
  }
  return draw;
}

/** @type {(figure: Figure, report: ReportData, way: Way, profile: Profile) => void} */
function drawProfile(figure, report, way, { phases, limits, positions }) {
  const width = figure.width();
  const svg = figure.canvas(width, 340, `The speed of ${report.trains[way.train].name} along its way`);
  const frame = { x: 44, y: 62, width: width - 68, height: 234 };
  const length = greatest([1, ...positions]);
  const metres = {
    clock: false,
    speed: false,
    ...(length < 3000 ? { size: 1, symbol: "m" } : { size: 1000, symbol: "km" }),
  };
  const fastest = greatest([1, ...phases.flatMap((phase) => phase.slice(2)), ...limits.map((limit) => limit[2])]);
  const x = horizontalAxis(svg, frame, [0, length / metres.size], metres, [frame.y + frame.height + 12]);
  const y = verticalAxis(svg, frame, [0, (1.08 * fastest) / report.speed.size], report.speed);
  /** @type {(position: number, speed: number) => Point} */
  const pixel = (position, speed) => [x(position / metres.size), y(speed / report.speed.size)];
  shape(svg, "rect", { ...frame, class: "frame" });
  write(svg, 2, 10, `↑ ${axisTitle("speed", report.speed)}`, { kind: "faint" });
  write(svg, width - 24, 328, `${axisTitle("distance run", metres)} →`, { anchor: "end", kind: "faint" });

  const labeller = new Labeller({ x: 0, y: 20, width, height: frame.y - 20 });
  way.waypoints.forEach(({ point, timed }, i) => {
    const [at] = pixel(positions[i], 0);
    if (timed) {
      line(
        svg,
        [frame.y - 4, frame.y + frame.height].map((height) => [at, height]),
        "frame",
      );
      /** @type {Point[]} */
      const spots = [0, 12, -12, 24, -24, 48, -48].flatMap((dx) =>
        [12, 29].map((dy) => /** @type {Point} */ ([at + dx, frame.y - dy])),
      );
      labeller.place(svg, shortened(report.points[point].name, 120), spots);
    }
  });
  line(
    svg,
    limits.flatMap(([from, to, speed]) => [pixel(from, speed), pixel(to, speed)]),
    "limit",
  );
  // At an even acceleration, the square of the speed changes evenly with the distance.
  const curve = phases.flatMap(([from, to, entry, exit]) =>
    Array.from({ length: entry === exit ? 2 : CHORDS + 1 }, (_, i) => {
      const share = entry === exit ? i : i / CHORDS;
      const speed = entry + share * (exit - entry);
      return pixel(from + ((to - from) * share * (entry + speed)) / (entry + exit), speed);
    }),
  );
  line(shape(svg, "g", { class: trainColours(report)[way.train] }), curve, "run");
  figure.caption(
    "The solid line is the fastest run that the train can make with its stops.",
    "The dashed line is the lowest of its top speed and the limits under any part of it.",
    "Slack adds time and leaves the line as it is.",
  );
}
