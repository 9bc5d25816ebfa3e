import { Contoso } from '../../classify/test/contoso.js';
import { knownKey } from '../../hash/test/keys.js';
import { HmacRedactor } from '../src/index.js';
import { builder } from './engines.js';

const hmac = new HmacRedactor({ key: knownKey(32) });

export const token = (text) => hmac.redactText(text);

/** A builder that searches text, with a few keys and one pattern. */
export const searching = () =>
  ['token', 'password', 'email']
    .reduce((rules, key) => rules.classifyKey(key, Contoso.CustomerIdentifier), builder())
    .addClassRedactor(Contoso.CustomerIdentifier, hmac)
    .classifyText(/EMP-\d{6}/, Contoso.CustomerIdentifier);
