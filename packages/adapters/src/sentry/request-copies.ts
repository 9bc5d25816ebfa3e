// Sentry copies a request into the attributes of its span, and its URL into names. A path to the
// request holds for those copies too.
import { type DataClass, isObject } from '@blackbar/classify';
import type { Fields, Place, Walk } from '@blackbar/engine';

const COOKIE = 'request.headers.cookie';
const QUERY = ['request.query_string', 'request.url'];

/** The parts of an event that an attribute repeats. */
const SOURCES: [attribute: RegExp, ...paths: string[]][] = [
  [/^http\.request\.header\.cookie\.(.+)/, 'request.cookies.$1', COOKIE],
  [/^http\.request\.header\.(.+)/, 'request.headers.$1'],
  [/^http\.request\.body\.data$/, 'request.data'],
  [/^(?:url\.full|http\.url|http\.target|url)$/, 'request.url'],
  [/^url\.(?:path|fragment)$/, 'request.url'],
  [/^(?:url|http)\.query$/, ...QUERY],
  [/^(?:user_agent\.original|http\.user_agent)$/, 'request.headers.user-agent'],
  [/^(?:http\.host|server\.address|net\.host\.name)$/, 'request.headers.host'],
  [
    /^(?:client\.address|http\.client_ip|user\.ip_address)$/,
    'user.ip_address',
    'request.headers.x-forwarded-for',
  ],
  [/^(?:net\.peer\.ip|network\.peer\.address)$/, 'user.ip_address'],
  [/^user\.name$/, 'user.username'],
];

/** The class of the first of these paths that a rule takes, alone or with what holds it. */
function classAt({ rules }: Walk, ...paths: string[]): DataClass | undefined {
  for (const path of paths) {
    let place = rules.root;
    for (const key of path.split('.')) {
      const { dataClass } = (place = place.step(key));
      if (dataClass !== undefined && !rules.passes(dataClass)) return dataClass;
    }
  }
  return undefined;
}

function taken(walk: Walk, value: unknown, dataClass: DataClass | undefined): unknown {
  if (dataClass === undefined) return value;
  // Sentry 11 makes a list of each header.
  if (Array.isArray(value)) return value.map((item) => taken(walk, item, dataClass));
  return walk.visit(value, walk.rules.free, '', dataClass);
}

/** Applies the paths to single cookies in a header's text. */
function inCookies(walk: Walk, header: unknown): unknown {
  if (Array.isArray(header)) return header.map((item) => inCookies(walk, item));
  if (typeof header !== 'string') return header;
  return header.replace(
    /([^=;\s]+)=([^;]*)/g,
    (_, name: string, value: string) =>
      `${name}=${taken(walk, value, classAt(walk, `request.cookies.${name}`))}`,
  );
}

function inUrl(walk: Walk, url: unknown): unknown {
  const dataClass = classAt(walk, 'request.query_string');
  if (typeof url !== 'string' || dataClass === undefined) return url;
  return url.replace(/(?<=\?)[^#]+/, (query) => `${taken(walk, query, dataClass)}`);
}

/** A body is one text, in which the paths below `request.data` apply. */
function inBody(walk: Walk, body: unknown): unknown {
  const place = walk.rules.root.step('request').step('data');
  if (typeof body !== 'string') return body;
  // Strict mode takes a body whole, but what is in it may be quoted where strict mode shows text.
  if (place.strict) walk.text(body, place);
  return place.strict || place.paths === 'none' ? body : walk.printed(body, place);
}

/** An attribute's value under the paths to what it repeats. Its own rules come after this. */
export function asRequestCopy(walk: Walk, key: string, value: unknown, place: Place): unknown {
  if (walk.rules.root.isFree || place.dataClass !== undefined) return value;
  const [pattern, ...sources] = SOURCES.find(([each]) => each.test(key)) ?? [];
  if (pattern === undefined) return value;
  // Sentry 10 writes the hyphens of a header's name as underscores.
  const paths = sources.flatMap((path) =>
    [key, key.replaceAll('_', '-')].map((name) =>
      pattern.test(name) ? name.replace(pattern, path) : path,
    ),
  );
  const dataClass = classAt(walk, ...paths);
  if (dataClass !== undefined) return taken(walk, value, dataClass);
  if (paths[0] === 'request.data') return inBody(walk, value);
  if (place.strict || place.keyRule) return value;
  if (paths[0] === COOKIE) return inCookies(walk, value);
  return paths[0] === 'request.url' ? inUrl(walk, value) : value;
}

/** An event's request, in which the cookies and the query each stand twice. */
export function redactRequest(walk: Walk, request: unknown): unknown {
  const place = walk.rules.root.step('request', request);
  if (!isObject(request) || place.isFree || place.dataClass) return walk.scrub(request, place);
  if (place.step('data').strict) inBody(walk, request.data);
  const first = walk.scrub(request, place);
  if (!isObject(first)) return first;
  const shown = { ...first };
  const { cookies, headers } = shown;
  if (isObject(cookies) && classAt(walk, COOKIE))
    shown.cookies = Object.fromEntries(
      Object.entries(cookies).map(([name, value]) => [
        name,
        taken(walk, value, classAt(walk, COOKIE)),
      ]),
    );
  if (isObject(headers) && headers.cookie && headers.cookie === (request.headers as Fields).cookie)
    shown.headers = { ...headers, cookie: inCookies(walk, headers.cookie) };
  if (shown.query_string)
    shown.query_string = taken(walk, shown.query_string, classAt(walk, ...QUERY));
  if (shown.url) shown.url = inUrl(walk, shown.url);
  if (shown.data && walk.rules.finders === undefined) shown.data = inBody(walk, shown.data);
  return shown;
}

/**
 * The name of a span or a transaction. Until a router has given its route, a request is named by its
 * URL. `source` says which it is, where Sentry tells.
 */
export function redactName(walk: Walk, name: unknown, source: unknown, isRoot: boolean): unknown {
  const { root, free } = walk.rules;
  const dataClass = isRoot ? classAt(walk, 'transaction') : undefined;
  if (dataClass !== undefined) return taken(walk, name, dataClass);
  const [, method, url] =
    (typeof name === 'string' && /^([A-Z-]+ )((?:\/|https?:).*)/s.exec(name)) || [];
  const isRoute = source === 'route' || (source !== 'url' && /\/[:{[*]/.test(url ?? ''));
  if (url === undefined || isRoute) return walk.scrub(name, free);
  const paths = ['request.url', 'url.path', 'url.full'];
  const ruling = classAt(walk, ...paths);
  if (ruling !== undefined) return `${method}${taken(walk, url, ruling)}`;
  const isStrict = paths.every((path) => root.step(path).strict);
  return isStrict
    ? `${method}${walk.scrub(url, root.step('request.url'))}`
    : walk.scrub(name, free);
}
