// Reads logs as they were collected, for the command and for `blackbar/testing`.
export type { Account, Match, Problem } from './account.js';
export { type Finding, Findings, scanningEngine } from './findings.js';
export { LogPipeline } from './pipeline.js';
export { scanOutput } from './scan-output.js';
export { keepingOldResults } from './old-results.js';
export { LogReader } from './reader.js';
