// Public, through the entry `blackbar`.
export { RedactionEngine, type RedactionEngineBuilder } from './engine.js';
export { type Safe, safe } from './record/safe.js';
export { HmacRedactor } from './redactors/hmac.js';
export { MaskRedactor } from './redactors/mask.js';
export { SimpleRedactor } from './redactors/simple.js';
export { SipHashRedactor } from './redactors/siphash.js';
export { Xxh3Redactor } from './redactors/xxh3.js';
export { Xxh64Redactor } from './redactors/xxh64.js';

// For the other packages: an engine's rules, and a walk that applies them in one of two forms.
export { rulesOf } from './engine.js';
export { AS_ITSELF } from './forms/as-itself.js';
export { AS_JSON } from './forms/as-json.js';
export type { Fields, Form, ToJsonKey } from './forms/form.js';
export { Deferred, lookAlikeOf } from './forms/look-alike.js';
export { forgiving, standsFor } from './forms/private-state.js';
export type { PathState } from './record/path-state.js';
export { SAFE } from './record/safe.js';
export { Walk } from './record/walk.js';
export { type Rules, UNCLASSIFIED } from './rules.js';
export { escapeControls } from './text.js';
