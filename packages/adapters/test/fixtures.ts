import { classified, loggedAs, notLogged, redacted, unredacted } from '@blackbar/classify';
import { RedactionEngine } from '@blackbar/engine';
import { Contoso, Email } from '../../classify/test/contoso.js';

export * from '../../classify/test/contoso.js';

/** Capitals tell a token from its value, and the brackets show a token that is redacted again. */
const shout = (name) => ({ redactText: (text) => `${name}(${text.toUpperCase()})` });

export const builder = (redactor = shout('id')) =>
  RedactionEngine.builder().addClassRedactor(Contoso.CustomerIdentifier, redactor);

export const engine = builder().build();

export const withPaths = (...paths) =>
  paths
    .reduce((all, path) => all.classifyPath(path, Contoso.CustomerIdentifier), builder())
    .build();

export const strict = (...allow) =>
  builder().setUnclassifiedRedactor(shout('x'), { allow }).build();

/** A strict engine, and every text that it has redacted. */
export function counting() {
  const texts: string[] = [];
  const redactor = { redactText: (text) => `token ${texts.push(text)}` };
  return { texts, engine: builder(redactor).setUnclassifiedRedactor(redactor).build() };
}

export const RAW = 'jane@example.com';
export const TOKEN = 'id(JANE@EXAMPLE.COM)';
export const email = new Email(RAW);

@redacted()
export class Customer {
  @classified(Contoso.CustomerIdentifier) email = RAW;
  @unredacted plan = 'pro';
  password = 'hunter2';
}

export class Member {
  @loggedAs(Contoso.CustomerIdentifier) email = RAW;
  plan = 'pro';
  @notLogged password = 'hunter2';
}

export const SHOWN_CUSTOMER = { email: TOKEN, plan: 'pro' };

@redacted({ hide: ['password'], classes: { message: Contoso.CustomerIdentifier } })
export class SignInError extends Error {
  password = 'hunter2';

  static {
    this.prototype.name = 'SignInError';
  }
}

export function deepFreeze(value) {
  if (typeof value === 'object' && value !== null && !Object.isFrozen(value))
    Object.values(Object.freeze(value)).forEach(deepFreeze);
  return value;
}
