import { menu, setOptions, showControl } from "./controls.js";
import { corridorsOf, distancesAlong, projection, spacing } from "./corridors.js";
import { Labeller, pointsAlong, spreadOut } from "./labels.js";
import { clipped, greatest, least, line, marker, shortened, textWidth, tooltip, write } from "./svg.js";
import { timeAxis, trainColours, trainGroup } from "./trains.js";

const NODE_LINE = 16;
const MOST_LABELS = 24;
const MARKER_SPACING = 110;

/**
 * The time-distance diagram, and the controls that choose its corridor.
 * @type {(figure: Figure, report: ReportData, view: View) => () => void}
 */
export function timeDistance(figure, report, view) {
  let piece = -1;
  /** @type {ReturnType<typeof corridorsOf>} */
  let corridors = [];
  const routes = menu(figure.controls, "Corridor", [], () => view.change({ corridor: wholeRoute() }));
  const [from, to] = ["From", "To"].map((name) =>
    menu(figure.controls, name, [], () => {
      if (from.selectedIndex === to.selectedIndex) {
        const other = name === "From" ? to : from;
        other.selectedIndex = other.selectedIndex === 0 ? other.length - 1 : 0;
      }
      view.change({ corridor: stretch() });
    }),
  );

  /** @type {() => Corridor} */
  function wholeRoute() {
    const route = corridors[routes.selectedIndex];
    const names = route.nodes.map((node) => report.nodes[node].name);
    setOptions(from, names, 0);
    setOptions(to, names, names.length - 1);
    return route;
  }

  /** @type {() => Corridor} */
  function stretch() {
    const route = corridors[routes.selectedIndex];
    const [low, high] = [from.selectedIndex, to.selectedIndex].sort((a, b) => a - b);
    const [nodes, segments] = [route.nodes.slice(low, high + 1), route.segments.slice(low, high)];
    return low === from.selectedIndex ? { nodes, segments } : { nodes: nodes.reverse(), segments: segments.reverse() };
  }

  return () => {
    if (piece !== view.piece) {
      piece = view.piece;
      const before = corridors[routes.selectedIndex]?.segments.join();
      corridors = corridorsOf(report, report.schedules[piece]);
      const same = corridors.findIndex(({ segments }) => segments.join() === before);
      setOptions(
        routes,
        corridors.map(({ name }) => name),
        Math.max(0, same),
      );
      view.corridor = same < 0 ? wholeRoute() : stretch();
    }
    [from, to].forEach((end) => showControl(end, end.length > 2));
    drawDiagram(figure, report, view);
  };
}

/** @type {(figure: Figure, report: ReportData, view: View) => void} */
function drawDiagram(figure, report, view) {
  const { corridor } = view;
  const runs = report.schedules[view.piece];
  const { sizes, toScale } = spacing(report, runs, corridor);
  const distances = distancesAlong(corridor.segments, sizes);
  const nodes = corridor.nodes.map((node) => report.nodes[node]);
  const width = figure.width();
  const height = Math.max(nodes.length > 3 ? 340 : 220, Math.min(860, 22 * nodes.length));
  const svg = figure.canvas(width, height + 66, `Trains between ${nodes[0].name} and ${nodes[nodes.length - 1].name}`);
  const names = Math.min(
    0.3 * width,
    greatest(nodes.map(({ name, kind }) => textWidth(name, { bold: kind !== "plain" }))),
  );
  const left = names + (toScale ? 76 : 26);
  const frame = { x: left, y: 26, width: width - left - 24, height };
  const projected = runs.map(projection(corridor, sizes));
  const times = projected.flat().flatMap(({ points }) => points.map(([time]) => time));
  const x = timeAxis(svg, frame, report, view, [least(times), greatest(times)]);
  /** @type {(distance: number) => number} */
  const y = (distance) => frame.y + 12 + ((height - 24) * distance) / distances[distances.length - 1];

  const unit = distances[distances.length - 1] < 3000 ? { size: 1, symbol: "m" } : { size: 1000, symbol: "km" };
  const heights = distances.map(y);
  const named = nodesToName(nodes, heights, Math.floor(height / NODE_LINE));
  for (const i of nodes.length > height / 8 ? named : nodes.keys()) {
    const kind = nodes[i].kind === "plain" ? "grid" : "frame";
    tooltip(
      line(
        svg,
        [
          [frame.x, heights[i]],
          [frame.x + frame.width, heights[i]],
        ],
        kind,
      ),
      nodes[i].name,
    );
  }
  spreadOut(
    named.map((i) => heights[i]),
    NODE_LINE,
    frame.y + 6,
    frame.y + height - 6,
  ).forEach((at, k) => {
    const i = named[k];
    const plain = nodes[i].kind === "plain";
    write(svg, names + 2, at, nodes[i].name, { bold: !plain, anchor: "end", kind: plain ? "faint" : "", room: names });
    line(
      svg,
      [
        [left - 19, at],
        [left - 15, at],
        [left - 4, heights[i]],
        [left, heights[i]],
      ],
      "frame",
    );
    if (toScale) {
      const distance = (distances[i] / unit.size).toFixed(unit.size > 1 ? 2 : 0);
      write(svg, left - 22, at, distance, { size: 11, anchor: "end", kind: "faint", room: 46 });
    }
  });
  if (toScale) {
    write(svg, left - 22, 14, unit.symbol, { size: 11, anchor: "end", kind: "faint" });
  }

  const lines = runs.map((run, i) => ({
    run,
    strokes: projected[i].map(({ points, aside }) => ({
      aside,
      points: points.map(([time, distance]) => /** @type {Point} */ ([x(time), y(distance)])),
    })),
  }));
  const unnamed = drawTrains(svg, frame, lines, report, view);
  const absent = lines.filter(({ strokes }) => !strokes.length).length;
  figure.caption(
    [
      toScale ? "Distance is to scale." : "Distance is not to scale: nodes are spaced by running time.",
      "A level line is a train that crosses a node or stands there.",
      lines.some(({ strokes }) => strokes.some(({ aside }) => aside)) && "A dashed line is a train on another track.",
      absent && `${absent === 1 ? "One train does" : `${absent} trains do`} not use this corridor.`,
      (unnamed || named.length < nodes.length) && "Some names have no room: zoom in, or choose a shorter stretch.",
    ]
      .filter(Boolean)
      .join(" "),
  );
}

/**
 * All nodes if there are lines for them; else stations before others, each where it has room.
 * @type {(nodes: ReportData["nodes"], heights: number[], lines: number) => number[]}
 */
function nodesToName(nodes, heights, lines) {
  const all = [...nodes.keys()];
  if (all.length <= lines) {
    return all;
  }
  const stations = all.filter((i) => nodes[i].kind !== "plain");
  const named = stations.length <= lines / 2 ? [...stations] : [];
  for (const i of [0, all.length - 1, ...stations, ...all]) {
    if (named.length < lines && named.every((other) => Math.abs(heights[other] - heights[i]) >= NODE_LINE)) {
      named.push(i);
    }
  }
  return named.sort((a, b) => a - b);
}

/**
 * @type {(svg: Element, frame: Box, lines: {run: Run, strokes: import("./corridors.js").Stroke[]}[],
 *   report: ReportData, view: View) => number} how many trains in sight got no label
 */
function drawTrains(svg, frame, lines, report, view) {
  const colours = trainColours(report);
  const plot = clipped(svg, "diagram-frame", frame);
  const labeller = new Labeller(frame);
  const inSight = lines
    .map((train) => ({ ...train, spots: train.strokes.flatMap(({ points }) => pointsAlong(points, 8, frame)) }))
    .filter(({ spots }) => spots.length);
  for (const { run, strokes } of inSight) {
    const group = trainGroup(plot, run.train, colours, view);
    const last = run.nodes.length - 1;
    tooltip(
      group,
      `${report.trains[run.train].name}: leaves ${report.nodes[run.nodes[0]].name} at ${run.departureTexts[0]},` +
        ` reaches ${report.nodes[run.nodes[last]].name} at ${run.arrivalTexts[last]}`,
    );
    for (const { points, aside } of strokes) {
      line(group, points, `run${aside ? " aside" : ""}${inSight.length > MOST_LABELS ? " crowded" : ""}`);
      line(group, points, "target");
      labeller.avoid(points, run.train);
    }
  }

  const every = Math.ceil(inSight.length / MOST_LABELS);
  const wanted = [
    ...inSight.filter(({ run }) => run.train === view.train),
    ...inSight.filter(({ run }, i) => run.train !== view.train && i % every === 0),
  ];
  const labelled = wanted.filter(({ run, spots }) => {
    const some = spots.filter((_, i) => i % Math.ceil(spots.length / 40) === 0);
    const early = Math.floor(some.length / 8);
    const name = shortened(report.trains[run.train].name, 180, { bold: true });
    const group = trainGroup(svg, run.train, colours, view);
    return labeller.place(group, name, [...some.slice(early), ...some.slice(0, early)], { owner: run.train });
  });
  for (const { run, spots } of every === 1 && inSight.length > 1 ? inSight : []) {
    const group = trainGroup(svg, run.train, colours, view);
    let last = [-Infinity, 0];
    for (const [x, y] of spots) {
      const due = Math.hypot(x - last[0], y - last[1]) >= MARKER_SPACING;
      if (due && labeller.isClear({ x: x - 6, y: y - 6, width: 12, height: 12 }, run.train)) {
        marker(group, [x, y], run.train);
        last = [x, y];
      }
    }
  }
  return inSight.length - labelled.length;
}
