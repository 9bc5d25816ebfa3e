import { containerType } from '../generate/containers.js';

/** Schemas, each with an input that passes, and then some that do not. */
const SCHEMAS = [
  ['z.string()', ["'jane'", '7']],
  ['z.email().toLowerCase()', ["'Jane@Example.com'", "'not an address'"]],
  ['z.url()', ["'https://shop.example/hook'", "'my secret hook'"]],
  ["z.string().min(8, 'Too short')", ["'opensesame'", "'open'"]],
  ['z.number().int()', ['7', '1.5', "'7'"]],
  [
    'z.strictObject({ zip: z.string() })',
    ["{ zip: '1' }", "{ zip: '1', opensesame: 1 }", '{ zip: 1 }'],
  ],
  ['z.record(z.string(), z.number())', ['{ jane: 1 }', "{ jane: 'x' }"]],
  ['z.union([z.email(), z.number()])', ['7', "'jane'"]],
  ['z.string().nullable()', ['null', '7']],
  ['z.string().transform((text) => JSON.parse(text))', ["'[1]'", "'opensesame'"]],
  [
    "z.string().superRefine((text, c) => void (text.length < 5 && c.addIssue({ code: 'custom', message: text })))",
    ["'opensesame'", "'jane'"],
  ],
];

const AFTER = {
  nothing: '',
  'later refinement':
    ".refine((it) => new URL(ran('refinement', it).declassify()).protocol === 'https:')",
  'later transform': ".transform((it) => ran('transform', it).map(String))",
  optional: '.optional()',
};

const AROUND = [
  (part) => part,
  (part, isSchema) => (isSchema ? `z.object({ field: ${part} })` : `{ field: ${part} }`),
  (part, isSchema) => (isSchema ? `z.array(${part})` : `[${part}]`),
  (part, isSchema) => (isSchema ? `z.union([z.boolean(), ${part}])` : part),
];

export function zod(p) {
  p.line("const { z } = await load('zod');\nconst { classify } = await load('blackbar/zod');");
  const type = containerType(p, 'Declassifiable');
  const [inner, inputs] = p.pick(SCHEMAS);
  const after = p.pick(Object.keys(AFTER));
  const around = p.pick(AROUND);
  p.line(
    `const schema = ${around(`classify(${inner}, ${type})${p.trait(after, AFTER[after])}`, true)};`,
  );
  p.line(
    'const shown = ({ data, error }) => error?.issues ?? [inspect(data), bb.declassify(data)];',
  );
  p.some(1, 3, () =>
    p.subject(() => {
      const given = p.oneOf(
        [6, () => p.pick(inputs)],
        [1, () => `new ${type}(${p.pick(inputs)})`],
        [1, () => `new ${containerType(p)}(${inputs[0]})`],
        [1, () => `String(new ${type}('jane'))`],
        [1, () => p.trait('missing input', 'undefined')],
      );
      const input = around(given, false);
      p.oneOf(
        [4, () => p.see('parse', `shown(schema.safeParse(${input}))`)],
        [1, () => p.see('parse', `schema.safeParseAsync(${input}).then(shown)`)],
        [1, () => p.see('encode', `z.encode(schema, schema.parse(${input}))`)],
      );
    }),
  );
}
