// The package has five layers, and a file imports only from its own or an earlier one:
//   1. values/  reads any value. It knows containers and records only by the symbols of protocol.ts.
//   2. guard/   runs a function, and replaces what it throws.
//   3. core.ts  has DataClass and the container classes.
//   4. models/  has a profile for each ORM. No other file knows one.
//   5. The rest builds on those: taxonomies, decorators, containers/, marks/ and declassify/.

// Public: `blackbar` exports each of these, so they keep working in every release.

export { classified } from './classified-decorator.js';
export { SecretBytes } from './containers/secret-bytes.js';
export { SensitiveMap } from './containers/sensitive-map.js';
export { holds, isClassified } from './containers/type-guards.js';
export { Classified, DataClass, Declassifiable, type Redactor, Sensitive } from './core.js';
export { exec } from './exec.js';
export { RedactedError } from './guard/redacted-error.js';
export { type Declassified, declassify } from './declassify/declassify.js';
export type { DeclassifiedJson } from './declassify/declassify-json.js';
export { unredacted } from './marks/field-decorator.js';
export { loggedAs, notLogged } from './marks/log-marks.js';
export { redacted } from './marks/redacted.js';
export { sensitiveArgs } from './sensitive-args.js';
export { dataClass, dataClassesOf, dataClassOf, taxonomy } from './taxonomy.js';
export { redactedView } from './values/protocol.js';

// For the other packages only. Users cannot import these, so they may change.

// Checking a set-up.
export { type ContainerType, requireDataClass, SECRET, type ValueOf } from './core.js';
export { requireContainerType } from './guard/wrap.js';
export { type MemberKey, membersOf } from './taxonomy.js';

// Reading containers and records.
export { isClassified as isContainer } from './containers/type-guards.js';
export { hasMarkedErrors } from './marks/declarations.js';
export { ownersJsonOf } from './marks/own-results.js';
export { dataPlanOf, planOf, type RecordPlan } from './marks/plan.js';
export { markedFields, quotesIn, withInnerMarks } from './marks/results.js';
export { inspectedOf, inspectsItself } from './marks/stand-in.js';
export { marksOfClass } from './marks/unbound-marks.js';
export { INSPECT_ALIASES } from './models/index.js';
export {
  type Fields,
  INSPECT,
  isObject,
  open,
  REDACT_VALUE,
  SAFE,
  SEALED,
} from './values/protocol.js';
export { dataKeysOf, errorKeysOf, shownKeysOf } from './values/record-keys.js';
export { scopes, type TrackedValues, trackedValues, trackedValuesOf } from './values/tracking.js';

// Turning a value into text.
export { Budget, TRUNCATED } from './values/budget.js';
export { canonicalText } from './values/canonical-text.js';
export { digestOr, isDigested, knownDigest } from './values/digest.js';
export { isPlaceholder, orFailed, placeholderOf, REDACTION_FAILED } from './values/placeholder.js';
export { applyRedactor, TEXT_USE, type TextUse, textUseOf } from './values/redactor.js';
export { normalizedAs } from './normalizing.js';
export { normalizerOf, type Step, stepsOfKind } from './values/normalize.js';
export { loggedClassOf } from './values/protocol.js';

// Finding copies in text.
export { codeAt, isDigit, isLetter, isWordPart, unitAt } from './values/characters.js';
export { CopyIndex, MIN_LENGTH } from './values/copy-index.js';

// Reading errors.
export { type ErrorFacts, factsOf, thrownNameOf } from './guard/redacted-error.js';
export { formatStack, stackFrames } from './guard/stack-frames.js';

// Reading and building any object.
export { blankOf, namesakeOf } from './marks/blanks.js';
export { isClass, sourceOf } from './values/code-of.js';
export { mayReadHiddenState } from './values/hidden-state.js';
export {
  builtinOf,
  bytesOf,
  chainOf,
  defineHidden,
  hasToJson,
  isPlainObject,
  isUint8Array,
  setField,
  stored,
  tagOf,
  tryRead,
  typeNameOf,
} from './values/objects.js';
export { warnOnce } from './values/warnings.js';
