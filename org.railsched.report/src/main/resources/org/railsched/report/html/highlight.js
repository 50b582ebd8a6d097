// Where the charts go when the reader picks a train or a zoom.

/**
 * Makes a train stand out, and brings a run of it into sight: the one given, or else the nearest.
 * @type {(view: View, train: number, run?: Run, point?: number) => void} the point chooses among corridors
 */
export function highlight(view, train, run, point) {
  const runs = run ? [run] : runsOf(view, train);
  view.change({ train, ...(runs.length ? { focus: focusOn(runs, [1, view.zoom], point) } : {}) });
}

/**
 * A zoom keeps the middle of what is in sight. The whole day has none worth keeping if a train stands out.
 * @type {(view: View, zoom: number) => void}
 */
export function zoomTo(view, zoom) {
  const runs = view.zoom === 1 ? runsOf(view, view.train) : [];
  /** @type {Point} */
  const zooms = [zoom, zoom];
  view.change({
    focus: runs.length ? focusOn(runs, zooms) : { span: (middle) => [middle, middle], isOn: () => true, zooms },
  });
}

/** @type {(view: View, train: number) => Run[]} */
function runsOf({ timetable }, train) {
  return (timetable?.runs ?? []).filter((run) => run.train === train);
}

/** @type {(runs: Run[], zooms: Point, point?: number) => Focus} */
function focusOn(runs, zooms, point) {
  return {
    zooms,
    span(middle) {
      /** @type {(run: Run) => number} */
      const distance = ({ start, end }) => Math.abs((start + end) / 2 - middle);
      const { start, end } = runs.reduce((best, run) => (distance(run) < distance(best) ? run : best));
      return [start, end];
    },
    isOn: ({ legs, points }) =>
      runs.some(({ way }) => legs.get(way)?.length) && (point === undefined || points.has(point)),
  };
}
