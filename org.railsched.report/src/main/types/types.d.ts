// What the records of org.railsched.report.html write into the page. Numbers that name a point, a
// segment or a train are indexes of the lists of ReportData. Resources are numbered through: the
// segments, then the blocks, then the nodes.

interface ReportData {
  title: string;
  time: Scale;
  speed: Scale;
  /** To how many seconds a timetable is rounded, that rule in words, and whether minutes are fine enough for the changes. */
  rounding?: { step: number; rule: string; allowsMinutes: boolean };
  /** The nodes, then the places. */
  points: {
    name: string;
    kind: "boundary" | "station" | "plain" | "buffer" | "place";
    tracks?: number[];
  }[];
  segments: {
    name: string;
    length?: number;
    ends: number[];
    place?: number;
    track?: string;
    /** If it is optional: where it is there, over the unknowns that are not fixed. */
    when?: Row[];
  }[];
  blocks: { name: string; segments: number[] }[];
  closures: { name: string; segments: number[]; when?: Row[] }[];
  /** The runs of an endless train are those of one period. They take turns over its routes. */
  trains: { name: string; runs: number; routes: number; endless: boolean; length: number; reach: number[] }[];
  schedules: (TimedSheet & { subtitle: string; pattern?: Pattern; energy: EnergyCurve[] })[];
  region?: RegionData;
  choices?: Choices;
  plans: Plan[];
  /** A track is the group whose `data-track` is its index. */
  schematic: { svg: string; tracks: DrawnTrack[] };
  analysis?: Analysis;
}

/** A unit: `size` seconds, or metres per second. A speed is held as its inverse. */
interface Scale {
  clock: boolean;
  speed: boolean;
  size: number;
  symbol: string;
  /** Whether it counts, so that only whole values mean anything. */
  whole?: boolean;
}

/** A schedule apart from its times, which it names by their indexes in a list. */
interface Sheet {
  ways: Way[];
  directions: Direction[];
  /** When each closure begins and ends. */
  closures: Point[];
  /** In words, the trains that do not run. */
  missing?: string;
}

interface TimedSheet {
  sheet: Sheet;
  times: number[];
  /** Of the unknowns that are not fixed. */
  values: number[];
  clashes?: Clash[];
  missed?: MissedMark[];
}

/** A run that misses wishes, or in a nearest timetable constraints. */
interface MissedMark {
  train: number;
  /** From 0. With `wholeRoute` it stands for all runs on its route. */
  run: number;
  wholeRoute: boolean;
  /** By how much at the worst, such as +5min, and the same in full. */
  label: string;
  text: string;
  /** The times concerned, the worst first. A turn counts the train's calls at the point, from 1. */
  calls: { point: number; turn: number; arrives: boolean }[];
}

/**
 * Some trains' ways, and their times wherever its rows hold. The unknowns are those of the region's
 * axes. All plans share one list of times, in which this one's begin at `firstTime`.
 */
interface Plan {
  rows: Row[];
  /** Also those that do not run. */
  trains: number[];
  sheet: Sheet;
  /** Each is a constant, then pairs of an unknown and its factor. */
  forms: (Exact | number)[][];
  variables: number;
  gaps: [from: number, to: number, form: number, strict: 0 | 1][];
  /** The variables at which each way begins and ends. */
  ends: Point[];
  /** Gaps that it need not keep, the heaviest first. The weight is a form too. */
  wishes: [from: number, to: number, form: number, weight: number][];
  /** Whether those are all that is wished of its trains. */
  hasAllWishes: boolean;
  /** How many of its steps are taken only if they must be, such as those on the wrong line. */
  fallbacks: number;
  firstTime: number;
  /** Each is a variable, plus the largest of the forms that follow. */
  times: number[][];
}

/** Two trains on some resources at once. */
interface Clash {
  parts: { resource: number; from: number; until: number }[];
  overlap: string;
  text: string;
}

/** What is drawn of endless trains and of workings. Its times are in seconds, and no indexes. */
interface Pattern {
  /** A train, and perhaps one that runs the same way back. */
  lines: { trains: number[]; every: string }[];
  /** With all stations, and perhaps with the main ones only. */
  netgraphs: Netgraph[];
  hubs: Hub[];
  rounds: Round[];
}

interface Netgraph {
  stations: GridStation[];
  /** The lines between two of the stations, and the level on which they run. */
  bundles: { left: number; right: number; level: number; lanes: Lane[] }[];
}

interface GridStation {
  point: number;
  column: number;
  level: number;
  hub: boolean;
}

interface Lane {
  line: number;
  rightwards?: Passage;
  leftwards?: Passage;
}

/** A train between two stations, with the figures for both ends. */
interface Passage {
  train: number;
  departure: string;
  arrival: string;
  text: string;
}

/** Its times lie in one turn of the dial. */
interface Hub {
  point: number;
  turn: number;
  calls: { train: number; arrives: boolean; at: number; text: string }[];
  changes: { from: number; to: number; at: number; time: number; made: boolean; text: string }[];
}

/** A working. Its rows are its sets, if those are counted. */
interface Round {
  name: string;
  counted: boolean;
  from: number;
  until: number;
  duties: {
    train: number;
    row: number;
    departure: number;
    arrival: number;
    destination: number;
    /** The duties that it forms, as far as they are in sight. */
    next: number[];
    /** Until when it stands, if it forms any. */
    stands?: number;
    text: string;
  }[];
}

/** The first run that a train makes on one of its routes. `route` is that run's number, from 0. */
interface Way {
  train: number;
  route: number;
  interval: number;
  /** If not all runs are made: how many intervals after this one each on the route is. */
  later?: number[];
  waypoints: Waypoint[];
  holds: Hold[];
  profile?: Profile;
}

/**
 * How a train that accelerates is run, in metres from its start and metres per second. A plan has
 * only its curves, and where it is held.
 */
interface Profile {
  /** The train pulls (0), holds its speed (1), coasts (2) or brakes (3). */
  phases: [from: number, to: number, entry: number, exit: number, action: number][];
  limits: [from: number, to: number, speed: number][];
  /** The mean under the train, in ‰ uphill, which changes evenly. None if it feels none. */
  gradients: [from: number, to: number, entry: number, exit: number][];
  /** For each waypoint, where it is. */
  positions: number[];
  /** For each waypoint, shares of the time and of the distance to the next, or until it is held there. */
  curves: Point[][];
  /** It comes to rest at these nodes, so many seconds after the waypoint before. */
  held: { waypoint: number; seconds: number }[];
  /** Elsewhere it takes so many seconds longer than its speeds and its supplement need. */
  losses: [from: number, to: number, seconds: number][];
}

/** Of a way of a train with forces, in seconds and kWh. Its figures are left out if they take too long to find. */
interface EnergyCurve {
  train: number;
  route: number;
  economy: boolean;
  /** From the quickest run on. */
  points?: Point[];
  run?: Point;
}

interface Waypoint {
  point: number;
  isPlace?: boolean;
  /** At a place its track; at a node the segment that the train enters. */
  segment?: number;
  arrival: number;
  departure: number;
  halt?: "if-it-waits" | "always" | "reverses";
  /** How long it takes to cross a station node without stopping. */
  crossing?: number;
  timed?: boolean;
}

/** The further numbers are four like these for each part of the hold that may block for longer than its ends. */
type Hold = [resource: number, from: number, until: number, setup: number, release: number, ...further: number[]];

/** A table of the timetable. A journey has a waypoint's index, or -1, for each of its points. */
interface Direction {
  points: number[];
  busiest: number;
  journeys: { train: number; route: number; waypoints: number[] }[];
}

interface RegionData {
  axes: Axis[];
  /** Its pieces are the chords of a curve, and not cases. */
  curved: boolean;
  complete: boolean;
  /** Whether the model has wishes, and whether it may cancel trains. */
  wishes: boolean;
  cancels: boolean;
  domain: Row[];
  /** If its rows are rounded to the safe side, a piece reaches as far as the unrounded ones. */
  pieces: { rows: Row[]; unrounded?: Row[]; point: Exact[]; low?: End; high?: End }[];
}

/** The least choices that work. Each has its spans on each axis. */
interface Choices {
  cost: string;
  complete: boolean;
  axes: Axis[];
  lanes: { name: string; cost: number; price: string; spans: ChoiceSpan[][] }[];
}

interface ChoiceSpan {
  low?: End;
  high?: End;
}

interface Axis {
  name: string;
  scale: Scale;
  low: number;
  high: number;
  exact: { size: Exact; low: Exact; high: Exact };
}

/** A fraction, such as 2124/67. */
type Exact = string;

/** The sum is at least zero, or above it if strict. */
interface RoughRow {
  factors: number[];
  constant: number;
  strict: boolean;
}

interface Row extends RoughRow {
  /** The constant, then the factors. */
  exact: Exact[];
}

interface End {
  value: number;
  closed: boolean;
  text: string;
}

/** A track or an optional signal of the schematic. */
interface DrawnTrack {
  /** The segments that lie on it. */
  shows: number[];
  /** If it is optional, it is there in any of these. */
  cases?: { when?: Row[] }[];
  /** The track that its trains take where it is not there. */
  otherwise?: number;
}

/** How well the first schedule holds. */
interface Analysis {
  /** Of delays. */
  unit: Scale;
  graph: EventGraph;
  /** The delays that the analysis was asked about. */
  asked: Delay[];
  /** The smallest first. */
  buffers: BufferMark[];
  capacity?: Capacity;
  circles: Circle[];
  punctuality?: Punctuality;
}

/** Which events wait for which. A run is an index of `runs`, and a period counts from the schedule's own. */
interface EventGraph {
  period?: number;
  /** The first and the last period in which an endless train can meet a run of the schedule, a closure or a delay. */
  periods: Point;
  /** Each has the time of its first event, and is `shift` later than its way of the sheet. */
  runs: { train: number; number: number; endless: boolean; plan: number; start: number; way: number; shift: number }[];
  plans: PlannedRun[];
  /** One between two endless trains holds in every period, and is given for the first run in period 0. */
  waits: [
    fromRun: number,
    fromEvent: number,
    fromPeriod: number,
    toRun: number,
    toEvent: number,
    toPeriod: number,
    room: number,
    link: number,
  ][];
  /** What a run waits for and where, in words. */
  links: { text: string; working: boolean }[];
  /** An event frees track with so much room before a closure of it. */
  closures: { run: number; period: number; event: number; room: number; closure: string }[];
}

/** As the model's class of that name. */
interface PlannedRun {
  offsets: number[];
  spare: number[];
  /** By event: the time that braking to a stand loses, and then the losses of the next moves. */
  restarts: Record<number, number[] | undefined>;
  departure: number;
  arrival: number;
  /** Where the reader can delay it, from its start on. */
  calls: { point: number; event: number }[];
}

interface Delay {
  run: number;
  period: number;
  event: number;
  time: number;
}

/** The gap between two blocking times. It repeats if both trains are endless. */
interface BufferMark {
  resource: number;
  from: number;
  until: number;
  repeats: boolean;
  /** Whether it has a row in the table, which folds those that are alike. */
  listed: boolean;
  length: string;
  text: string;
}

interface Capacity {
  stretches: { name: string; share: number; text: string }[];
  /** The lowest first. */
  limits: { name: string; share: number }[];
  caption: string;
}

/** Each run is followed by one that waits for it, and the last by the first. */
interface Circle {
  name: string;
  turns: { run: string; train: number; tie: string }[];
  caption: string;
}

interface Punctuality {
  /** The trains at their ends, and then each along its way. */
  groups: { name: string; train?: number; rows: { name: string; late: Estimate; punctual: Estimate }[] }[];
  caption: string;
}

interface Estimate {
  mean: number;
  error: number;
  text: string;
}

// The script's own.

/** What comes of some delays. If they do not die out, `until` is how far they were followed. */
interface KnockOn {
  runs: LateRun[];
  until: number;
  diesOut: boolean;
  overruns: Overrun[];
}

interface LateRun {
  run: number;
  period: number;
  /** Of each event, and what that would be if the run did not have to wait there. */
  lateness: number[];
  unhindered: number[];
  /** At its end, and at the most. */
  late: number;
  worst: number;
  /** From when it becomes late until it is on time again, or has ended. */
  span: Point;
  cause?: { run: number; period: number; link: number };
}

interface Overrun {
  run: number;
  period: number;
  closure: string;
  by: number;
}

/** What the diagram is to bring into sight: a span of time, on a corridor that has the thing. */
interface Focus {
  /** It is told the time that is in the middle now. */
  span: Point | ((middle: number) => Point);
  isOn(projection: Projection): boolean;
  /** The least and the greatest zoom to show it at, unless the diagram is to choose. */
  zooms?: Point;
}

type Point = [number, number];

interface Box {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** A sheet with times. */
interface Timetable {
  sheet: Sheet;
  times: number[];
  values: number[];
  clashes: Clash[];
  /** Those that the charts draw, and those that a table lists. They differ if trains are endless. */
  runs: Run[];
  listed: Run[];
  span: Point;
  period?: number;
  /** Whether every hour is alike. */
  hourly: boolean;
  /** Whether the span ends before the last single train or closure does. */
  cut?: boolean;
}

interface Run {
  train: number;
  name: string;
  missed?: MissedMark;
  way: Way;
  /** One of the way's times, in this run. */
  time(index: number): number;
  start: number;
  end: number;
}

/** A waypoint, and how far along its journey are the middle of it, and the train's front when there. */
interface Stage {
  waypoint: Waypoint;
  index: number;
  middle: number;
  front: number;
}

/** A line along the track. Its sizes are how long each segment of the network is drawn. */
interface Corridor {
  name: string;
  marks: Mark[];
  segments: number[];
  sizes: number[];
  toScale: boolean;
}

/** A point of a corridor. It is listed if it stands on the axis. */
interface Mark {
  point: number;
  at: number;
  listed: boolean;
}

/** Where trains, segments and points lie along a corridor, as far as they do. */
interface Projection {
  marks: { at: number; name: string; minor: boolean }[];
  legs: Map<Way, Leg[]>;
  segments: Map<number, Point>;
  points: Map<number, number>;
}

/** Part of a way. It is aside if it goes round one of the corridor's places. */
interface Leg {
  aside: boolean;
  spots: { waypoint: Waypoint; index: number; at: number }[];
}

/** The part of a corridor that the diagram shows. */
interface Stretch {
  corridor: Corridor;
  projection: Projection;
  top: number;
  bottom: number;
}

/** The frame of a time-distance diagram, and where a time and a distance lie in it. */
interface Plot {
  frame: Box;
  window: Point;
  x: (time: number) => number;
  y: (at: number) => number;
  labeller: import("../resources/org/railsched/report/html/labels.js").Labeller;
}

type Fraction = import("../resources/org/railsched/report/html/fraction.js").Fraction;

/** The schedule at a point of the region. */
interface PointSchedule extends TimedSheet {
  /** One for each group of trains, and the exact values of its time variables. */
  timings: { plan: Plan; variables: () => Fraction[] }[];
  meetsWishes: boolean;
}

/** Values of the region's unknowns that the reader has chosen in place of a case, and what is known of them. */
interface ChosenPoint {
  values: Fraction[];
  /** The values in words. */
  name: string;
  /** The first case that has it, or -1. */
  piece: number;
  /** Whether it has a timetable, or why not. */
  verdict: string;
  timetable?: Timetable;
  meetsWishes?: boolean;
}

/** How a plot of the region lets the reader choose values. */
interface Pointing {
  /** Tells of the picture that was just drawn: which values lie at each pixel, where some lie, and its axes. */
  follow(
    svg: SVGSVGElement,
    valuesAt: (pixel: Point) => Fraction[] | undefined,
    pixelOf: (values: number[]) => Point | undefined,
    plane: number[],
  ): void;
  /** Those of the chosen point, or else of the chosen case. */
  values(): Fraction[];
  /** Chooses the point that differs from those on one axis. */
  move(axis: number, value: Fraction): void;
  /** Moves the diamond to those values. */
  mark(): void;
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
  stretch?: Stretch;
  /** What the charts show, and what that is in words. */
  timetable?: Timetable;
  subtitle: string;
  point?: ChosenPoint;
  /** The late runs that are drawn, and the buffer that the reader has asked for. */
  knockOn?: KnockOn;
  buffer?: BufferMark;
  /** Only in the diagram's own copy: these stand out, unless the reader has chosen a train. */
  lateTrains?: Set<number>;
  /** The diagram clears it once it has moved there. */
  focus?: Focus;
  /** Changes the view and draws again what shows the change. */
  change(choice: Partial<View>): void;
}

/** A section with a picture. */
interface Figure {
  picture: HTMLElement;
  controls: HTMLElement;
  /** Replaces the picture by an empty one, or adds a further part to it. */
  canvas(width: number, height: number, description: string, further?: boolean): SVGSVGElement;
  /** On paper, what does not fit a sheet comes in parts. */
  isPrinting(): boolean;
  /** Sentences that do not apply are given as false. */
  caption(...sentences: unknown[]): void;
  /** What the reader can do, which means nothing on paper or in a saved picture. It follows the caption. */
  hint(...sentences: unknown[]): void;
  /** How wide the picture may be. */
  width(): number;
}

declare function acquireVsCodeApi(): { postMessage(message: object): void };
