// Fast path. Most logged texts hold nothing, and one pass over each shows that. The same pass says
// whether the text needs escapes in JSON. A property test holds a search with this equal to one without.
import { unitAt } from './characters.js';
import type { CueTable } from './detectors/cues.js';
import type { Finder, Finding } from './rules.js';
import { ESCAPES, SIGN_CHARACTERS, type Signs } from './text/signs.js';
import type { TextPlace } from './text/span.js';

/** What one pass has shown of a text. The search goes on from it. */
export interface Screened {
  /** Whether it holds nothing but, perhaps, copies. */
  readonly isClean: boolean;
  /** False only if JSON would write it as it is. */
  readonly needsEscape: boolean;
  /** Whether its structure must be read: a key rule, a path or a phrase may apply, or it has escapes to undo. */
  readonly mayHoldMore: boolean;
  readonly findings: readonly Finding[];
}

const NONE: readonly Finding[] = [];
const CLEAN: Screened = { isClean: true, needsEscape: false, mayHoldMore: false, findings: NONE };
const CLEAN_WITH_ESCAPES: Screened = { ...CLEAN, needsEscape: true };

/** A longer text may have too many finds, and only the search keeps count of those. */
const MAX_LENGTH = 256;

const NEEDS_ESCAPE = 1;
const MAY_BE_SIGN = 2;
const IS_SIGN = 4;

const TRAITS = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, unit) => {
  const needsEscape = unit < 32 || unit === 34 || unit === 92;
  const char = String.fromCharCode(unit);
  const sign = ESCAPES.includes(char) ? IS_SIGN : SIGN_CHARACTERS.includes(char) ? MAY_BE_SIGN : 0;
  return (needsEscape ? NEEDS_ESCAPE : 0) | sign;
});

export class Screen {
  private readonly cues: CueTable | undefined;
  /** The finders that the cues say nothing of, such as a user's patterns. */
  private readonly others: readonly Finder[];

  constructor(
    private readonly finders: readonly Finder[],
    private readonly signs: Signs,
  ) {
    const cued = finders.find((finder) => finder.cues);
    this.cues = cued?.cues;
    this.others = finders.filter((finder) => finder !== cued);
  }

  /** Gives nothing for a text that is too long. */
  read(text: string, place: TextPlace): Screened | undefined {
    const { length } = text;
    const { cues, signs } = this;
    if (length > MAX_LENGTH) return undefined;
    let traits = 0;
    let at = 0;
    if (cues !== undefined) {
      const { columns, moves, firstHit } = cues;
      for (let state = 0; at < length; at++) {
        const unit = unitAt(text, at);
        state = moves[state + columns[unit]!]!;
        if (state >= firstHit) break;
        traits |= unit < 128 ? TRAITS[unit]! : NEEDS_ESCAPE;
      }
    }
    // From a cue on, the finder reads the text, so the rest may have any traits.
    if (at < length) traits |= NEEDS_ESCAPE | MAY_BE_SIGN;
    const finders = at < length ? this.finders : this.others;
    const hasSigns =
      (traits & IS_SIGN) !== 0 ||
      (traits & MAY_BE_SIGN ? signs.areIn(text, place) : signs.areAssumed(place));
    const needsEscape = (traits & NEEDS_ESCAPE) !== 0;
    if (!hasSigns && finders.length === 0) return needsEscape ? CLEAN_WITH_ESCAPES : CLEAN;
    const findings: Finding[] = [];
    const mayHoldMore = runFinders(finders, text, place, findings, Infinity) || hasSigns;
    return { isClean: !mayHoldMore && findings.length === 0, needsEscape, mayHoldMore, findings };
  }
}

/** Adds to `found` what each finder finds, and says whether one of them might find more in the text's parts. */
export function runFinders(
  finders: readonly Finder[],
  text: string,
  place: TextPlace,
  found: Finding[],
  limit: number,
): boolean {
  let mayFindMore = false;
  for (let at = 0; at < finders.length && !place.isPlain; at++)
    mayFindMore = finders[at]!(text, found, limit) || mayFindMore;
  return mayFindMore;
}
