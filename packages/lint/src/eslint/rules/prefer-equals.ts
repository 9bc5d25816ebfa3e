import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { contentsOf, isContainer, mayBeContainer } from '../../program/types.js';
import { builtinName } from '../flow/builtins.js';
import { typedFile } from '../typed-file.js';

/** These can be followed by `.equals` with no parentheses. */
const BINDS_TIGHTLY = /^(?:Identifier|(?:This|Member|Call|TSNonNull)Expression)$/;

/** What finds an item by a test, for each method that finds it by identity. */
const SEARCHES: Readonly<Record<string, string>> = {
  includes: 'some',
  indexOf: 'findIndex',
  lastIndexOf: 'findLastIndex',
};

/** A weak collection is left alone, since identity is all that it can be meant for. */
const BY_IDENTITY =
  /^(?:Readonly)?(Array|Set|Map)\.(includes|(?:i|lastI)ndexOf|has|get|set|add|delete)$/;

type Message = 'identity' | 'search' | 'key' | 'switch' | 'useEquals';

export const preferEquals: TSESLint.RuleModule<Message> = {
  meta: {
    type: 'problem',
    docs: { description: 'Compare containers with equals' },
    hasSuggestions: true,
    messages: {
      identity:
        '`{{operator}}` compares two containers as objects, not by their values. Use equals().',
      search:
        '`{{method}}` looks for this very container, not for its value. Use `{{search}}` with equals().',
      key: 'A {{collection}} tells containers apart as objects, not by their values. Use a SensitiveMap.',
      switch:
        '`switch` compares containers as objects, not by their values. Use `if` with equals().',
      useEquals: 'Use equals().',
    },
    schema: [],
  },

  create(context) {
    const file = typedFile(context);
    if (file === undefined) return {};
    const { code, source } = file;
    const mayHold = (node: TSESTree.Node): boolean => mayBeContainer(code, file.typeOf(node));
    const hasEquals = (node: TSESTree.Node): boolean => {
      const type = file.typeOf(node);
      const bound = code.checker.getBaseConstraintOfType(type) ?? type;
      return (bound.isUnion() ? bound.types : [bound]).every((each) => isContainer(code, each));
    };

    const checkSearch = (
      node: TSESTree.CallExpression,
      name: TSESTree.Node,
      method: string,
    ): void => {
      const [wanted, from] = node.arguments as TSESTree.Node[];
      const search = SEARCHES[method];
      // The test runs once for each item, so it may hold nothing but a name.
      const isName = /^(?!each\b)[\w$]+(?:\.#?[\w$]+)*$/.test(source.getText(wanted));
      const fix: TSESLint.ReportFixFunction = (fixer) => [
        fixer.replaceText(name, search!),
        fixer.replaceText(wanted!, `(each) => ${source.getText(wanted)}.equals(each)`),
      ];
      const canFix = isName && from === undefined && hasEquals(wanted!);
      context.report({
        node,
        messageId: 'search',
        data: { method, search },
        suggest: canFix ? [{ messageId: 'useEquals', fix }] : [],
      });
    };

    return {
      CallExpression(node) {
        const { callee, arguments: args } = node;
        if (callee.type !== 'MemberExpression' || callee.computed || args[0] === undefined) return;
        const [, collection, method] =
          BY_IDENTITY.exec(builtinName(code, file.tsNode(callee)) ?? '') ?? [];
        if (method === undefined || !mayHold(args[0])) return;
        // A `Set<object>` of what a walk has seen is meant to go by identity.
        const [item] = contentsOf(code, file.typeOf(callee.object).getNonNullableType());
        if (item !== undefined && !mayBeContainer(code, item)) return;
        if (collection === 'Array') checkSearch(node, callee.property, method);
        else context.report({ node, messageId: 'key', data: { collection } });
      },
      NewExpression(node) {
        if (node.arguments.length === 0) return;
        const [, collection] =
          /^(Set|Map)Constructor$/.exec(builtinName(code, file.tsNode(node.callee)) ?? '') ?? [];
        const [key] = collection === undefined ? [] : contentsOf(code, file.typeOf(node));
        if (key !== undefined && mayBeContainer(code, key))
          context.report({ node, messageId: 'key', data: { collection } });
      },
      SwitchStatement({ discriminant: node, cases }) {
        if (mayHold(node) && cases.some(({ test }) => test !== null && mayHold(test)))
          context.report({ node, messageId: 'switch' });
      },
      BinaryExpression(node) {
        const { left, operator, right } = node;
        if (!/^[=!]==?$/.test(operator) || !mayHold(left) || !mayHold(right)) return;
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
