// What a project gets from installed packages, and which of their classes it uses.
import { dirname } from 'node:path';
import type * as ts from 'typescript';
import { declarationsOf } from '../program/compilation.js';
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

/** The classes that a name in the project's source stands for: itself, or those of a type or its marks. */
export function classesUsedAt({ project, marks, classes }: Scan, node: ts.Node): (string | null)[] {
  const { ts } = project;
  const installed = installedIn(project);
  if (installed.files.size === 0 || !ts.isIdentifier(node)) return [];
  const { parent } = node;
  const reference = ts.isPropertyAccessExpression(parent) && parent.name === node ? parent : node;
  const isClass = isOurs(project, project.typeOf(reference), 'DataClass');
  if (isClass) return [classes.named(reference)];
  return declarationsOf(project, node)
    .filter((each) => installed.files.has(each.getSourceFile()))
    .filter(ts.isClassLike)
    .flatMap((owner) => {
      const type = marks.instanceOf(owner);
      if (isContainer(project, type)) return [classes.ofType(type)];
      const own = marks.written.filter((mark) => mark.owner === owner);
      return own.map(({ compiled }) => classIdOf(compiled?.[0]));
    });
}
