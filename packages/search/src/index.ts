// None of this is public. The engine uses it, and `trackValues` the texts of a value.
export { charAt, endOfMatch, literal } from './characters.js';
export { type Copy, textsOf } from './copies.js';
export { isCommon, isDistinctive, isDistinctiveIfTyped, isFieldName } from './distinctive.js';
export { KeyTables } from './key-tables.js';
export { fitsKey, type KeyMatcher, keyProblem } from './keys.js';
export { isFlag, isFlatList, isPairValue, pairNameIn, repeatsKey } from './named-values.js';
export { isWrapped, isWrappedPair, isWrapping, siblingsIn, unwrapped } from './otlp.js';
export { patternFinder } from './pattern.js';
export { spansOfTemplate } from './pieces.js';
export type { Finder, Finding, KeyRule, Phrase, Range, Summarizer } from './rules.js';
export { templateFinder, templateProblem } from './template.js';
export { Screen, type Screened } from './screen.js';
export { cutAt, type RecordMemory, TextSearch, wholeUnder } from './text-search.js';
export type { Signs } from './text/signs.js';
export {
  Rank,
  replaceSpans,
  type Span,
  spanOf,
  type TextKey,
  type TextPlace,
} from './text/span.js';
