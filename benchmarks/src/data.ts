import { createHash } from 'node:crypto';
import { xxh3 } from '@node-rs/xxhash';
import {
  classified,
  Declassifiable,
  MaskRedactor,
  RedactionEngine,
  type RedactionEngineBuilder,
  type Redactor,
  taxonomy,
  Xxh3Redactor,
} from 'blackbar';
import { INPUTS } from './measure.js';

/** The same bytes in every run. */
export function bytesFor(seed: unknown, length: number): Buffer {
  return createHash('shake256', { outputLength: length }).update(String(seed)).digest();
}

export function inputs<T>(make: (at: number) => T): T[] {
  return Array.from({ length: INPUTS }, (_, at) => make(at));
}

export function ascii(seed: unknown, length: number): string {
  return Buffer.from(bytesFor(seed, length).map((byte) => 97 + (byte % 26))).toString('latin1');
}

/** Letters of one, two and three bytes in UTF-8. */
export function accented(seed: unknown, length: number): string {
  return Array.from(bytesFor(seed, length), (byte) => 'aeinëüñжш世界語'[byte % 12]).join('');
}

export const secret = bytesFor('secret', 192);

export const Shop = taxonomy('shop', ['Identifier', 'Payment']);

@classified(Shop.Identifier)
export class Identifier extends Declassifiable<string> {}

@classified(Shop.Payment)
export class Card extends Declassifiable<string> {}

export function builder(hash: Redactor = new Xxh3Redactor({ secret })): RedactionEngineBuilder {
  return RedactionEngine.builder().addTaxonomy(Shop, {
    Identifier: hash,
    Payment: new MaskRedactor({ keepLast: 4 }),
  });
}

export function nativeHash(text: string): string {
  return xxh3.xxh64WithSecret(text, secret).toString(16).padStart(16, '0');
}

export const HASHED_PATHS = ['user.id', 'user.email', 'request.ip'];
export const MASKED_PATH = 'payment.card';

/** What `builder()` does, for a peer that goes by the name of a field. */
export function censor(value: unknown, key: string | undefined): string {
  const text = value as string;
  return key === 'card' ? '*'.repeat(text.length - 4) + text.slice(-4) : nativeHash(text);
}

/** As they would come from a request or a database: each string in one piece. */
function valuesOf(at: number, text: typeof ascii): string[] {
  return [
    `usr_${ascii(at, 12)}`,
    `${text(at, 12)}@example.com`,
    `/stores/${text(-at, 8)}/orders`,
    `203.0.113.${at}`,
    String(5105105105100000 + at * 37),
    text(`a${at}`, 8),
    text(`b${at}`, 8),
  ].map((value) => Buffer.from(value).toString());
}

function identifier(value: string, isWrapped: boolean): unknown {
  return isWrapped ? new Identifier(value) : value;
}

function orderOf(at: number, isWrapped: boolean, values: string[]): Record<string, unknown> {
  return {
    event: 'order.placed',
    orderId: 100_000 + at,
    user: {
      id: identifier(values[0]!, isWrapped),
      email: identifier(values[1]!, isWrapped),
      plan: at % 3 === 0 ? 'pro' : 'free',
    },
    request: { method: 'POST', path: values[2], ip: identifier(values[3]!, isWrapped) },
    payment: {
      card: isWrapped ? new Card(values[4]!) : values[4],
      amount: 19.5 + at,
      captured: at % 2 === 0,
    },
    items: [
      { sku: values[5], quantity: 1 + (at % 4) },
      { sku: values[6], quantity: 2 },
    ],
  };
}

/** An order with 15 leaves. With `isWrapped`, three are identifiers and one is a card. */
export function order(at: number, isWrapped: boolean, text = ascii): Record<string, unknown> {
  return orderOf(at, isWrapped, valuesOf(at, text));
}

const VALUES = inputs((at) => valuesOf(at, ascii));

/** As `order`, and quick enough to make for each line, containers and all. */
export function newOrder(at: number, isWrapped: boolean): Record<string, unknown> {
  return orderOf(at, isWrapped, VALUES[at]!);
}

/** An order in one of 50 shapes, which differ in their keys and in the order of them. */
export function shapedOrder(at: number, isWrapped: boolean): Record<string, unknown> {
  const shape = at % 50;
  const reshape = (record: object, depth: number): Record<string, unknown> => {
    const entries = Object.entries(record).map(([key, value]): [string, unknown] => [
      key,
      value.constructor === Object ? reshape(value, depth + 1) : value,
    ]);
    entries.push(...entries.splice(0, shape % entries.length));
    entries.splice(shape % 3, 0, [ascii(`${shape}.${depth}`, 7), at]);
    return Object.fromEntries(entries);
  };
  return reshape(order(at, isWrapped), 0);
}
