import type { Preset } from '@blackbar/engine';
import { KeyTables } from '@blackbar/search';
import { detectors } from '@blackbar/search/detectors';
import { credentialKeys } from './keys/credentials.js';
import { headerKeys } from './keys/headers.js';
import { personalKeys } from './keys/personal.js';
import { plainKeys } from './keys/plain.js';
import { commandPlaces } from './places/commands.js';
import { mailPlaces } from './places/mail.js';
import { mongoPlaces } from './places/mongo.js';
import { oauthPlaces } from './places/oauth.js';
import { redisPlaces } from './places/redis.js';
import { summarize } from './places/sockets.js';
import { sqlErrorPlaces } from './places/sql-errors.js';
import { sqlParameterPlaces } from './places/sql-parameters.js';
import { telemetryPlaces } from './places/telemetry.js';
import { validatorPlaces } from './places/validators.js';
import { type ClassOf, Standard } from './standard.js';
import { KINDS } from './treatments.js';

const TABLES = [
  credentialKeys,
  personalKeys,
  headerKeys,
  oauthPlaces,
  telemetryPlaces,
  sqlParameterPlaces,
  sqlErrorPlaces,
  mailPlaces,
  mongoPlaces,
  redisPlaces,
  commandPlaces,
  validatorPlaces,
  plainKeys,
];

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
    const tables = TABLES.map((table) => table(classOf));
    const phrases = tables.flatMap((table) => table.phrases ?? []);
    const keys = new KeyTables(tables.flatMap((table) => table.keys ?? []));
    preset = {
      keys,
      finders: [detectors(classOf, phrases)],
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
