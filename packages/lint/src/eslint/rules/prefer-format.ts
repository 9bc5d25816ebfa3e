import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { isOurs, mayBeContainer } from '../../program/types.js';
import { type TypedFile, typedFile } from '../typed-file.js';

/** The name of a variable in scope that holds an engine. */
function engineAt(file: TypedFile, node: TSESTree.Node): string | undefined {
  const shadowed = new Set<string>();
  for (
    let scope: TSESLint.Scope.Scope | null = file.source.getScope(node);
    scope;
    scope = scope.upper
  ) {
    for (const variable of scope.variables) {
      const [declared] = variable.identifiers;
      if (declared === undefined || shadowed.has(variable.name)) continue;
      shadowed.add(variable.name);
      const type = file.typeOf(declared);
      const isTypeImport = variable.defs.some(({ node: at, parent }) =>
        [at, parent].some((each) => each && 'importKind' in each && each.importKind === 'type'),
      );
      if (variable.isValueVariable && !isTypeImport && isOurs(file.code, type, 'RedactionEngine')) {
        return variable.name;
      }
    }
  }
  return undefined;
}

function isSum(node: TSESTree.Node | undefined): node is TSESTree.BinaryExpression {
  return node?.type === 'BinaryExpression' && node.operator === '+';
}

/** A sum of strings as the inside of a template. `a + b` stays whole where it adds numbers. */
function asTemplate(file: TypedFile, node: TSESTree.Node): string {
  const { ts } = file.code;
  const text = file.source.getText(node);
  if (
    isSum(node) &&
    (file.typeOf(node).flags & (ts.TypeFlags.NumberLike | ts.TypeFlags.BigIntLike)) === 0
  ) {
    return asTemplate(file, node.left) + asTemplate(file, node.right);
  }
  if (node.type === 'TemplateLiteral') return text.slice(1, -1);
  if (node.type !== 'Literal' || typeof node.value !== 'string') return `\${${text}}`;
  return text
    .slice(1, -1)
    .replace(/\\[^]|`|\$(?=\{|$)/g, (found) => (found.length > 1 ? found : `\\${found}`));
}

export const preferFormat: TSESLint.RuleModule<'placeholder' | 'useFormat'> = {
  meta: {
    type: 'problem',
    docs: { description: 'Put containers into text with engine.format' },
    hasSuggestions: true,
    messages: {
      placeholder:
        'A container prints only a placeholder here. Use engine.format`…` for its redacted form, or String(…) if you mean the placeholder.',
      useFormat: 'Use {{engine}}.format.',
    },
    schema: [],
  },

  create(context) {
    const file = typedFile(context);
    if (file === undefined) return {};

    /** `text` is the whole expression that a suggestion would replace. */
    const check = (node: TSESTree.Node, text: TSESTree.Node): void => {
      if (!mayBeContainer(file.code, file.typeOf(node))) return;
      const engine = engineAt(file, node);
      const fix: TSESLint.ReportFixFunction = (fixer) =>
        fixer.replaceText(text, `${engine}.format\`${asTemplate(file, text)}\``);
      context.report({
        node,
        messageId: 'placeholder',
        suggest: engine === undefined ? [] : [{ messageId: 'useFormat', data: { engine }, fix }],
      });
    };

    return {
      TemplateLiteral(node) {
        if (node.parent.type === 'TaggedTemplateExpression') return;
        for (const value of node.expressions) check(value, node);
      },
      BinaryExpression(node) {
        if (node.operator !== '+') return;
        let sum: TSESTree.Node = node;
        while (isSum(sum.parent)) sum = sum.parent;
        check(node.left, sum);
        check(node.right, sum);
      },
      AssignmentExpression({ operator, right }) {
        if (operator === '+=') check(right, right);
      },
    };
  },
};
