import { live, otherCommands, redact, redactJson, scan } from './command.js';
import { docs } from './docs.js';
import { containers, equality, tokens } from './containers.js';
import { forms, limits, marks, paths, ready, search, strict } from './engine.js';
import { anyLogger, logtape, nodeConsole, pino, winston } from './loggers.js';
import { policies } from './policies.js';
import { opentelemetry, sentry } from './telemetry.js';
import { zod } from './zod.js';

/** Each area's generator, and how many programs a usual run has it write. */
export const AREAS = {
  containers: { write: containers, cases: 150 },
  tokens: { write: tokens, cases: 300 },
  equality: { write: equality, cases: 200 },
  forms: { write: forms, cases: 200 },
  marks: { write: marks, cases: 250 },
  paths: { write: paths, cases: 200 },
  strict: { write: strict, cases: 150 },
  limits: { write: limits, cases: 150 },
  search: { write: search, cases: 150 },
  ready: { write: ready, cases: 25 },
  pino: { write: pino, cases: 200 },
  winston: { write: winston, cases: 100 },
  logtape: { write: logtape, cases: 100 },
  console: { write: nodeConsole, cases: 100 },
  logger: { write: anyLogger, cases: 80 },
  opentelemetry: { write: opentelemetry, cases: 100 },
  sentry: { write: sentry, cases: 60 },
  zod: { write: zod, cases: 150 },
  policies: { write: policies, cases: 100 },
  redact: { write: redact, cases: 7 },
  'redact-json': { write: redactJson, cases: 3 },
  scan: { write: scan, cases: 4 },
  commands: { write: otherCommands, cases: 4 },
  live: { write: live, cases: 1 },
  docs,
};
