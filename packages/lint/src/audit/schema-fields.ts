// The fields that a validator wraps: those of blackbar/zod and of blackbar/schema.
import type * as ts from 'typescript';
import type { Compilation } from '../program/compilation.js';
import { entriesOf } from '../program/constants.js';
import { ourFunction } from '../program/origin.js';

export interface SchemaField {
  /** Below the declarations around the schema. */
  readonly path?: string;
  readonly type: ts.Type;
}

const instanceOf = (type: ts.Type): ts.Type | undefined =>
  type.getConstructSignatures()[0]?.getReturnType();

function fieldsOfCall(code: Compilation, node: ts.CallExpression): SchemaField[] {
  const { checker } = code;
  const name = ourFunction(code, node.expression);
  const given = node.arguments[1];
  if (given === undefined) return [];
  if (name === 'classify') {
    const type = instanceOf(code.typeOf(given));
    return type ? [{ type }] : [];
  }
  if (name !== 'classifyFields') return [];
  // By its type, which an installed package's constant has too.
  const written = entriesOf(code, given);
  return code
    .typeOf(given)
    .getProperties()
    .flatMap((field) => {
      const value = written.get(field.name);
      const type = instanceOf(value ? code.typeOf(value) : checker.getTypeOfSymbol(field));
      return type ? { path: field.name, type } : [];
    });
}

/** `contact: emailField.optional()`, where `emailField` is a `classify(…)` that was declared elsewhere. */
function reusedField(code: Compilation, node: ts.Node): SchemaField[] {
  const { ts, checker } = code;
  const isReference = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
  if (!isReference) return [];
  const isShorthand = ts.isShorthandPropertyAssignment(node.parent);
  if (!isShorthand && (node.parent as { name?: ts.Node }).name === node) return [];
  const holder = ts.findAncestor(
    node.parent,
    (each) => !ts.isCallExpression(each) && !ts.isPropertyAccessExpression(each),
  );
  if (!isShorthand && !(holder && ts.isPropertyAssignment(holder))) return [];
  const schema = code.typeOf(node);
  const output = schema.getSymbol()?.name === 'ZodCodec' && schema.getProperty('_output');
  return output ? [{ type: checker.getTypeOfSymbol(output) }] : [];
}

export function schemaFieldsAt(code: Compilation, node: ts.Node): SchemaField[] {
  return code.ts.isCallExpression(node) ? fieldsOfCall(code, node) : reusedField(code, node);
}
