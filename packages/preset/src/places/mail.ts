// A mailbox has its owner's name beside the address: `Jane Roe <jane@example.com>`.
import type { RuleTable } from '@blackbar/search';
import { all, fields, isSet, keyIs, textOf, type When } from '../keys/rules.js';
import type { ClassOf } from '../standard.js';
import { rangesOf } from './ranges.js';

/** A mail server's reply has capitals too: `550 User Unknown <…>`. */
const REPLY =
  '(?:User|Unknown|Invalid|Recipient|Sender|Mailbox|Address|Found|Rejected|Failed|To|From)\\b';

const WORD = `(?!${REPLY})\\p{Lu}[\\p{Ll}\\p{M}][\\p{L}\\p{M}'’-]{0,24}`;

/** One word alone may be the sentence's own: `Recipient <…> is unknown`. */
const OWNER = new RegExp(
  `(?:"(\\p{L}[\\p{L}\\p{M} .,'’-]{0,63})"|(?<![\\p{L}\\d])((?:${WORD} ){1,3}${WORD})) <[^\\s<>@]{1,64}@[^\\s<>@]{1,255}\\.\\p{L}{2,24}>`,
  'dgu',
);

/** As Nodemailer and the mail parsers have one. */
const isBesideAddress: When = (_value, holder) => /^[^\s/@]+@\S+$/.test(textOf(holder!.address));

export function mailPlaces(classOf: ClassOf): RuleTable {
  const dataClass = classOf('PersonName');
  return {
    keys: fields('name', dataClass, all(keyIs(/^name$/), isBesideAddress, isSet), {
      beside: ['address'],
    }),
    phrases: [
      {
        cues: [' <'],
        find(text, found) {
          if (!text.includes('@')) return;
          for (const range of rangesOf(text, OWNER)) found.push({ ...range, dataClass });
        },
      },
    ],
  };
}
