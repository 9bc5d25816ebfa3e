import { isObject } from '@blackbar/classify';
import { AS_ITSELF, type Fields, type PathState, type Rules, Walk } from '@blackbar/redact';
import type { Attachment } from '../shared/attach.js';
import { type Method, wrapMethod } from '../shared/methods.js';
import { MESSAGE, redactAttributes, redactException } from './attributes.js';

export interface Link {
  attributes?: unknown;
}

/** The SDK's span, as far as it is used here. */
export interface Span {
  name: unknown;
  attributes: Fields;
  links: Link[];
  setAttribute(key: string, value: unknown): Span;
  addLink(link: Link): Span;
}

/** The SDK drops a list of mixed types, which a token among numbers would make. */
function uniform(value: unknown, given: unknown): unknown {
  if (value === given || !Array.isArray(value) || !value.some((item) => typeof item === 'string'))
    return value;
  return value.map((item: unknown) =>
    /^(?:number|boolean)$/.test(typeof item) ? `${item}` : item,
  );
}

export function spanAttributes(rules: Rules, attributes: unknown, root?: PathState): Fields {
  const shown = redactAttributes(new Walk(rules, AS_ITSELF), attributes, root);
  for (const key of Object.keys(shown)) {
    if (Array.isArray(shown[key])) shown[key] = uniform(shown[key], (attributes as Fields)[key]);
  }
  return shown;
}

export function spanLink(rules: Rules, link: Link, root?: PathState): Link {
  if (!isObject(link?.attributes)) return link;
  return { ...link, attributes: spanAttributes(rules, link.attributes, root) };
}

/** A name is the call's own text, so only a container in its place is redacted. */
export function spanName(rules: Rules, name: unknown): unknown {
  return isObject(name) ? new Walk(rules, AS_ITSELF).scrub(name, rules.free) : name;
}

/** Makes a subclass of the SDK's span whose setters redact. Each span is then moved to it. */
export function redactingPrototype(base: object, attachment: Attachment): object {
  const prototype = Object.create(base) as object;
  let isInSdk = false;

  /** The SDK's setters call each other, and an ended span keeps nothing. */
  function override(name: string, redact: (rules: Rules, ...args: never[]) => unknown[]): void {
    wrapMethod(
      prototype,
      name,
      (method: Method) =>
        function (this: { isRecording(): boolean }, ...args: never[]) {
          if (isInSdk || !this.isRecording()) return method.apply(this, args);
          let shown: unknown[];
          try {
            shown = redact.call(this, attachment.rules, ...args);
          } catch {
            // Only a getter or a proxy in the arguments throws, and its error may quote a value.
            return this;
          }
          isInSdk = true;
          try {
            return method.apply(this, shown);
          } finally {
            isInSdk = false;
          }
        },
    );
  }

  override('setAttribute', function (this: Span, rules, key: string, value: unknown) {
    const isKnown = Object.hasOwn(this.attributes, key) && this.attributes[key] === value;
    return [key, isKnown ? value : spanAttributes(rules, { [key]: value })[key]];
  });
  override('setAttributes', (rules, attributes: unknown) => [spanAttributes(rules, attributes)]);
  override('addEvent', (rules, name: unknown, second: unknown, time: unknown) => {
    const isTime = !isObject(second) || Array.isArray(second) || second instanceof Date;
    return [spanName(rules, name), isTime ? second : spanAttributes(rules, second), time];
  });
  override('addLink', (rules, link: Link) => [spanLink(rules, link)]);
  override('addLinks', (rules, links: Link[]) => [links.map((link) => spanLink(rules, link))]);
  override('updateName', (rules, name: unknown) => [spanName(rules, name)]);
  override('recordException', (rules, exception: unknown, time: unknown) => [
    redactException(new Walk(rules, AS_ITSELF), exception),
    time,
  ]);
  // Instrumentations put an error's message here.
  override('setStatus', (rules, status: Fields) => {
    if (!status.message) return [status];
    const message = new Walk(rules, AS_ITSELF).scrub(status.message, rules.root.step(MESSAGE));
    return [{ ...status, message }];
  });
  return prototype;
}
