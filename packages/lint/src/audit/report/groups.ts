// The inventory by data class, for one who asks "where do we handle payment data?".
import type { Inventory } from '../inventory.js';
import { type Section, sectionsOf } from './sections.js';

export interface Group {
  /** Null for what has no class, or one that the source does not tell. */
  readonly dataClass: string | null;
  /** Only those that have rows, and without the column that the group's name makes needless. */
  readonly sections: readonly Section[];
}

const LISTS = ['types', 'fields', 'values', 'exits', 'exemptions'] as const;

function withoutClass(section: Section): Section {
  const kept = (_: string, at: number): boolean => section.columns[at] !== 'Class';
  return {
    ...section,
    columns: section.columns.filter(kept),
    rows: section.rows.map((row) => row.filter(kept)),
  };
}

/** The declared classes in their order, then any other that is used, then what has none. */
export function groupsOf(inventory: Inventory): Group[] {
  const used = LISTS.flatMap((list) => inventory[list].map(({ dataClass }) => dataClass));
  const names = new Set([
    ...inventory.classes.map(({ dataClass }) => dataClass),
    ...used.filter((name) => name !== null).sort(),
    ...used,
  ]);
  return [...names].map((dataClass) => {
    const lists = LISTS.map((list) => [
      list,
      inventory[list].filter((each) => each.dataClass === dataClass),
    ]);
    const own = { ...inventory, taxonomies: [], classes: [], ...Object.fromEntries(lists) };
    const sections = sectionsOf(own).filter(({ rows }) => rows.length > 0);
    return { dataClass, sections: sections.map(withoutClass) };
  });
}
