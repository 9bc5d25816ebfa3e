import { expect, test } from 'vitest';
import { classified, DataClass, dataClass, dataClassesOf, dataClassOf, taxonomy } from './index.js';

enum Numeric {
  CustomerIdentifier,
  CustomerContent = -1.5,
}
enum Textual {
  CustomerIdentifier = 'CustomerContent',
  CustomerContent = 'x',
}

@taxonomy('contoso')
class Contoso {
  static readonly CustomerIdentifier = dataClass({ description: 'Names or reaches a person' });
  static readonly CustomerContent = dataClass();
  static readonly version = 2;
}

test.each([
  ['a class', Contoso],
  ['a numeric enum', taxonomy('contoso', Numeric)],
  ['a string enum', taxonomy('contoso', Textual)],
  ['a list', taxonomy('contoso', ['CustomerIdentifier', 'CustomerContent'])],
])('%s gives the same data classes', (_form, source) => {
  expect(dataClassesOf(source).map(String)).toEqual([
    'contoso/customer_identifier',
    'contoso/customer_content',
  ]);
  expect(source.CustomerIdentifier).toEqual(DataClass.parse('contoso/customer_identifier'));
  expect(Object.isFrozen(source.CustomerContent)).toBe(true);
});

test('a data class is its text', () => {
  const member = Contoso.CustomerIdentifier;
  expect([member.taxonomy, member.name, member.description]).toEqual([
    'contoso',
    'customer_identifier',
    'Names or reaches a person',
  ]);
  expect(JSON.stringify(member)).toBe('"contoso/customer_identifier"');
  expect(DataClass.parse('contoso/customer_identifier').equals(member)).toBe(true);
  expect(DataClass.parse('other/customer_identifier').equals(member)).toBe(false);
  expect(member.equals({ id: `${member}` })).toBe(false);
});

test.each([
  ['IpAddress', 'ip_address'],
  ['PII', 'pii'],
  ['HTTPHeader', 'http_header'],
  ['CUSTOMER_ID', 'customer_id'],
  ['Ipv4Address', 'ipv4_address'],
  ['_x', '_x'],
])('%s is named %s', (key, name) => {
  expect(taxonomy('t', [key])[key].name).toBe(name);
});

test('a chosen name replaces the snake case', () => {
  @taxonomy('t')
  class T {
    static readonly PII = dataClass({ name: 'p_i_i' });
  }
  expect(`${T.PII}`).toBe('t/p_i_i');
});

test('dataClassOf finds a member by its enum value', () => {
  expect(dataClassOf(taxonomy('t', Numeric), Numeric.CustomerContent).name).toBe(
    'customer_content',
  );
  expect(dataClassOf(taxonomy('t', Textual), Textual.CustomerIdentifier).name).toBe(
    'customer_identifier',
  );
  expect(() => dataClassOf(taxonomy('t', Numeric), 7)).toThrow('no member');
  expect(() => dataClassOf(taxonomy('t', { A: 1, B: 1 }), 1)).toThrow('between A and B');
});

test.each([
  [() => taxonomy('t', ['IpAddress', 'IP_ADDRESS']), 'named ip_address, and so is IpAddress'],
  [() => taxonomy('my-app', ['A']), 'no valid name'],
  [() => taxonomy('t', ['1st']), 'Member 1st'],
  [() => taxonomy('t', []), 'no members'],
  [() => taxonomy('t', undefined), 'no members'],
  [() => taxonomy('other')(Contoso), 'already contoso/customer_identifier'],
  [() => dataClass({ nmae: 'x' }), 'only the options'],
  [() => dataClassesOf({}), 'needs a taxonomy'],
  [() => classified(dataClass()), 'Put @taxonomy'],
  [() => classified(Numeric.CustomerContent), 'needs a data class'],
  ...['a', 'a/', '/b', 'a/b/c', 'a/b\n', 7].map((text) => [
    () => DataClass.parse(text),
    'taxonomy/name',
  ]),
])('a set-up mistake is refused: %s', (mistake, message) => {
  expect(mistake).toThrow(message);
});
