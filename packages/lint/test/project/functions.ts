// A project's own functions, for snippets to call from another file.
import { Email, type Order } from './privacy.js';

export const OPENED = new Email('').declassify();

export const tidy = (text: string) => text.trim().replace(/\s+/g, ' ');
export const capitalize = (text: string) => text.charAt(0).toUpperCase() + text.slice(1);
export const shorten = (text: string) => `${text.slice(0, 200)}…`;
export const contactOf = (order: Order) => `${order.id} <${order.email}>`;
export const pair = <A, B>(first: A, second: B) => ({ first, second });
export const toJson = (value: unknown) => JSON.stringify(value);
export const copy = (value: object) => ({ ...value });

export function last(text: string, turns: number): string {
  return turns === 0 ? text : last(text, turns - 1);
}

export async function retry<T>(job: () => Promise<T>): Promise<T> {
  try {
    return await job();
  } catch {
    return job();
  }
}

export class Mail {
  subject = 'Hello';
  constructor(readonly to: string) {}
  recipient() {
    return this.to;
  }
}

export function note(value: unknown) {
  console.log(value);
}

export const noteAll = (...values: unknown[]) => console.log(...values);
export const noteTo = ({ to }: { id: unknown; to: string }) => note(to);
export const noteContact = (contact: { email: string }) => note(contact.email);
export const noteLater = (text: string) => setTimeout(() => noteAll('later', tidy(text)));

export function ping(text: string, turns: number): void {
  if (turns > 0) pong(turns - 1, text);
}

function pong(turns: number, text: string): void {
  ping(text, turns);
  if (turns === 0) note(text);
}

export function parse(text: string): string {
  if (!text.includes('@')) throw new Error(`${text} is no address`);
  return text;
}

export interface Mailer {
  send(to: string): void;
}

export class Loud implements Mailer {
  send(to: string) {
    note(to);
  }
}

export class Quiet implements Mailer {
  send(to: string) {
    note(to.length);
  }
}
