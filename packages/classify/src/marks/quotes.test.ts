import { expect, test } from 'vitest';
import { Contoso, IDENTIFIER } from '../../test/contoso.js';
import { Quotes } from './quotes.js';

test.each([
  [['Jane Doe'], 'Jane Doe, JANE DOE and (jane doe)', 'ID, ID and (ID)'],
  [['Jane'], 'Janet, MaryJane, Jan', 'Janet, MaryJane, Jan'],
  [['Jane', 'Jane Doe'], 'to Jane Doe, from Jane', 'to ID, from ID'],
  [['Jane Doe', 'Doe Street'], 'at Jane Doe Street 4', 'at ID 4'],
  [['one "two"\nthree'], 'one \\"two\\" or three', 'ID or ID'],
  [['İpek'], 'İİ İpek!', 'İİ ID!'],
  [['Jo', 1234], 'Jo 1234', 'Jo 1234'],
])('with %j, %j becomes %j', (values, text, shown) => {
  const quotes = new Quotes(new Map(values.map((value) => [value, Contoso.CustomerIdentifier])));
  expect(quotes.hiddenIn(text).replaceAll(IDENTIFIER, 'ID')).toBe(shown);
});
