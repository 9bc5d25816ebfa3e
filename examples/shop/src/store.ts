import { declassify, exec, RedactedError } from 'blackbar';
import type { Pool } from 'pg';
import type { Order } from './order.js';

export const SCHEMA = `
  create table orders (
    reference uuid not null,
    email text not null,
    name text not null,
    address text not null,
    card_ending text not null,
    cents integer not null,
    unique (email, reference)
  )`;

export function isDuplicate(error: unknown): boolean {
  return error instanceof RedactedError && error.code === '23505';
}

/** Guarded, because PostgreSQL's errors quote the row: `Key (email, reference)=(…) already exists`. */
export async function saveOrder(pool: Pool, { card, ...order }: Order): Promise<void> {
  await exec(() => {
    const { reference, email, name, address, cents } = declassify(order);
    const ending = card.exec((digits) => digits.slice(-4));
    return pool.query('insert into orders values ($1, $2, $3, $4, $5, $6)', [
      reference,
      email,
      name,
      address,
      ending,
      cents,
    ]);
  });
}
