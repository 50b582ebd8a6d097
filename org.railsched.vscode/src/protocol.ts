// The language server's own requests; see docs/developer/language-server.md.
import { type Location, NotificationType, type Position, RequestType, RequestType0 } from "vscode-languageclient";

export type Backend = "builtin" | "imitator";

export interface CheckSettings {
  backend?: Backend;
  imitatorPath?: string;
  timeoutSeconds?: number;
}

/** What one check asks, in place of the settings. */
export interface Question extends CheckSettings {
  set?: string[];
  minimize?: string;
  maximize?: string;
}

/** What one analysis asks. */
export interface Study {
  set?: string[];
  timeoutSeconds?: number;
  delays?: string;
  random?: string;
  days?: string;
  hours?: string;
}

/** Which model a check or an analysis is of, and how it tells its progress. */
export interface Job {
  uri: string;
  workDoneToken: string;
}

export interface SolveResult {
  status: "feasible" | "infeasible" | "unknown" | "invalid" | "failed";
  complete: boolean;
  summary: string;
  text: string;
  reportHtml?: string;
  answeredBy?: string;
  outdated?: boolean;
  /** HTML for the start of the report's body, once it is out of date. */
  outdatedMark?: string;
  /** Whether it is invalid for what was asked, and not for the model's text. */
  badQuestion?: boolean;
}

export interface GenerateParams {
  uri: string;
  outputDirectory?: string;
  force: boolean;
}

export interface GenerateResult {
  status: "written" | "invalid" | "failed";
  message: string;
  files: string[];
  forcible: boolean;
}

export interface DeclaredParameter {
  name: string;
  range: string;
  option?: boolean;
}

export interface Example {
  fileName: string;
  title: string;
  text: string;
}

export const parametersRequest = new RequestType<{ uri: string }, DeclaredParameter[] | null, void>(
  "railsched/parameters",
);
export const examplesRequest = new RequestType0<Example[], void>("railsched/examples");
export const schematicPageRequest = new RequestType0<string, void>("railsched/schematicPage");
/** The rest of the result is for the page. */
export const schematicRequest = new RequestType<
  { uri: string; position: Position; stamp?: string },
  { model: string; stamp: string } | null,
  void
>("railsched/schematic");
export const partDeclarationRequest = new RequestType<{ uri: string; part: string }, Location | null, void>(
  "railsched/partDeclaration",
);
export const solveRequest = new RequestType<Question & Job, SolveResult, void>("railsched/solve");
export const analyseRequest = new RequestType<Study & Job, SolveResult, void>("railsched/analyse");
/** Why that cannot be asked; null if it can. */
export const refusalRequest = new RequestType<Question & Study & { uri: string }, string | null, void>(
  "railsched/refusal",
);
export const generateRequest = new RequestType<GenerateParams, GenerateResult, void>("railsched/generate");
export const outdatedNotification = new NotificationType<{ uri: string }>("railsched/outdated");
