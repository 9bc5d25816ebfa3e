// A socket leads to every other request of its server or agent, and to their raw bytes. An error of
// an HTTP client leads to one. They are known by their fields, since this runs outside Node too.
import { type Fields, isObject, typeNameOf } from '@blackbar/classify';
import type { Summarizer } from '@blackbar/search';

function summary(value: Fields, keys: readonly string[]): Fields {
  const shown: Fields = { type: typeNameOf(value) };
  for (const key of keys) {
    const field = value[key];
    if (field !== undefined && field !== null && field !== '' && !isObject(field))
      shown[key] = field;
  }
  return shown;
}

const has = (value: Fields, ...methods: string[]): boolean =>
  methods.every((name) => typeof value[name] === 'function');

function messageSummary(value: Fields): Fields | undefined {
  if ('rawHeaders' in value && 'httpVersion' in value)
    return summary(value, ['method', 'url', 'statusCode', 'statusMessage']);
  if (has(value, 'getHeaders', 'setHeader', 'end'))
    return summary(value, ['method', 'protocol', 'host', 'path', 'statusCode']);
  // The wrapper of follow-redirects, which axios uses. It keeps the body, to send it again.
  const request = value._currentRequest;
  return isObject(request) && '_options' in value ? messageSummary(request) : undefined;
}

export const summarize: Summarizer = (instance, isInError) => {
  const value = instance as Fields;
  if (typeof value.emit !== 'function') return undefined;
  if (has(value, 'setKeepAlive', 'address', 'pipe'))
    return summary(value, ['localPort', 'remotePort', 'destroyed']);
  if (has(value, 'addRequest') && 'freeSockets' in value)
    return summary(value, ['protocol', 'keepAlive']);
  return isInError() ? messageSummary(value) : undefined;
};
