// The clock of a hub: its arrivals and departures round a dial, and the changes between them as arcs.

import { inUnit, ticks } from "./axes.js";
import { menu, setOptions, showControl } from "./controls.js";
import { spreadOut } from "./labels.js";
import { greatest, line, shape, tooltip, write } from "./svg.js";
import { trainColours, trainGroup } from "./trains.js";

const CALL_ROW = 16;
const MOST_CALLS = 120;
const MOST_CLOCKS = 12;

/** @typedef {(time: number, radius: number) => Point} DialPoint */

/** @type {(figure: Figure, report: ReportData, view: View) => () => void} */
export function hubClocks(figure, report, view) {
  const choice = menu(figure.controls, "Hub", [], draw);
  function draw() {
    const hubs = report.schedules[view.piece].pattern?.hubs ?? [];
    const names = hubs.map(({ point }) => report.points[point].name);
    setOptions(choice, names, Math.max(0, Math.min(choice.selectedIndex, hubs.length - 1)));
    const all = figure.isPrinting() && hubs.length <= MOST_CLOCKS;
    showControl(choice, hubs.length > 1 && !all);
    const shown = all ? hubs : [hubs[choice.selectedIndex]];
    shown.forEach((hub, i) => drawClock(figure, report, view, hub, i > 0));
    figure.caption(
      view.timetable?.hourly && hubs[0].turn === 3600 ? "The dial is one hour." : "The dial is one period.",
      "A hollow dot is an arrival, and a filled one a departure.",
      "An arc is a change, clockwise from the arrival to the departure.",
      shown.some(({ changes }) => changes.some(({ made }) => !made)) && "A dashed one is missed.",
    );
    figure.hint(
      shown.some(({ calls }) => calls.length > MOST_CALLS) && "The trains are too many to name: point at a dot.",
    );
  }
  return draw;
}

/** @type {(figure: Figure, report: ReportData, view: View, hub: Hub, further: boolean) => void} */
function drawClock(figure, report, view, hub, further) {
  const { name } = report.points[hub.point];
  const width = Math.min(figure.width(), 900);
  const radius = Math.min(190, width / 2 - 165);
  const named = hub.calls.length > MOST_CALLS ? [] : hub.calls.toSorted((one, other) => one.at - other.at);
  const hands = [named.filter(({ at }) => 2 * at < hub.turn), named.filter(({ at }) => 2 * at >= hub.turn).reverse()];
  const height = Math.max(2 * radius + 70, CALL_ROW * greatest(hands.map((hand) => hand.length)) + 16);
  const svg = figure.canvas(width, height, `The arrivals, departures and changes at ${name}`, further);
  /** @type {DialPoint} */
  const at = (time, distance) => {
    const angle = (2 * Math.PI * time) / hub.turn;
    return [width / 2 + distance * Math.sin(angle), height / 2 - distance * Math.cos(angle)];
  };
  shape(svg, "circle", { cx: width / 2, cy: height / 2, r: radius, class: "frame" });
  write(svg, width / 2, height / 2, name, { size: 14, bold: true, anchor: "middle", room: 0.56 * radius });
  const turn = inUnit(hub.turn, report.time);
  for (const { value, text } of ticks([0, turn * 0.96], turn / 12, report.time)) {
    const time = value * report.time.size;
    line(svg, [at(time, 0.32 * radius), at(time, radius - 30)], "grid");
    line(svg, [at(time, radius - 5), at(time, radius)], "frame");
    const minute = view.timetable?.hourly ? text.slice(2) : text;
    write(svg, ...at(time, radius - 20), minute, { size: 10, anchor: "middle", kind: "faint", room: 34 });
  }
  const colours = trainColours(report);
  drawChanges(svg, hub, at, radius, colours, view);
  hands.forEach((calls, left) => {
    const sign = left ? -1 : 1;
    const wanted = calls.map((call) => at(call.at, radius + 22)[1]);
    spreadOut(wanted, CALL_ROW, 9, height - 9).forEach((y, i) => {
      const group = trainGroup(svg, calls[i].train, colours, view);
      const x = width / 2 + sign * (radius + 30);
      line(
        group,
        [at(calls[i].at, radius), at(calls[i].at, radius + 22), [x - sign * 12, y], [x - sign * 3, y]],
        "leader",
      );
      write(group, x, y, calls[i].text, {
        bold: !calls[i].arrives,
        anchor: left ? "end" : "start",
        kind: "own",
        room: width / 2 - radius - 34,
      });
    });
  });
  for (const call of hub.calls) {
    const [cx, cy] = at(call.at, radius + (call.arrives ? 0 : 8));
    const group = trainGroup(svg, call.train, colours, view);
    tooltip(shape(group, "circle", { cx, cy, r: 3.5, class: call.arrives ? "call arrives" : "call" }), call.text);
  }
}

/**
 * Arcs that would touch get rings of their own, the short ones outside.
 * @type {(svg: Element, hub: Hub, at: DialPoint, radius: number, colours: string[], view: View) => void}
 */
function drawChanges(svg, { changes, turn }, at, radius, colours, view) {
  /** @type {(one: Hub["changes"][number], other: Hub["changes"][number]) => boolean} */
  const reaches = (one, other) => (other.at - one.at + turn) % turn <= one.time + turn / 60;
  /** @type {Hub["changes"][]} */
  const rings = [];
  for (const change of changes.toSorted((one, other) => one.time - other.time)) {
    const free = rings.find((ring) => !ring.some((other) => reaches(change, other) || reaches(other, change)));
    (free ?? rings[rings.push([]) - 1]).push(change);
  }
  const outer = radius - 42;
  const pitch = Math.min(11, (outer - 0.32 * radius) / rings.length);
  rings.forEach((ring, number) => {
    for (const { from, to, at: start, time, made, text } of ring) {
      const distance = outer - number * pitch;
      const steps = 1 + Math.ceil(90 * Math.min(1, time / turn));
      const points = Array.from({ length: steps + 1 }, (_, i) =>
        at(start + (Math.min(time, turn) * i) / steps, distance),
      );
      const group = trainGroup(svg, view.train === to ? to : from, colours, view);
      tooltip(group, text);
      line(group, points, `run change${made ? "" : " aside"}${pitch < 4 ? " crowded" : ""}`);
      line(group, points, "target");
      [points[0], points[steps]].forEach(([cx, cy], i) =>
        shape(group, "circle", { cx, cy, r: Math.min(3, pitch / 2), class: i ? "call" : "call arrives" }),
      );
    }
  });
}
