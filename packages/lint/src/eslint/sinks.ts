import { resolve } from 'node:path';
import type * as ts from 'typescript';
import { type Compilation, declarationsOf, isOwn, nameOf, once } from '../program/compilation.js';
import { ancestorsOf } from '../program/functions.js';
import { lookUp, type Origin, originOf, signaturesOf, type Table } from '../program/origin.js';
import { isError, isUntyped } from '../program/types.js';
import { isMember } from './flow/syntax.js';

/** A user's own sink: `audit`, `AuditLog.write` or `AuditLog.*`, and perhaps where it is declared. */
export type SinkOption = string | { name: string; package?: string; file?: string };

export interface Sink {
  /** Completes "A raw value reaches". */
  readonly what: string;
  /** How many leading arguments are not written out. */
  readonly skip?: number;
  /** Whether it writes out what a function among its arguments returns. */
  readonly isLazy?: boolean;
  /** The options that it writes out, where the others are settings. */
  readonly options?: readonly string[];
}

const LOG: Sink = { what: 'a log call' };
const SPAN: Sink = { what: 'a span' };
export const ERROR: Sink = { what: 'an error' };

const LIBRARIES: Table<Sink> = [
  [
    /^(?:typescript|@types\/\w+|bun-types|@cloudflare\/.+)$/,
    /^Console\.assert$/,
    { ...LOG, skip: 1 },
  ],
  [/^(?:typescript|@types\/\w+|bun-types|@cloudflare\/.+)$/, /^Console\./, LOG],
  [/^@types\/node$/, /^(?:assert|ok)$/, { ...ERROR, skip: 1 }],
  [/^pino$/, /^LogFn$|\.(?:child|setBindings)$/, LOG],
  [/^pino$/, /^pino$/, { ...LOG, options: ['base'] }],
  [/^winston$/, /^(?:createLogger|(?:Logger\.)?configure)$/, { ...LOG, options: ['defaultMeta'] }],
  [/^fastify$/, /^FastifyBaseLogger\.child$/, LOG],
  [/^winston$/, /LogMethod$|^(?:Logger\.)?(?:child|profile)$|^Profiler\.done$/, LOG],
  [/^@logtape\/logtape$/, /^withContext$|^LogTemplatePrefix$/, LOG],
  [
    /^@logtape\/logtape$/,
    /^Logger\.(?:trace|debug|info|warn|warning|error|fatal|emit|with)$|^LogMethod$|^lazy$/,
    { ...LOG, isLazy: true },
  ],
  [
    /^(?:@nestjs\/common|nestjs-pino)$/,
    /^(?:(?:Console|Pino)?Logger|LoggerService)\.(?:log|trace|verbose|debug|info|warn|error|fatal|assign|setContext)$/,
    LOG,
  ],
  [
    /^@aws-lambda-powertools\/(?:logger|commons)$/,
    /^\w*Logger\w*\.(?:trace|debug|info|warn|error|critical|append(?:Persistent)?Keys|(?:add|set)PersistentLogAttributes|setCorrelationId|logEventIfEnabled)$/,
    LOG,
  ],
  [
    /^@aws-lambda-powertools\/logger$/,
    /^Logger(?:\.createChild)?$/,
    { ...LOG, options: ['persistentKeys', 'persistentLogAttributes'] },
  ],
  [/^@types\/bunyan$/, /^Logger\.(?:trace|debug|info|warn|error|fatal|child)$/, LOG],
  [/^consola$/, /^LogFn(?:\.raw)?$|^Consola\.with(?:Defaults|Tag)$/, LOG],
  [/^tslog$/, /^(?:Base)?Logger\.(?:log|silly|trace|debug|info|warn|error|fatal)$/, LOG],
  [/^tslog$/, /^(?:Base)?Logger(?:\.getSubLogger)?$/, { ...LOG, skip: 1 }],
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

/** A method of the project's also counts as those that it implements, such as `LoggerService.log`. */
const originsOf = once((code: Compilation, type: ts.Type): Origin[] =>
  signaturesOf(type)
    .flatMap((signature) => {
      const name = isOwn(signature) ? nameOf(code, signature) : undefined;
      const bases = name === undefined ? [] : ancestorsOf(code, signature.parent);
      return [signature, ...bases.flatMap((base) => base.getProperty(name!)?.declarations ?? [])];
    })
    .map((declaration) => originOf(code, declaration)),
);

const knownSinkOf = once((code: Compilation, type: ts.Type): Sink | undefined => {
  const makesError = type
    .getConstructSignatures()
    .some((each) => isError(code, each.getReturnType()));
  return lookUp(LIBRARIES, originsOf(code, type)) ?? (makesError ? ERROR : undefined);
});

/** The sink that a call of `callee` writes to, if any. */
export function sinkOf(
  code: Compilation,
  callee: ts.Node,
  own: readonly SinkOption[],
  cwd: string,
): Sink | undefined {
  const type = code.typeOf(callee);
  const known = knownSinkOf(code, type);
  if (known !== undefined) return known;
  const origins = originsOf(code, type);
  if (
    isMember(code, callee) &&
    origins.some(({ name }) => /Function\.(?:call|apply)$/.test(name))
  ) {
    const sink = sinkOf(code, callee.expression, own, cwd);
    return sink && { ...sink, skip: (sink.skip ?? 0) + 1 };
  }

  if (!code.ts.isIdentifier(callee) && !isMember(code, callee)) return undefined;
  const written = (): string => callee.getText().replace(/[\s?!]/g, '');
  // A project with neither the DOM's types nor Node's still has a console.
  if (isUntyped(code, type) && /^console\.\w+$/.test(written())) return LOG;
  if (own.length === 0) return undefined;
  const declared = declarationsOf(code, callee).map((each) => originOf(code, each));
  const names = [...origins, ...declared, { name: written() }];
  return own.some((option) => names.some((origin) => matches(option, origin, cwd)))
    ? LOG
    : undefined;
}
