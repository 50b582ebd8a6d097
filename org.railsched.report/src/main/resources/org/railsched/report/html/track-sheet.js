// A schematic in a page, for the report and for the editors. Its texts keep their size at any zoom, and each
// says from which scale it has room.

/** @typedef {{ text: Element, home: Element, x: number, y: number, from: number, shown: boolean }} SheetLabel */
/** @typedef {{ svg: Element, drawing: Element, width: number, height: number, labels: SheetLabel[] }} TrackSheet */

/** As in LabelScales: the pixels that stay free beside the picture, and above and below it. */
export const SHEET_BORDER = { x: 8, y: 24 };
export const CLOSEST_SCALE = 4;
export const LARGEST_FIT = 1.4;
export const ZOOM_STEP = 1.4;

const SHEET_FONT = 11;
const LARGEST_TEXT = 1.25;
const FAR_SCALE = 0.4;

/**
 * Reads a picture as SchematicSvg writes it. It shows no text yet.
 * @type {(source: string) => TrackSheet}
 */
export function readSheet(source) {
  // As HTML, since each title in an SVG document makes the browser search the whole of it.
  const svg = /** @type {Element} */ (new DOMParser().parseFromString(source, "text/html").body.firstElementChild);
  svg.querySelector(":scope > rect")?.remove();
  const labels = [...svg.querySelectorAll("text")].map((text) => {
    const [x, y, from] = ["x", "y", "data-scale"].map((name) => Number(text.getAttribute(name)));
    const home = /** @type {Element} */ (text.parentElement);
    text.classList.remove("close");
    text.remove();
    return { text, home, x, y, from, shown: false };
  });
  const [width, height] = ["width", "height"].map((name) => Number(svg.getAttribute(name)));
  return { svg, drawing: /** @type {Element} */ (svg.querySelector(".schematic")), width, height, labels };
}

/**
 * Shows the texts that have room at a scale. Laying out text takes most of the time, so a caller can leave out
 * those that are out of sight.
 * @type {(sheet: TrackSheet, scale: number, isWanted?: (label: SheetLabel) => boolean) => void}
 */
export function showDetail({ drawing, labels }, scale, isWanted = () => true) {
  const room = scale / Math.max(1, Math.min(LARGEST_TEXT, scale));
  const size = String(SHEET_FONT / room);
  if (drawing.getAttribute("font-size") !== size) {
    drawing.setAttribute("font-size", size);
    drawing.classList.toggle("far", scale < FAR_SCALE);
  }
  for (const label of labels) {
    const shown = label.from <= room && isWanted(label);
    if (shown && !label.shown) {
      label.home.append(label.text);
    } else if (label.shown && !shown) {
      label.text.remove();
    }
    label.shown = shown;
  }
}
