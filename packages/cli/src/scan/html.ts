// One page that needs no script and loads nothing, so that it can be mailed or printed.
import { dataClassesOf } from '@blackbar/classify';
import { Standard } from '@blackbar/preset';
import { counted } from '../logs/totals.js';
import { caveatOf, type Kind, kindsOf, type Report, summaryOf } from './report.js';

const STYLE = `
:root { color-scheme: light dark; --bar: #2f6690; --line: #8884; }
body { font: 16px/1.5 system-ui, sans-serif; max-width: 56rem; margin: 2rem auto; padding: 0 1rem; }
h1 { margin-bottom: 0; } h2 { margin: 2.2rem 0 0; } h2 + p { margin-top: 0; }
.lead { font-size: 1.25rem; margin-top: .25rem; }
.chart { display: grid; grid-template-columns: max-content 1fr; gap: .4rem 1rem; align-items: center; }
.chart a { color: inherit; }
.bar { display: flex; gap: .5rem; align-items: center; font-variant-numeric: tabular-nums; }
.bar i { height: 1.2rem; min-width: 2px; background: var(--bar); print-color-adjust: exact; }
table { border-collapse: collapse; width: 100%; table-layout: fixed; }
th, td { text-align: left; padding: .3rem .6rem; border-bottom: 1px solid var(--line); overflow-wrap: anywhere; }
th:first-child { width: 42%; }
.count { text-align: right; width: 6rem; font-variant-numeric: tabular-nums; }
section { break-inside: avoid; }
@media (prefers-color-scheme: dark) { :root { --bar: #7fb3dc; } }`;

const BY_RULES =
  'The search knows data by its key or its shape. It can miss some, such as a name in a sentence, and can mistake a harmless value. Values that have already been replaced by a token or a marker are not counted.';
const BY_LIST =
  'The search looked only for the values in a list, as they are and in the encodings of JSON, URLs, base64 and hex. Each is named by its line in that list. This page says nothing of other data.';

const escaped = (text: string): string =>
  text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);

/** `standard/payment_card` is `Payment card`. A company's own class keeps its name. */
function titleOf({ dataClass, valueLine }: Kind): string {
  if (valueLine !== undefined) return `The value on line ${valueLine}`;
  const name = /^standard\/(.)(.*)/.exec(dataClass);
  if (name === null) return escaped(dataClass);
  const title = name[1]!.toUpperCase() + name[2]!.replaceAll('_', ' ');
  return title.replace(/^Ip\b/, 'IP').replace(/\bid$/, 'ID');
}

function chartOf(kinds: readonly Kind[]): string {
  const most = kinds.reduce((highest, { count }) => Math.max(highest, count), 0);
  const bars = kinds.map(
    (kind, at) =>
      `<a href="#kind-${at}">${titleOf(kind)}</a><span class="bar"><i style="width:${((85 * kind.count) / most).toFixed(1)}%"></i>${kind.count.toLocaleString('en')}</span>`,
  );
  return `<h2>Values found${kinds[0]!.valueLine ? '' : ', by kind'}</h2><p></p><div class="chart">${bars.join('\n')}</div>`;
}

function sectionOf(kind: Kind, at: number): string {
  const meaning = dataClassesOf(Standard).find(({ id }) => id === kind.dataClass)?.description;
  const rows = kind.findings.map(
    ({ file, place, count, lines }) =>
      `<tr><td><code>${escaped(place).replaceAll('.', '.<wbr>')}</code><td>${escaped(file)}<td class="count">${count.toLocaleString('en')}<td>${lines.join(', ')}`,
  );
  return `<section id="kind-${at}"><h2>${titleOf(kind)}</h2>
<p>${meaning ? `${escaped(meaning)}. ` : ''}Found ${counted(kind.count, 'time')}.</p>
<table><thead><tr><th>Place<th>File<th class="count">Count<th>First lines<tbody>
${rows.join('\n')}
</table></section>`;
}

export function htmlOf(report: Report): string {
  const kinds = kindsOf(report);
  const items = (texts: readonly string[]): string =>
    `<ul>${texts.map((text) => `<li>${escaped(text)}`).join('')}</ul>`;
  const files = report.files.map(({ name, lines }) => `${name}, ${counted(lines, 'line')}`);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<title>Personal data and credentials in logs</title>
<style>${STYLE}</style>
<h1>Personal data and credentials in logs</h1>
<p class="lead">${summaryOf(report)}</p>
${caveatOf(report)
  .map((text) => `<p>${escaped(text).replace(/`(.*)`/, '<code>$1</code>')}</p>`)
  .join('')}
<p>This page says where data was found. It holds none of that data.</p>
${kinds.length > 0 ? chartOf(kinds) : ''}
${kinds.map(sectionOf).join('\n')}
<h2>What was searched</h2>
${items(files)}
${report.problems.length > 0 ? `<h2>What could not be searched in full</h2>${items(report.problems)}` : ''}
<h2>How to read this</h2>
<p>A place is the list of keys that lead to a value in a line. <code>*</code> stands for an item of a list, or for a key that may itself be data. <code>(text)</code> is a line of plain text. A count is of occurrences, not of people.</p>
<p>${report.valueLines ? BY_LIST : BY_RULES}</p>
</html>
`;
}
