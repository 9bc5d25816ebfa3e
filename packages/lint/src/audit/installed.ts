// What a project gets from installed packages, and which of their classes it uses.
import { dirname } from 'node:path';
import type * as ts from 'typescript';
import { declarationsOf, nodesIn } from '../program/compilation.js';
import { packageAround } from '../program/installed/manifests.js';
import { installedIn } from '../program/installed/packages.js';
import { classIdOf } from '../program/installed/values.js';
import { isContainer, isOurs } from '../program/types.js';
import type { Scan } from './declarations.js';
import type { Place } from './inventory.js';

export function installedPlaceOf({ project }: Scan, node: ts.Node): Place & { package?: string } {
  const owner = packageAround(dirname(node.getSourceFile().fileName));
  return { package: owner?.name, ...project.placeOf(node) };
}

/** The installed declarations that a name stands for. Naming a module uses nothing in it. */
function installedDeclarationsOf({ project }: Scan, name: ts.Node): ts.Declaration[] {
  const { ts } = project;
  const { files } = installedIn(project);
  return declarationsOf(project, name).filter(
    (each) =>
      files.has(each.getSourceFile()) && !ts.isSourceFile(each) && !ts.isModuleDeclaration(each),
  );
}

/**
 * The classes that a name in the project's source stands for: itself, or those of the containers and
 * marks that its declaration leads to. `read` has the declarations whose classes were given before.
 */
export function classesUsedAt(scan: Scan, node: ts.Node, read: Set<ts.Node>): (string | null)[] {
  const { project, marks, classes } = scan;
  const { ts } = project;
  if (installedIn(project).files.size === 0 || !ts.isIdentifier(node)) return [];
  const { parent } = node;
  const reference = ts.isPropertyAccessExpression(parent) && parent.name === node ? parent : node;
  const isClass = isOurs(project, project.typeOf(reference), 'DataClass');
  if (isClass) return [classes.named(reference)];
  const used: (string | null)[] = [];
  const waiting = installedDeclarationsOf(scan, node);
  for (const declaration of waiting) {
    if (read.has(declaration)) continue;
    read.add(declaration);
    const type = ts.isClassLike(declaration) ? marks.instanceOf(declaration) : undefined;
    if (type && isContainer(project, type)) {
      used.push(classes.ofType(type));
      continue;
    }
    for (const { owner, compiled } of marks.written)
      if (owner === declaration) used.push(classIdOf(compiled?.[0]));
    for (const inner of nodesIn(declaration))
      if (ts.isIdentifier(inner)) waiting.push(...installedDeclarationsOf(scan, inner));
  }
  return used;
}
