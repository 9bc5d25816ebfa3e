// What a class of the project's keeps in its fields.
import type * as ts from 'typescript';
import { once } from '../../program/compilation.js';
import { bodiesOf } from '../../program/functions.js';
import type { Codebase } from '../../program/marks.js';
import { isError } from '../../program/types.js';
import { isMarked } from './fields.js';
import { type Part, type Step, within, without } from './step.js';
import { keyOf } from './syntax.js';
import { type Write, writesToThis } from './writes.js';

const isStatic = ({ ts }: Codebase, member: ts.Node): boolean =>
  (ts.getCombinedModifierFlags(member as ts.Declaration) & ts.ModifierFlags.Static) !== 0;

/** By the type of the instances, which belongs to one program. */
const changesIn = once<Codebase, ts.Type, Map<ts.Node, Write[]>>(() => new Map());

function changesBy(code: Codebase, type: ts.Type, member: ts.Node): Write[] {
  const known = changesIn(code, type);
  if (!known.has(member)) known.set(member, writesToThis(code, member).slice(1));
  return known.get(member)!;
}

/** What a member starts a field out with. */
function initialised(code: Codebase, member: ts.Node, part: Part): Step[] {
  const { ts } = code;
  if (ts.isPropertyDeclaration(member)) {
    const inner = within([keyOf(code, member.name)], part);
    return member.initializer && inner ? [{ value: member.initializer, part: inner }] : [];
  }
  return (ts.isConstructorDeclaration(member) ? member.parameters : []).flatMap((each) => {
    const isField = ts.isParameterPropertyDeclaration(each, member);
    const inner = isField ? within([each.name.text], part) : undefined;
    return inner ? { target: each.name, part: inner } : [];
  });
}

/** What `members` put in `part` of an instance. A marked or #private field is not printed with it. */
function storedBy(
  code: Codebase,
  owner: ts.ClassLikeDeclaration,
  members: readonly ts.Node[],
  wanted: Part,
): Step[] {
  const { ts } = code;
  const type = code.marks().instanceOf(owner);
  let part = wanted;
  if (part.path.length === 0) {
    // A class that says how it prints may well leave the field out.
    const printsItself = ({ name }: ts.ClassElement): boolean =>
      name !== undefined &&
      (ts.isComputedPropertyName(name) || /^to(?:JSON|String)$/.test(name.getText()));
    if (owner.members.some(printsItself)) return [];
    for (const { name } of type.getProperties()) {
      if (name.startsWith('#') || isMarked(code, type, name)) part = without(name, part)!;
    }
  }
  return members.flatMap((member) => [
    ...initialised(code, member, part),
    ...changesBy(code, type, member).flatMap((write) => write.gives(part)),
  ]);
}

/** What `this` may hold when `member` starts, since the other members may have run in any order. */
export function fromEarlierCalls(code: Codebase, member: ts.Node, part: Part): Step[] {
  const owner = member.parent;
  if (!code.ts.isClassLike(owner)) return [];
  const members = owner.members.filter((each) => isStatic(code, each) === isStatic(code, member));
  return storedBy(code, owner, members, part);
}

/** What a new instance holds. An error is left out, as it is a sink of its own. */
export function fromNew(code: Codebase, site: ts.NewExpression, part: Part): Step[] {
  const { ts } = code;
  if (isError(code, code.typeOf(site))) return [];
  return bodiesOf(code, site.expression).flatMap((fn) => {
    if (!ts.isConstructorDeclaration(fn)) return [];
    const fields = fn.parent.members.filter(
      (each) => ts.isPropertyDeclaration(each) && !isStatic(code, each),
    );
    const enters = { fn, site, args: site.arguments ?? [] };
    return storedBy(code, fn.parent, [fn, ...fields], part).map((step) => ({ ...step, enters }));
  });
}
