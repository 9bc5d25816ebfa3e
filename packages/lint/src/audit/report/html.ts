import type { Inventory } from '../inventory.js';
import { type Group, groupsOf } from './groups.js';
import {
  NO_RULE,
  printable,
  problemsOf,
  type Section,
  sectionsOf,
  warningsOf,
} from './sections.js';

const STYLE = `
:root { color-scheme: light dark; --line: #8884; --alert: #b3261e; --faint: #59636e; }
@media (prefers-color-scheme: dark) { :root { --alert: #ff8a80; --faint: #9da7b3; } }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 76rem; margin: 2rem auto; padding: 0 1rem; }
h1 { margin-bottom: 0.5rem; }
h2 { margin: 2rem 0 0; font-size: 1.2rem; }
h3 { margin: 1rem 0 0; font-size: 1rem; }
.group { margin-top: 2rem; border-top: 2px solid var(--line); }
.group h2 { margin-top: 0.75rem; overflow-wrap: anywhere; }
.group table { table-layout: fixed; }
.group td { overflow-wrap: anywhere; }
dl { display: grid; grid-template-columns: max-content 1fr; gap: 0.25rem 1rem; }
dt { font-weight: bold; }
dd { margin: 0; }
p { margin: 0 0 0.5rem; color: var(--faint); }
nav { display: flex; flex-wrap: wrap; gap: 0.25rem 1.25rem; }
.table { overflow-x: auto; }
table { border-collapse: collapse; width: 100%; }
th, td { text-align: left; vertical-align: top; padding: 0.3rem 1rem 0.3rem 0; border-bottom: 1px solid var(--line); }
td { font: 13px/1.6 ui-monospace, monospace; }
td.prose { font: inherit; min-width: 12rem; overflow-wrap: anywhere; }
th:last-child, td:last-child { text-align: right; padding-right: 0; }
td:last-child { color: var(--faint); }
li { overflow-wrap: anywhere; }
.alert, #problems h2 { color: var(--alert); font-weight: bold; }
@media print { nav { display: none; } tr { break-inside: avoid; } .table { overflow: visible; } }
`;

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (char) => `&#${char.charCodeAt(0)};`);
}

function cell(text: string, column: string | undefined): string {
  if (column === 'Description') return `<td class="prose">${escaped(text)}</td>`;
  return `<td${column === 'Redactor' && text === NO_RULE ? ' class="alert"' : ''}>${escaped(text)}</td>`;
}

function table({ columns, rows }: Section): string {
  const head = columns.map((column) => `<th scope="col">${column}</th>`).join('');
  const body = rows.map(
    (row) => `<tr>${row.map((text, at) => cell(text, columns[at])).join('')}</tr>`,
  );
  return `<div class="table"><table>\n<thead><tr>${head}</tr></thead>\n<tbody>\n${body.join('\n')}\n</tbody>\n</table></div>`;
}

function list(items: readonly string[]): string {
  return `<ul>\n${items.map((item) => `<li>${escaped(item)}</li>`).join('\n')}\n</ul>`;
}

interface Part {
  readonly id: string;
  readonly title: string;
  readonly count: number;
  readonly body: string;
}

function partOf(title: string, note: string, count: number, body: string): Part {
  return { id: title.toLowerCase(), title, count, body: `<p>${note}</p>\n${body}` };
}

function aboutClass({ classes, problems }: Inventory, name: string | null): string {
  if (name === null)
    return '<p>Hidden fields, whole records, and whatever gets its class as the program runs. These may hold data of any class above.</p>';
  const declared = classes.find(({ dataClass }) => dataClass === name);
  if (declared === undefined) return '';
  const redactor = problems && `Redactor: ${declared.redactor ?? NO_RULE}`;
  const facts = [declared.description, redactor].flatMap((fact) =>
    fact ? escaped(printable(fact)) : [],
  );
  return facts.map((fact) => `<p>${fact}</p>`).join('\n');
}

function groupPart(inventory: Inventory, { dataClass, sections }: Group, at: number): Part {
  const tables = sections.map((each) => `<h3>${each.title}</h3>\n${table(each)}`);
  return {
    id: `class-${at + 1}`,
    title: dataClass === null ? 'No known class' : escaped(printable(dataClass)),
    count: sections.reduce((sum, { rows }) => sum + rows.length, 0),
    body: [
      aboutClass(inventory, dataClass),
      tables.join('\n') || '<p>Nothing in the source uses it.</p>',
    ].join('\n'),
  };
}

/** One page with no script and nothing to fetch, which its own policy enforces. */
export function toHtml(inventory: Inventory): string {
  const [problems, warnings] = [problemsOf(inventory), warningsOf(inventory)];
  const [taxonomies, classes, ...kinds] = sectionsOf(inventory);
  const notices = [
    partOf(
      'Problems',
      'Where the policy and the source disagree.',
      problems.length,
      list(problems),
    ),
    partOf(
      'Warnings',
      'What could not be read, and may be missing below.',
      warnings.length,
      list(warnings),
    ),
  ].filter(({ count }) => count > 0);
  // A project that uses only the Standard classes declares none.
  const overview = [taxonomies!, classes!]
    .filter(({ rows }) => rows.length > 0)
    .map((each) => partOf(each.title, each.note, each.rows.length, table(each)));
  const groups = groupsOf(inventory).map((group, at) => groupPart(inventory, group, at));
  const links = [...notices, ...overview, ...groups].map(
    ({ id, title, count }) => `<a href="#${id}">${title} (${count})</a>`,
  );
  const shown = (part: Part): string =>
    `<section id="${part.id}"${groups.includes(part) ? ' class="group"' : ''}>\n<h2>${part.title}</h2>\n${part.body}\n</section>`;
  const terms = kinds.map(
    ({ title, note, caveat }) =>
      `<dt>${title}</dt><dd>${note}${caveat ? ` <strong>${caveat}</strong>` : ''}</dd>`,
  );
  const sections = [
    ...[...notices, ...overview].map(shown),
    `<section id="terms">\n<h2>What is listed for each class</h2>\n<dl>\n${terms.join('\n')}\n</dl>\n</section>`,
    ...(groups.length > 0 ? groups.map(shown) : ['<p>The source has no classified data.</p>']),
  ];
  const verdict =
    inventory.problems?.length === 0
      ? '<p>The policy has a rule for every class, and names no other.</p>\n'
      : '';
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>Data inventory</title>
<style>${STYLE}</style>
</head>
<body>
<h1>Data inventory</h1>
${verdict}<nav>
${links.join('\n')}
</nav>
${sections.join('\n')}
</body>
</html>
`;
}
