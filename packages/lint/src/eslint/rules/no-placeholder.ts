import type { TSESLint } from '@typescript-eslint/utils';
import type { Codebase } from '../../program/marks.js';
import { type Destination, PRISMA, STRINGIFY } from '../destinations.js';
import { Findings } from '../flow/findings.js';
import { placeholdersIn } from '../placeholders.js';
import { typedFile } from '../typed-file.js';

/** The files of a program share their findings. */
const findingsOf = new WeakMap<Codebase, Findings<Destination>>();

export const noPlaceholder: TSESLint.RuleModule<'placeholder'> = {
  meta: {
    type: 'problem',
    docs: { description: 'Keep placeholders out of what the program stores and sends' },
    messages: {
      placeholder:
        "{{source}} reaches {{sink}}, which will not get its true value. Pass declassify(value, { as: 'json' }){{others}}.",
    },
    schema: [],
  },

  create(context) {
    const file = typedFile(context);
    if (file === undefined) return {};
    const { code } = file;
    const findings = findingsOf.get(code) ?? new Findings(code, placeholdersIn(code));
    findingsOf.set(code, findings);

    return {
      Program() {
        for (const { node, sink, at, source } of findings.in(file.root)) {
          const others = [
            // As JSON, `Prisma.DbNull` would become `{}`.
            sink === PRISMA ? ' for a Json column, or declassify(value) for the whole row' : '',
            source.is === 'record'
              ? ', or mark its fields with @loggedAs and @notLogged instead'
              : '',
            sink === STRINGIFY ? '. For a log, use engine.stringify' : '',
          ];
          context.report({
            node: file.esNode(node),
            messageId: 'placeholder',
            data: {
              source: source.what,
              sink: at === undefined ? sink.what : `${sink.what} ${file.placeOf(at)}`,
              others: others.join(''),
            },
          });
        }
      },
    };
  },
};
