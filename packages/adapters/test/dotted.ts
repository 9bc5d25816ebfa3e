/** Most spans take no objects as attributes, so plain ones are given as dotted keys. */
export function dotted(record, prefix = '', depth = 0) {
  const entries = Object.entries(record).flatMap(([key, value]) =>
    value?.constructor === Object && depth < 3
      ? Object.entries(dotted(value, `${prefix}${key}.`, depth + 1))
      : [[prefix + key, value]],
  );
  return Object.fromEntries(entries);
}
