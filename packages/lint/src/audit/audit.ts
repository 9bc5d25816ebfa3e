import type * as ts from 'typescript';
import { isOwn, nodesIn } from '../program/compilation.js';
import { installedIn } from '../program/installed/packages.js';
import { Marks } from '../program/marks.js';
import { loadCompiler } from './compiler.js';
import { DataClasses } from './data-classes.js';
import { containerTypeAt, fieldsAt, markedField, type Scan } from './declarations.js';
import { classesUsedAt, installedPlaceOf } from './installed.js';
import type { DeclaredClass, Inventory, Place, Taxonomy } from './inventory.js';
import { className } from './names.js';
import { type Project, projectsOf } from './projects.js';
import { usesAt } from './uses.js';

type Lists = {
  [K in Exclude<keyof Inventory, 'version' | 'problems'>]: Inventory[K][number][];
};

/** What the projects leave to be settled once all of them are read. */
interface Pending {
  /** The files that are listed already. */
  readonly done: Set<string>;
  /** The classes that the source names by their text. */
  readonly parsed: DeclaredClass[];
  readonly installedTaxonomies: Taxonomy[];
  readonly installedClasses: DeclaredClass[];
  readonly used: Set<string | null>;
}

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

function addInstalled(scan: Scan, pending: Pending): void {
  const installed = installedIn(scan.project);
  installed.readDependencies();
  const add = (dataClass: string, description: string | null, node: ts.Node): void =>
    void pending.installedClasses.push({ dataClass, description, ...installedPlaceOf(scan, node) });
  for (const { name, members, node } of installed.model.taxonomies) {
    if (name === undefined || members.length === 0 || members.some(({ id }) => id === undefined))
      scan.project.warn(
        node,
        'Some of this installed taxonomy is made at run time, so the audit cannot list it.',
      );
    if (name !== undefined)
      pending.installedTaxonomies.push({ name, ...installedPlaceOf(scan, node) });
    for (const { id, description = null, node: member } of members)
      if (id) add(id, description, member);
  }
  for (const { id, node } of installed.model.parsed) add(id, null, node);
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

/** Adds what is in files that no earlier project had. */
function addProject(project: Project, pending: Pending, lists: Lists): void {
  const { ts } = project;
  const { done, used } = pending;
  const nodesOf = (file: ts.SourceFile): ts.Node[] => [...nodesIn(file)].slice(1);
  const calls = project.files.flatMap((file) => nodesOf(file).filter(ts.isCallExpression));
  const marks = new Marks(project);
  const scan = { project, marks, classes: new DataClasses(project, marks, calls) };
  addTaxonomies(scan, lists);
  addInstalled(scan, pending);
  addMarks(scan, lists);
  const read = new Set<ts.Node>();
  for (const file of [...project.files, ...installedIn(project).files]) {
    if (done.has(file.fileName)) continue;
    done.add(file.fileName);
    for (const node of nodesOf(file)) {
      const [types, fields] = [containerTypeAt(scan, node), fieldsAt(scan, node)];
      lists.types.push(...types);
      lists.fields.push(...fields);
      if (file.isDeclarationFile) continue;
      const uses = usesAt(scan, node);
      for (const [list, use] of uses) lists[list].push(use);
      for (const each of [...types, ...fields, ...uses.map(([, use]) => use)])
        used.add(each.dataClass);
      for (const dataClass of classesUsedAt(scan, node, read)) used.add(dataClass);
    }
  }
  for (const mark of marks.written) if (isOwn(mark.node)) used.add(scan.classes.given(mark));
  for (const { id, node } of scan.classes.parsed) {
    used.add(id);
    pending.parsed.push({ dataClass: id, description: null, ...project.placeOf(node) });
  }
}

/** Each is listed once: from the source that declares it, else its package, else where it is named. */
function settle(
  { installedTaxonomies, installedClasses, parsed, used }: Pending,
  lists: Lists,
): void {
  for (const each of installedTaxonomies) {
    if (!lists.taxonomies.some(({ name }) => name === each.name)) lists.taxonomies.push(each);
  }
  const installed = installedClasses.map(({ file, line, ...rest }): DeclaredClass => ({
    ...rest,
    ...(!used.has(rest.dataClass) && { unused: true }),
    file,
    line,
  }));
  for (const each of [...installed, ...sorted(parsed)]) {
    if (!lists.classes.some(({ dataClass }) => dataClass === each.dataClass))
      lists.classes.push(each);
  }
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
  const pending: Pending = {
    done: new Set(),
    parsed: [],
    installedTaxonomies: [],
    installedClasses: [],
    used: new Set(),
  };
  for (const project of projectsOf(await loadCompiler(), tsconfig, lists.warnings)) {
    addProject(project, pending, lists);
  }
  settle(pending, lists);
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
