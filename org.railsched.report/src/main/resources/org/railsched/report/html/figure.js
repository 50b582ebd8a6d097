import { append, part } from "./controls.js";
import { savePicture } from "./saving.js";
import { FONT, resize, shape } from "./svg.js";

/** In a narrower window a picture is scaled down, as its labels would not fit otherwise. */
const NARROWEST = 560;
const PAPER_WIDTH = 820;

/** @type {(id: string, report: ReportData, view: View) => Figure} */
export function openFigure(id, report, view) {
  const section = part(`#${id}`);
  const picture = part(".picture", section);
  section.hidden = false;
  part(".save", section).addEventListener("click", () => savePicture(section, report, view));
  const hint = append(section, "p", { className: "hint" });
  part(".caption", section).after(hint);
  return {
    picture,
    controls: part(".controls", section),
    canvas(width, height, description, further = false) {
      const old = further ? [] : [...picture.children];
      section.classList.toggle("sheets", further);
      const svg = shape(picture, "svg", { role: "img", "aria-label": description, "font-family": FONT });
      resize(svg, width, height);
      old.forEach((replaced) => replaced.remove());
      return svg;
    },
    caption(...sentences) {
      part(".caption", section).textContent = sentences.filter(Boolean).join(" ");
    },
    hint(...sentences) {
      hint.textContent = sentences.filter(Boolean).join(" ");
    },
    isPrinting: () => document.body.classList.contains("printing"),
    width() {
      return this.isPrinting() ? PAPER_WIDTH : Math.max(NARROWEST, picture.clientWidth);
    },
  };
}
