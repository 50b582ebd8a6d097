import { timeText } from "./axes.js";
import { drawBuffers } from "./buffers.js";
import { checkbox, menu, setOptions, showControl } from "./controls.js";
import { corridorsOf } from "./corridors.js";
import { Labeller, spreadOut } from "./labels.js";
import { drawLateRuns } from "./late-lines.js";
import { drawMinutes } from "./minutes.js";
import { drawMisses } from "./missed.js";
import { drawClashes, drawClosures, drawStairs } from "./overlays.js";
import { project } from "./projection.js";
import { clipped, greatest, least, line, shape, textWidth, tooltip, write } from "./svg.js";
import { timeAxis, timeWindow, windowOn, windowsToDraw } from "./time-window.js";
import { drawTrainLines, labelTrainLines, trainLines } from "./train-lines.js";

const MARK_LINE = 16;
/** The room above the first place and below the last, for the minutes there. */
const RIM = 18;
/** Among more runs in sight than this, those of trains that are on time are faint while some are late. */
const THRONG = 16;

/**
 * The time-distance diagram, and the controls that choose its corridor and what it shows.
 * @type {(figure: Figure, report: ReportData, view: View) => () => void}
 */
export function timeDistance(figure, report, view) {
  /** @type {Sheet | undefined} */
  let sheet;
  /** @type {Corridor[]} */
  let corridors = [];
  const routes = menu(figure.controls, "Corridor", [], () => view.change({ stretch: wholeCorridor() }));
  const ends = ["From", "To"].map((name, which) =>
    menu(figure.controls, name, [], () => {
      const other = ends[1 - which];
      if (ends[which].selectedIndex === other.selectedIndex) {
        other.selectedIndex = other.selectedIndex === 0 ? other.length - 1 : 0;
      }
      view.change({ stretch: view.stretch && chosenPart(view.stretch) });
    }),
  );
  // Other times have more digits than minutes do, and would soon hide the lines.
  const { clock } = report.time;
  const minutes = checkbox(figure.controls, clock ? "Minutes" : "Times", clock || report.trains.length <= 4, draw);
  const stairs = checkbox(figure.controls, "Blocking times", false, draw);
  const closures = checkbox(figure.controls, "Closures", true, draw);
  showControl(closures, report.closures.length > 0);
  const buffers = report.analysis && checkbox(figure.controls, "Buffers", true, draw);

  /** @type {(whole: {corridor: Corridor, projection: Projection}) => Stretch} */
  function chosenPart({ corridor, projection }) {
    const [top, bottom] = ends.map((end) => projection.marks[end.selectedIndex].at);
    return { corridor, projection, top, bottom };
  }

  /** @type {(keepEnds?: boolean) => Stretch} */
  function wholeCorridor(keepEnds = false) {
    const corridor = corridors[routes.selectedIndex];
    const projection = project(report, /** @type {Sheet} */ (sheet), corridor);
    const names = projection.marks.map(({ name }) => name);
    const keep = keepEnds && ends[0].length === names.length;
    ends.forEach((end, which) => setOptions(end, names, keep ? end.selectedIndex : which * (names.length - 1)));
    return chosenPart({ corridor, projection });
  }

  /** @type {(timetable: Timetable, focus: Focus) => void} */
  function bringIntoSight(timetable, { span, isOn, zooms }) {
    let stretch = /** @type {Stretch} */ (view.stretch);
    const [from, until] = timeWindow(report.time, timetable, traffic(timetable, stretch.projection, view).busy, view);
    if (!isOn(stretch.projection)) {
      const other = corridors.findIndex((corridor) => isOn(project(report, timetable.sheet, corridor)));
      routes.selectedIndex = other < 0 ? routes.selectedIndex : other;
      stretch = wholeCorridor();
    }
    const { busy } = traffic(timetable, stretch.projection, view);
    const wanted = typeof span === "function" ? span((from + until) / 2) : span;
    const window = windowOn(report.time, timetable, busy, wanted, zooms);
    // The other charts are drawn again only if they have to move.
    view.change({
      focus: undefined,
      ...(stretch === view.stretch ? {} : { stretch }),
      ...(window.zoom === view.zoom && window.pan === view.pan ? {} : window),
    });
  }

  function draw() {
    const timetable = /** @type {Timetable} */ (view.timetable);
    if (sheet !== timetable.sheet) {
      sheet = timetable.sheet;
      /** @type {(corridor?: Corridor) => string | undefined} */
      const key = (corridor) => corridor?.marks.flatMap(({ point, listed }) => (listed ? point : [])).join();
      const before = key(corridors[routes.selectedIndex]);
      corridors = corridorsOf(report, timetable);
      const same = corridors.findIndex((corridor) => key(corridor) === before);
      setOptions(
        routes,
        corridors.map(({ name }) => name),
        Math.max(0, same),
      );
      view.stretch = wholeCorridor(same >= 0);
    }
    if (view.focus) {
      bringIntoSight(timetable, view.focus);
      return;
    }
    showControl(routes, corridors.length > 1);
    ends.forEach((end) => showControl(end, end.length > 2));
    const shown = {
      minutes: minutes.checked,
      stairs: stairs.checked,
      closures: closures.checked,
      buffers: buffers?.checked,
    };
    const sheets = windowsToDraw(figure, view).map((window, sheet) =>
      drawDiagram(figure, report, { ...view, ...window }, timetable, shown, sheet),
    );
    figure.caption(...sheets[0].key.map((_, i) => sheets.find(({ key }) => key[i])?.key[i]));
    const [first, last] = timetable.span.map((time) => timeText(time, report.time));
    figure.hint(
      view.zoom > 1 &&
        `The ${timetable.period ? "chart runs" : "trains run"} from ${first} to ${last}; drag to see the rest.`,
      sheets[0].crowded && "Zoom in, or choose a shorter stretch, to see more labels.",
    );
  }
  return draw;
}

/**
 * The runs on a corridor, and from when to when they or the late runs are on their way.
 * @type {(timetable: Timetable, projection: Projection, view: View) => {present: Run[], busy: Point}}
 */
function traffic(timetable, projection, { knockOn }) {
  const present = timetable.runs.filter(({ way }) => projection.legs.get(way)?.length);
  const ends = [...present.map(({ end }) => end), knockOn?.until ?? -Infinity];
  return { present, busy: [least(present.map(({ start }) => start)), greatest(ends)] };
}

/**
 * @type {(figure: Figure, report: ReportData, view: View, timetable: Timetable,
 *   shown: {minutes: boolean, stairs: boolean, closures: boolean, buffers?: boolean},
 *   sheet: number) => {key: unknown[], crowded: boolean}} the sentences that explain it, and whether labels are left out
 */
function drawDiagram(figure, report, view, timetable, shown, sheet) {
  const { corridor, projection, top, bottom } = /** @type {Stretch} */ (view.stretch);
  const marks = projection.marks.filter(({ at }) => (at - top) * (at - bottom) <= 0);
  if (top > bottom) {
    marks.reverse();
  }
  const width = figure.width();
  const height = Math.max(marks.length > 2 ? 400 : 260, Math.min(860, 46 * marks.length));
  const description = `Trains between ${marks[0].name} and ${marks[marks.length - 1].name}`;
  const svg = figure.canvas(width, height + 66, description, sheet > 0);
  const names = Math.min(0.3 * width, greatest(marks.map(({ name, minor }) => textWidth(name, { bold: !minor }))));
  const left = names + (corridor.toScale ? 68 : 26);
  const frame = { x: left, y: 26, width: width - left - 24, height };
  const { present, busy } = traffic(timetable, projection, view);
  const window = timeWindow(report.time, timetable, busy, view);
  /** @type {Plot} */
  const plot = {
    frame,
    window,
    x: timeAxis(svg, frame, report.time, window),
    y: (at) => frame.y + RIM + ((height - 2 * RIM) * (at - top)) / (bottom - top || 1),
    labeller: new Labeller(frame),
  };
  const allNamed = drawPlaceAxis(svg, plot, marks, names, corridor.toScale);

  const [inside, labels] = [clipped(svg, `diagram-frame-${sheet}`, frame), svg];
  const lines = trainLines(report, timetable, present, projection, plot);
  const closed = shown.closures && drawClosures(inside, labels, plot, report, timetable, projection);
  if (shown.stairs) {
    drawStairs(inside, plot, report, view, timetable, present, projection);
  }
  const clashing = drawClashes(inside, labels, plot, report, timetable, projection);
  const behind = shape(inside, "g", {});
  const lateTrains = new Set(view.knockOn?.runs.map(({ run }) => report.analysis?.graph.runs[run].train ?? -1));
  const lit = lateTrains.size && lines.length > THRONG ? { ...view, lateTrains } : view;
  drawTrainLines(inside, lines, report, timetable, lit);
  const late = view.knockOn && drawLateRuns(inside, labels, plot, report, view, timetable, projection);
  const buffered = shown.buffers && drawBuffers(behind, labels, plot, report, view, projection);
  const missing = lines.map(({ run }) => run).filter(({ missed }) => missed);
  drawMisses(labels, plot, missing, projection, report, view);
  /** @type {(chosen: boolean) => boolean} */
  const minutesFit = (chosen) => {
    const some = lines.filter(({ run }) => (run.train === view.train) === chosen);
    return !shown.minutes || drawMinutes(labels, some, plot, report, lit);
  };
  // The minutes of the train that stands out come even before the names.
  const ownMinutes = minutesFit(true);
  const allLabelled = labelTrainLines(labels, lines, plot, report, lit);
  const allMinutes = minutesFit(false) && ownMinutes;
  const absent = timetable.listed.filter(({ way }) => !projection.legs.get(way)?.length).length;
  const crowded = !(allNamed && allLabelled && allMinutes);
  const key = [
    corridor.toScale ? "Distance is to scale." : "Distance is not to scale, but goes by running time.",
    "A line is the front of a train, and is level where it stands.",
    timetable.period &&
      "The pattern repeats, so an endless train that leaves at the right edge comes in again at the left.",
    timetable.cut && "Later trains and closures are beyond what can be drawn.",
    shown.minutes && report.time.clock && "The figures are the minutes of arrival and departure, rounded down.",
    svg.querySelector(".passing") && "A train passes at a figure in brackets.",
    missing.length > 0 && "A shaded line is a train that misses a time; the ring is where it does so by the most.",
    lines.some(({ strokes }) => strokes.some(({ aside }) => aside)) &&
      "A dashed line is a train that goes another way.",
    shown.stairs && "A box is a train's blocking time on a segment; boxes may overlap only on parallel tracks.",
    closed && "Hatched track is closed; a train that runs through it is on another track.",
    clashing && "✕ marks a clash.",
    buffered && "↔ marks the tightest buffers in sight, from the end of one blocking time to the start of the next.",
    late?.inSight && "A dotted line is a run while it is late, with how late it ends.",
    late?.elsewhere &&
      `${late.elsewhere === 1 ? "One late run is" : `${late.elsewhere} late runs are`} on other corridors.`,
    absent > 0 && `${absent === 1 ? "One train does" : `${absent} trains do`} not use this corridor.`,
    crowded && "Some labels have no room.",
  ];
  return { key, crowded };
}

/** @type {(svg: Element, plot: Plot, marks: Projection["marks"], room: number, toScale: boolean) => boolean} whether all are named */
function drawPlaceAxis(svg, { frame, y }, marks, room, toScale) {
  const heights = marks.map(({ at }) => y(at));
  const named = marksToName(marks, heights, Math.floor(frame.height / MARK_LINE));
  for (const i of marks.length > frame.height / 8 ? named : marks.keys()) {
    /** @type {Point[]} */
    const across = [frame.x, frame.x + frame.width].map((x) => [x, heights[i]]);
    tooltip(line(svg, across, marks[i].minor ? "grid rule" : "frame rule"), marks[i].name);
  }
  const metres = greatest(marks.map(({ at }) => at)) < 3000;
  const wanted = named.map((i) => heights[i]);
  spreadOut(wanted, MARK_LINE, frame.y + 6, frame.y + frame.height - 6).forEach((at, k) => {
    const { name, minor, at: distance } = marks[named[k]];
    write(svg, room + 2, at, name, { bold: !minor, anchor: "end", kind: minor ? "faint" : "", room });
    /** @type {Point[]} */
    const leader = [19, 15, 4, 0].map((back, i) => [frame.x - back, i < 2 ? at : wanted[k]]);
    line(svg, leader, "frame");
    if (toScale) {
      const text = metres ? distance.toFixed(0) : (distance / 1000).toFixed(1);
      write(svg, frame.x - 22, at, text, { size: 11, anchor: "end", kind: "faint", room: 38 });
    }
  });
  if (toScale) {
    write(svg, frame.x - 22, 14, metres ? "m" : "km", { size: 11, anchor: "end", kind: "faint" });
  }
  return named.length === marks.length;
}

/**
 * All if there are lines for them; else places before other nodes, each where it has room.
 * @type {(marks: Projection["marks"], heights: number[], lines: number) => number[]}
 */
function marksToName(marks, heights, lines) {
  const all = [...marks.keys()];
  if (all.length <= lines) {
    return all;
  }
  const major = all.filter((i) => !marks[i].minor);
  const named = major.length <= lines / 2 ? [...major] : [];
  for (const i of [0, all.length - 1, ...major, ...all]) {
    if (named.length < lines && named.every((other) => Math.abs(heights[other] - heights[i]) >= MARK_LINE)) {
      named.push(i);
    }
  }
  return named.sort((a, b) => a - b);
}
