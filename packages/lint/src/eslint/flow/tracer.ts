import type { TSESTree } from '@typescript-eslint/utils';
import { alternativesOf, isOurs, isWrapped } from '../../program/types.js';
import type { TypedFile } from '../typed-file.js';
import { resultsOf } from './callbacks.js';
import { fromCall, fromTag } from './calls.js';
import { isCount, isMarked, keyOf } from './fields.js';
import { fromList, fromObject } from './literals.js';
import { fromTarget } from './patterns.js';
import { ANY, type Part, type Source, type Step, under, whole } from './step.js';
import type { Timeline } from './timeline.js';
import { Variables } from './variables.js';

const COMPARES = /^(?:[=!]==?|[<>]=?|in|instanceof)$/;

/** Follows values back through one file. */
export class Tracer {
  readonly #file: TypedFile;
  readonly #variables: Variables;

  constructor(file: TypedFile, timeline: Timeline) {
    this.#file = file;
    this.#variables = new Variables(file, timeline);
  }

  /** The nearest source of a raw value that can reach one of `start`. */
  sourceOf(start: readonly Step[]): Source | undefined {
    const waiting = [...start];
    const seen = new Map<TSESTree.Node, Set<string>>();
    for (const step of waiting) {
      if ('raw' in step) return step;
      const node = 'value' in step ? step.value : step.target;
      const states = seen.get(node) ?? new Set();
      const state = JSON.stringify(['value' in step, step.part]);
      if (states.has(state)) continue;
      seen.set(node, states.add(state));
      const next =
        'value' in step
          ? this.#fromValue(node, step.part)
          : fromTarget(this.#file, node, step.part);
      for (const each of next) waiting.push(each);
    }
    return undefined;
  }

  #fromValue(node: TSESTree.Node, part: Part): Step[] {
    const file = this.#file;
    const { code } = file;
    const type = file.typeOf(node);
    if (
      part.path[0] === ANY &&
      alternativesOf(code, type).some((each) => isOurs(code, each, 'SensitiveMap'))
    ) {
      return [{ raw: 'a SensitiveMap', node }];
    }
    // The compiler narrows `let a = undefined` to that type even where a callback assigns to it.
    if (alternativesOf(code, type).length > 0 && isWrapped(code, type)) return [];

    const same = (value: TSESTree.Node): Step => ({ value, part });
    switch (node.type) {
      case 'Identifier':
      case 'ThisExpression':
        return this.#variables.stepsFrom(node, part);
      case 'MemberExpression': {
        const [owner, key] = [file.typeOf(node.object), keyOf(file, node)];
        if (isMarked(file, owner, key)) return [{ raw: `the marked field \`${key}\``, node }];
        return isCount(file, owner, key) ? [] : [{ value: node.object, part: under([key], part) }];
      }
      case 'CallExpression':
      case 'NewExpression':
        return [
          ...fromCall(file, node, part),
          ...(node.callee.type === 'Identifier' ? [] : resultsOf(file, node.callee, part)),
        ];
      case 'TaggedTemplateExpression':
        return fromTag(file, node);
      case 'ObjectExpression':
        return fromObject(file, node, part);
      case 'ArrayExpression':
        return fromList(node.elements, part);
      case 'TemplateLiteral':
        return node.expressions.map(whole);
      case 'BinaryExpression':
        return COMPARES.test(node.operator) ? [] : [whole(node.left), whole(node.right)];
      case 'UnaryExpression':
        return '+-~'.includes(node.operator) ? [whole(node.argument)] : [];
      case 'LogicalExpression':
        // `raw && 'set'` gives its left side only when that is empty.
        return node.operator === '&&' ? [same(node.right)] : [same(node.left), same(node.right)];
      case 'ConditionalExpression':
        return [same(node.consequent), same(node.alternate)];
      case 'AssignmentExpression':
        return node.operator === '=' ? [same(node.right)] : [same(node.left), same(node.right)];
      case 'SequenceExpression':
        return [same(node.expressions.at(-1)!)];
      case 'AwaitExpression':
      case 'SpreadElement':
        return [same(node.argument)];
      case 'ChainExpression':
      case 'TSAsExpression':
      case 'TSNonNullExpression':
      case 'TSSatisfiesExpression':
      case 'TSTypeAssertion':
        return [same(node.expression)];
      default:
        return [];
    }
  }
}
