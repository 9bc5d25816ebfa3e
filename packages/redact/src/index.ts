export type { RedactionEngineBuilder } from './builder.js';
export { RedactionEngine, rulesOf } from './engine.js';
export type { Rules } from './rules.js';
export { escapeControls } from './text.js';

export { HmacRedactor } from './redactors/hmac.js';
export { MaskRedactor } from './redactors/mask.js';
export { SimpleRedactor } from './redactors/simple.js';
export { Xxh3Redactor } from './redactors/xxh3.js';
export { Xxh64Redactor } from './redactors/xxh64.js';

export { Before, type Key } from './json/keys.js';
export { escaped } from './json/quote.js';
export { JsonWriter } from './json/writer.js';
export { Trail } from './record/limits.js';
export { JsonScrubWalk } from './record/json-scrub.js';
export type { Place } from './record/paths.js';
export { SAFE, type Safe, safe } from './record/safe.js';
export { ScrubWalk } from './record/scrub.js';
export { type Fields, UNCLASSIFIED } from './record/walk.js';
