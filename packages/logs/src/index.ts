// Reads logs as they were collected, for the command and for `blackbar/testing`.
export { type Account, BAD_BYTES, markerOf, type Match, type Problem } from './account.js';
export { type Finding, Findings, scanningEngine } from './findings.js';
export { MatchWalk, ruleOfPlace } from './match-walk.js';
export { findOddNumbers, parseForHashing, parseSpellings, textOfNumber } from './numbers.js';
export { LogReader } from './reader.js';
export { scanOutput } from './scan-output.js';
