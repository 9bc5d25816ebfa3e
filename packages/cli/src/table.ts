export type Row = readonly string[];

/** One text with a line for each row, or nothing for a table with no rows. */
export function table(heading: Row, rows: readonly Row[]): string[] {
  if (rows.length === 0) return [];
  const all = [heading, ...rows];
  const widths = heading.map((_, at) =>
    all.reduce((most, row) => Math.max(most, row[at]!.length), 0),
  );
  const lines = all.map((row) => row.map((cell, at) => cell.padEnd(widths[at]!)).join('  '));
  return [lines.map((line) => line.trimEnd()).join('\n')];
}
