import type { Inventory } from '../inventory.js';
import { NO_RULE, problemsOf, type Section, sectionsOf, warningsOf } from './sections.js';

const STYLE = `
:root { color-scheme: light dark; --line: #8884; --alert: #b3261e; --faint: #59636e; }
@media (prefers-color-scheme: dark) { :root { --alert: #ff8a80; --faint: #9da7b3; } }
body { font: 15px/1.5 system-ui, sans-serif; max-width: 76rem; margin: 2rem auto; padding: 0 1rem; }
h1 { margin-bottom: 0.5rem; }
h2 { margin: 2rem 0 0; font-size: 1.2rem; }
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
  if (rows.length === 0) return '<p>None.</p>';
  const head = columns.map((column) => `<th scope="col">${column}</th>`).join('');
  const body = rows.map(
    (row) => `<tr>${row.map((text, at) => cell(text, columns[at])).join('')}</tr>`,
  );
  return `<div class="table"><table>\n<thead><tr>${head}</tr></thead>\n<tbody>\n${body.join('\n')}\n</tbody>\n</table></div>`;
}

function list(items: readonly string[]): string {
  return `<ul>\n${items.map((item) => `<li>${escaped(item)}</li>`).join('\n')}\n</ul>`;
}

/** One page with no script and nothing to fetch, which its own policy enforces. */
export function toHtml(inventory: Inventory): string {
  const notices = [
    {
      title: 'Problems',
      note: 'Where the policy and the source disagree.',
      items: problemsOf(inventory),
    },
    {
      title: 'Warnings',
      note: 'What could not be read, and may be missing below.',
      items: warningsOf(inventory),
    },
  ].filter(({ items }) => items.length > 0);
  const parts = [
    ...notices.map((each) => ({ ...each, count: each.items.length, body: list(each.items) })),
    ...sectionsOf(inventory).map((each) => ({
      ...each,
      count: each.rows.length,
      body: table(each),
    })),
  ];
  const links = parts.map(
    ({ title, count }) => `<a href="#${title.toLowerCase()}">${title} (${count})</a>`,
  );
  const sections = parts.map(
    ({ title, note, body }) =>
      `<section id="${title.toLowerCase()}">\n<h2>${title}</h2>\n<p>${note}</p>\n${body}\n</section>`,
  );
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
