// The command. A process is slow to start, so each program gives it a long log.
import { LOGS } from '../generate/logs.js';
import { MISTAKES, policy } from '../generate/policies.js';
import { quote } from '../generate/program.js';
import { word } from '../generate/texts.js';

const RECORDS = 80;

const ENCODINGS = {
  'UTF-8': 'log',
  CRLF: "log.replaceAll('\\n', '\\r\\n')",
  'no final newline': 'log.trimEnd()',
  gzip: 'gzipSync(log)',
  'UTF-16': "Buffer.from(`\\ufeff${log}`, 'utf16le')",
  'bad bytes':
    'Buffer.concat([Buffer.from(log), Buffer.from(\'{"name":"Zo\\xeb"}\\n\', \'latin1\')])',
};

function run(p, args, { written, input = "''", file }) {
  if (!written || written.recommended) p.trait('ready set-up');
  const files = [
    written && `'policy.json': ${quote(quote(written))}`,
    file && `'app.log': ${file}`,
  ];
  const all = [
    ...args,
    ...(written ? ['--policy', 'policy.json'] : []),
    ...(file ? ['app.log'] : []),
  ];
  p.line(
    `const done = await blackbar(${quote(all)}, { files: { ${files.filter(Boolean).join(', ')} }, input: ${input} });`,
  );
  p.see('exit code', 'done.status');
  p.see('stdout', 'done.stdout');
}

/** Declares `log`, and gives the source of its bytes. */
function writeLog(p, form) {
  p.trait('unrepeated values');
  const lines = LOGS[p.trait(form, form)](p, RECORDS);
  p.line(
    `const log = [\n${lines.map((line) => `  ${quote(line)},\n`).join('')}  '',\n].join('\\n');`,
  );
  const encoding = p.chance(0.4) ? p.pick(Object.keys(ENCODINGS)) : 'UTF-8';
  return p.trait(encoding, ENCODINGS[encoding]);
}

function redactLog(p, written, form) {
  const bytes = writeLog(p, form);
  run(p, ['redact'], { written, [p.chance(0.5) ? 'file' : 'input']: bytes });
  // The account's wording is free, but its table of classes and counts is not.
  p.see('account', "done.stderr.match(/^\\w+\\/\\w+ .*/gm)?.join('\\n').replace(/ +/g, ' ') ?? ''");
}

const FORMS = Object.keys(LOGS);

/** Takes the forms in turn, so that a short run has them all. */
export function redact(p, index) {
  const form = FORMS[index % FORMS.length];
  redactLog(p, p.chance(0.75) ? policy(p, true) : p.need('ready set-up'), form);
}

/** Under a policy that searches no text, which the first release reads too. */
export const redactJson = (p) => redactLog(p, policy(p, false), 'JSON Lines');

export function scan(p, index) {
  p.need('scan');
  const written = p.chance(0.3) && policy(p, true);
  run(p, ['scan', '--format', 'json'], { written, file: writeLog(p, FORMS[index % FORMS.length]) });
}

export function otherCommands(p) {
  const written = policy(p, false);
  const [owner] = Object.keys(written.classes);
  p.oneOf(
    [4, () => run(p, ['token', '--class', owner], { written, input: quote(`${word(p)}\n`) })],
    [
      1,
      () => run(p, [p.pick(['check', 'redact'])], { written: { ...written, ...p.pick(MISTAKES) } }),
    ],
    [1, () => run(p, p.pick([['keygen', 'rot13'], ['redact', 'missing.log'], ['unknown']]), {})],
  );
}

export function live(p) {
  const files = quote({ 'policy.json': quote(policy(p, false)) });
  const input = quote(`${p.pick(['not json', '{"email":"jane@exa'])}\n`);
  p.line(
    `const early = await blackbarLive(['redact', '--policy', 'policy.json'], { files: ${files}, input: ${input} });`,
  );
  p.see('stdout', 'early.stdout');
  p.see('warns at once', "early.stderr !== ''");
}
