import type { Finding, ValueFinding } from '@blackbar/logs';
import { counted } from '../logs/totals.js';
import { table } from '../table.js';

/** Only a search for listed values gives the further fields. */
type AnyFinding = Finding & Partial<ValueFinding>;

export interface Report {
  readonly files: readonly {
    readonly name: string;
    readonly lines: number;
    readonly findings: readonly AnyFinding[];
  }[];
  /** What could not be searched. */
  readonly problems: readonly string[];
  /** Under `--values`: the line of each value in its file. */
  readonly valueLines?: readonly number[];
}

/** One kind of data, or one listed value, with its findings in all the files. */
export interface Kind {
  readonly dataClass: string;
  readonly valueLine: number | undefined;
  readonly count: number;
  readonly findings: readonly (AnyFinding & { readonly file: string })[];
}

const sum = (counts: readonly number[]): number =>
  counts.reduce((total, count) => total + count, 0);

/** The most frequent kind first. Listed values are in their file's order. */
export function kindsOf({ files }: Report): Kind[] {
  const groups = new Map<string | number, Kind['findings'][number][]>();
  for (const { name, findings } of files) {
    for (const finding of findings) {
      const key = finding.valueLine ?? finding.dataClass;
      if (!groups.has(key)) groups.set(key, []);
      groups.get(key)!.push({ file: name, ...finding });
    }
  }
  return Array.from(groups.values(), (findings) => {
    const { dataClass, valueLine } = findings[0]!;
    return { dataClass, valueLine, count: sum(findings.map(({ count }) => count)), findings };
  }).sort((a, b) => (a.valueLine ?? 0) - (b.valueLine ?? 0) || b.count - a.count);
}

export function summaryOf(report: Report): string {
  const kinds = kindsOf(report);
  const total = sum(kinds.map(({ count }) => count));
  const lines = counted(sum(report.files.map((file) => file.lines)), 'line');
  if (report.valueLines === undefined) {
    if (total === 0) return `Found nothing in ${lines}.`;
    return `Found ${counted(total, 'value')} of ${counted(kinds.length, 'kind')} in ${lines}.`;
  }
  const listed = counted(report.valueLines.length, 'listed value');
  const found =
    total === 0
      ? `Found none of ${listed} in ${lines}.`
      : `Found ${kinds.length.toLocaleString('en')} of ${listed}, ${counted(total, 'time')} in ${lines}.`;
  if (report.problems.length === 0) return found;
  return `${found} Some lines could not be read, and may hold ${total === 0 ? 'some' : 'more'}.`;
}

/** What a search by rules cannot show, for a report that could be taken for a proof. */
export function caveatOf({ files, valueLines }: Report): string[] {
  if (valueLines !== undefined || files.some(({ findings }) => findings.length > 0)) return [];
  return [
    'That shows only that no rule matched. The same rules redact, so what they miss, such as a name in a message, is missed here too.',
    "For a check that asks no rule, list a test customer's values in a file, and run `blackbar scan --values FILE`.",
  ];
}

export function tableOf(report: Report): string {
  const hasFiles = report.files.length > 1;
  const rows = kindsOf(report).flatMap(({ findings }) =>
    findings.map(({ dataClass, valueLine, encodings, file, place, count, lines }) => [
      valueLine === undefined ? dataClass : `line ${valueLine}`,
      ...(hasFiles ? [file] : []),
      place,
      ...(encodings ? [encodings.join(', ')] : []),
      count.toLocaleString('en'),
      lines.join(', '),
    ]),
  );
  const heading = [
    report.valueLines ? 'VALUE' : 'KIND',
    ...(hasFiles ? ['FILE'] : []),
    'PLACE',
    ...(report.valueLines ? ['ENCODING'] : []),
    'COUNT',
    'FIRST LINES',
  ];
  const summary = [summaryOf(report), ...caveatOf(report)].join('\n');
  return `${[...table(heading, rows), summary].join('\n\n')}\n`;
}

/** A stored format: fields may be added, and none changes. */
export function jsonOf(report: Report): string {
  const kinds = kindsOf(report);
  const files = report.files.map(({ name, lines }) => ({ name, lines }));
  const findings = kinds.flatMap((kind) => kind.findings);
  const counts = new Map(kinds.map(({ valueLine, count }) => [valueLine, count]));
  const values = report.valueLines?.map((line) => ({ line, count: counts.get(line) ?? 0 }));
  return `${JSON.stringify({ version: 1, files, findings, problems: report.problems, values }, null, 2)}\n`;
}
