// Public, through the entry `blackbar`.
export { RedactionEngine, RedactionEngineBuilder } from './engine.js';
export { type Safe, safe } from './walk/safe.js';
export { HmacRedactor } from './redactors/hmac.js';
export { MaskRedactor } from './redactors/mask.js';
export { SimpleRedactor } from './redactors/simple.js';
export { SipHashRedactor } from './redactors/siphash.js';
export { Xxh3Redactor } from './redactors/xxh3.js';
export { Xxh64Redactor } from './redactors/xxh64.js';

// For the other packages: an engine's rules, and a walk that applies them in one of two sinks.
export { rulesOf } from './engine.js';
export { AS_ITSELF } from './sinks/as-itself.js';
export { AS_JSON } from './sinks/as-json.js';
export type { Fields, Sink, ToJsonKey } from './sinks/sink.js';
export { Deferred, lookAlikeOf } from './sinks/look-alike.js';
export { forgiving, standsFor } from './sinks/private-state.js';
export type { Place } from './places/place.js';
export { SAFE } from './walk/safe.js';
export { Walk } from './walk/walk.js';
export { type Rules, UNCLASSIFIED } from './rules.js';
export { escapeControls } from './text.js';
export { pathAdvice } from './places/path-advice.js';
export { pathProblem } from './places/paths.js';
export { HASH_NAMES, freshKeySize, keySizeProblem, type HashName } from './redactors/key-sizes.js';
export { KeyProblem, decodeBase64 } from './redactors/key-text.js';
export { normalizerOf, type Step } from './redactors/normalize.js';
export { checkOptions } from './redactors/options.js';
export { shownName } from './shown-name.js';
export { AS_DATA } from './sinks/as-data.js';
