// Public, through the entry `blackbar`.
export { RedactionEngine, RedactionEngineBuilder } from './engine.js';
export { type Safe, safe } from './walk/safe.js';
export { HmacRedactor } from './redactors/hmac.js';
export { MaskRedactor } from './redactors/mask.js';
export { SimpleRedactor } from './redactors/simple.js';
export { SipHashRedactor } from './redactors/siphash.js';
export { Xxh3Redactor } from './redactors/xxh3.js';
export { Xxh64Redactor } from './redactors/xxh64.js';

// For the other packages only. Users cannot import these, so they may change.

// An engine's rules, and the walk that applies them.
export { rulesOf } from './engine.js';
export { Ledger } from './ledger/ledger.js';
export type { KeyStep } from './places/key-steps.js';
export type { Place } from './places/place.js';
export { type Preset, type Rules, UNCLASSIFIED } from './rules.js';
export { linkedTo, noteError } from './walk/errors.js';
export type { EarlierPass, Observer } from './walk/options.js';
export { SAFE } from './walk/safe.js';
export { Walk } from './walk/walk.js';

// Sinks.
export { AS_DATA } from './sinks/as-data.js';
export { AS_ITSELF } from './sinks/as-itself.js';
export { AS_JSON, AS_JSON_COPY } from './sinks/as-json.js';
export { asPrinted } from './sinks/as-printed.js';
export { escaped } from './sinks/json-quote.js';
export { JsonText } from './walk/json-text.js';
export { lookAlikeOf } from './sinks/look-alike.js';
export { forgiving, standsFor } from './sinks/private-state.js';
export type { Fields, Sink, ToJsonKey, Visitor } from './sinks/sink.js';

// Checking a set-up.
export { pathAdvice } from './places/path-advice.js';
export { pathProblem } from './places/paths.js';
export { freshKeySize, HASH_NAMES, type HashName, keySizeProblem } from './redactors/key-sizes.js';
export { decodeBase64, KeyProblem } from './redactors/key-text.js';
export { checkOptions } from './redactors/options.js';
export { shownName } from './shown-name.js';
export { escapeControls } from './text.js';
