import type { Inventory } from '../inventory.js';
import { type Section, sectionsOf } from './sections.js';

const DOUBLE_WIDTH = /[\p{Emoji_Presentation}\p{sc=Han}\p{sc=Hangul}\u3000-\u30ff\uff01-\uff60]/gu;

/** How many cells of a terminal the text fills. */
function widthOf(text: string): number {
  return [...text.replace(/\p{M}/gu, '').replace(DOUBLE_WIDTH, '  ')].length;
}

function linesOf({ title, columns, rows }: Section): string[] {
  const heading = `${title} (${rows.length})`;
  if (rows.length === 0) return [heading];
  const all = [columns.map((column) => column.toUpperCase()), ...rows];
  const widths = columns.map((_, at) =>
    all.reduce((most, row) => Math.max(most, widthOf(row[at]!)), 0),
  );
  const padded = (cell: string, at: number): string =>
    cell + ' '.repeat(widths[at]! - widthOf(cell));
  return [heading, ...all.map((row) => `  ${row.map(padded).join('  ')}`.trimEnd())];
}

export function toTable(inventory: Inventory): string {
  return sectionsOf(inventory)
    .map((section) => [...linesOf(section), ...(section.caveat ? [`  ${section.caveat}`] : [])])
    .map((lines) => `${lines.join('\n')}\n`)
    .join('\n');
}
