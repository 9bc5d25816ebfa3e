import type { Field, Inventory, Place, Use } from '../inventory.js';

/** One table of the report, the same on a terminal and on a page. */
export interface Section {
  readonly title: string;
  /** For a reviewer who does not know the library. */
  readonly note: string;
  /** What a reader might expect in it and will not find. */
  readonly caveat?: string;
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
}

export const NO_RULE = 'NO RULE';

/** Escapes what could move a terminal's cursor, or reorder the text around it. */
export function printable(text: string): string {
  return text
    .replace(/\s*\n\s*/g, ' ')
    .replace(
      /[\p{Cc}\p{Zl}\p{Zp}\u202a-\u202e\u2066-\u2069]/gu,
      (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
}

function section<T extends Place>(
  title: string,
  note: string,
  items: readonly T[],
  cells: Record<string, (item: T) => string | null>,
): Section {
  const rows = items.map((item) =>
    [...Object.values(cells).map((cell) => cell(item) ?? '-'), `${item.file}:${item.line}`].map(
      printable,
    ),
  );
  return { title, note, columns: [...Object.keys(cells), 'Place'], rows };
}

const USE: Record<string, (use: Use) => string | null> = {
  Kind: (use) => use.kind,
  Subject: (use) => use.subject,
  Class: (use) => use.dataClass,
  Within: (use) => use.within,
};

const MARKED_READS =
  'Reads of marked fields are not among the exits: any code can read such a field.';

function protectionOf({ type, kind, logsOnly }: Field): string {
  return type ?? (logsOnly ? `${kind} in logs` : kind);
}

export function sectionsOf(inventory: Inventory): Section[] {
  const { taxonomies, classes, types, fields, values, exits, exemptions, problems } = inventory;
  return [
    section('Taxonomies', 'Sets of data classes.', taxonomies, { Taxonomy: (each) => each.name }),
    section('Classes', 'The kinds of sensitive data that the program declares.', classes, {
      Class: (each) => each.dataClass,
      Description: (each) => each.description,
      ...(problems && {
        Redactor: (each) => each.redactor ?? (each.unused ? 'none, not used here' : NO_RULE),
      }),
    }),
    section('Types', 'Containers: each holds one value, and never shows it unasked.', types, {
      Type: (each) => each.name,
      Class: (each) => each.dataClass,
      Declassifiable: (each) => (each.declassifiable ? 'yes' : 'no'),
      'As text': (each) => (each.implicit === 'throw' ? 'throws' : 'placeholder'),
    }),
    section(
      'Fields',
      'Fields that hold a container, have a class, or are left out. A mark "in logs" leaves JSON as it is.',
      fields,
      {
        Field: (each) => each.name,
        Protection: protectionOf,
        Class: (each) => each.dataClass,
      },
    ),
    section(
      'Values',
      'Values, paths and keys that get their class as the program runs.',
      values,
      USE,
    ),
    {
      ...section('Exits', 'Where the program opens a container or a record.', exits, USE),
      caveat: MARKED_READS,
    },
    section('Exemptions', 'What is declared safe to show as it is.', exemptions, USE),
  ];
}

export function warningsOf({ warnings }: Inventory): string[] {
  return warnings.map(({ file, line, message }) => printable(`${file}:${line}: ${message}`));
}

export function problemsOf({ problems = [] }: Inventory): string[] {
  return problems.map(({ message }) => printable(message));
}
