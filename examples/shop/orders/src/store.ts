import type { Email } from '@shop/privacy';
import { declassify } from 'blackbar';
import { DatabaseError, type Pool } from 'pg';
import type { Order } from './order.js';

export function isDuplicate(error: unknown): boolean {
  return error instanceof DatabaseError && error.code === '23505';
}

/** PostgreSQL's errors quote the row: `Key (email, reference)=(…) already exists`. */
export async function saveOrder(pool: Pool, { card, ...order }: Order): Promise<void> {
  const { reference, email, name, address, cents } = declassify(order);
  const ending = card.exec((digits) => digits.slice(-4));
  const row = [reference, email, name, address, ending, cents];
  await pool.query('insert into orders values ($1, lower($2), $3, $4, $5, $6)', row);
}

export async function countOrders(pool: Pool, email: Email): Promise<number> {
  const sql = 'select count(*)::int from orders where email = lower($1)';
  return (await pool.query(sql, [email.declassify()])).rows[0].count;
}
