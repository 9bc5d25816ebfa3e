import fc from 'fast-check';
import { expect } from 'vitest';
import { property } from '../../../classify/test/properties.js';
import { Skim } from './skim.js';
import { END, JsonTokens, QUOTE } from './tokens.js';

const text = fc.string({ unit: fc.constantFrom(...'"\\\n,:[]{} aé'), maxLength: 5 });
const json = fc
  .tuple(fc.array(fc.oneof(text, fc.dictionary(text, text), fc.jsonValue())), fc.nat(2))
  .map(([data, indent]) => JSON.stringify(data, null, indent));

property('the tokens of valid JSON hold all its data', [json], (source) => {
  const tokens = new JsonTokens(source);
  let joined = '';
  for (let token; (token = tokens.next()) !== END;)
    joined += token === QUOTE ? JSON.stringify(tokens.string()) : tokens.source;
  expect(joined).toBe(JSON.stringify(JSON.parse(source)));
});

property('a value ends where it does, in pieces of any size', [json, fc.nat(4)], (source, more) => {
  const skim = new Skim(true);
  let [at, end] = [0, -1];
  for (; at < source.length; at += more + 1)
    if ((end = skim.endIn(`${source},"a"`.slice(at, at + more + 1), 0)) >= 0) break;
  expect(at + end).toBe(source.length);
});
