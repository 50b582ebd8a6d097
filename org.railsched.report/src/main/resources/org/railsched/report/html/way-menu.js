import { menu } from "./controls.js";

/** @typedef {{train: number, route: number}} WayKey */

/** @type {(report: ReportData, way: WayKey) => string} */
export function wayName({ trains }, { train, route }) {
  return trains[train].routes > 1 ? `${trains[train].name}[${route + 1}]` : trains[train].name;
}

/**
 * A menu of the trains that have such a way, with an entry for each of their routes. It follows the
 * train that stands out.
 * @param {Figure} figure
 * @param {string} label
 * @param {ReportData} report
 * @param {View} view
 * @param {WayKey[]} ways of all schedules
 * @param {() => void} draw
 * @returns {() => (way: WayKey) => boolean} gives the test for the way that is chosen now
 */
export function wayMenu(figure, label, report, view, ways, draw) {
  /** @type {(way: WayKey) => string} */
  const keyOf = ({ train, route }) => `${train} ${route % report.trains[train].routes}`;
  const entries = [...new Map(ways.map((way) => [keyOf(way), way])).values()];
  const names = entries.map(({ train, route }) =>
    wayName(report, { train, route: route % report.trains[train].routes }),
  );
  const choice = menu(figure.controls, label, names, draw);
  let highlighted = -1;
  return () => {
    const own = entries.findIndex(({ train }) => train === view.train);
    if (highlighted !== view.train && own >= 0) {
      choice.selectedIndex = own;
    }
    highlighted = view.train;
    return (way) => keyOf(way) === keyOf(entries[choice.selectedIndex]);
  };
}
