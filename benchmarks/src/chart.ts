import type { Run } from './report.js';

const WIDTH = 880;
const LEFT = 420;
const TOP = 52;
const BAR = 11;
const COLOURS = ['#1f2937', '#3b82f6', '#9ca3af'];
/** The axis is logarithmic, so that half and twice the speed look equally far from even. */
const TICKS = [0.25, 0.5, 1, 2, 4, 8, 16];

function xOf(ratio: number): number {
  const [least, most] = [TICKS[0]!, TICKS.at(-1)!];
  const share = Math.log(Math.min(Math.max(ratio, least), most) / least) / Math.log(most / least);
  return Math.round(LEFT + share * (WIDTH - LEFT - 56));
}

function text(x: number, y: number, content: string, anchor = 'start'): string {
  return `<text x="${x}" y="${y}" text-anchor="${anchor}">${content}</text>`;
}

function box(from: number, to: number, y: number, height: number, colour: string): string {
  return `<rect x="${Math.min(from, to)}" y="${y}" width="${Math.max(1, Math.abs(to - from))}" height="${height}" fill="${colour}"/>`;
}

/** A bar for each run of each row that has a goal. */
export function chartOf(runs: readonly Run[]): string {
  const charted = runs[0]!.rows.flatMap((row, at) => (row.goal === undefined ? [] : [{ row, at }]));
  const step = runs.length * (BAR + 1) + 24;
  const bottom = TOP + charted.length * step;
  const parts = [
    box(0, WIDTH, 0, bottom + 28, '#fff'),
    text(12, 24, "blackbar's speed as a multiple of the peer's"),
    ...runs.flatMap(({ version }, run) => [
      box(LEFT + run * 130, LEFT + run * 130 + BAR, 14, BAR, COLOURS[run % 3]!),
      text(LEFT + run * 130 + 16, 24, `Node ${version}`),
    ]),
    box(WIDTH - 90, WIDTH - 88, 13, 13, '#dc2626'),
    text(WIDTH - 82, 24, 'floor'),
    ...TICKS.flatMap((tick) => [
      box(xOf(tick), xOf(tick), TOP - 8, bottom - TOP + 4, tick === 1 ? '#6b7280' : '#e5e7eb'),
      text(xOf(tick), bottom + 14, `${tick}×`, 'middle'),
    ]),
    ...charted.flatMap(({ row, at }, index) => {
      const y = TOP + index * step;
      const bars = runs.flatMap(({ rows }, run) => {
        const { median } = rows[at]!.ratio;
        const top = y + run * (BAR + 1);
        const end = Math.max(xOf(median), xOf(1), xOf(row.floor!));
        return [
          box(xOf(1), xOf(median), top, BAR, COLOURS[run % 3]!),
          text(end + 6, top + 10, `${median.toFixed(2)}×`),
        ];
      });
      const floor = box(xOf(row.floor!) - 1, xOf(row.floor!) + 1, y - 3, step - 7, '#dc2626');
      return [
        text(LEFT - 12, y + 6, row.work.replaceAll('`', ''), 'end'),
        text(LEFT - 12, y + 20, `against ${row.peer}`, 'end'),
        ...bars,
        floor,
      ];
    }),
  ];
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 28}" font-family="sans-serif" font-size="12" fill="#111827">\n${parts.join('\n')}\n</svg>\n`;
}
