import { resolve } from 'node:path';
import type { TSESTree } from '@typescript-eslint/utils';
import { declarationsOf } from '../program/compilation.js';
import { calleeOrigins, type Origin, originOf } from '../program/origin.js';
import { isError, isUntyped } from '../program/types.js';
import type { TypedFile } from './typed-file.js';

/** A user's own sink: `audit`, `AuditLog.write` or `AuditLog.*`, and perhaps where it is declared. */
export type SinkOption = string | { name: string; package?: string; file?: string };

export interface Sink {
  /** Completes "A raw value reaches". */
  readonly what: string;
  /** How many leading arguments are not written out. */
  readonly skip?: number;
  /** Whether it writes out what a function among its arguments returns. */
  readonly isLazy?: boolean;
  /** The one option that it writes out, where the others are settings. */
  readonly option?: string;
}

const LOG: Sink = { what: 'a log call' };
const SPAN: Sink = { what: 'a span' };
export const ERROR: Sink = { what: 'an error' };

/** By the package that declares them, and their name there. The first match holds. */
const LIBRARIES: readonly (readonly [RegExp, RegExp, Sink])[] = [
  [
    /^(?:typescript|@types\/\w+|bun-types|@cloudflare\/.+)$/,
    /^Console\.assert$/,
    { ...LOG, skip: 1 },
  ],
  [/^(?:typescript|@types\/\w+|bun-types|@cloudflare\/.+)$/, /^Console\./, LOG],
  [/^@types\/node$/, /^(?:assert|ok)$/, { ...ERROR, skip: 1 }],
  [/^pino$/, /^LogFn$|\.(?:child|setBindings)$/, LOG],
  [/^pino$/, /^pino$/, { ...LOG, option: 'base' }],
  [/^winston$/, /^(?:createLogger|(?:Logger\.)?configure)$/, { ...LOG, option: 'defaultMeta' }],
  [/^fastify$/, /^FastifyBaseLogger\.child$/, LOG],
  [/^winston$/, /LogMethod$|^(?:Logger\.)?(?:child|profile)$|^Profiler\.done$/, LOG],
  [/^@logtape\/logtape$/, /^withContext$|^LogTemplatePrefix$/, LOG],
  [
    /^@logtape\/logtape$/,
    /^Logger\.(?:trace|debug|info|warn|warning|error|fatal|emit|with)$|^LogMethod$|^lazy$/,
    { ...LOG, isLazy: true },
  ],
  [/^@opentelemetry\//, /^Logger\.emit$|LogRecord\.set(?:Attributes?|Body)$/, LOG],
  [
    /^@(?:opentelemetry|sentry)\//,
    /^\w*Span\w*\.(?:set(?:Attributes?|Status)|add(?:Event|Links?)|updateName|recordException)$|^(?:Tracer\.)?start(?:Active|Inactive)?Span(?:Manual)?$/,
    SPAN,
  ],
  [
    /^@sentry\//,
    /^(?:\w+\.)?(?:capture(?:Exception|Message|Event|Feedback)|add(?:Breadcrumb|Attachment)|set(?:Context|Extras?|Tags?|Attributes?|User|TransactionName|Fingerprint))$|^(?:trace|debug|info|warn|error|fatal|fmt|parameterize)$/,
    { what: 'Sentry' },
  ],
];

function matches(
  option: SinkOption,
  origin: Partial<Origin> & { name: string },
  cwd: string,
): boolean {
  const {
    name,
    package: from,
    file,
  } = typeof option === 'string' ? ({ name: option } as Exclude<SinkOption, string>) : option;
  if (from !== undefined) {
    const typesPackage = `@types/${from.replace(/^@(.+)\//, '$1__')}`;
    if (origin.package !== from && origin.package !== typesPackage) return false;
  }
  if (file !== undefined && resolve(cwd, file) !== resolve(origin.file ?? '')) return false;
  return name.endsWith('.*') ? origin.name.startsWith(name.slice(0, -1)) : origin.name === name;
}

/** The sink that a call of `callee` writes to, if any. */
export function sinkOf(
  file: TypedFile,
  callee: TSESTree.Node,
  own: readonly SinkOption[],
  cwd: string,
): Sink | undefined {
  const { code } = file;
  const origins = calleeOrigins(code, file.tsNode(callee));
  for (const [packages, names, sink] of LIBRARIES) {
    if (origins.some((each) => packages.test(each.package ?? '') && names.test(each.name)))
      return sink;
  }
  if (
    callee.type === 'MemberExpression' &&
    origins.some(({ name }) => /Function\.(?:call|apply)$/.test(name))
  ) {
    const sink = sinkOf(file, callee.object, own, cwd);
    return sink && { ...sink, skip: (sink.skip ?? 0) + 1 };
  }
  const type = file.typeOf(callee);
  if (type.getConstructSignatures().some((each) => isError(code, each.getReturnType())))
    return ERROR;

  const isName = callee.type === 'Identifier' || callee.type === 'MemberExpression';
  if (!isName) return undefined;
  const written = (): string => file.source.getText(callee).replace(/[\s?!]/g, '');
  // A project with neither the DOM's types nor Node's still has a console.
  if (isUntyped(code, type) && /^console\.\w+$/.test(written())) return LOG;
  if (own.length === 0) return undefined;
  const declared = declarationsOf(code, file.tsNode(callee)).map((each) => originOf(code, each));
  const names = [...origins, ...declared, { name: written() }];
  return own.some((option) => names.some((origin) => matches(option, origin, cwd)))
    ? LOG
    : undefined;
}
