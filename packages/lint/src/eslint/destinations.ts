// The calls through which data leaves a program, as JSON or as a driver's values.
import type * as ts from 'typescript';
import { type Compilation, once } from '../program/compilation.js';
import {
  calleeOrigins,
  lookUp,
  type Origin,
  originOf,
  signaturesOf,
  type Table,
} from '../program/origin.js';

export interface Destination {
  /** Completes "… reaches". */
  readonly what: string;
  /**
   * What it writes out. `rows` are read column by column, and an ORM may convert each. `results`
   * are what the functions among its arguments return. `rest` is all but the first.
   */
  readonly takes: 'first' | 'rest' | 'all' | 'rows' | 'results';
}

export const STRINGIFY: Destination = { what: '`JSON.stringify`', takes: 'first' };
export const RESPONSE: Destination = { what: 'a response', takes: 'first' };
/** No column of Prisma's converts a value, and its filters take JSON too. */
export const PRISMA: Destination = { what: 'a database', takes: 'all' };
const DRIVER: Destination = { what: 'a database', takes: 'all' };
const ORM: Destination = { what: 'a database', takes: 'rows' };

const LIBRARIES: Table<Destination> = [
  [/^typescript$/, /^JSON\.stringify$/, STRINGIFY],
  [/^(?:typescript|undici-types|bun-types|@cloudflare\/.+)$/, /^Response\.json$/, RESPONSE],
  [/^@types\/express-serve-static-core$/, /^Send$/, RESPONSE],
  [/^fastify$/, /^FastifyReply\.send$/, RESPONSE],
  [
    /^fastify$/,
    /^RouteShorthandMethod$|^FastifyInstance\.route$/,
    { ...RESPONSE, takes: 'results' },
  ],
  [/^hono$/, /^JSONRespond$/, RESPONSE],
  [
    /^(?:axios|@nestjs\/axios)$/,
    /^(?:Axios|HttpService)\.(?:request|get|delete|(?:post|put|patch)(?:Form)?)$|^AxiosInstance$/,
    { what: 'a request', takes: 'all' },
  ],
  [
    /^bullmq$/,
    /^(?:Queue|FlowProducer)\.(?:add|addBulk|upsertJobScheduler)$|^Job\.update(?:Data|Progress)$/,
    { what: 'a queue', takes: 'all' },
  ],
  [/^(?:@types\/pg|pg|mysql2|@electric-sql\/pglite)$/, /(?:^|\.)(?:query|execute|sql)$/, DRIVER],
  [/^postgres$/, /^I?(?:Transaction)?Sql(?:\.(?:json|array|unsafe))?$/, DRIVER],
  [/^(?:typeorm|sequelize)$/, /\.(?:query|sql|setParameters?)$/, DRIVER],
  [/^typeorm$/, /\.(?:(?:and|or)?(?:[wW]here|[hH]aving))$/, { ...DRIVER, takes: 'rest' }],
  [/^ioredis$/, /^RedisCommander\./, DRIVER],
  [/^cache-manager$/, /\.m?set$/, { what: 'a cache', takes: 'all' }],
  [
    /^(?:@nestjs\/jwt|@types\/jsonwebtoken)$/,
    /(?:^|\.)sign(?:Async)?$/,
    { what: 'a JWT', takes: 'first' },
  ],
  [/^drizzle-orm$/, /^sql$/, DRIVER],
  [/^kysely$/, /^Sql$/, DRIVER],
  [/^knex$/, /^RawBuilder$/, DRIVER],
  [/^mongodb$/, /^Collection\.(?:insert|update|replace|findOneAnd|bulkWrite)/, DRIVER],
  [/^@prisma\/client(?:-runtime-utils)?$/, /^(?:sql|join)$|\.\$(?:query|execute)Raw/, DRIVER],
  [/^@prisma\/client$/, /^\w+Delegate\.|^DynamicModelExtensionOperationFn$/, PRISMA],
  [/^(?:drizzle-orm|kysely)$/, /^\w*(?:Insert|Update)\w*\.(?:values|set)$/, ORM],
  [/^knex$/, /^QueryInterface\.(?:insert|update|upsert)$/, ORM],
  [/^typeorm$/, /\.(?:save|insert|update|upsert|values)$|^UpdateQueryBuilder\.set$/, ORM],
  [/^sequelize$/, /^Model\.(?:create|bulkCreate|build|update|upsert)$/, ORM],
  [
    /^mongoose$/,
    /^Model(?:\.(?:create|insert(?:One|Many)|(?:update|replace)(?:One|Many)|find\w+And(?:Update|Replace)))?$/,
    ORM,
  ],
];

/** Prisma generates its client into the user's own package, so its methods are known by their results. */
function libraryOriginOf(code: Compilation, signature: ts.Declaration): Origin {
  const origin = originOf(code, signature);
  const result = code.ts.isMethodSignature(signature) ? signature.type?.getText() : undefined;
  return /^(?:Prisma\.)?Prisma(?:Promise|__\w+Client)</.test(result ?? '')
    ? { ...origin, package: '@prisma/client' }
    : origin;
}

const ofType = once((code: Compilation, type: ts.Type) =>
  lookUp(
    LIBRARIES,
    signaturesOf(type).map((each) => libraryOriginOf(code, each)),
  ),
);

export function destinationOf(code: Compilation, callee: ts.Node): Destination | undefined {
  return ofType(code, code.typeOf(callee));
}

/** The calls of one package's functions that decorate a member, by their names. */
export function decoratorsFrom(
  code: Compilation,
  member: ts.Node,
  from: string,
): { name: string; args: readonly ts.Expression[] }[] {
  const { ts } = code;
  const decorators = (ts.canHaveDecorators(member) && ts.getDecorators(member)) || [];
  return decorators.flatMap(({ expression: call }) => {
    if (!ts.isCallExpression(call)) return [];
    const origin = calleeOrigins(code, call.expression).find((each) => each.package === from);
    return origin === undefined ? [] : { name: origin.name, args: call.arguments };
  });
}

/** Whether Nest sends what a method returns. */
export function isNestHandler(code: Compilation, member: ts.Node): boolean {
  return decoratorsFrom(code, member, '@nestjs/common').some(({ name }) =>
    /^(?:Get|Post|Put|Patch|Delete|Options|Search|All|Sse)$/.test(name),
  );
}
