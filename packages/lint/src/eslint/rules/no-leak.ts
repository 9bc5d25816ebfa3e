import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { alternativesOf, isError } from '../../program/types.js';
import { resultsOf } from '../flow/callbacks.js';
import { givenTo } from '../flow/calls.js';
import { keyOf } from '../flow/fields.js';
import { anyItem, type Step, under, WHOLE, whole } from '../flow/step.js';
import { Timeline } from '../flow/timeline.js';
import { Tracer } from '../flow/tracer.js';
import { ERROR, type Sink, sinkOf, type SinkOption } from '../sinks.js';
import { typedFile } from '../typed-file.js';

const NAME = { type: 'string', minLength: 1 } as const;

export const noLeak: TSESLint.RuleModule<'leak', [{ sinks?: SinkOption[] }?]> = {
  meta: {
    type: 'problem',
    docs: { description: 'Keep raw values out of log calls, spans and errors' },
    messages: {
      leak: 'A raw value reaches {{sink}}, from {{source}} on line {{line}}. Pass its container or record instead, or redact it first.',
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
    const timeline = new Timeline();
    const sinkAt = (callee: TSESTree.Node): Sink | undefined =>
      sinkOf(file, callee, context.options[0]?.sinks ?? [], context.cwd);
    /** Traced at the end, since a loop or a closure can bring a value from further down. */
    const outputs: { node: TSESTree.Node; sink: Sink; steps: Step[] }[] = [];

    const checkCall = (callee: TSESTree.Node, args: readonly TSESTree.Node[]): void => {
      const sink = sinkAt(callee);
      if (sink === undefined) return;
      for (const node of args.slice(sink.skip)) {
        const part = sink.option === undefined ? WHOLE : under([sink.option], WHOLE);
        const steps: Step[] = [
          { value: node, part: node.type === 'SpreadElement' ? anyItem(part) : part },
        ];
        if (sink.isLazy) steps.push(...resultsOf(file, node, WHOLE));
        outputs.push({ node, sink, steps });
      }
    };

    return {
      ...timeline.listeners(),
      CallExpression({ callee, arguments: args }) {
        checkCall(callee, args);
        // `email.exec(console.log)`
        const [node] = args;
        const isName = node?.type === 'Identifier' || node?.type === 'MemberExpression';
        const steps = isName ? givenTo(file, node, 0, WHOLE) : [];
        const sink = steps.length > 0 ? sinkAt(node!) : undefined;
        if (sink !== undefined) outputs.push({ node: node!, sink, steps });
      },
      NewExpression: (node) => checkCall(node.callee, node.arguments),
      TaggedTemplateExpression: (node) => checkCall(node.tag, node.quasi.expressions),
      ThrowStatement({ argument: node }) {
        outputs.push({ node, sink: ERROR, steps: [whole(node)] });
      },
      AssignmentExpression({ left, right: node }) {
        if (left.type !== 'MemberExpression' || keyOf(file, left) !== 'message') return;
        const types = alternativesOf(file.code, file.typeOf(left.object));
        if (types.some((type) => isError(file.code, type))) {
          outputs.push({ node, sink: ERROR, steps: [whole(node)] });
        }
      },
      'Program:exit'() {
        const tracer = new Tracer(file, timeline);
        for (const { node, sink, steps } of outputs) {
          const source = tracer.sourceOf(steps);
          if (source === undefined) continue;
          context.report({
            node,
            messageId: 'leak',
            data: { sink: sink.what, source: source.raw, line: source.node.loc.start.line },
          });
        }
      },
    };
  },
};
