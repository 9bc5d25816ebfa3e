import type { Finding } from '@blackbar/logs';
import { counted } from '../logs/totals.js';
import { table } from '../table.js';

export interface Report {
  readonly files: readonly {
    readonly name: string;
    readonly lines: number;
    readonly findings: readonly Finding[];
  }[];
  /** What could not be searched. */
  readonly problems: readonly string[];
}

/** One kind of data, with its findings in all the files. */
export interface Kind {
  readonly dataClass: string;
  readonly count: number;
  readonly findings: readonly (Finding & { readonly file: string })[];
}

const sum = (counts: readonly number[]): number =>
  counts.reduce((total, count) => total + count, 0);

/** The most frequent first. */
export function kindsOf({ files }: Report): Kind[] {
  const all = files.flatMap(({ name, findings }) =>
    findings.map((each) => ({ file: name, ...each })),
  );
  return [...new Set(all.map(({ dataClass }) => dataClass))]
    .map((dataClass) => {
      const findings = all.filter((each) => each.dataClass === dataClass);
      return { dataClass, count: sum(findings.map(({ count }) => count)), findings };
    })
    .sort((a, b) => b.count - a.count);
}

export function summaryOf(report: Report): string {
  const kinds = kindsOf(report);
  const lines = counted(sum(report.files.map((file) => file.lines)), 'line');
  if (kinds.length === 0) return `Found nothing in ${lines}.`;
  return `Found ${counted(sum(kinds.map(({ count }) => count)), 'value')} of ${counted(kinds.length, 'kind')} in ${lines}.`;
}

export function tableOf(report: Report): string {
  const hasFiles = report.files.length > 1;
  const rows = kindsOf(report).flatMap(({ findings }) =>
    findings.map(({ dataClass, file, place, count, lines }) => [
      dataClass,
      ...(hasFiles ? [file] : []),
      place,
      count.toLocaleString('en'),
      lines.join(', '),
    ]),
  );
  const heading = ['KIND', ...(hasFiles ? ['FILE'] : []), 'PLACE', 'COUNT', 'FIRST LINES'];
  return `${[...table(heading, rows), summaryOf(report)].join('\n\n')}\n`;
}

/** A stored format: fields may be added, and none changes. */
export function jsonOf(report: Report): string {
  const files = report.files.map(({ name, lines }) => ({ name, lines }));
  const findings = kindsOf(report).flatMap((kind) => kind.findings);
  return `${JSON.stringify({ version: 1, files, findings, problems: report.problems }, null, 2)}\n`;
}
