import { menu, part } from "./controls.js";
import { isThere } from "./plans.js";
import { between } from "./slices.js";
import { stripsOf } from "./strips.js";
import {
  boxBetween,
  boxesMeet,
  clipped,
  greatest,
  least,
  line,
  pathThrough,
  resize,
  shape,
  tooltip,
  write,
} from "./svg.js";
import { trainColours } from "./trains.js";

// As in ElkLayout: a node's room has a line for its name, then one for each way through it.
const NAME_HEIGHT = 16;
const WAY_HEIGHT = 18;
const CORNER = 12;
const STRIP_GAP = 22;
const TRACK_NAME_HEIGHT = 14;

const SYMBOLS = {
  place: "A shaded field holds the tracks of a place.",
  boundary: "A square is a boundary.",
  buffer: "A bar is a buffer stop.",
  station: "A box is a station.",
  plain: "A dot is a node.",
};

/**
 * The schematic of the network, with one train's route.
 * @type {(figure: Figure, report: ReportData, view: View) => () => void}
 */
export function network(figure, report, view) {
  const { schematic } = report;
  if (!schematic) {
    part("#network .save").hidden = true;
    return () => figure.caption("The network could not be laid out; the limit is 4,000 segments.");
  }
  const scheduled = report.schedules.length > 0;
  const contended = [...report.points, ...report.segments].some((place) => place.contended);
  const routes = menu(
    figure.controls,
    scheduled ? "Route of" : "Possible routes of",
    report.trains.map(({ name }) => name),
    draw,
  );
  let highlighted = -1;

  function draw() {
    if (highlighted !== view.train) {
      highlighted = view.train;
      routes.selectedIndex = highlighted < 0 ? routes.selectedIndex : highlighted;
    }
    const train = routes.selectedIndex;
    const way = view.timetable?.sheet.ways.find((any) => any.train === train);
    const cut = drawNetwork(figure, report, /** @type {Schematic} */ (schematic), train, way, view.timetable);
    const optional = report.drawn.rails.some(({ condition }) => condition);
    figure.caption(
      `${Object.entries(SYMBOLS)
        .flatMap(([kind, symbol]) => (report.points.some((point) => point.kind === kind) ? symbol : []))
        .join(" ")}`,
      "A node's sides are its left and its right: a train comes in by one and leaves by the other.",
      schematic?.nodes.some(({ ways }) => ways > 1) && "Where two ways cross at a node, a train cannot change.",
      scheduled && !way
        ? `${report.trains[train].name} does not run in this timetable.`
        : `The thick line is ${scheduled ? "the route" : "every possible route"} of ${report.trains[train].name}.`,
      optional && "Dashed track is optional.",
      optional &&
        view.timetable &&
        "Where it is pale and dotted, and its name is in brackets, it is not there in this timetable.",
      contended && "✕ marks where the trains get in each other's way.",
      cut && "Track that ends at a letter goes on at the same letter in the next row.",
    );
  }
  return draw;
}

/** @type {(figure: Figure, report: ReportData, schematic: Schematic, train: number, way?: Way, timetable?: Timetable) => boolean} */
function drawNetwork(figure, report, schematic, train, way, timetable) {
  const strips = stripsOf(schematic, figure.width() - 44);
  const indent = strips.length > 1 ? 22 : 0;
  const width = greatest(strips.map(({ left, right }) => right - left)) + 2 * indent;
  const description = `The network, and the way of ${report.trains[train].name} through it`;
  const magnified = Math.max(1, Math.min(1.4, figure.width() / width));
  let svg = figure.canvas(width, 1, description);
  const colour = trainColours(report)[train];
  const route = new Set(way?.waypoints.flatMap(({ segment }) => segment ?? []) ?? report.trains[train].reach);
  const drawn = report.drawn.rails.map(({ segment, shows, condition }) => ({
    name: report.segments[segment].name,
    condition,
    used: shows.some((own) => route.has(own)),
    contended: shows.some((own) => report.segments[own].contended),
    leftOut: timetable !== undefined && !shows.some((own) => isThere(report.segments[own], timetable)),
  }));
  const tracks = schematic.segments.map((track, segment) => {
    const points = [
      middleOf(schematic.nodes[track.from].box),
      ...track.points,
      middleOf(schematic.nodes[track.to].box),
    ];
    const xs = points.map(([x]) => x);
    return { segment, points, left: Math.min(...xs), right: Math.max(...xs) };
  });
  const fields = fieldsOf(report, schematic);
  let y = 0;
  strips.forEach(({ left, right, top, bottom, exits }, number) => {
    if (number > 0 && figure.isPrinting()) {
      [svg, y] = [figure.canvas(width, 1, description, true), 0];
    }
    if (number > 0) {
      line(
        svg,
        [
          [0, y + STRIP_GAP / 2],
          [width, y + STRIP_GAP / 2],
        ],
        "grid",
      );
      y += STRIP_GAP;
    }
    const strip = shape(svg, "g", { transform: `translate(${indent - left} ${y - top})`, class: colour });
    fields.filter(({ box }) => box.x + 8 >= left && box.x + 8 < right).forEach((field) => drawField(strip, field));
    const rails = clipped(strip, `strip-${number}`, { x: left, y: top, width: right - left, height: bottom - top });
    const here = tracks.filter((track) => track.left < right && track.right > left);
    for (const { points } of here.filter(({ segment }) => drawn[segment].contended)) {
      shape(rails, "path", { d: roundedPath(points), class: "contention" });
    }
    for (const { segment, points } of here.sort(
      (a, b) => Number(drawn[a.segment].used) - Number(drawn[b.segment].used),
    )) {
      const { name, condition, used, leftOut } = drawn[segment];
      const kind = ["track", used && "route", condition && "optional", leftOut && "left-out"].filter(Boolean).join(" ");
      tooltip(
        shape(rails, "path", { d: roundedPath(points), class: kind }),
        `segment ${name}${condition ? `, only ${condition}` : ""}`,
      );
    }
    schematic.segments.forEach(({ label }, segment) => {
      if (label.x >= left && label.x < right) {
        const { name: own, contended, leftOut } = drawn[segment];
        const name = leftOut ? `(${own})` : own;
        write(strip, ...middleOfLine(label, 2 * label.height - TRACK_NAME_HEIGHT), contended ? `✕ ${name}` : name, {
          size: 11,
          anchor: "middle",
          kind: contended ? "alarm" : "faint",
          room: label.width + (contended ? 18 : 4),
        });
      }
    });
    schematic.nodes.forEach((place, node) => {
      if (place.box.x >= left && place.box.x < right) {
        drawNode(strip, place, report.points[report.drawn.points[node]]);
      }
    });
    /** @type {(heights: number[], x: number) => void} */
    const letter = (heights, x) =>
      heights.forEach((at, i) =>
        write(strip, x, at, String.fromCharCode(97 + (i % 26)), { size: 11, anchor: "middle", kind: "faint" }),
      );
    letter(exits, right + 10);
    letter(strips[number - 1]?.exits ?? [], left - 10);
    y += bottom - top;
    resize(svg, width, y, magnified);
  });
  return strips.length > 1;
}

/**
 * One field round all tracks of a place, or one for each if something else lies between them.
 * @type {(report: ReportData, schematic: Schematic) => {name: string, box: Box}[]}
 */
function fieldsOf(report, { nodes, segments }) {
  /** @type {(labels: Box[]) => Box} */
  const around = (labels) =>
    boxBetween(
      [least(labels.map(({ x }) => x)) - 4, greatest(labels.map(({ x, width }) => x + width)) + 4],
      [least(labels.map(({ y }) => y)) - 3, greatest(labels.map(({ y, height }) => y + height)) + 14],
    );
  const labelOf = new Map(report.drawn.rails.map(({ segment }, i) => [segment, segments[i].label]));
  return report.points.flatMap(({ name, tracks = [] }) => {
    const labels = tracks.flatMap((track) => labelOf.get(track) ?? []);
    if (!labels.length) {
      return [];
    }
    const box = around(labels);
    const others = [...nodes.map((node) => node.box), ...segments.map(({ label }) => label)];
    const apart = others.some((other) => !labels.includes(other) && boxesMeet(box, other));
    return apart ? labels.map((label) => ({ name, box: around([label]) })) : [{ name, box }];
  });
}

/** @type {(parent: Element, field: {name: string, box: Box}) => void} */
function drawField(parent, { name, box }) {
  tooltip(shape(parent, "rect", { ...box, rx: 5, class: "field" }), `place ${name}`);
  write(parent, ...middleOfLine(box, NAME_HEIGHT + 6), name, { bold: true, anchor: "middle", room: box.width - 6 });
}

/** @type {(box: Box, height: number) => Point} */
function middleOfLine(box, height) {
  return [box.x + box.width / 2, box.y + height / 2];
}

/** @type {(box: Box) => Point} */
function middleOf(box) {
  return middleOfLine(box, NAME_HEIGHT + box.height);
}

/** @type {(parent: Element, place: Schematic["nodes"][number], node: ReportData["points"][number]) => void} */
function drawNode(parent, { box, ways }, { name, kind, contended }) {
  const [x, y] = middleOf(box);
  const group = shape(parent, "g", {});
  tooltip(group, `${kind === "plain" ? "node" : kind} ${name}`);
  if (contended) {
    shape(group, "circle", { cx: x, cy: y, r: 2, class: "contention" });
  }
  if (kind === "boundary") {
    shape(group, "rect", { x: x - 6, y: y - 6, width: 12, height: 12, class: "node filled" });
  } else if (kind === "buffer") {
    shape(group, "rect", { x: x - 1.5, y: y - 7, width: 3, height: 14, class: "node filled" });
  } else if (kind === "station") {
    const height = WAY_HEIGHT * ways - 6;
    shape(group, "rect", { x: x - 14, y: y - height / 2, width: 28, height, rx: 3, class: "node" });
    line(
      group,
      [
        [x, y - height / 2],
        [x, y + height / 2],
      ],
      "node",
    );
  } else if (ways === 1) {
    shape(group, "circle", { cx: x, cy: y, r: 4, class: "node" });
  }
  write(group, ...middleOfLine(box, NAME_HEIGHT - 2), contended ? `✕ ${name}` : name, {
    bold: kind === "boundary" || kind === "station",
    anchor: "middle",
    kind: contended ? "alarm" : "",
    room: box.width + (contended ? 6 : 4),
  });
}

/**
 * A path with round corners, which also show which way the track at a switch can be run.
 * @type {(points: Point[]) => string}
 */
function roundedPath(points) {
  /** @type {(corner: Point, other: Point) => Point} */
  const towards = (corner, other) =>
    between(corner, other, Math.min(0.5, CORNER / Math.hypot(other[0] - corner[0], other[1] - corner[1])));
  const corners = points.slice(1, -1).map((corner, i) => {
    const [before, after] = [towards(corner, points[i]), towards(corner, points[i + 2])];
    return `L${before.join(" ")}Q${corner.join(" ")} ${after.join(" ")}`;
  });
  return `${pathThrough([points[0]])}${corners.join("")}L${points[points.length - 1].join(" ")}`;
}
