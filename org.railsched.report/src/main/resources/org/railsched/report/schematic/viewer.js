// Shows what the language server's `railsched/schematic` gives. The editor posts each answer to this window.

import { CLOSEST_SCALE, LARGEST_FIT, readSheet, SHEET_BORDER, showDetail, ZOOM_STEP } from "../html/track-sheet.js";

/**
 * @typedef {object} Answer
 * @property {string} model what is drawn; another one starts with a fresh view
 * @property {string} [svg] left out if the picture is the same
 * @property {string[]} focus
 * @property {string[]} route
 * @property {string} notice
 * @property {boolean} [dark] from an editor that does not mark the page with its theme
 */
/** @typedef {{ element: Element, x: number, y: number }} Part */

/** Below this scale some stops are not named. */
const READABLE = 0.48;

const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const sheet = byId("sheet");
const vscode = typeof acquireVsCodeApi === "function" ? acquireVsCodeApi() : undefined;

/** @type {Map<string, Part[]>} a segment that depends on options may lie on several tracks */
let parts = new Map();
/** @type {Part[]} */
let faults = [];
let picture = readSheet('<svg width="1" height="1"><g class="schematic"></g></svg>');
/** @type {Answer} */
let shown = { model: "", focus: [], route: [], notice: "" };
/** The point of the picture that is in the middle of the sheet, and the pixels for one of its units. */
let view = { x: 0, y: 0, scale: 1 };
/** Until the user pans or zooms, the view is chosen for them. */
let steered = false;
let sent = 0;
let nextFault = 0;

/** Eclipse watches the title: its other way into Java is a request, which this page may not make. */
function tell(/** @type {{ type: string, part?: string }} */ message) {
  if (vscode) {
    vscode.postMessage(message);
  } else {
    document.title = JSON.stringify({ ...message, number: ++sent });
  }
}

function wholeScale() {
  return Math.min(
    LARGEST_FIT,
    Math.max(1, sheet.clientWidth - 2 * SHEET_BORDER.x) / picture.width,
    Math.max(1, sheet.clientHeight - 2 * SHEET_BORDER.y) / picture.height,
  );
}

function look(/** @type {typeof view} */ next) {
  view = next;
  const width = sheet.clientWidth / view.scale;
  const height = sheet.clientHeight / view.scale;
  picture.svg.setAttribute("viewBox", `${view.x - width / 2} ${view.y - height / 2} ${width} ${height}`);
  showDetail(
    picture,
    view.scale,
    ({ x, y }) =>
      Math.abs(x - view.x) < width / 2 + 400 / view.scale && Math.abs(y - view.y) < height / 2 + 60 / view.scale,
  );
}

function fit() {
  steered = false;
  look({ x: picture.width / 2, y: picture.height / 2, scale: wholeScale() });
}

/** A sheet that is too long to be read as a whole, but not too wide, is first shown from its top. */
function begin() {
  fit();
  const scale = (sheet.clientWidth - 2 * SHEET_BORDER.x) / picture.width;
  if (view.scale < READABLE && scale >= READABLE) {
    const near = Math.min(scale, 0.6);
    look({ x: view.x, y: (sheet.clientHeight / 2 - SHEET_BORDER.y) / near, scale: near });
  }
}

function steer(/** @type {typeof view} */ next) {
  steered = true;
  look(next);
}

/** The point that is so many pixels from the middle stays where it is. */
function zoom(/** @type {number} */ factor, right = 0, down = 0) {
  const scale = Math.min(CLOSEST_SCALE, Math.max(wholeScale() / 2, view.scale * factor));
  const shift = 1 / view.scale - 1 / scale;
  steer({ x: view.x + right * shift, y: view.y + down * shift, scale });
}

function pan(/** @type {number} */ right, /** @type {number} */ down) {
  steer({ ...view, x: view.x + right / view.scale, y: view.y + down / view.scale });
}

function isInView(/** @type {Part} */ { x, y }) {
  return (
    Math.abs(x - view.x) * view.scale < sheet.clientWidth / 2 - 10 &&
    Math.abs(y - view.y) * view.scale < sheet.clientHeight / 2 - 10
  );
}

function partsOf(/** @type {string[]} */ ids) {
  return ids.flatMap((id) => parts.get(id) ?? []);
}

/** Brings what the cursor is on into view. The user's own scale is kept. */
function follow() {
  const wanted = partsOf(shown.route.length > 0 && !steered ? shown.route : shown.focus);
  if (wanted.length === 0 || (!steered && wholeScale() >= READABLE)) {
    return;
  }
  if (steered) {
    if (!wanted.some(isInView)) {
      look({ ...view, x: wanted[0].x, y: wanted[0].y });
    }
    return;
  }
  const [[left, right], [top, bottom]] = [wanted.map(({ x }) => x), wanted.map(({ y }) => y)].map((values) => [
    values.reduce((one, other) => Math.min(one, other)),
    values.reduce((one, other) => Math.max(one, other)),
  ]);
  const scale = Math.min(0.9, sheet.clientWidth / (right - left + 160), sheet.clientHeight / (bottom - top + 120));
  if (scale <= wholeScale()) {
    fit();
  } else if (view.scale < Math.min(scale, READABLE) || !wanted.every(isInView)) {
    look({ x: (left + right) / 2, y: (top + bottom) / 2, scale });
  }
}

function replacePicture(/** @type {string} */ text, /** @type {boolean} */ fresh) {
  const whole = !steered && view.scale === wholeScale();
  // An edit may move everything, so the view holds on to the parts that were nearest to its middle.
  const distance = (/** @type {Part} */ part) => Math.hypot(part.x - view.x, part.y - view.y);
  const anchors = [...parts]
    .filter(([, [part]]) => isInView(part))
    .sort(([, [one]], [, [other]]) => distance(one) - distance(other));
  picture = readSheet(text);
  parts = new Map();
  faults = [];
  for (const element of picture.svg.querySelectorAll("[data-part]")) {
    const [x, y] = String(element.getAttribute("data-at")).split(" ").map(Number);
    const part = { element, x, y };
    for (const id of [
      String(element.getAttribute("data-part")),
      ...(element.getAttribute("data-also")?.split(" ") ?? []),
    ]) {
      parts.set(id, [...(parts.get(id) ?? []), part]);
    }
    if (element.matches(".error, .warning")) {
      faults.push(part);
    }
  }
  byId("fault").hidden = faults.length === 0;
  byId("fault").textContent = faults.length === 1 ? "1 fault" : `${faults.length} faults`;
  sheet.replaceChildren(picture.svg);
  const [id, [before]] = anchors.find(([name]) => parts.has(name)) ?? ["", []];
  const after = parts.get(id)?.[0];
  if (fresh) {
    begin();
  } else if (whole || (!steered && wholeScale() >= READABLE)) {
    fit();
  } else {
    look(before && after ? { ...view, x: view.x + after.x - before.x, y: view.y + after.y - before.y } : view);
  }
}

function show(/** @type {Answer} */ answer) {
  const before = shown;
  shown = answer;
  document.body.classList.toggle("dark", answer.dark === true);
  for (const kind of /** @type {const} */ (["focus", "route"])) {
    partsOf(before[kind]).forEach(({ element }) => element.classList.remove(kind));
  }
  if (answer.svg) {
    replacePicture(answer.svg, answer.model !== before.model);
  }
  for (const kind of /** @type {const} */ (["focus", "route"])) {
    partsOf(answer[kind]).forEach(({ element }) => element.classList.add(kind));
  }
  byId("notice").textContent = answer.notice;
  if (answer.model !== before.model || String(answer.focus) !== String(before.focus)) {
    follow();
  }
}

/** A rail is thin, so a click counts for what is within a few pixels of it. */
function partNear(/** @type {number} */ x, /** @type {number} */ y) {
  for (const down of [0, -2, 2, -4, 4, -6, 6]) {
    const element = document.elementFromPoint(x, y + down)?.closest("[data-part]");
    if (element) {
      return element.getAttribute("data-part");
    }
  }
  return null;
}

/** @type {{ x: number, y: number, dragged: boolean } | undefined} */
let grip;
sheet.addEventListener("pointerdown", (event) => {
  if (event.button === 0) {
    grip = { x: event.clientX, y: event.clientY, dragged: false };
    sheet.setPointerCapture(event.pointerId);
  }
});
sheet.addEventListener("pointermove", ({ clientX: x, clientY: y }) => {
  if (grip && (grip.dragged || Math.hypot(x - grip.x, y - grip.y) > 4)) {
    pan(grip.x - x, grip.y - y);
    grip = { x, y, dragged: true };
  }
});
sheet.addEventListener("pointerup", (event) => {
  const part = grip?.dragged === false && partNear(event.clientX, event.clientY);
  grip = undefined;
  if (part) {
    tell({ type: "reveal", part });
  }
});
sheet.addEventListener("pointercancel", () => (grip = undefined));
sheet.addEventListener(
  "wheel",
  (event) => {
    event.preventDefault();
    const factor = ZOOM_STEP ** -Math.max(-1, Math.min(1, event.deltaY / 100));
    zoom(factor, event.clientX - sheet.clientWidth / 2, event.clientY - sheet.clientHeight / 2);
  },
  { passive: false },
);

/** @type {Record<string, (() => void) | undefined>} */
const keys = {
  ArrowLeft: () => pan(-80, 0),
  ArrowRight: () => pan(80, 0),
  ArrowUp: () => pan(0, -80),
  ArrowDown: () => pan(0, 80),
  "+": () => zoom(ZOOM_STEP),
  "-": () => zoom(1 / ZOOM_STEP),
  0: fit,
};
sheet.addEventListener("keydown", (event) => {
  if (!event.ctrlKey && !event.metaKey && !event.altKey) {
    keys[event.key]?.();
  }
});
byId("in").addEventListener("click", () => zoom(ZOOM_STEP));
byId("out").addEventListener("click", () => zoom(1 / ZOOM_STEP));
byId("fit").addEventListener("click", fit);
byId("fault").addEventListener("click", () => {
  const fault = faults[nextFault++ % faults.length];
  if (view.scale < READABLE || !isInView(fault)) {
    steer({ x: fault.x, y: fault.y, scale: Math.max(view.scale, 0.9) });
  }
  byId("notice").textContent = fault.element.querySelector("title")?.textContent?.replace("\n", ": ") ?? "";
});

new ResizeObserver(() => {
  if (steered) {
    look(view);
  } else {
    begin();
    follow();
  }
}).observe(sheet);
window.addEventListener("message", (event) => show(event.data));
tell({ type: "ready" });
