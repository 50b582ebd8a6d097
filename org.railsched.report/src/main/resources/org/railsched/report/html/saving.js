// A picture as a file of its own, with what the page says around it.

import { part } from "./controls.js";
import { FONT, greatest, line, resize, shape, textWidth, write } from "./svg.js";
import { trainColours } from "./trains.js";

/** What a saved picture needs from the style sheets. */
const PAINT = [
  "fill",
  "fill-opacity",
  "stroke",
  "stroke-width",
  "stroke-dasharray",
  "stroke-linecap",
  "stroke-linejoin",
  "stroke-opacity",
  "paint-order",
];

const SAVED_MARGIN = 14;
const NARROWEST_SAVED = 520;
/** With more trains a colour tells none of them. */
const MOST_IN_KEY = 24;

// A VS Code panel cannot download, so there the extension saves the file.
const editor = typeof acquireVsCodeApi === "function" ? acquireVsCodeApi() : undefined;

/** @type {(section: HTMLElement, report: ReportData, view: View) => void} */
export function savePicture(section, report, view) {
  const model = report.title.replace(/^.*[/\\]/, "");
  const name = `${model.replace(/\.rail$/, "").replace(/[^\p{L}\p{N}_-]+/gu, "-")}-${section.id}.svg`;
  document.body.classList.add("light");
  const sheet = framed(section, `${part("h2", section).textContent}: ${model}`, report, view);
  const svg = `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(sheet)}\n`;
  document.body.classList.remove("light");
  if (editor) {
    editor.postMessage({ type: "saveSvg", name, svg });
    return;
  }
  const href = URL.createObjectURL(new Blob([svg], { type: "image/svg+xml" }));
  Object.assign(document.createElement("a"), { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60000);
}

/**
 * The section's picture between its title and its key.
 * @type {(section: HTMLElement, title: string, report: ReportData, view: View) => SVGSVGElement}
 */
function framed(section, title, report, view) {
  const picture = part(".picture svg", section);
  const [across, down] = ["width", "height"].map((side) => Number(picture.getAttribute(side)));
  const room = Math.max(NARROWEST_SAVED, across);
  // It is in the page for a moment, where the style sheets give it its colours.
  const sheet = shape(section, "svg", { role: "img", "font-family": FONT });
  shape(sheet, "title", {}, title);
  let y = paragraph(sheet, title, SAVED_MARGIN, room, { size: 16, bold: true });
  y = paragraph(sheet, settingsOf(section, report, view), y, room, { kind: "faint" });
  const top = y + 6;
  y = drawTrainKey(sheet, picture, top + down + 8, room, report);
  y = paragraph(sheet, part(".caption", section).textContent, y, room, { kind: "faint" });
  resize(sheet, room + 2 * SAVED_MARGIN, y + SAVED_MARGIN);
  const copy = painted(sheet);
  sheet.remove();
  const inner = copy.appendChild(painted(picture));
  inner.setAttribute("x", String(SAVED_MARGIN));
  inner.setAttribute("y", String(top));
  copy.prepend(shape(copy, "rect", { width: "100%", height: "100%", fill: "white" }));
  return /** @type {SVGSVGElement} */ (copy);
}

/**
 * Which timetable it is, and what the controls have chosen.
 * @type {(section: HTMLElement, report: ReportData, view: View) => string}
 */
function settingsOf(section, report, view) {
  const chosen = [...section.querySelectorAll(".controls label:not([hidden])")].flatMap((label) => {
    const control = label.querySelector("output") ?? label.querySelector("select, input:not([type=checkbox])");
    const { value } = /** @type {HTMLInputElement | null} */ (control) ?? {};
    return value ? [`${label.querySelector("span")?.textContent}: ${value}`] : [];
  });
  const ofSchedule = section.closest("#schedule") !== null;
  const highlighted = ofSchedule && view.train >= 0 && `Highlighted: ${report.trains[view.train].name}`;
  return [ofSchedule && view.subtitle, ...chosen, highlighted].filter(Boolean).join(" · ");
}

/** @type {(sheet: Element, picture: Element, top: number, room: number, report: ReportData) => number} where it ends */
function drawTrainKey(sheet, picture, top, room, report) {
  const groups = [...picture.querySelectorAll("[data-train]:not(:empty)")];
  const trains = [...new Set(groups.map((group) => Number(group.getAttribute("data-train"))))].sort((a, b) => a - b);
  if (!trains.length || trains.length > MOST_IN_KEY) {
    return top;
  }
  const colours = trainColours(report);
  const pitch = 48 + Math.min(220, greatest(trains.map((train) => textWidth(report.trains[train].name))));
  const columns = Math.floor(room / pitch);
  trains.forEach((train, i) => {
    const [x, y] = [SAVED_MARGIN + (i % columns) * pitch, top + 9 + 18 * Math.floor(i / columns)];
    const group = shape(sheet, "g", { class: colours[train] });
    /** @type {Point[]} */
    const sample = [x, x + 22].map((end) => [end, y]);
    line(group, sample, "run lane");
    write(group, x + 28, y, report.trains[train].name, { room: pitch - 48 });
  });
  return top + 18 * Math.ceil(trains.length / columns) + 4;
}

/** @type {(sheet: Element, text: string, top: number, room: number, style: import("./svg.js").TextStyle) => number} where it ends */
function paragraph(sheet, text, top, room, style) {
  /** @type {string[]} */
  const rows = [];
  for (const word of text.split(" ").filter(Boolean)) {
    const longer = `${rows.at(-1)} ${word}`;
    // The program that opens the file may have a wider font.
    if (rows.length && textWidth(longer, style) <= 0.9 * room) {
      rows[rows.length - 1] = longer;
    } else {
      rows.push(word);
    }
  }
  const height = 1.45 * (style.size ?? 12);
  rows.forEach((row, i) => write(sheet, SAVED_MARGIN, top + (i + 0.5) * height, row, { ...style, room }));
  return top + rows.length * height;
}

/**
 * A copy with its colours as plain attributes, which any drawing program reads.
 * @type {(svg: Element) => Element}
 */
function painted(svg) {
  const copy = /** @type {Element} */ (svg.cloneNode(true));
  const drawn = "path, rect, circle, text";
  const copies = copy.querySelectorAll(drawn);
  svg.querySelectorAll(drawn).forEach((element, i) => {
    const style = getComputedStyle(element);
    for (const property of PAINT) {
      const value = style.getPropertyValue(property).replace(/url\("[^#]*(#.*)"\)/, "url($1)");
      copies[i].setAttribute(property, value.toLowerCase() === "currentcolor" ? style.color : value);
    }
  });
  copy.querySelectorAll(".dimmed").forEach((element) => element.setAttribute("opacity", "0.25"));
  copy.querySelectorAll(".target").forEach((element) => element.remove());
  return copy;
}
