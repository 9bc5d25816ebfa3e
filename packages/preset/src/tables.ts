import type { Preset } from '@blackbar/engine';
import { KeyTables } from '@blackbar/search';
import { detectors } from '@blackbar/search/detectors';
import { CONTENT_KEYS } from './keys/content.js';
import { CREDENTIAL_KEYS } from './keys/credentials.js';
import { FACT_KEYS } from './keys/facts.js';
import { OTHER_LANGUAGE_KEYS } from './keys/languages.js';
import { NEIGHBOUR_KEYS } from './keys/neighbours.js';
import { PEOPLE_KEYS } from './keys/people.js';
import { MARKED_KEYS } from './places/marked-keys.js';
import { QUOTED_PLACES } from './places/quoted.js';
import { SECRET_PLACES } from './places/secrets.js';
import { cuesOfKeys, keyRulesOf, keyShapeOf, phraseOf } from './rows/compile.js';
import type { KeyRow, PlaceRow } from './rows/row.js';
import { summarize } from './sockets.js';
import { type ClassOf, Standard } from './standard.js';
import { KINDS } from './treatments.js';
import { VENDORS } from './vendors.js';

/** Of two rows with the same words, the later wins. */
export const keyRows = (): KeyRow[] => [
  ...OTHER_LANGUAGE_KEYS,
  ...NEIGHBOUR_KEYS,
  ...CREDENTIAL_KEYS,
  ...PEOPLE_KEYS,
  ...FACT_KEYS,
  ...CONTENT_KEYS,
];

export const placeRows = (): PlaceRow[] => [...SECRET_PLACES, ...MARKED_KEYS, ...QUOTED_PLACES];

const ID_KEYS = /(?:trace|span|req(?:uest)?|correlation)[-_. ]?id$|^traceparent$/i;
const LABEL_KEYS = /^(?:method|status|event|code|level|route|path|url)$/i;

const roleOf: Preset['roleOf'] = (key) =>
  ID_KEYS.test(key) ? 'id' : LABEL_KEYS.test(key) ? 'label' : undefined;

/** A process has one taxonomy or a few, however many keys and engines it has. */
const MAX_PRESETS = 8;

/** By the classes that the kinds are mapped to. */
const compiled = new Map<string, Preset>();

/** The ready set-up's tables. They take megabytes, so engines that have the same classes share them. */
export function presetFor(classOf: ClassOf, normalizesByKind = false): Preset {
  const name = [...KINDS.map(classOf), normalizesByKind].join();
  let preset = compiled.get(name);
  if (preset === undefined) {
    const rows = keyRows();
    const phrases = [...placeRows().map((row) => phraseOf(row, classOf)), cuesOfKeys(rows)];
    const keys = new KeyTables(rows.flatMap((row) => keyRulesOf(row, classOf)));
    preset = {
      keys,
      finders: [detectors(classOf, VENDORS.map(keyShapeOf), phrases)],
      summarize,
      roleOf,
      credential: classOf('Credential'),
      kindsOf: ({ id }) =>
        KINDS.filter((kind) => classOf(kind).id === id || Standard[kind].id === id).map(
          (kind) => Standard[kind].id,
        ),
    };
    if (compiled.size >= MAX_PRESETS) compiled.delete(compiled.keys().next().value!);
    compiled.set(name, preset);
  }
  return preset;
}
