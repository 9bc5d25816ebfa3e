// The container types and the classified fields of a project.
import type * as ts from 'typescript';
import { nameOf } from '../program/compilation.js';
import type { Mark, Marks } from '../program/marks.js';
import { isContainer, isOurs } from '../program/types.js';
import type { DataClasses } from './data-classes.js';
import type { ContainerType, Field } from './inventory.js';
import { className, containersIn, pathTo, typeName } from './names.js';
import type { Project } from './projects.js';
import { schemaFieldsAt } from './schema-fields.js';

export interface Scan {
  readonly project: Project;
  readonly marks: Marks;
  readonly classes: DataClasses;
}

function normalizing(classes: DataClasses, of: Mark | ts.Type): { normalizeAs?: string } {
  const normalizeAs = classes.normalizedAs(of);
  return normalizeAs === null ? {} : { normalizeAs };
}

export function containerTypeAt({ project, marks, classes }: Scan, node: ts.Node): ContainerType[] {
  if (!project.ts.isClassLike(node)) return [];
  const type = marks.instanceOf(node);
  if (!isContainer(project, type)) return [];
  return [
    {
      name: className(project, node),
      dataClass: classes.ofType(type),
      declassifiable: isOurs(project, type, 'Declassifiable'),
      ...(classes.refusesText(type) && { implicit: 'throw' }),
      ...normalizing(classes, type),
      ...project.placeOf(node.name ?? node),
    },
  ];
}

export function markedField({ project, classes }: Scan, mark: Mark): Field {
  return {
    name: `${className(project, mark.owner)}.${mark.key}`,
    kind: mark.kind === 'classified' ? 'marked' : 'hidden',
    type: null,
    dataClass: classes.given(mark),
    ...(mark.logsOnly && { logsOnly: true }),
    ...normalizing(classes, mark),
    ...project.placeOf(mark.node),
  };
}

function containerFields(
  { project, classes }: Scan,
  name: string,
  type: ts.Type,
  node: ts.Node,
): Field[] {
  return containersIn(project, type).map((container) => ({
    name,
    kind: 'container',
    type: typeName(project, container),
    dataClass: classes.ofType(container),
    ...project.placeOf(node),
  }));
}

/** Such as `Order.shipping.street`, for a field of a class, interface, type or schema. */
function fieldName({ project }: Scan, node: ts.Node): string {
  const { ts } = project;
  const repeatsItsVariable = (around: ts.Node): boolean =>
    ts.isClassExpression(around) && ts.isVariableDeclaration(around.parent);
  // In `z.object({ … }).strict()`, the method's name is no part of a field's.
  const counts = (around: ts.Node): boolean =>
    !ts.isConstructorDeclaration(around) &&
    !ts.isPropertyAccessExpression(around) &&
    !repeatsItsVariable(around);
  return pathTo(project, node, counts);
}

/** A mark that is written out is listed from there. This one comes from `@redacted()` alone. */
function hiddenByDefault(scan: Scan, field: ts.Node, named: ts.Node): Field[] {
  const { project, marks } = scan;
  const owner = project.ts.findAncestor(field, project.ts.isClassLike);
  const mark = owner && marks.of(marks.instanceOf(owner), nameOf(project, named) ?? '');
  return mark?.node === field ? [markedField(scan, mark)] : [];
}

export function fieldsAt(scan: Scan, node: ts.Node): Field[] {
  const { project } = scan;
  const { ts, checker } = project;
  // In JavaScript, `this.key = …` declares a field.
  if (ts.isBinaryExpression(node) && ts.isPropertyAccessExpression(node.left)) {
    const symbol = checker.getSymbolAtLocation(node.left);
    if (
      symbol?.valueDeclaration !== node ||
      node.left.expression.kind !== ts.SyntaxKind.ThisKeyword
    )
      return [];
    const owner = ts.findAncestor(node, ts.isClassLike);
    const name = [owner && className(project, owner), symbol.name].filter(Boolean).join('.');
    const held = containerFields(scan, name, checker.getTypeOfSymbol(symbol), node);
    return held.length > 0 ? held : hiddenByDefault(scan, node, node.left);
  }
  if (ts.isExpression(node)) {
    return schemaFieldsAt(project, node).flatMap(({ path, type }) => {
      const name = [fieldName(scan, node), path].filter(Boolean).join('.');
      return containerFields(scan, name || '(schema)', type, node);
    });
  }
  const isMember =
    ts.isPropertyDeclaration(node) || ts.isParameterPropertyDeclaration(node, node.parent);
  if (!isMember && !ts.isPropertySignature(node)) return [];
  // A compiled Standard Schema's type spells its fields out several times. Its output is listed.
  const name = fieldName(scan, node).replace('.~standard.types.output', '');
  if (name.includes('.~standard.')) return [];
  const held = containerFields(scan, name, checker.getTypeAtLocation(node), node.name);
  if (held.length > 0 || !isMember) return held;
  return hiddenByDefault(scan, node, node);
}
