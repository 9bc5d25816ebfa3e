/** The text after the point, for each number of hundredths. */
const FRACTIONS = /* @__PURE__ */ Array.from({ length: 100 }, (_, at) => `${at / 100}`.slice(1));

/** The JSON of a number. A property test holds it equal to `JSON.stringify`'s. */
export function numberJson(value: number): string {
  if ((value | 0) === value) return '' + value;
  // Amounts have at most two decimals, and V8 is slow to print any fraction.
  const hundredths = Math.round(value * 100);
  if (hundredths / 100 === value && value > 0 && value < 1e7)
    return (value | 0) + FRACTIONS[hundredths % 100]!;
  return Number.isFinite(value) ? '' + value : 'null';
}
