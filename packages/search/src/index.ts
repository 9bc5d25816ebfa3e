export type { Finder, Finding, KeyRule, Range, SearchRules, Summarizer } from './rules.js';
