// The conditions of the corrections to the ready set-up, whose results change on purpose. Two things
// hold: a value that both builds find keeps its token, and whatever is newly shown has a listed reason.
import { recommended, Standard } from '../../../dist/index.js';
import { editsOf } from './conditions.js';
import { COMMON, found, MARKER, showsMore, TOKEN, wordsOf } from './copy-conditions.js';
import { DESCRIPTIONS } from './generate/texts.js';
import { key } from './sides/kit.js';

/** The tokens that 95b716b gave to each phone number with no digits. */
const DIGITLESS = [{ key: key(32) }, { key: key(16), hash: 'siphash' }].map((options) =>
  recommended(options).build().redactText('', Standard.Phone),
);

const lostTokens = (old, fresh) => found(old, TOKEN).filter((token) => !fresh.includes(token));

function newlyShown(old, fresh) {
  const rest = fresh.replace(TOKEN, ' ').replace(MARKER, ' ').replace(COMMON, ' ');
  return wordsOf(rest).filter((word) => !old.includes(word));
}

const isDigitless = (token) => DIGITLESS.some((each) => token.endsWith(each));
const keepsTokens = (old, fresh) => lostTokens(old, fresh).every(isDigitless);

/** Whether each edit only hides more and keeps its tokens, or else `isListed(old, fresh)`. */
export function holdsInEachEdit(d, isListed) {
  const holds = ([old, fresh]) =>
    isListed?.(old, fresh) || (newlyShown(old, fresh).length === 0 && keepsTokens(old, fresh));
  return d.has('ready set-up') && d.kind !== 'runs' && !showsMore(d) && editsOf(d).every(holds);
}

export const showsNothingNew = (old, fresh) => newlyShown(old, fresh).length === 0;

export const showsDescription = (old, fresh) =>
  newlyShown(old, fresh).every((word) => DESCRIPTIONS.some((value) => value.includes(word))) &&
  keepsTokens(old, fresh);

/** One token has become another, with a sign after it. */
export const freesPunctuation = (old, fresh) =>
  old.replace(TOKEN, '') === '' && /^[,;:]$/.test(fresh.replace(TOKEN, ''));

const totalOf = (counts) => counts.reduce((sum, count) => sum + Number(count), 0);

/** Whether an account or a scan counts no fewer values than it did. Their rules and places may differ. */
export function countsMore(d) {
  const counts = d.kind === 'account' ? /(?<= )\d+$/gm : /(?<="count":)\d+/g;
  const isCount = d.kind === 'account' || (d.area === 'scan' && d.kind === 'stdout');
  return (
    d.has('ready set-up') &&
    isCount &&
    totalOf(found(d.now, counts)) >= totalOf(found(d.was, counts))
  );
}
