import { areaPlot } from "./area.js";
import { menu, part, showControl, slider } from "./controls.js";
import { timeDistance } from "./diagram.js";
import { openFigure } from "./figure.js";
import { network } from "./network.js";
import { numberLine } from "./number-line.js";
import { occupation } from "./occupation.js";
import { tables } from "./tables.js";

const ZOOMS = [1, 2, 4, 8, 16, 32, 64];

/**
 * The controls that the charts of a schedule share.
 * @type {(report: ReportData, view: View) => () => void}
 */
function scheduleBar(report, view) {
  const bar = part("#bar");
  bar.hidden = false;
  const cases = /** @type {HTMLSelectElement} */ (part("#case select"));
  cases.addEventListener("change", () => view.change({ piece: cases.selectedIndex }));
  showControl(cases, cases.value !== "");
  const names = ["none", ...report.trains.map(({ name }) => name)];
  const trains = menu(bar, "Highlight", names, (chosen) => view.change({ train: chosen - 1 }));
  menu(
    bar,
    "Zoom",
    ZOOMS.map((zoom) => `${zoom}×`),
    (chosen) => view.change({ zoom: ZOOMS[chosen] }),
  );
  const pan = slider(bar, "Time", [0, 1], 0.002, (share) => view.change({ pan: share }));
  return () => {
    cases.selectedIndex = view.piece;
    trains.selectedIndex = view.train + 1;
    pan.valueAsNumber = view.pan;
    showControl(pan, view.zoom > 1);
  };
}

/** @type {(view: View) => () => void} */
function caseList(view) {
  const buttons = [...document.querySelectorAll("input")].filter(({ name }) => name === "case");
  buttons.forEach((button, piece) => button.addEventListener("change", () => view.change({ piece })));
  return () => buttons.forEach((button, piece) => (button.checked = piece === view.piece));
}

/** @type {(report: ReportData) => void} */
function start(report) {
  const scheduled = report.schedules.length > 0;
  /** @type {{draw: () => void, shows: (keyof View)[], needsSchedule: boolean}[]} */
  const parts = [];
  /** @type {View} */
  const view = {
    piece: 0,
    train: -1,
    zoom: 1,
    pan: 0,
    corridor: { nodes: [], segments: [] },
    change(choice) {
      Object.assign(view, choice);
      const leftOut = scheduled && view.piece >= report.schedules.length;
      document.body.classList.toggle("schedule-left-out", leftOut);
      for (const { draw, shows, needsSchedule } of parts) {
        if (shows.some((aspect) => aspect in choice) && !(needsSchedule && leftOut)) {
          draw();
        }
      }
    },
  };
  /** @type {(id: string) => Figure} */
  const figure = (id) => openFigure(id, report.title);
  /** @type {(needsSchedule: boolean, shows: (keyof View)[], ...drawers: (() => void)[]) => void} */
  const add = (needsSchedule, shows, ...drawers) =>
    drawers.forEach((draw) => parts.push({ draw, shows: ["piece", ...shows], needsSchedule }));
  if (report.region) {
    const plot = report.region.axes.length === 1 ? numberLine : areaPlot;
    add(false, [], plot(figure("region"), report.region, scheduled, view), caseList(view));
  }
  if (scheduled) {
    add(false, ["train", "zoom"], scheduleBar(report, view));
    const charts = [timeDistance(figure("diagram"), report, view), occupation(figure("occupation"), report, view)];
    add(true, ["train", "zoom", "pan", "corridor"], ...charts);
  }
  add(true, ["train"], network(figure("network"), report, view));
  add(true, [], tables(view));
  const drawAll = () => view.change({ piece: view.piece });
  drawAll();

  const page = part("main");
  let width = page.clientWidth;
  addEventListener("resize", () => {
    if (width !== page.clientWidth) {
      width = page.clientWidth;
      drawAll();
    }
  });
  for (const event of ["beforeprint", "afterprint"]) {
    addEventListener(event, () => {
      document.body.classList.toggle("printing", event === "beforeprint");
      drawAll();
    });
  }
}

start(JSON.parse(part("#data").textContent));
