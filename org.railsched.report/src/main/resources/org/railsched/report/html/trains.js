import { shape } from "./svg.js";

/** The colours of pictures.css, in the order in which they are handed out. */
const COLOURS = ["blue", "orange", "green", "red", "purple", "teal", "brown", "pink"];

/**
 * Each train's colour. A train called "red" is red, and the two trains of a netgraph's line are alike.
 * @type {(report: ReportData) => string[]}
 */
export function trainColours({ trains, schedules }) {
  const names = trains.map(({ name }) => name.toLowerCase());
  const unnamed = COLOURS.filter((colour) => !names.includes(colour));
  const spare = unnamed.length ? unnamed : COLOURS;
  let used = 0;
  const lines = schedules[0]?.pattern?.lines ?? [];
  /** @type {string[]} */
  const colours = [];
  names.forEach((name, train) => {
    const partner = lines.find((line) => line.trains.includes(train))?.trains.find((other) => other < train) ?? train;
    colours.push(COLOURS.includes(name) ? name : (colours[partner] ?? spare[used++ % spare.length]));
  });
  return colours;
}

/**
 * A group for all that belongs to a train: in its colour, faint if another stands out, and made to
 * stand out by a click.
 * @type {(parent: Element, train: number, colours: string[], view: View) => SVGGElement}
 */
export function trainGroup(parent, train, colours, view) {
  const dimmed = view.train >= 0 ? view.train !== train : view.lateTrains?.has(train) === false;
  const group = shape(parent, "g", { class: `train ${colours[train]}${dimmed ? " dimmed" : ""}`, "data-train": train });
  group.addEventListener("click", () => view.change({ train: view.train === train ? -1 : train }));
  return group;
}
