import type { core } from 'zod';

/** The schemas that `schema` declares for the value under `key`. */
function schemasAt(schema: core.$ZodType, key: PropertyKey): core.$ZodType[] {
  const { def } = (schema as core.$ZodTypes)._zod;
  const inEach = (parts: readonly core.$ZodType[]): core.$ZodType[] =>
    parts.flatMap((part) => schemasAt(part, key));
  switch (def.type) {
    case 'object':
      return Object.hasOwn(def.shape, key) ? [def.shape[key as string]!] : [];
    case 'array':
      return typeof key === 'number' ? [def.element] : [];
    case 'tuple':
      return typeof key === 'number' ? [def.items[key] ?? def.rest ?? []].flat() : [];
    case 'union':
      return inEach(def.options);
    case 'intersection':
      return inEach([def.left, def.right]);
    case 'pipe':
      return inEach([def.in, def.out]);
    case 'lazy':
      return schemasAt(def.getter(), key);
    default:
      return 'innerType' in def ? schemasAt(def.innerType, key) : [];
  }
}

/** A path up to its first key that comes from the input, as those of a record or a map do. */
export function declaredPath(schema: core.$ZodType, path: readonly PropertyKey[]): PropertyKey[] {
  let schemas = [schema];
  const end = path.findIndex((key) => {
    schemas = schemas.flatMap((each) => schemasAt(each, key));
    return schemas.length === 0;
  });
  return path.slice(0, end < 0 ? undefined : end);
}
