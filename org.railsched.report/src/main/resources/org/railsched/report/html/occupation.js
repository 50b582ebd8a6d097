import { barChart } from "./bars.js";
import { isThere } from "./plans.js";

/**
 * The chart of which train holds which segment or block when.
 * @type {(figure: Figure, report: ReportData, view: View) => () => void}
 */
export function occupation(figure, report, view) {
  const names = [...report.segments.map(({ name }) => name), ...report.blocks.map(({ name }) => `block ${name}`)];
  return barChart(figure, report, view, {
    id: "occupation",
    pages: "Segments",
    description: "Which train holds which segment when",
    caption:
      "The corridor's segments come first; unused ones are left out." +
      " A bar lasts from when a train's front takes the segment until its tail has left it.",
    rows({ sheet, values }) {
      const used = new Set([
        ...sheet.ways.flatMap(({ holds }) => holds.map(([resource]) => resource)),
        ...report.closures
          .flatMap((closure) => (isThere(closure, { values }) ? closure.segments : []))
          .filter((segment) => isThere(report.segments[segment], { values })),
      ]);
      const along = (view.stretch?.corridor.segments ?? []).flatMap((segment) => {
        const { place } = report.segments[segment];
        return place === undefined ? segment : (report.points[place].tracks ?? []);
      });
      return [...new Set([...along, ...used])]
        .filter((resource) => used.has(resource) && resource < names.length)
        .map((resource) => ({ resource, name: names[resource] }));
    },
  });
}

/**
 * The chart of who is on which track of each place, and at each station node.
 * @type {(figure: Figure, report: ReportData, view: View) => () => void}
 */
export function platforms(figure, report, view) {
  const { points, segments, blocks } = report;
  return barChart(figure, report, view, {
    id: "platforms",
    pages: "Tracks",
    description: "Which train is on which track of each place when",
    caption: "The corridor's places come first. A bar is a train on the track.",
    rows(timetable) {
      /** @type {(point: number) => number} */
      const along = (point) => view.stretch?.projection.points.get(point) ?? Number.MAX_VALUE;
      return [...points.keys()]
        .sort((one, other) => along(one) - along(other))
        .flatMap((point) => {
          const { name: place, kind, tracks = [] } = points[point];
          return kind === "station"
            ? [{ resource: segments.length + blocks.length + point, name: "", place }]
            : tracks
                .filter((track) => isThere(segments[track], timetable))
                .map((resource) => ({ resource, name: segments[resource].track ?? "", place }));
        });
    },
  });
}
