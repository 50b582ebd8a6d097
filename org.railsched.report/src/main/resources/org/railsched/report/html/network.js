import { append, menu } from "./controls.js";
import { isThere } from "./plans.js";
import { boxBetween, clipped, greatest, shape } from "./svg.js";
import { CLOSEST_SCALE, LARGEST_FIT, readSheet, SHEET_BORDER, showDetail, ZOOM_STEP } from "./track-sheet.js";
import { trainColours } from "./trains.js";

/** @typedef {import("./track-sheet.js").TrackSheet} NetworkSheet */

/** In pixels, what a printed page holds beside its heading. */
const NETWORK_PAGE = 1000;

/** What the signs of the picture mean, each after the selector that finds it. */
const NETWORK_KEY = [
  [".platform", "A green band is a platform track."],
  [".signal", "A mast with a lamp is a signal."],
  [".boundary", "A filled block is a boundary."],
  [".buffer", "A bar is a buffer stop."],
  [".station", "An open circle is a station."],
  [".node", "A dot is a node: a train comes in on its left and leaves on its right, or the other way."],
  [".diamond", "Where two ways cross at a diamond, a train cannot change."],
  [".junction", "An open oval is a station of another line, where a short track shows the junction."],
  [".segment.optional", "Dashed track is optional."],
  [".signal.optional", "A signal with an open lamp is optional."],
  [".left-out", "What is pale and dotted is not there in this timetable."],
  [".contention", "✕ marks where the trains get in each other's way."],
];

/**
 * The schematic of the network, with one train's route.
 * @type {(figure: Figure, report: ReportData, view: View) => () => void}
 */
export function network(figure, report, view) {
  const sheet = readSheet(report.schematic.svg);
  const scheduled = report.schedules.length > 0;
  const routes = menu(
    figure.controls,
    scheduled ? "Route of" : "Possible routes of",
    report.trains.map(({ name }) => name),
    draw,
  );
  let highlighted = -1;
  /** Against the scale at which the whole width is seen. */
  let zoom = 1;
  const fitScale = () => Math.min(LARGEST_FIT, (figure.width() - 2 * SHEET_BORDER.x) / sheet.width);
  for (const [textContent, title, factor] of /** @type {const} */ ([
    ["−", "Zoom out of the network", 1 / ZOOM_STEP],
    ["+", "Zoom into the network", ZOOM_STEP],
    ["Fit", "Show all of the network", 0],
  ])) {
    append(figure.controls, "button", { type: "button", textContent, title, ariaLabel: title }).addEventListener(
      "click",
      () => {
        zoom = Math.max(1, Math.min(CLOSEST_SCALE / fitScale(), zoom * factor));
        keepingMiddle(figure.picture, draw);
      },
    );
  }

  function draw() {
    if (highlighted !== view.train) {
      highlighted = view.train;
      routes.selectedIndex = highlighted < 0 ? routes.selectedIndex : highlighted;
    }
    const train = routes.selectedIndex;
    const { name, reach } = report.trains[train];
    const way = view.timetable?.sheet.ways.find((any) => any.train === train);
    const route = new Set(way?.waypoints.flatMap(({ segment }) => segment ?? []) ?? reach);
    markTracks(sheet, report.schematic.tracks, route, view.timetable);
    const description = `The network, and the way of ${name} through it`;
    /** @type {(drawing: Element, scale: number, top: number, bottom: number, further?: boolean) => void} */
    const show = (drawing, scale, top, bottom, further) => {
      const [width, height] = [sheet.width * scale + 2 * SHEET_BORDER.x, (bottom - top) * scale + 2 * SHEET_BORDER.y];
      const svg = figure.canvas(width, height, description, further);
      // The border of a printed page must not show the rails of the next.
      const rows = boxBetween(
        [0, width],
        [top > 0 ? SHEET_BORDER.y : 0, bottom < sheet.height ? height - SHEET_BORDER.y : height],
      );
      const frame = shape(clipped(svg, `network-${top}`, rows), "g", { class: trainColours(report)[train] });
      frame.setAttribute("transform", `translate(${SHEET_BORDER.x} ${SHEET_BORDER.y - top * scale}) scale(${scale})`);
      frame.append(drawing);
    };
    if (figure.isPrinting()) {
      printPages(sheet, fitScale(), show);
    } else {
      figure.picture.classList.toggle("close-up", zoom > 1);
      showDetail(sheet, fitScale() * zoom);
      show(sheet.drawing, fitScale() * zoom, 0, sheet.height);
    }
    figure.caption(
      scheduled && !way
        ? `${name} does not run in this timetable.`
        : `The thick line is ${scheduled ? "the route" : "every possible route"} of ${name}.`,
      ...NETWORK_KEY.map(([selector, sentence]) => sheet.drawing.querySelector(selector) && sentence),
      sheet.labels.some(({ text }) => text.textContent?.startsWith("› ")) &&
        "Track that ends at a number goes on at the same number in the next row.",
    );
    figure.hint(sheet.labels.some(({ shown }) => !shown) && "Zoom in for more names.");
  }
  return draw;
}

/** @type {(sheet: NetworkSheet, tracks: DrawnTrack[], route: Set<number>, timetable?: Timetable) => void} */
function markTracks({ drawing }, tracks, route, timetable) {
  const missing = tracks.map(({ cases }) => Boolean(timetable && cases?.every((any) => !isThere(any, timetable))));
  const used = new Set(
    tracks.flatMap(({ shows, otherwise }, track) =>
      shows.some((segment) => route.has(segment)) ? [missing[track] ? (otherwise ?? track) : track] : [],
    ),
  );
  for (const element of drawing.querySelectorAll("[data-track]")) {
    const track = Number(element.getAttribute("data-track"));
    element.classList.toggle("left-out", missing[track]);
    element.classList.toggle("route", used.has(track));
  }
}

/** @type {(pane: HTMLElement, redraw: () => void) => void} */
function keepingMiddle(pane, redraw) {
  const across = (pane.scrollLeft + pane.clientWidth / 2) / pane.scrollWidth;
  const down = (pane.scrollTop + pane.clientHeight / 2) / pane.scrollHeight;
  redraw();
  pane.scrollTo(across * pane.scrollWidth - pane.clientWidth / 2, down * pane.scrollHeight - pane.clientHeight / 2);
}

/**
 * Each page gets as many whole rows as it holds.
 * @type {(sheet: NetworkSheet, widest: number, show: (drawing: Element, scale: number, top: number, bottom: number, further: boolean) => void) => void}
 */
function printPages(sheet, widest, show) {
  const ends = [...(sheet.drawing.getAttribute("data-rows")?.match(/\d+/g) ?? []).map(Number), sheet.height];
  const scale = Math.min(widest, NETWORK_PAGE / greatest(ends.map((end, i) => end - (ends[i - 1] ?? 0))));
  let top = 0;
  ends.forEach((bottom, i) => {
    if (i === ends.length - 1 || (ends[i + 1] - top) * scale > NETWORK_PAGE) {
      showDetail(sheet, scale, ({ y }) => top <= y && y < bottom);
      show(/** @type {Element} */ (sheet.drawing.cloneNode(true)), scale, top, bottom, top > 0);
      top = bottom;
    }
  });
}
