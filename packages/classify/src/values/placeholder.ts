import type { ClassId } from './protocol.js';

export const REDACTION_FAILED = '[RedactionFailed]';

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
