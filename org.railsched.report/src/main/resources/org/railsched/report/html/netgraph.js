// The netgraph: a box for each station, and a line for each pair of trains, with its minutes at both ends of each leg.

import { checkbox, showControl } from "./controls.js";
import { Labeller } from "./labels.js";
import { LANE, NAME_ROW, netgraphLayout } from "./netgraph-layout.js";
import { stripsOf } from "./strips.js";
import { clipped, greatest, line, shape, textWidth, tooltip, write } from "./svg.js";
import { trainColours, trainGroup } from "./trains.js";

/** A picture that is at most this much wider than its room is scaled down; a wider one scrolls. */
const SQUEEZE = 1.3;
const KEY_ROW = 20;
const LANE_NAME = { size: 10 };

/** @typedef {ReturnType<typeof netgraphLayout>} NetgraphLayout */

/** @type {(figure: Figure, report: ReportData, view: View) => () => void} */
export function netgraph(figure, report, view) {
  const first = report.schedules[0].pattern?.netgraphs[0];
  const fits = !first || netgraphLayout(report, first, 0).width <= SQUEEZE * figure.width();
  const every = checkbox(figure.controls, "Every station", fits, draw);
  function draw() {
    const { netgraphs = [], lines = [] } = report.schedules[view.piece].pattern ?? {};
    showControl(every, netgraphs.length > 1);
    const graph = netgraphs.at(every.checked ? 0 : -1) ?? { stations: [], bundles: [] };
    const layout = netgraphLayout(report, graph, figure.width());
    const wide = layout.width > SQUEEZE * figure.width();
    const cut = wide && figure.isPrinting();
    figure.picture.classList.toggle("scrolls", wide && !cut);
    figure.picture.tabIndex = wide ? 0 : -1;
    const description = "The lines, with their times of departure and arrival at each station";
    if (cut) {
      drawInStrips(figure, description, layout, (parent) => drawGraph(parent, report, view, graph, layout));
    }
    const width = Math.max(cut ? 0 : layout.width, Math.min(figure.width(), 560));
    const key = keyOf(report, lines, Math.min(width, figure.width()));
    const top = cut ? 0 : layout.height;
    const svg = figure.canvas(width, top + KEY_ROW * key.rows + 4, description, cut);
    if (!cut) {
      drawGraph(svg, report, view, graph, layout);
    }
    const colours = trainColours(report);
    lines.forEach(({ trains }, i) => {
      const [x, y] = [4 + (i % key.columns) * key.pitch, top + KEY_ROW * (Math.floor(i / key.columns) + 0.5)];
      const group = lineGroup(svg, trains, colours, view);
      line(
        group,
        [
          [x, y],
          [x + 20, y],
        ],
        "run lane",
      );
      write(group, x + 27, y, key.texts[i], { room: key.pitch - 40 });
    });
    figure.caption(
      "Above a line is the train that runs to the right, and below it the one that runs to the left.",
      "A number in a box is the line's.",
      "Departures are bold. Times are rounded down.",
      view.timetable?.hourly
        ? "The figures are minutes of the hour, for one run of each train."
        : "The figures count from the start of the period, for one run of each train.",
      graph.bundles.some(({ lanes }) =>
        lanes.some((lane) => passagesOf(lane).some(({ arrival }) => arrival[0] === "(")),
      ) && "A train passes at a time in brackets.",
      graph.stations.some(({ hub }) => hub) && "A heavy frame is a hub.",
      graph !== netgraphs[0] && "Only hubs, junctions and the ends of lines are shown.",
      report.trains.some(({ endless }) => !endless) && "Trains that are not endless are left out.",
      cut ? "A line that ends at the edge goes on in the next row." : wide && "Scroll to see the rest.",
    );
  }
  return draw;
}

/** @type {(lane: Lane) => Passage[]} */
function passagesOf({ rightwards, leftwards }) {
  return [rightwards ?? [], leftwards ?? []].flat();
}

/** @type {(parent: Element, trains: number[], colours: string[], view: View) => SVGGElement} */
function lineGroup(parent, trains, colours, view) {
  return trainGroup(parent, trains.includes(view.train) ? view.train : trains[0], colours, view);
}

/** @type {(report: ReportData, lines: Pattern["lines"], width: number) => {texts: string[], pitch: number, columns: number, rows: number}} */
function keyOf(report, lines, width) {
  const texts = lines.map(
    ({ trains, every }, i) =>
      `${i + 1}: ${trains.map((train) => report.trains[train].name).join(" / ")}, every ${every}`,
  );
  const pitch = Math.min(width - 4, 48 + greatest([0, ...texts.map((text) => textWidth(text))]));
  const columns = Math.max(1, Math.floor((width - 4) / pitch));
  return { texts, pitch, columns, rows: Math.ceil(lines.length / columns) };
}

/**
 * Paper does not scroll. Each strip has the whole graph, less the texts that lie outside it.
 * @type {(figure: Figure, description: string, layout: NetgraphLayout, draw: (parent: Element) => void) => void}
 */
function drawInStrips(figure, description, { boxes, lanes, stub }, draw) {
  const solid = boxes.map((box) => ({ ...box, x: box.x - stub, width: box.width + 2 * stub }));

  stripsOf(solid, SQUEEZE * figure.width()).forEach(({ left, right }, number) => {
    const inside = boxes.filter(({ x }) => x >= left && x < right);
    const crossing = lanes.filter(({ points }) => points[0][0] < right && points[points.length - 1][0] > left);
    const reach = crossing.flatMap(({ points }) => points.map(([, y]) => y));
    const height = greatest([...reach, ...inside.map((box) => box.y + box.height)]) + LANE;
    const svg = figure.canvas(right - left, height, description, number > 0);
    const moved = shape(svg, "g", { transform: `translate(${-left} 0)` });
    draw(clipped(moved, `netgraph-${number}`, { x: left, y: 0, width: right - left, height }));
    for (const text of svg.querySelectorAll("text")) {
      const { x, width } = text.getBBox();
      if (x < left || x + width > right) {
        text.remove();
      }
    }
  });
}

/** @type {(parent: Element, report: ReportData, view: View, graph: Netgraph, layout: NetgraphLayout) => void} */
function drawGraph(parent, report, view, { stations }, { boxes, lanes, stub, width, height }) {
  const colours = trainColours(report);
  const [under, over] = [shape(parent, "g", {}), shape(parent, "g", {})];
  const labeller = new Labeller({ x: 0, y: 0, width, height });
  stations.forEach(({ point, hub }, i) => {
    const { name } = report.points[point];
    const box = boxes[i];
    tooltip(shape(under, "rect", { ...box, rx: 5, class: hub ? "station hub" : "station" }), name);
    write(over, box.x + box.width / 2, box.y + NAME_ROW / 2 + 1, name, {
      bold: true,
      anchor: "middle",
      room: box.width - 8,
    });
    labeller.taken.push({ ...box, x: box.x - stub, width: box.width + 2 * stub });
  });
  lanes.forEach(({ points }, i) => labeller.avoid(points, i));
  lanes.forEach(({ lane, left, right, points }, i) => {
    const trains = passagesOf(lane).map(({ train }) => train);
    const group = lineGroup(under, trains, colours, view);
    tooltip(
      group,
      passagesOf(lane)
        .map(({ text }) => text)
        .join("\n"),
    );
    line(group, points, "run lane");
    line(group, points, "target");
    const [start, end] = [points[0], points[points.length - 1]];
    const onward = lanes.find((other) => other.left === right && other.lane.line === lane.line);
    if (onward) {
      line(group, [end, onward.points[0]], "run through");
    }
    const number = { size: 10, bold: true, kind: "own haloed" };
    write(group, end[0] + 5, end[1] - 8, `${lane.line + 1}`, number);
    if (!lanes.some((other) => other.right === left && other.lane.line === lane.line)) {
      write(group, start[0] - 5, start[1] - 8, `${lane.line + 1}`, { ...number, anchor: "end" });
      shape(group, "circle", { cx: start[0], cy: start[1], r: 3.5, class: "own" });
    }
    if (!onward) {
      shape(group, "circle", { cx: end[0], cy: end[1], r: 3.5, class: "own" });
    }
    const labels = lineGroup(over, trains, colours, view);
    [lane.rightwards, lane.leftwards].forEach((passage, below) => {
      if (!passage) {
        return;
      }
      const dy = below ? 8 : -8;
      const [atStart, atEnd] = below ? [passage.arrival, passage.departure] : [passage.departure, passage.arrival];
      const style = { size: 11, kind: "own minute" };
      write(labels, start[0] + 4, start[1] + dy, atStart, { ...style, bold: !below });
      write(labels, end[0] - 4, end[1] + dy, atEnd, { ...style, bold: below > 0, anchor: "end" });
      nameLane(labels, report.trains[passage.train].name, points, dy, labeller, i);
    });
  });
}

/**
 * Names a train beside the middle of its line, where that is level and no other line is in the way.
 * @type {(parent: Element, name: string, points: Point[], dy: number, labeller: Labeller, owner: number) => void}
 */
function nameLane(parent, name, points, dy, labeller, owner) {
  const [[x1, y1], [x2, y2]] = points.slice(points.length / 2 - 1);
  const width = textWidth(name, LANE_NAME);
  const box = { x: (x1 + x2 - width) / 2, y: y1 + dy - 5.5, width, height: 11 };
  if (Math.abs(y1 - y2) < 1 && !labeller.inkUnder(box, owner) && labeller.claim(box)) {
    write(parent, (x1 + x2) / 2, y1 + dy, name, { ...LANE_NAME, anchor: "middle", kind: "faint" });
  }
}
