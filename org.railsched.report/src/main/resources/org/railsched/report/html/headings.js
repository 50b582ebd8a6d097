/**
 * A long table scrolls in a box, at whose top its headings stick. If the page carries that top out of
 * sight, they move down in the box.
 */
export function keepHeadingsInSight() {
  const follow = () => {
    const bar = document.getElementById("bar")?.getBoundingClientRect();
    const covered = bar && bar.top < 1 ? Math.max(0, bar.bottom) : 0;
    const boxes = [...document.querySelectorAll(".direction, .long, .runs")];
    const tops = boxes.map((box) => box.getBoundingClientRect());
    boxes.forEach((box, i) => {
      const { top, bottom } = tops[i];
      const hidden = top < covered && bottom > covered ? `${Math.floor(covered - top)}px` : "";
      const { style } = /** @type {HTMLElement} */ (box);
      if (style.getPropertyValue("--hidden") !== hidden) {
        style.setProperty("--hidden", hidden);
      }
    });
  };
  addEventListener("scroll", follow, { passive: true });
}
