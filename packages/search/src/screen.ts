// Fast path. Most logged texts hold nothing, and one pass over each shows that. The same pass says
// whether the text needs escapes in JSON. A property test holds a search with this equal to one without.
import { unitAt } from './characters.js';
import type { CueTable } from './detectors/cues.js';
import type { Finder, Finding } from './rules.js';
import { SIGN_CHARACTERS, type Signs } from './text/signs.js';
import type { TextPlace } from './text/span.js';

/** What one pass has shown of a text, as bits. */
export const Screened = {
  NeedsEscape: 1,
  /** A key rule or a path may apply inside it, or it has escapes to undo. */
  HasSigns: 2,
  MayHaveFinds: 4,
  /** With neither of those, a text holds nothing but, perhaps, copies. */
  Unclean: 2 | 4,
  /** It was too long to be read, so it may have anything. */
  Unread: 1 | 2 | 4 | 8,
} as const;

/** A text that is not clean is read again, so only short ones are tried. */
const MAX_LENGTH = 256;

const NEEDS_ESCAPE = Screened.NeedsEscape;
const MAY_BE_SIGN = 2;

const TRAITS = /* @__PURE__ */ Uint8Array.from({ length: 128 }, (_, unit) => {
  const needsEscape = unit < 32 || unit === 34 || unit === 92;
  const maybeSign = SIGN_CHARACTERS.includes(String.fromCharCode(unit));
  return (needsEscape ? NEEDS_ESCAPE : 0) | (maybeSign ? MAY_BE_SIGN : 0);
});

export class Screen {
  private readonly cues: CueTable | undefined;
  /** The finders that the cues say nothing of, such as a user's patterns. */
  private readonly others: readonly Finder[];
  private readonly findings: Finding[] = [];

  constructor(
    private readonly finders: readonly Finder[],
    private readonly signs: Signs,
  ) {
    const cued = finders.find((finder) => finder.cues);
    this.cues = cued?.cues;
    this.others = finders.filter((finder) => finder !== cued);
  }

  read(text: string, place: TextPlace): number {
    const { length } = text;
    const { cues, signs } = this;
    if (length > MAX_LENGTH) return Screened.Unread;
    let traits = 0;
    let finders = this.others;
    if (cues === undefined) traits = NEEDS_ESCAPE | MAY_BE_SIGN;
    else {
      const { columns, moves } = cues;
      let highest = 0;
      for (let at = 0, state = 0; at < length; at++) {
        const unit = unitAt(text, at);
        state = moves[state + columns[unit]!]!;
        if (state > highest) highest = state;
        traits |= unit < 128 ? TRAITS[unit]! : NEEDS_ESCAPE;
      }
      if (highest >= cues.firstHit) finders = this.finders;
    }
    const hasSigns = traits & MAY_BE_SIGN ? signs.areIn(text, place) : signs.areAssumed(place);
    const mayHaveFinds = finders.length > 0 && this.finds(finders, text);
    return (
      (traits & NEEDS_ESCAPE) |
      (hasSigns ? Screened.HasSigns : 0) |
      (mayHaveFinds ? Screened.MayHaveFinds : 0)
    );
  }

  private finds(finders: readonly Finder[], text: string): boolean {
    const { findings } = this;
    let mayFind = false;
    for (let at = 0; at < finders.length && !mayFind; at++)
      mayFind = finders[at]!(text, findings, 0) || findings.length > 0;
    while (findings.length > 0) findings.pop();
    return mayFind;
  }
}
