// The attributes of OpenTelemetry and Sentry that no key name covers. Those for URLs and bodies are
// text with structure, and those for headers and clients end in a key name: `client.address`.
import type { RuleTable } from '@blackbar/search';
import { isSet, keyIs, keys } from '../keys/rules.js';
import type { ClassOf, StandardKind } from '../standard.js';

/** A user as Sentry, OpenTelemetry and Passport have one. `id` and `name` are no key names. */
export const USER_PATHS: readonly (readonly [string, StandardKind])[] = [
  ['user.id', 'UserId'],
  ['user.name', 'PersonName'],
  ['user.geo.*', 'Location'],
  ['req.user.id', 'UserId'],
  ['req.user.name', 'PersonName'],
];

/** A public address here names a machine. */
export const SERVER_PATHS: readonly string[] = [
  'server.address',
  'network.local.address',
  'net.host.ip',
  'host.ip',
];

const PROMPTS = `ai prompt, ai completion, ai input messages, ai output messages, ai request messages,
  ai prompt messages, ai system instructions, ai response text, ai response object,
  ai response tool calls, ai embeddings input, ai retrieval query text, ai retrieval documents,
  ai tool call arguments, ai tool call args, ai tool call result, ai tool input, ai tool output`;

const PARAMETERS = 'db query parameter, db operation parameter';

/** The account that a process runs under is no customer. */
const PROCESS_USERS = `process user id, process user name, process real user id,
  process real user name, process saved user id, process saved user name`;

export function telemetryPlaces(classOf: ClassOf): RuleTable {
  const content = classOf('UserContent');
  return {
    keys: [
      ...keys('enduser id, enduser pseudo id, user hash', classOf('UserId')),
      // The id of a visit, by which spans are grouped, and not the secret of a login.
      ...keys('session id, session previous id', classOf('DeviceId'), keyIs(/^session\./)),
      ...keys('geo locality name, geo location lat, geo location lon', classOf('Location')),
      ...keys(PROMPTS, content, undefined, { isFallback: true }),
      ...keys('content', content, keyIs(/^(?:gen_ai|llm)\./), { isFallback: true }),
      ...keys(PARAMETERS, content, undefined, { isFallback: true, isPrefix: true }),
      ...keys('db postgresql values', content, undefined, { isFallback: true }),
      // Sentry gives each cookie an attribute of its own.
      ...keys('header cookie, header set cookie', classOf('Credential'), isSet, { isPrefix: true }),
      ...keys(PROCESS_USERS, undefined),
    ],
  };
}
