import { inUnit, numeral, roundStep } from "./axes.js";
import { append } from "./controls.js";

/**
 * Shows a line and the time where the pointer is in a chart. They lie over the picture, so they are not saved.
 * @type {(picture: HTMLElement, scale: Scale) => void}
 */
export function timePointer(picture, scale) {
  const line = append(/** @type {Element} */ (picture.parentElement), "div", {
    className: "time-pointer",
    hidden: true,
  });
  const label = append(line, "output");
  picture.addEventListener("pointermove", ({ clientX, clientY }) => {
    const plot = /** @type {SVGElement | null} */ (picture.querySelector(".plot"));
    const { left, right, top, bottom, width, height } = plot?.getBoundingClientRect() ?? new DOMRect();
    line.hidden = clientX < left || clientX > right || clientY < top || clientY > bottom;
    if (plot && !line.hidden) {
      const [from, until] = [plot.dataset.from, plot.dataset.until].map((time) => inUnit(Number(time), scale));
      // No more digits than a pixel is worth.
      const step = Math.max(roundStep((until - from) / width, scale), scale.clock ? 1 : 0);
      const time = from + ((until - from) * (clientX - left)) / width;
      label.value = numeral(Math.round(time / step) * step, scale) + scale.symbol;
      Object.assign(line.style, { left: `${clientX}px`, top: `${top}px`, height: `${height}px` });
      label.style.top = `${clientY - top - 26}px`;
      label.classList.toggle("leftwards", right - clientX < 80);
    }
  });
  picture.addEventListener("pointerleave", () => (line.hidden = true));
  addEventListener("scroll", () => (line.hidden = true), { passive: true });
}
