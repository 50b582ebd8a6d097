// What PictureData, RegionData and Schematic write into the page. Numbers that name a node, a
// segment or a train are places in the lists of ReportData.

interface ReportData {
  title: string;
  time: Scale;
  nodes: { name: string; kind: "boundary" | "station" | "plain"; contended: boolean }[];
  segments: { name: string; length?: number; contended: boolean }[];
  trains: { name: string; reach: number[] }[];
  schedules: Run[][];
  region?: RegionData;
  schematic?: Schematic;
}

/** A unit: `size` seconds, or metres per second. A speed is held as its inverse. */
interface Scale {
  clock: boolean;
  speed: boolean;
  size: number;
  symbol: string;
}

interface Run {
  train: number;
  nodes: number[];
  segments: number[];
  arrivals: number[];
  departures: number[];
  arrivalTexts: string[];
  departureTexts: string[];
}

interface RegionData {
  axes: Axis[];
  domain: Row[];
  pieces: { rows: Row[]; point: number[]; low?: End; high?: End }[];
}

interface Axis {
  name: string;
  scale: Scale;
  low: number;
  high: number;
}

interface Row {
  factors: number[];
  constant: number;
  strict: boolean;
}

interface End {
  value: number;
  closed: boolean;
  text: string;
}

interface Schematic {
  nodes: { box: Box; ways: number }[];
  segments: { points: Point[]; label: Box; from: number; to: number }[];
}

// The script's own.

type Point = [number, number];

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A way along the track, with a segment between each two nodes. */
interface Corridor {
  nodes: number[];
  segments: number[];
}

/** What the reader has chosen. */
interface View {
  /** The case, and so the schedule. */
  piece: number;
  /** The train that stands out, or -1. */
  train: number;
  zoom: number;
  /** Where the time window lies, from 0 to 1. */
  pan: number;
  corridor: Corridor;
  /** Changes the view and draws again what shows the change. */
  change(choice: Partial<View>): void;
}

/** A section with a picture. */
interface Figure {
  controls: HTMLElement;
  /** Replaces the picture by an empty one, or adds a further part to it. */
  canvas(width: number, height: number, description: string, further?: boolean): SVGSVGElement;
  /** On paper, what does not fit a sheet comes in parts. */
  isPrinting(): boolean;
  caption(text: string): void;
  /** How wide the picture may be. */
  width(): number;
}

declare function acquireVsCodeApi(): { postMessage(message: object): void };
