// Where a project opens a container, exempts a value from redaction, or classifies one as it runs.
import type * as ts from 'typescript';
import { nameOf } from '../program/compilation.js';
import { itemsOf, textOf } from '../program/constants.js';
import { ourFunction } from '../program/origin.js';
import { alternativesOf, isOurs, isUntyped } from '../program/types.js';
import type { Scan } from './declarations.js';
import type { Use } from './inventory.js';
import { containersIn, functionAround, referenceTo, typeName } from './names.js';

type Listed = readonly ['values' | 'exits' | 'exemptions', Use];
type About = Pick<Use, 'subject' | 'dataClass'>;

const EXIT_METHOD =
  /^(?:Declassifiable\.declassify|Classified\.(?:exec|map|toRedactedString)|Sensitive\.reclassify)$/;
const MAP_READ = /^SensitiveMap\.(?:get|entries|keys|values|forEach)$/;
/** No other library is likely to use these names, so they count on a value of type `any` too. */
const TELLING_NAME = /^(?:declassify|reclassify|toRedactedString)$/;

const UNKNOWN: About = { subject: null, dataClass: null };

function use({ project }: Scan, kind: string, about: About, node: ts.Node): Use {
  return { kind, ...about, within: functionAround(project, node), ...project.placeOf(node) };
}

function aboutValue({ project, classes }: Scan, node: ts.Node | undefined): About[] {
  if (node === undefined) return [UNKNOWN];
  const type = project.checker.getTypeAtLocation(node);
  const containers = containersIn(project, type).map((each) => ({
    subject: typeName(project, each),
    dataClass: classes.ofType(each),
  }));
  const subject = typeName(project, type.getNonNullableType()) ?? referenceTo(project, node);
  return containers.length > 0 ? containers : [{ subject, dataClass: null }];
}

/** A method counts where it is named, since `const open = email.declassify.bind(email)` is an exit too. */
function methodAt(
  scan: Scan,
  node: ts.PropertyAccessExpression | ts.ElementAccessExpression,
): Listed[] {
  const { project } = scan;
  const key = project.ts.isPropertyAccessExpression(node) ? node.name : node.argumentExpression;
  const method = nameOf(project, node) ?? textOf(project, key) ?? '';
  if (!/^(?:[dr]eclassify|exec|map|toRedactedString|get|entries|keys|values|forEach)$/.test(method))
    return [];
  if (isUntyped(project, project.checker.getTypeAtLocation(node.expression))) {
    return TELLING_NAME.test(method) ? [['exits', use(scan, method, UNKNOWN, key)]] : [];
  }
  const name = ourFunction(project, node) ?? '';
  if (!EXIT_METHOD.test(name) && !MAP_READ.test(name)) return [];
  const kind = MAP_READ.test(name) ? name : method;
  return aboutValue(scan, node.expression).map((about) => ['exits', use(scan, kind, about, key)]);
}

/** `for…of`, a spread, `new Map(table)` and their like. */
function iterationAt(scan: Scan, node: ts.Node): Listed[] {
  const { project } = scan;
  const { ts, checker } = project;
  const { parent } = node;
  const isIterated =
    ((ts.isForOfStatement(parent) || ts.isSpreadElement(parent)) && parent.expression === node) ||
    (ts.isYieldExpression(parent) && parent.asteriskToken !== undefined) ||
    (ts.isVariableDeclaration(parent) && ts.isArrayBindingPattern(parent.name));
  const isArgument =
    (ts.isCallExpression(parent) || ts.isNewExpression(parent)) && parent.expression !== node;
  if (!ts.isExpression(node) || !(isIterated || isArgument)) return [];
  const isTable = (type: ts.Type | undefined): boolean =>
    type !== undefined &&
    alternativesOf(project, type).some((each) => isOurs(project, each, 'SensitiveMap'));
  if (!isTable(checker.getTypeAtLocation(node))) return [];
  if (isArgument) {
    const expected = checker.getContextualType(node);
    const takesIterable = (type: ts.Type): boolean => type.getSymbol()?.name === 'Iterable';
    if (expected === undefined || !alternativesOf(project, expected).some(takesIterable)) return [];
  }
  return aboutValue(scan, node).map((about) => [
    'exits',
    use(scan, 'SensitiveMap iteration', about, node),
  ]);
}

function callAt(scan: Scan, node: ts.CallExpression | ts.NewExpression): Listed[] {
  const { project, classes } = scan;
  const [first, second] = node.arguments ?? [];
  const callee = node.expression;
  const receiver = project.ts.isPropertyAccessExpression(callee) ? callee.expression : undefined;
  // In a chain of calls over several lines, the line of this one.
  const at = (callee as { name?: ts.Node }).name ?? callee;
  const one = (
    list: Listed[0],
    kind: string,
    subject: string | null,
    of?: ts.Expression,
  ): Listed[] => [[list, use(scan, kind, { subject, dataClass: classes.named(of) }, at)]];
  switch (ourFunction(project, callee)) {
    case 'declassify':
      return aboutValue(scan, first).map((about) => ['exits', use(scan, 'declassify', about, at)]);
    case 'runIsolated': {
      const args = node.arguments?.[2];
      return aboutValue(scan, args).map((about) => ['exits', use(scan, 'runIsolated', about, at)]);
    }
    case 'safe':
      return one('exemptions', 'safe', referenceTo(project, first));
    case 'RulesBuilder.suppressRedaction':
      return one('exemptions', 'suppressRedaction', referenceTo(project, first), first);
    case 'RulesBuilder.exemptPath':
      return one('exemptions', 'exemptPath', textOf(project, first) ?? null);
    case 'RulesBuilder.classifyKey':
      return one('values', 'classifyKey', textOf(project, first) ?? null, second);
    case 'RulesBuilder.classifyText':
      return one('values', 'classifyText', null, second);
    case 'RulesBuilder.classifyPath':
      return one('values', 'classifyPath', textOf(project, first) ?? null, second);
    case 'RulesBuilder.classifyFieldsOf':
      return (node.arguments ?? [])
        .flatMap((each) =>
          project.ts.isSpreadElement(each) ? itemsOf(project, each.expression) : each,
        )
        .flatMap((each) => one('values', 'classifyFieldsOf', referenceTo(project, each)));
    case 'DataClass.classify':
      return one('values', 'classify', referenceTo(project, first), receiver);
    case 'Sensitive':
      return one('values', 'new Sensitive', referenceTo(project, first), second);
    default:
      return [];
  }
}

/** `records.map(declassify)` */
function callbackAt(scan: Scan, node: ts.Node): Listed[] {
  const { ts } = scan.project;
  const isName = ts.isIdentifier(node) || ts.isPropertyAccessExpression(node);
  if (!isName || !ts.isCallExpression(node.parent) || node.parent.expression === node) return [];
  const name = ourFunction(scan.project, node);
  if (name !== 'declassify' && name !== 'safe') return [];
  return [[name === 'safe' ? 'exemptions' : 'exits', use(scan, name, UNKNOWN, node)]];
}

export function usesAt(scan: Scan, node: ts.Node): Listed[] {
  const { ts } = scan.project;
  const isMember = ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node);
  return [
    ...(isMember ? methodAt(scan, node) : []),
    ...(ts.isCallExpression(node) || ts.isNewExpression(node) ? callAt(scan, node) : []),
    ...callbackAt(scan, node),
    ...iterationAt(scan, node),
  ];
}
