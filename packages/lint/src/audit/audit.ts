import type * as ts from 'typescript';
import { nodesIn } from '../program/compilation.js';
import { Marks } from '../program/marks.js';
import { loadCompiler } from './compiler.js';
import { DataClasses } from './data-classes.js';
import { containerTypeAt, fieldsAt, markedField, type Scan } from './declarations.js';
import type { DeclaredClass, Inventory, Place } from './inventory.js';
import { className } from './names.js';
import { type Project, projectsOf } from './projects.js';
import { usesAt } from './uses.js';

type Lists = {
  [K in Exclude<keyof Inventory, 'version' | 'problems'>]: Inventory[K][number][];
};

const UNREADABLE = 'is made at run time, so the audit cannot list it. Write it as a constant.';

function addTaxonomies({ project, classes }: Scan, lists: Lists): void {
  for (const { name, members, node } of classes.taxonomies) {
    if (name === undefined || members.length === 0) {
      project.warn(
        node,
        `This taxonomy's ${name === undefined ? 'name' : 'list of members'} ${UNREADABLE}`,
      );
    }
    if (name === undefined) continue;
    lists.taxonomies.push({ name, ...project.placeOf(node) });
    for (const { id, description = null, node: member } of members) {
      if (id === undefined) project.warn(member, `This class's name ${UNREADABLE}`);
      else lists.classes.push({ dataClass: id, description, ...project.placeOf(member) });
    }
  }
}

function addMarks(scan: Scan, lists: Lists): void {
  const { project, marks, classes } = scan;
  for (const mark of marks.written) {
    if (mark.kind === 'shown') {
      const subject = `${className(project, mark.owner)}.${mark.key}`;
      const place = project.placeOf(mark.node);
      lists.exemptions.push({
        kind: 'unredacted',
        subject,
        dataClass: null,
        within: null,
        ...place,
      });
    } else {
      lists.fields.push(markedField(scan, mark));
    }
  }
  const given = [
    ...marks.decorations.filter(({ kind }) => kind === 'classified').map(({ args }) => args[0]),
    ...marks.written.map(({ dataClass }) => dataClass),
  ];
  for (const node of new Set(given)) {
    if (node === undefined || classes.named(node) !== null) continue;
    project.warn(
      node,
      'This data class is chosen at run time or declared in a compiled library, so no policy is checked against it.',
    );
  }
}

/** Adds what is in files that no earlier project had, and gives the classes named by their text. */
function addProject(project: Project, done: Set<string>, lists: Lists): DeclaredClass[] {
  const { ts } = project;
  const nodesOf = (file: ts.SourceFile): ts.Node[] => [...nodesIn(file)].slice(1);
  const calls = project.files.flatMap((file) => nodesOf(file).filter(ts.isCallExpression));
  const marks = new Marks(project);
  const scan = { project, marks, classes: new DataClasses(project, marks, calls) };
  addTaxonomies(scan, lists);
  addMarks(scan, lists);
  for (const file of project.files.filter(({ fileName }) => !done.has(fileName))) {
    done.add(file.fileName);
    for (const node of nodesOf(file)) {
      lists.types.push(...containerTypeAt(scan, node));
      lists.fields.push(...fieldsAt(scan, node));
      for (const [list, use] of usesAt(scan, node)) lists[list].push(use);
    }
  }
  return scan.classes.parsed.map(({ id, node }) => ({
    dataClass: id,
    description: null,
    ...project.placeOf(node),
  }));
}

/** By code unit and not by locale, so that every machine gives one order. */
function sorted<T extends Place>(items: readonly T[]): T[] {
  return items.toSorted((a, b) => (a.file === b.file ? a.line - b.line : a.file < b.file ? -1 : 1));
}

/** Projects that share a file each find its declarations. */
function distinct<T extends Place>(items: readonly T[]): T[] {
  return sorted([...new Map(items.map((item) => [JSON.stringify(item), item])).values()]);
}

/** Reads the project of a tsconfig, or of a folder that has one, without running any of it. */
export async function audit(tsconfig: string): Promise<Inventory> {
  const lists: Lists = {
    taxonomies: [],
    classes: [],
    types: [],
    fields: [],
    values: [],
    exits: [],
    exemptions: [],
    warnings: [],
  };
  const done = new Set<string>();
  const parsed: DeclaredClass[] = [];
  for (const project of projectsOf(await loadCompiler(), tsconfig, lists.warnings)) {
    parsed.push(...addProject(project, done, lists));
  }
  for (const each of sorted(parsed)) {
    if (!lists.classes.some(({ dataClass }) => dataClass === each.dataClass))
      lists.classes.push(each);
  }
  const [fields, calls] = [true, false].map((isField) =>
    lists.exemptions.filter(({ kind }) => (kind === 'unredacted') === isField),
  );
  return {
    version: 1,
    taxonomies: distinct(lists.taxonomies),
    classes: distinct(lists.classes),
    types: sorted(lists.types),
    fields: distinct(lists.fields),
    values: sorted(lists.values),
    exits: sorted(lists.exits),
    exemptions: sorted([...distinct(fields!), ...calls!]),
    warnings: distinct(lists.warnings),
  };
}
