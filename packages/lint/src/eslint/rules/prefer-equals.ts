import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { alternativesOf, isContainer } from '../../program/types.js';
import { typedFile } from '../typed-file.js';

/** These can be followed by `.equals` with no parentheses. */
const BINDS_TIGHTLY = /^(?:Identifier|(?:This|Member|Call|TSNonNull)Expression)$/;

export const preferEquals: TSESLint.RuleModule<'identity' | 'useEquals'> = {
  meta: {
    type: 'problem',
    docs: { description: 'Compare containers with equals' },
    hasSuggestions: true,
    messages: {
      identity:
        '`{{operator}}` compares two containers as objects, not by their values. Use equals().',
      useEquals: 'Use equals().',
    },
    schema: [],
  },

  create(context) {
    const file = typedFile(context);
    if (file === undefined) return {};
    const { code, source } = file;
    const mayBeContainer = (node: TSESTree.Node): boolean =>
      alternativesOf(code, file.typeOf(node)).some((type) => isContainer(code, type));
    const hasEquals = (node: TSESTree.Node): boolean => {
      const type = file.typeOf(node);
      const bound = code.checker.getBaseConstraintOfType(type) ?? type;
      return (bound.isUnion() ? bound.types : [bound]).every((each) => isContainer(code, each));
    };

    return {
      BinaryExpression(node) {
        const { left, operator, right } = node;
        if (!/^[=!]==?$/.test(operator) || !mayBeContainer(left) || !mayBeContainer(right)) return;
        // Where both sides may be missing, only the author knows whether two missing ones are equal.
        const receiver = [left, right].find(hasEquals);
        const fix: TSESLint.ReportFixFunction = (fixer) => {
          const text = source.getText(receiver);
          const other = receiver === left ? right : left;
          const argument =
            other.type === 'SequenceExpression'
              ? `(${source.getText(other)})`
              : source.getText(other);
          const call = `${BINDS_TIGHTLY.test(receiver!.type) ? text : `(${text})`}.equals(${argument})`;
          return fixer.replaceText(node, operator.startsWith('!') ? `!${call}` : call);
        };
        context.report({
          node,
          messageId: 'identity',
          data: { operator },
          suggest: receiver === undefined ? [] : [{ messageId: 'useEquals', fix }],
        });
      },
    };
  },
};
