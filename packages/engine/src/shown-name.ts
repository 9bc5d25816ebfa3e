import { escapeControls } from './text.js';

const BASE64_RUN = /[\w+/-]{20,}=?/g;
/** Sixteen bytes, as SipHash takes, with no padding. */
const SHORT_KEY = /^(?=.*[a-z])(?=.*[A-Z]).{21}[AQgw]$/;

/**
 * Base64 is told by its padding or its capitals. Two in five of its letters are capitals, far more
 * than in a name; where a run is the whole text and long enough for a key, one is enough.
 */
function looksLikeKey(text: string): boolean {
  if (/[\da-f]{32}/i.test(text)) return true;
  return (text.match(BASE64_RUN) ?? []).some((run) => {
    if (run.endsWith('=')) return true;
    if (SHORT_KEY.test(run)) return true;
    if (run.length < 32 || !/[a-z]/.test(run)) return false;
    const capitals = run.replace(/[^A-Z]/g, '').length;
    return capitals * 5 >= run.length || (capitals > 0 && run.length >= 43 && run === text.trim());
  });
}

/** A name that a user wrote, fit for a message. People paste keys where names belong. */
export function shownName(name: string): string {
  return looksLikeKey(name) ? '(hidden: it looks like a key)' : escapeControls(name);
}
