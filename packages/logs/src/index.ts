// Reads logs as they were collected, for the command and for `blackbar/testing`.
export type { Account, Match, Problem } from './account.js';
export { type Finding, Findings, scanningEngine } from './findings.js';
export { LogPipeline } from './pipeline.js';
export { scanOutput } from './scan-output.js';
export { keepingOldResults } from './old-results.js';
export { LogReader } from './reader.js';
export type { LineReader } from './line-splitter.js';
export { type Encoding, searchesFor } from './values/encodings.js';
export { isTooShort, type ListedValue, valuesIn } from './values/list.js';
export { type ValueFinding } from './values/tally.js';
export { ValueReader } from './values/value-reader.js';
export { ValueSearch } from './values/value-search.js';
export { Samples } from './suggest/samples.js';
export { type Suggestion, suggestRules } from './suggest/suggest.js';
