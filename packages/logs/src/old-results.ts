// A log may have been redacted before, by an adapter or by an earlier run. A token of a token would cut a
// customer's history in two, so what has the shape of a result stays.
import { applyRedactor, type DataClass, stepsOfKind } from '@blackbar/classify';
import type { Rules } from '@blackbar/engine';

/** What the ready set-up puts in a value's place. */
const MARKER =
  /^\[(?:email|phone|person_name|ip_address|bank_account|user_id|device_id|credential|government_id|location|demographic|special_category|user_content|unclassified)\]$/;
const MASK = /^\*{6,}\d{4}$/;
/** A key's id, and the digits of HMAC or SipHash, of XXH3, or of .NET's format. */
const TOKEN = /^(?:([\w.-]{1,32}):)?([\da-f]{32}|(?!\d+$)[\da-f]{16}|[A-Za-z\d+/]{22}==)$/;
const NO_MATCH: readonly undefined[] = [];
const USUAL_LENGTH = 32;

/** The pattern is slow to fail, and few texts have a token's length after any id. */
function mayBeToken(text: string): boolean {
  const length = text.length - text.indexOf(':') - 1;
  return length === 16 || length === 24 || length === 32;
}

/** No raw value of these kinds looks like a token. An id or a secret often does. */
const NEVER_TOKENS = /^standard\/(?:email|phone|person_name|ip_address|bank_account)$/;

const PROBE = 'a1@example.com 12';
const MAX_CLASSES = 1024;

export interface OldResultOptions {
  /** Leaves a token's shape also under a class whose raw values could have it. */
  readonly keepsTokens?: boolean | undefined;
  /** Those of the policy's keys. The ids of the keys in force need not be given. */
  readonly keyIds?: readonly string[];
}

/** What one class's results look like. */
interface Known {
  /** Its result for a made-up value: a fixed text, or a token with the id of the key in force. */
  readonly sample: string;
  readonly isCredential: boolean;
  readonly mayLookLikeToken: boolean;
  readonly mayHaveTokens: boolean;
}

function knownOf(rules: Rules, dataClass: DataClass): Known {
  const kinds = [dataClass.id, ...(rules.preset?.kindsOf(dataClass) ?? [])].filter((id) =>
    id.startsWith('standard/'),
  );
  const use = rules.textUseOf(dataClass);
  const sample =
    use === 'shows' ? '' : applyRedactor(rules.redactorFor(dataClass), PROBE, dataClass);
  return {
    sample,
    isCredential: kinds.includes('standard/credential') || dataClass.id === 'blackbar/secret',
    mayLookLikeToken: kinds.length === 0 || !kinds.every((id) => NEVER_TOKENS.test(id)),
    mayHaveTokens: TOKEN.test(sample) || kinds.some((id) => stepsOfKind({ id })),
  };
}

/** The same rules, which leave markers and tokens as they are. */
export function keepingOldResults(
  rules: Rules,
  { keepsTokens, keyIds = [] }: OldResultOptions = {},
): Rules {
  if (rules.isOldResult !== undefined && !keepsTokens && keyIds.length === 0) return rules;
  const classes = new Map<string, Known>();
  const ids = new Set(keyIds);

  function known(dataClass: DataClass): Known {
    let each = classes.get(dataClass.id);
    if (each !== undefined) return each;
    each = knownOf(rules, dataClass);
    if (classes.size < MAX_CLASSES) classes.set(dataClass.id, each);
    const id = TOKEN.exec(each.sample)?.[1];
    if (id !== undefined) ids.add(id);
    return each;
  }

  return rules.withOldResults((text, dataClass) => {
    const { sample, isCredential, mayLookLikeToken, mayHaveTokens } = known(dataClass);
    if (text === sample && text !== '') return true;
    if (text.startsWith('[')) return MARKER.test(text);
    if (text.startsWith('*')) return !isCredential && MASK.test(text);
    const [, id, digits] = (mayBeToken(text) && TOKEN.exec(text)) || NO_MATCH;
    // A secret's rule gives no tokens, so there those digits are a raw key.
    if (digits === undefined || (isCredential && !mayHaveTokens)) return false;
    const isUsual =
      digits.length === USUAL_LENGTH || digits.length === TOKEN.exec(sample)?.[2]!.length;
    if (id !== undefined && (ids.has(id) || (mayHaveTokens && /^\d{1,4}$/.test(id)))) return true;
    return keepsTokens === true || (isUsual && !mayLookLikeToken);
  });
}
