import type { TSESLint } from '@typescript-eslint/utils';
import type { Codebase } from '../../program/marks.js';
import { Findings } from '../flow/findings.js';
import { leaksIn } from '../leaks.js';
import type { Sink, SinkOption } from '../sinks.js';
import { typedFile } from '../typed-file.js';

/** The files of a program share their findings, unless they are linted with different options. */
const findingsOf = new WeakMap<Codebase, Map<string, Findings<Sink>>>();

const NAME = { type: 'string', minLength: 1 } as const;

export const noLeak: TSESLint.RuleModule<'leak', [{ sinks?: SinkOption[] }?]> = {
  meta: {
    type: 'problem',
    docs: { description: 'Keep raw values out of log calls, spans and errors' },
    messages: {
      leak: 'A raw value reaches {{sink}}, from {{source}}. Pass its container or record instead, or redact it first.',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          sinks: {
            type: 'array',
            items: {
              anyOf: [
                NAME,
                {
                  type: 'object',
                  additionalProperties: false,
                  required: ['name'],
                  properties: { name: NAME, package: NAME, file: NAME },
                },
              ],
            },
          },
        },
      },
    ],
  },

  create(context) {
    const file = typedFile(context);
    if (file === undefined) return {};
    const { code } = file;
    const own = context.options[0]?.sinks ?? [];
    const key = JSON.stringify([own, context.cwd]);
    const shared = findingsOf.get(code) ?? new Map<string, Findings<Sink>>();
    const findings = shared.get(key) ?? new Findings(code, leaksIn(code, own, context.cwd));
    findingsOf.set(code, shared.set(key, findings));

    return {
      Program() {
        for (const { node, sink, at, source } of findings.in(file.root)) {
          context.report({
            node: file.esNode(node),
            messageId: 'leak',
            data: {
              sink: at === undefined ? sink.what : `${sink.what} ${file.placeOf(at)}`,
              source: `${source.what} ${file.placeOf(source.node)}`,
            },
          });
        }
      },
    };
  },
};
