// None of this is public. The engine uses it, and `trackValues` the index of copies.
export { unitAt } from './characters.js';
export { Copies, type Copy, textsOf } from './copies.js';
export { KeyMatcher, keyProblem } from './keys.js';
export { patternFinder } from './pattern.js';
export { RecordSearch, type Redact } from './record-search.js';
export type {
  Finder,
  Finding,
  KeyRule,
  Phrase,
  RuleTable,
  Range,
  SearchRules,
  Summarizer,
} from './rules.js';
export { Signs } from './text/signs.js';
export { type TextPlace, Rank, type Span, type TextKey } from './text/span.js';
export { isFlatList, isPairValue, PAIR_NAMES } from './text/values.js';
