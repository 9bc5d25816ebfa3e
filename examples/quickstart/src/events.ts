import { Email, Name, Note } from './privacy.js';

export interface CustomerEvent {
  event: string | undefined;
  email: Email;
  name: Name | undefined;
  note: Note | undefined;
  plan: string | undefined;
}

/** Its message quotes nothing from the input, so it is safe to print. */
export class InputError extends Error {}

function parseObject(line: string): Record<string, unknown> {
  if (line.includes('\ufffd'))
    throw new InputError('it is not valid UTF-8. Save the file as UTF-8.');
  try {
    const data: unknown = JSON.parse(line);
    if (typeof data === 'object' && data !== null && !Array.isArray(data)) return { ...data };
  } catch {
    // The parser's own message quotes the line.
  }
  throw new InputError('it is not a JSON object. Write each event as one object on one line.');
}

/** Wraps each personal field as it enters the program. Fields that it does not know are dropped. */
export function parseEvent(line: string): CustomerEvent {
  const data = parseObject(line);

  function read<T>(field: string, wrap: (text: string) => T): T | undefined {
    const value = data[field] ?? undefined;
    if (value === undefined) return undefined;
    if (typeof value !== 'string')
      throw new InputError(`its "${field}" is not text. Put it in quotes.`);
    try {
      return wrap(value);
    } catch {
      throw new InputError(`its "${field}" is a placeholder. Use the original data.`);
    }
  }

  const email = read('email', (text) => (text.trim() === '' ? undefined : new Email(text)));
  if (email === undefined) throw new InputError('it has no "email". Give each event one.');
  return {
    event: read('event', String),
    email,
    name: read('name', (text) => new Name(text)),
    note: read('note', (text) => new Note(text)),
    plan: read('plan', String),
  };
}
