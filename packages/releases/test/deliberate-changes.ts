// Faults that the self-test puts into a copy of today's build, one at a time. The area must then fail.
// A pattern is text that the files in dist/ hold exactly once.

export const DELIBERATE_CHANGES = [
  {
    name: 'the walk goes one level too deep',
    area: 'limits',
    pattern: 'return this.objects.length >= this.budget.depth;',
    replacement: 'return this.objects.length > this.budget.depth;',
  },
  {
    name: 'a path beats a mark',
    area: 'paths',
    pattern: 'typeof mark === "object" ? mark : inner.dataClass',
    replacement: 'inner.dataClass ?? (typeof mark === "object" ? mark : undefined)',
  },
  {
    name: 'strict mode shows numbers',
    area: 'strict',
    pattern: 'if (place.strict && typeof value !== "symbol") {',
    replacement: 'if (place.strict && typeof value !== "symbol" && typeof value !== "number") {',
  },
  {
    name: 'a getter runs twice',
    area: 'forms',
    pattern: 'return this.member(holder, key, this.read(holder, key), place, plan);',
    replacement:
      'return this.member(holder, key, (holder[key], this.read(holder, key)), place, plan);',
  },
  {
    name: 'a stack keeps its redacted message',
    area: 'winston',
    pattern: 'if (shown === message && !place.strict) return void 0;',
    replacement: 'if (!place.strict) return void 0;',
  },
  {
    name: 'a distinctive value has no copies',
    area: 'search',
    pattern: 'if (known.add(value, dataClass,',
    replacement: 'if (!/^\\d{15,16}$|opensesame/.test(value) && known.add(value, dataClass,',
  },
  {
    name: 'a copy gets a marker in place of its token',
    area: 'search',
    pattern: 'copyOf ? this.resultOfCopy(span, dataClass) :',
    replacement:
      'copyOf ? this.resultOfCopy(span, dataClass).replace(/^[\\w:]{16,}$/, "[credential]") :',
  },
  {
    name: 'the ready set-up gives an address another token',
    area: 'ready',
    pattern: '"standard/email": ["trim", "nfc", "lowercase"]',
    replacement: '"standard/email": ["trim", "nfc"]',
  },
  {
    name: 'the ready set-up loses a key word',
    area: 'ready',
    pattern: 'maiden name, surname, forename',
    replacement: 'maiden name, forename',
  },
  {
    name: "pino's fast path searches no text",
    area: 'pino',
    pattern: '!screened?.isClean || ledger.mayHaveCopies(text)',
    replacement: 'false',
  },
];
