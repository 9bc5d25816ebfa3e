export { DataClass, requireDataClass, SECRET } from './taxonomy/data-class.js';
export {
  dataClass,
  dataClassesOf,
  dataClassOf,
  type MemberKey,
  membersOf,
  taxonomy,
} from './taxonomy/taxonomy.js';

export { classified } from './classified-decorator.js';
export { Classified, Declassifiable, Sensitive } from './containers/classified.js';
export { SecretBytes } from './containers/secret-bytes.js';
export { SensitiveMap } from './containers/sensitive-map.js';
export { type ContainerType, requireContainerType, type ValueOf } from './containers/spec.js';
export { holds, isClassified } from './containers/type-guards.js';

export { type Declassified, declassify } from './records/declassify.js';
export { unredacted } from './records/field-decorator.js';
export { dataKeysOf, type Mark, planOf, type RecordPlan, shownKeysOf } from './records/plan.js';
export { redacted } from './records/redacted.js';

export { exec } from './guard/exec.js';
export { type ErrorFacts, factsOf, RedactedError } from './guard/redacted-error.js';
export { sensitiveArgs } from './guard/sensitive-args.js';
export { formatStack, stackFrames } from './guard/stack-frames.js';

export { Budget, TRUNCATED } from './budget.js';
export { canonicalText } from './canonical-text.js';
export {
  builtinOf,
  bytesOf,
  chainOf,
  defineHidden,
  hasToJson,
  isPlainObject,
  isUint8Array,
  setField,
  tagOf,
  typeNameOf,
} from './objects.js';
export { isPlaceholder, placeholderOf, REDACTION_FAILED } from './placeholder.js';
export {
  INSPECT,
  isContainer,
  isObject,
  open,
  REDACT_VALUE,
  redactedView,
  SEALED,
} from './protocol.js';
export { applyRedactor, type Redactor, TEXT_USE, type TextUse, textUseOf } from './redactor.js';
