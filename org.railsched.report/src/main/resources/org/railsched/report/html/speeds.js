import { axisTitle, horizontalAxis, lengthOfTime, numeral, roundStep, unitScale, verticalAxis } from "./axes.js";
import { menu, setOptions, showControl } from "./controls.js";
import { drawHeights } from "./heights.js";
import { Labeller } from "./labels.js";
import { clipped, greatest, hatching, line, shape, shortened, tooltip, write } from "./svg.js";
import { trainColours } from "./trains.js";
import { wayMenu, wayName } from "./way-menu.js";

/** A change of speed is drawn in chords of about so many pixels. */
const CHORD = 2;
const ACTIONS = ["pulls", "holds", "coasts", "brakes"];
const ACTION_LANE = 14;
const LOSS_BAND = 14;

/** A run that is longer than so many metres can also be seen in parts. */
const LONG_RUN = 12000;
const KILOMETRES = unitScale("km", 1000);

/**
 * The speed-distance diagram of a train that accelerates.
 * @type {(figure: Figure, report: ReportData, view: View) => () => void}
 */
export function speedDistance(figure, report, view) {
  const ways = report.schedules.flatMap(({ sheet }) => sheet.ways.filter(({ profile }) => profile));
  const chosen = wayMenu(figure, "Speed of", report, view, ways, draw);
  const part = menu(figure.controls, "Part", [], draw);
  let length = 0;

  function draw() {
    // A point of the plot has no speeds, and the figure is hidden meanwhile.
    if (view.point) {
      return;
    }
    const timetable = /** @type {Timetable} */ (view.timetable);
    const way = timetable.sheet.ways.find(chosen());
    const own = greatest([1, ...(way?.profile?.positions ?? [])]);
    const parts = partsOf(own);
    const names = parts.map(
      (ends) => `${ends.map((end) => numeral(Math.round(end / 100) / 10, KILOMETRES)).join("–")}km`,
    );
    setOptions(part, names.with(0, "the whole run"), own === length ? part.selectedIndex : 0);
    showControl(part, parts.length > 1);
    length = own;
    if (way?.profile) {
      drawProfile(figure, report, timetable, way, way.profile, parts[part.selectedIndex]);
    } else {
      figure.picture.replaceChildren();
      figure.caption("The train does not run in this timetable.");
    }
  }
  return draw;
}

/** @type {(length: number) => Point[]} the whole, and then its parts; a short rest goes with the last */
function partsOf(length) {
  const step = roundStep(length / 8, KILOMETRES);
  const count = length > LONG_RUN ? Math.round(length / step) : 0;
  /** @type {Point[]} */
  const parts = Array.from({ length: count }, (_, i) => [i * step, i + 1 < count ? (i + 1) * step : length]);
  return [[0, length], ...parts];
}

/** @type {(figure: Figure, report: ReportData, timetable: Timetable, way: Way, profile: Profile, shown: Point) => void} */
function drawProfile(figure, report, timetable, way, profile, shown) {
  const { phases, limits, gradients, held } = profile;
  const width = figure.width();
  const frame = { x: 52, y: 62, width: width - 76, height: 234 };
  const lanes = { ...frame, y: frame.y + frame.height + 10, height: ACTIONS.length * ACTION_LANE };
  const ground = { ...frame, y: lanes.y + lanes.height + 28, height: 110 };
  const frames = gradients.length ? [frame, lanes, ground] : [frame, lanes];
  const bottom = greatest(frames.map(({ y, height }) => y + height));
  const svg = figure.canvas(width, bottom + 44, `The speed of ${wayName(report, way)} along its way`);
  const metres = shown[1] < 3000 ? unitScale("m") : KILOMETRES;
  const [across] = frames.map((box, i) =>
    horizontalAxis(svg, box, [shown[0] / metres.size, shown[1] / metres.size], metres, i ? [] : [bottom + 12]),
  );
  /** @type {(position: number) => number} */
  const x = (position) => across(position / metres.size);
  const fastest = greatest([1, ...phases.flatMap((phase) => phase.slice(2, 4)), ...limits.map((limit) => limit[2])]);
  const y = verticalAxis(svg, frame, [0, (1.08 * fastest) / report.speed.size], report.speed);
  /** @type {(position: number, speed: number) => Point} */
  const pixel = (position, speed) => [x(position), y(speed / report.speed.size)];
  frames.forEach((box) => shape(svg, "rect", { ...box, class: "frame" }));
  write(svg, 2, 10, `↑ ${axisTitle("speed", report.speed)}`, { kind: "faint" });
  write(svg, width - 24, bottom + 32, `${axisTitle("distance run", metres)} →`, { anchor: "end", kind: "faint" });
  drawWaypoints(svg, frames, report, timetable, way, profile, x);

  const inside = clipped(svg, "speeds-frame", { x: frame.x - 1, y: 0, width: frame.width + 2, height: bottom + 1 });
  line(
    inside,
    limits.flatMap(([from, to, speed]) => [pixel(from, speed), pixel(to, speed)]),
    "limit",
  );
  // At an even acceleration, the square of the speed changes evenly with the distance.
  const curve = phases.flatMap(([from, to, entry, exit]) => {
    const [[x1, y1], [x2, y2]] = [pixel(from, entry), pixel(to, exit)];
    const chords = Math.ceil(Math.min(x2 - x1, Math.abs(y2 - y1)) / CHORD) || 1;
    return Array.from({ length: chords + 1 }, (_, i) => {
      const speed = entry + (i / chords) * (exit - entry);
      return pixel(from + (to - from) * (i / chords) * ((entry + speed) / (entry + exit) || 1), speed);
    });
  });
  const loses = drawLosses(svg, frame, profile.losses, shown, x);
  const own = shape(inside, "g", { class: trainColours(report)[way.train] });
  line(own, curve, "run");
  drawActions(svg, own, lanes, phases, x);
  const slopes = gradients.length > 0 && drawHeights(svg, ground, gradients, shown, x);
  figure.caption(
    "The solid line is the train's speed; a supplement adds time and leaves it as it is.",
    "The dashed line is the lowest of its top speed and the limits under any part of it.",
    "The bars show where it pulls, holds its speed, coasts and brakes.",
    held.length > 0 && "Where it is held, it comes to rest and starts again.",
    loses && "On hatched track it loses time: it runs below the line, or stands, and is back on the line at the end.",
    slopes,
  );
}

/**
 * A schedule does not say how a train loses its slack on a stretch, so the diagram says only how much.
 * @type {(svg: Element, frame: Box, losses: Profile["losses"], shown: Point, x: (position: number) => number) => boolean} whether any is in sight
 */
function drawLosses(svg, frame, losses, shown, x) {
  const inSight = losses.filter(([from, to]) => from < shown[1] && to > shown[0]);
  const labeller = new Labeller(frame);
  const band = { y: frame.y + frame.height - LOSS_BAND, height: LOSS_BAND };
  const fill = inSight.length ? hatching(svg, "speeds-lost", "closure") : "";
  for (const [from, to, seconds] of inSight.toSorted((one, other) => other[2] - one[2])) {
    const [left, right] = [x(Math.max(from, shown[0])), x(Math.min(to, shown[1]))];
    const text = `loses ${lengthOfTime(seconds)}`;
    tooltip(shape(svg, "rect", { ...band, x: left, width: Math.max(1, right - left), fill, class: "closure" }), text);
    labeller.place(
      svg,
      text,
      [0, 25, -25, 50, -50].map((dx) => [(left + right) / 2 + dx, band.y - 11]),
    );
  }
  return inSight.length > 0;
}

/**
 * A line and a name for each place, and for each node at which the train is held.
 * @type {(svg: Element, frames: Box[], report: ReportData, timetable: Timetable, way: Way, profile: Profile, x: (position: number) => number) => void}
 */
function drawWaypoints(svg, frames, report, { times }, { waypoints }, { positions, held }, x) {
  const [frame] = frames;
  const labeller = new Labeller({ x: 0, y: 20, width: frame.x + frame.width + 24, height: frame.y - 20 });
  /** @type {(index: number) => string} */
  const nameOf = (index) => shortened(report.points[waypoints[index].point].name, 120);
  const marks = [
    ...held.map(({ waypoint: index, seconds }) => {
      const before = waypoints[index - 1];
      const wait =
        times[waypoints[index].arrival] - times[before.isPlace ? before.departure : before.arrival] - seconds;
      return { index, text: `held ${wait < 1 ? "" : `${lengthOfTime(wait)} `}at ${nameOf(index)}` };
    }),
    ...waypoints.flatMap(({ timed }, index) =>
      timed && !held.some(({ waypoint }) => waypoint === index) ? { index, text: nameOf(index) } : [],
    ),
  ];
  for (const { index, text } of marks) {
    const at = x(positions[index]);
    if (at > frame.x - 0.5 && at < frame.x + frame.width + 0.5) {
      for (const { y, height } of frames) {
        /** @type {Point[]} */
        const ends = [y === frame.y ? y - 4 : y, y + height].map((level) => [at, level]);
        tooltip(line(svg, ends, "frame"), text);
      }
      /** @type {Point[]} */
      const spots = [0, 12, -12, 24, -24, 48, -48].flatMap((dx) =>
        [12, 29].map((dy) => /** @type {Point} */ ([at + dx, frame.y - dy])),
      );
      labeller.place(svg, text, spots);
    }
  }
}

/**
 * A lane for each thing that the driver does, so that none is told by colour.
 * @type {(svg: Element, parent: Element, frame: Box, phases: Profile["phases"], x: (position: number) => number) => void}
 */
function drawActions(svg, parent, frame, phases, x) {
  ACTIONS.forEach((name, action) => {
    const top = frame.y + action * ACTION_LANE;
    write(svg, frame.x - 8, top + ACTION_LANE / 2, name, { size: 11, anchor: "end", kind: "faint" });
    /** @type {Point[]} */
    const spans = [];
    for (const [from, to] of phases.filter((phase) => phase[4] === action)) {
      const last = spans.at(-1);
      if (last?.[1] === from) {
        last[1] = to;
      } else {
        spans.push([from, to]);
      }
    }
    const d = spans.map(
      ([from, to]) => `M${x(from).toFixed(2)} ${top + 3}H${x(to).toFixed(2)}v8H${x(from).toFixed(2)}z`,
    );
    const kilometres = spans.reduce((sum, [from, to]) => sum + to - from, 0) / 1000;
    if (spans.length) {
      tooltip(
        shape(parent, "path", { d: d.join(""), class: "own action" }),
        `${name} for ${kilometres.toFixed(2)}km in all`,
      );
    }
  });
}
