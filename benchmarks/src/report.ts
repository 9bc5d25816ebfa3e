import type { Row } from './measure.js';

/** One Node's rows. */
export interface Run {
  version: string;
  rows: Row[];
}

function amount(value: number, unit: Row['unit']): string {
  const [scale, name] =
    unit === 'B' ? [1, 'B'] : value >= 1e6 ? [1e6, 'ms'] : value >= 1e4 ? [1e3, 'µs'] : [1, 'ns'];
  const scaled = value / scale;
  return `${scaled.toLocaleString('en', { maximumFractionDigits: scale > 1 && scaled < 100 ? 1 : 0 })} ${name}`;
}

function ratioOf({ ratio: { median, low, high } }: Row): string {
  return `${median.toFixed(2)}×${low === high ? '' : ` (${low.toFixed(2)}–${high.toFixed(2)})`}`;
}

function verdictOf({ ratio, floor, goal }: Row): string {
  if (floor === undefined) return '';
  if (ratio.median < floor) return `floor ${floor}× MISSED`;
  return goal === undefined || ratio.median < goal ? `floor ${floor}× met` : `goal ${goal}× met`;
}

export const HEADING = lineOf(['Work', 'Peer', 'blackbar', 'peer', 'peer ÷ blackbar', '']);

function lineOf([work, peer, ours, theirs, ratio, rest]: string[]): string {
  return `${work!.padEnd(44)} ${peer!.padEnd(28)} ${ours!.padStart(9)} ${theirs!.padStart(9)}  ${ratio!.padEnd(21)} ${rest}`.trimEnd();
}

export function terminalLine(row: Row): string {
  const size = Number(/^XXH3, ([\d,]+) bytes/.exec(row.work)?.[1]!.replace(',', ''));
  const throughput = size
    ? `${(size / row.ours).toFixed(2)} against ${(size / row.theirs).toFixed(2)} GB/s  `
    : '';
  return lineOf([
    row.work,
    row.peer,
    amount(row.ours, row.unit),
    amount(row.theirs, row.unit),
    ratioOf(row),
    throughput + verdictOf(row),
  ]);
}

/** The rows that `wanted` picks, with a column for each run. */
export function markdownTable(runs: readonly Run[], wanted: (row: Row) => boolean): string {
  const { rows, version } = runs[0]!;
  const hasTargets = rows.some((row) => wanted(row) && row.floor !== undefined);
  const heading = [
    'Work',
    'Against',
    ...(hasTargets ? ['Floor, goal'] : []),
    `Our cost on Node ${version}`,
    ...runs.map((run) => `Ratio on ${run.version}`),
  ];
  const body = rows.flatMap((row, at) => {
    if (!wanted(row)) return [];
    const targets = [row.floor, row.goal]
      .flatMap((target) => (target ? `${target}×` : []))
      .join(', ');
    return [
      [
        row.work,
        row.peer,
        ...(hasTargets ? [targets] : []),
        amount(row.ours, row.unit),
        ...runs.map((run) => ratioOf(run.rows[at]!)),
      ],
    ];
  });
  return [heading, heading.map(() => '---'), ...body]
    .map((cells) => `| ${cells.join(' | ')} |`)
    .join('\n');
}
