// A wide picture is cut into strips that lie one under the other, like the staves of a score.

/**
 * Cuts only between the boxes.
 * @type {(boxes: Box[], room: number) => {left: number, right: number}[]}
 */
export function stripsOf(boxes, room) {
  const solid = [...boxes].sort((a, b) => a.x - b.x);
  const gaps = [];
  let end = solid[0].x;
  for (const { x, width } of solid) {
    if (x > end) {
      gaps.push((x + end) / 2);
    }
    end = Math.max(end, x + width);
  }
  const cuts = [solid[0].x - 6];
  // A little too long is better scaled down than cut.
  while (end - cuts[cuts.length - 1] > room * (cuts.length === 1 ? 1.25 : 1)) {
    const from = cuts[cuts.length - 1];
    const later = gaps.filter((gap) => gap > from);
    if (!later.length) {
      break;
    }
    cuts.push(later.filter((gap) => gap <= from + room).at(-1) ?? later[0]);
  }
  return cuts.map((left, i) => ({ left, right: cuts[i + 1] ?? end + 6 }));
}
