import type { ClassId } from './protocol.js';

export const REDACTION_FAILED = '[RedactionFailed]';

/** What `print` gives, or the marker where it throws. */
export function orFailed<T>(print: () => T, marker = REDACTION_FAILED): T | string {
  try {
    return print();
  } catch {
    return marker;
  }
}

/** The class of what is hidden and has no class of its own. */
export const SECRET_ID: ClassId = { id: 'blackbar/secret' };

export function placeholderOf(dataClass: ClassId): string {
  return `<CLASSIFIED:${dataClass.id}>`;
}

export function isPlaceholder(value: unknown): boolean {
  return (
    typeof value === 'string' && value.charCodeAt(0) === 60 && /^<CLASSIFIED:\w+\/\w+>$/.test(value)
  );
}

const NO_TEXT = ' cannot become text or JSON: a placeholder would take its place. ';

export function refuseAsText(typeName: string, fix: string): never {
  throw new TypeError(typeName + NO_TEXT + fix);
}

/** Goes by the message, which every copy of the library shares. */
export function isTextRefusal(error: unknown): boolean {
  return error instanceof TypeError && error.message.includes(NO_TEXT);
}

/** `pg` calls a parameter's `toPostgres`, and would otherwise store its placeholder. */
export function refuseAsParameter(typeName: string, fix: string): never {
  throw new TypeError(
    `${typeName} cannot be a query parameter: its placeholder would be stored. ${fix}`,
  );
}

/** `bson` calls a value's `toBSON`, and would otherwise store an empty document. */
export function refuseAsDocument(typeName: string, fix: string): never {
  throw new TypeError(`${typeName} cannot become BSON: {} would be stored. ${fix}`);
}
