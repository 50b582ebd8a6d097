// Turns the columns and levels of a netgraph into pixels. A box is as high as its lines need.

import { greatest, textWidth } from "./svg.js";

/** From one line of a bundle to the next, with room for a row of figures above and below each. */
export const LANE = 32;
export const NAME_ROW = 20;

const LEVEL_GAP = 18;
const BOX_WIDTHS = [44, 120];
const LEAST_TURN = 36;
const MOST_STRETCH = 90;

/**
 * @param {ReportData} report
 * @param {Netgraph} graph
 * @param {number} room a narrower graph is stretched towards this width
 */
export function netgraphLayout(report, { stations, bundles }, room) {
  const figures = bundles.flatMap(({ lanes }) =>
    lanes.flatMap(({ rightwards, leftwards }) =>
      [rightwards, leftwards].flatMap((one) => (one ? [one.departure, one.arrival] : [])),
    ),
  );
  const stub = 9 + greatest([0, ...figures.map((text) => textWidth(text, { size: 11, bold: true }))]);
  const ports = portsOf(stations, bundles);
  const sizes = ports.map((sides) => greatest(sides.map((side) => side.length)));

  // For each level how many lines it has at most, for each column its width, and the room for turns after it.
  const depths = Array(1 + greatest([-1, ...[...stations, ...bundles].map(({ level }) => level)])).fill(0);
  const widths = Array(1 + greatest([-1, ...stations.map(({ column }) => column)])).fill(BOX_WIDTHS[0]);
  const turns = widths.map(() => LEAST_TURN);
  stations.forEach(({ point, column, level }, i) => {
    depths[level] = Math.max(depths[level], sizes[i]);
    const needed = textWidth(report.points[point].name, { bold: true }) + 14;
    widths[column] = Math.max(widths[column], Math.min(BOX_WIDTHS[1], needed));
  });
  bundles.forEach(({ level, lanes }) => (depths[level] = Math.max(depths[level], lanes.length)));
  const tops = runningSums(depths.map((depth) => NAME_ROW + LANE * depth + LEVEL_GAP));
  /** @type {(level: number, slot: number) => number} */
  const laneY = (level, slot) => tops[level] + NAME_ROW + LANE * (slot + 0.5);

  const courses = bundles.flatMap(({ left, right, level, lanes }) =>
    lanes.map((lane, slot) => {
      const [from, to] = [stations[left], stations[right]];
      const [y1, y2] = [
        laneY(from.level, ports[left][1].indexOf(lane)),
        laneY(to.level, ports[right][0].indexOf(lane)),
      ];
      const between = to.column - from.column > 1 ? levelRun(level, slot, from, y1, to, y2) : y2;
      // Steep lines would run into each other.
      turns[from.column] = Math.max(turns[from.column], Math.min(150, Math.abs(between - y1) / 3));
      turns[to.column - 1] = Math.max(turns[to.column - 1], Math.min(150, Math.abs(y2 - between) / 3));
      return { lane, left, right, y1, between, y2 };
    }),
  );
  /** @type {(level: number, slot: number, from: GridStation, y1: number, to: GridStation, y2: number) => number} */
  function levelRun(level, slot, from, y1, to, y2) {
    return level === from.level ? y1 : level === to.level ? y2 : laneY(level, slot);
  }

  const narrowest = widths.reduce((sum, width, column) => sum + width + (column ? 2 * stub + turns[column - 1] : 0), 8);
  const stretch = Math.max(0, Math.min(MOST_STRETCH, (room - narrowest) / (widths.length - 1)));
  turns.forEach((turn, column) => (turns[column] = turn + Math.floor(stretch)));
  const lefts = runningSums(widths.map((width, column) => width + 2 * stub + turns[column]));
  const boxes = stations.map(({ column, level }, i) => ({
    x: lefts[column],
    y: tops[level],
    width: widths[column],
    height: NAME_ROW + LANE * sizes[i],
  }));
  const lanes = courses.map(({ lane, left, right, y1, between, y2 }) => {
    const [x1, x2] = [boxes[left].x + boxes[left].width, boxes[right].x];
    const [from, to] = [stations[left].column, stations[right].column];
    /** @type {Point[]} */
    const middle = [
      [x1 + stub + turns[from], between],
      [x2 - stub - turns[to - 1], between],
    ];
    /** @type {Point[]} */
    const points = [[x1, y1], [x1 + stub, y1], ...(to - from > 1 ? middle : []), [x2 - stub, y2], [x2, y2]];
    return { lane, left, right, points };
  });
  const width = 4 + greatest([0, ...boxes.map((box) => box.x + box.width)]);
  return { boxes, lanes, stub, width, height: tops[depths.length] };
}

/** @type {(sizes: number[]) => number[]} where each begins, after a margin, and where the last ends */
function runningSums(sizes) {
  const sums = [4];
  sizes.forEach((size, i) => sums.push(sums[i] + size));
  return sums;
}

/**
 * For each station, the lanes on its left and on its right, from the top: by where their bundles lead.
 * @type {(stations: GridStation[], bundles: Netgraph["bundles"]) => Lane[][][]}
 */
function portsOf(stations, bundles) {
  return stations.map((_, station) =>
    /** @type {const} */ ([
      ["right", "left"],
      ["left", "right"],
    ]).map(([near, far]) =>
      bundles
        .filter((bundle) => bundle[near] === station)
        .sort((one, other) => one.level - other.level || stations[one[far]].level - stations[other[far]].level)
        .flatMap(({ lanes }) => lanes),
    ),
  );
}
