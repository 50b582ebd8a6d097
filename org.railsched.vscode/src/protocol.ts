// The language server's own requests; see docs/editors.md.
import { RequestType } from "vscode-languageclient";

export type Backend = "builtin" | "imitator";

export interface CheckSettings {
  backend?: Backend;
  imitatorPath?: string;
  timeoutSeconds?: number;
}

export interface SolveParams extends CheckSettings {
  uri: string;
  workDoneToken: string;
}

export interface SolveResult {
  status: "feasible" | "infeasible" | "unknown" | "invalid" | "failed";
  complete: boolean;
  summary: string;
  text: string;
  reportHtml?: string;
}

export interface GenerateParams {
  uri: string;
  outputDirectory?: string;
}

export interface GenerateResult {
  status: "written" | "invalid" | "failed";
  message: string;
  files: string[];
}

export const solveRequest = new RequestType<SolveParams, SolveResult, void>("railsched/solve");
export const generateRequest = new RequestType<GenerateParams, GenerateResult, void>("railsched/generate");
