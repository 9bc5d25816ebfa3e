// The engine's own calls, under each kind of rule.
import { container, dataClass } from '../generate/containers.js';
import { engine } from '../generate/engines.js';
import { quote } from '../generate/program.js';
import { markedRecord } from '../generate/records.js';
import { DESCRIBED, prose, word } from '../generate/texts.js';
import { leaf, object, value } from '../generate/values.js';

const CALLS = ['redact', 'stringify', 'redactedDisplay', 'redactedDebug'];

export function seeForms(p, name) {
  p.see('stringify', `engine.stringify(${name})`);
  const call = p.pick([...CALLS, 'format']);
  if (call === 'format') p.see(call, `engine.format\`got \${${name}} for \${${leaf(p)}}\``);
  // A second `stringify` shows whether the first changed the value or the engine.
  else p.see(call, `engine.${call}(${name})`);
}

/** Writes up to `most` subjects, each with a value of its own. */
function logValues(p, most) {
  p.some(1, most, () =>
    p.subject(() => seeForms(p, p.constant('value', p.chance(0.7) ? object(p, 3) : value(p)))),
  );
}

const under =
  (chances, most = 4) =>
  (p) => {
    engine(p, chances);
    logValues(p, most);
  };

export const forms = under({ paths: 0, strict: 0, limits: 0, search: 0, ready: 0 });
export const paths = under({ paths: 1, strict: 0, limits: 0, ready: 0 });
export const strict = under({ strict: 1, limits: 0, ready: 0.05 });
export const limits = under({ limits: 1, ready: 0.05 });

export function marks(p) {
  engine(p, { paths: 0.2, strict: 0.1, limits: 0, ready: 0.03 });
  const record = markedRecord(p, () => value(p, 1), 0.5);
  const held = p.pick([record, `{ user: ${record} }`, `[${record}]`, `{ ...${record} }`]);
  seeForms(p, p.constant('value', held));
  p.see('JSON', `JSON.stringify(${record})`);
  p.see('inspect', `inspect(${record})`);
  p.see('declassify', `bb.declassify(${record})`);
  if (p.isModern)
    p.see('declassify', p.need('declassify as json', `bb.declassify(${record}, { as: 'json' })`));
}

/** A value that is known in one place, and repeated in the texts around it. */
function copies(p) {
  const given = word(p);
  const encoded = p.pick([given, JSON.stringify(given), encodeURIComponent(given.toWellFormed())]);
  const original = p.chance(0.5)
    ? `password: ${quote(given)}`
    : `who: ${container(p, quote(given))}`;
  const copy = p.pick([
    `note: ${quote(`saw ${encoded} twice`)}`,
    `list: [${quote(encoded)}]`,
    `err: new Error(${quote(`bad ${encoded}`)})`,
    `seen: { ${quote(encoded)}: 1 }`,
  ]);
  seeForms(
    p,
    p.constant('value', p.chance(0.5) ? `{ ${copy}, ${original} }` : `{ ${original}, ${copy} }`),
  );
}

function tracked(p) {
  p.once('trackValues', () => p.line("const { trackValues } = await load('blackbar/node');"));
  const given = word(p);
  const log = `engine.stringify({ msg: ${quote(`no parcel for ${given}`)} })`;
  p.see(
    'tracked',
    `trackValues(async () => { ${dataClass(p)}.classify(${quote(given)}); await null; return ${log}; })`,
  );
  p.see('untracked', log);
}

const searching = (chances, most) => (p) => {
  engine(p, { strict: 0.1, limits: 0.02, ...chances });
  p.some(1, most, () =>
    p.subject(() =>
      p.oneOf(
        [4, () => p.see('redact', `engine.redact(${quote(prose(p))})`)],
        [4, () => logValues(p, 1)],
        [2, () => copies(p)],
        [1, () => tracked(p)],
      ),
    ),
  );
};

export const search = searching({ search: 1, ready: 0 }, 12);

export function ready(p) {
  searching({ ready: 1, search: 0.2, paths: 0.2, strict: 0.03 }, 80)(p);
  p.subject(() => p.see('redact', `bb.recommended().build().redact(${quote(p.pick(DESCRIBED))})`));
}
