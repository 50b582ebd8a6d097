import { areaPlot } from "./area.js";
import { bufferButtons } from "./buffers.js";
import { capacityChart } from "./capacity.js";
import { choiceButtons, choicePlot } from "./choices.js";
import { pointNotes } from "./chosen-point.js";
import { criticalCircle } from "./circle.js";
import { menu, part, showControl, slider } from "./controls.js";
import { delayControls } from "./delays.js";
import { timeDistance } from "./diagram.js";
import { energyCurve } from "./energy.js";
import { openFigure } from "./figure.js";
import { keepHeadingsInSight } from "./headings.js";
import { highlight, zoomTo } from "./highlight.js";
import { hubClocks } from "./hub-clock.js";
import { missedTable } from "./missed.js";
import { netgraph } from "./netgraph.js";
import { network } from "./network.js";
import { numberLine } from "./number-line.js";
import { occupation, platforms } from "./occupation.js";
import { pointFields } from "./point-fields.js";
import { pointing } from "./pointing.js";
import { punctualityChart } from "./punctuality.js";
import { setRounds } from "./rounds.js";
import { timetableOf } from "./runs.js";
import { speedDistance } from "./speeds.js";
import { tables } from "./tables.js";
import { timePointer } from "./time-pointer.js";
import { followGestures, legibleZoom, ZOOMS } from "./time-window.js";
import { placeTimetable } from "./timetable.js";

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
  const pointed = new Option();
  pointed.disabled = true;
  const names = ["none", ...report.trains.map(({ name }) => name)];
  const trains = menu(bar, "Highlight", names, (chosen) => highlight(view, chosen - 1));
  const zooms = menu(
    bar,
    "Zoom",
    ZOOMS.map((zoom) => `${zoom}×`),
    (chosen) => zoomTo(view, ZOOMS[chosen]),
  );
  const pan = slider(bar, "Time", [0, 1], 0.001, (share) => view.change({ pan: share }));
  return () => {
    pointed.remove();
    cases.selectedIndex = view.piece;
    if (view.point) {
      pointed.text = `the point ${view.point.name}`;
      cases.add(pointed);
      pointed.selected = true;
    }
    trains.selectedIndex = view.train + 1;
    zooms.selectedIndex = ZOOMS.indexOf(view.zoom);
    document.body.classList.toggle("zoomed", view.zoom > 1);
    pan.valueAsNumber = view.pan;
    showControl(pan, view.zoom > 1);
  };
}

/** @type {(view: View) => () => void} */
function missingRuns(view) {
  return () => {
    const { timetable } = view;
    part("#missing").textContent = [timetable?.listed.length === 0 && "No train runs.", timetable?.sheet.missing]
      .filter(Boolean)
      .join(" ");
  };
}

/** @type {(view: View) => () => void} */
function caseList(view) {
  const buttons = [...document.querySelectorAll("input")].filter(({ name }) => name === "case");
  buttons.forEach((button, piece) => button.addEventListener("click", () => view.change({ piece })));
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
    subtitle: "",
    change(choice) {
      if (choice.piece !== undefined && !("timetable" in choice)) {
        const schedule = report.schedules[choice.piece];
        const timetable = schedule && timetableOf(report, schedule);
        choice = { ...choice, timetable, subtitle: schedule?.subtitle ?? "", point: undefined };
      }
      Object.assign(view, choice);
      const leftOut = scheduled && !view.timetable;
      document.body.classList.toggle("schedule-left-out", leftOut);
      const empty = view.timetable?.listed.length === 0;
      document.body.classList.toggle("no-runs", empty);
      document.body.classList.toggle("pointed", view.point !== undefined);
      for (const { draw, shows, needsSchedule } of parts) {
        if (shows.some((aspect) => aspect in choice) && !(needsSchedule && (leftOut || empty))) {
          draw();
        }
      }
    },
  };
  /** @type {(id: string) => Figure} */
  const figure = (id) => openFigure(id, report, view);
  /** @type {(needsSchedule: boolean, shows: (keyof View)[], ...drawers: (() => void)[]) => void} */
  const add = (needsSchedule, shows, ...drawers) =>
    drawers.forEach((draw) => parts.push({ draw, shows, needsSchedule }));
  /** @type {(draw: () => void) => void} for a picture that a point of the plot does not have */
  const addForCases = (draw) => add(true, ["piece", "point", "train"], () => view.point || draw());
  choiceButtons(view);
  if (report.choices) {
    add(false, ["piece"], choicePlot(figure("prices"), report.choices));
  }
  if (report.region) {
    const plot = report.region.axes.length === 1 ? numberLine : areaPlot;
    const own = figure("region");
    const pointer = pointing(own, report, report.region, view);
    add(false, ["piece"], plot(own, report, report.region, view, pointer), caseList(view));
    add(false, ["point"], pointer.mark, pointFields(own, report.region, view, pointer));
  }
  if (scheduled) {
    view.zoom = legibleZoom(timetableOf(report, report.schedules[0]));
    add(false, ["timetable", "train", "zoom", "pan"], scheduleBar(report, view));
    add(false, ["timetable"], missingRuns(view), missedTable(report, view));
    for (const [id, chart] of Object.entries({ diagram: timeDistance, platforms, occupation })) {
      if (document.getElementById(id)) {
        const own = figure(id);
        own.picture.parentElement?.classList.add("timed");
        followGestures(own.picture, view);
        timePointer(own.picture, report.time);
        /** @type {(keyof View)[]} */
        const lateness = id === "diagram" ? ["knockOn", "focus"] : [];
        add(true, ["timetable", "train", "zoom", "pan", "stretch", ...lateness], chart(own, report, view));
      }
    }
    add(true, ["timetable", "train"], placeTimetable(report, view));
    for (const [id, chart] of Object.entries({ netgraph, hubs: hubClocks, rounds: setRounds })) {
      if (document.getElementById(id)) {
        const draw = chart(figure(id), report, view);
        const content = /** @type {"netgraphs" | "hubs" | "rounds"} */ (id === "netgraph" ? "netgraphs" : id);
        addForCases(() => {
          // The choices may leave a schedule without the trains that the picture is about.
          const shown = Boolean(report.schedules[view.piece].pattern?.[content].length);
          part(`#${id}`).hidden = !shown;
          if (shown) {
            draw();
          }
        });
      }
    }
    if (document.getElementById("speeds")) {
      add(true, ["timetable", "train"], speedDistance(figure("speeds"), report, view));
    }
    if (document.getElementById("energy-curve")) {
      addForCases(energyCurve(figure("energy-curve"), report, view));
    }
  }
  const { analysis } = report;
  if (analysis?.capacity) {
    add(true, ["piece"], capacityChart(figure("capacity"), analysis.capacity));
  }
  if (analysis?.circles.length) {
    add(true, ["piece", "train"], criticalCircle(figure("circle"), report, analysis.circles, view));
  }
  if (analysis?.punctuality) {
    add(true, ["piece", "train"], punctualityChart(figure("punctuality"), analysis, analysis.punctuality, view));
  }
  add(false, ["timetable", "train"], network(figure("network"), report, view));
  add(false, ["piece"], tables(view));
  if (report.region && scheduled) {
    // After the tables, as another case brings other sections.
    add(false, ["point"], pointNotes(report.region, view));
  }
  view.change({ piece: 0 });
  if (analysis?.graph.runs.length) {
    bufferButtons(report, analysis, view);
    delayControls(report, analysis, view);
  }
  const drawAll = () => view.change({ piece: view.piece, timetable: view.timetable });

  keepHeadingsInSight();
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
