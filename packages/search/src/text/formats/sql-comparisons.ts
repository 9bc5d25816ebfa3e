// A literal that SQL compares with a column, where that is no plain `key = 'value'`:
// `` `name` = '…' ``, `name LIKE '…'`, `name IN ('…', '…')` and `LOWER(name) = LOWER('…')`.
import { endOfMatch } from '../../characters.js';
import type { Format } from '../scan.js';
import { readValue } from '../values.js';

const AFTER_COLUMN =
  /(?<=(?<!\w)(\w{1,64})["`\]]?\)?(?: ?= ?(?:\w{1,16}\()?| (?:not )?(?:i?like (?:\w{1,16}\()?|(in) ?\()))'/iy;
const NEXT_ITEM = /, ?(?=')/y;
const CONTEXT = { setting: 'items', isJson: false } as const;

export const sqlComparisons: Format = {
  triggers: "'",
  read(scan, at) {
    AFTER_COLUMN.lastIndex = at;
    const [, key, isList] = AFTER_COLUMN.exec(scan.text) ?? [];
    if (key === undefined) return undefined;
    for (let start = at; ;) {
      const end = Math.max(readValue(scan, start, { key }, CONTEXT), start + 1);
      start = isList ? endOfMatch(NEXT_ITEM, scan.text, end) : -1;
      if (start < 0) return end;
    }
  },
};
