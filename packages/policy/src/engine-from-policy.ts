import { DataClass, isObject } from '@blackbar/classify';
import { checkOptions, RedactionEngine, type RedactionEngineBuilder } from '@blackbar/engine';
import { ReadyBuilder } from '@blackbar/preset';
import { entriesOf } from './checks.js';
import { type Keyrings, resolveKeys } from './keys.js';
import type { KeyResolver, Policy } from './policy.js';
import { ownClassesOf, readyRulesOf } from './ready-rules.js';
import { redactorOf } from './redactors.js';
import { regExpOf } from './validate-search.js';
import { validatePolicy } from './validate.js';

function builderFor(policy: Policy, keyrings: Keyrings): RedactionEngineBuilder {
  if (policy.recommended === undefined) return RedactionEngine.builder();
  const rules = [...readyRulesOf(policy)];
  return new ReadyBuilder({
    own: ownClassesOf(policy),
    normalizeByKind: policy.recommended.normalizeByKind,
    strict: policy.recommended.strict ?? false,
    redactors: new Map(rules.map(([id, rule]) => [id, redactorOf(rule, keyrings)])),
  });
}

/** What a policy cannot say, as JSON cannot name a class. */
export interface PolicyOptions {
  /** Classes whose marks also apply by field name, as for `classifyFieldsOf`. */
  fieldsOf?: readonly { readonly prototype: object }[];
}

export function buildEngine(
  policy: Policy,
  keyrings: Keyrings,
  options?: PolicyOptions,
): RedactionEngine {
  const { classes, fallback, paths, keyNames, patterns, exempt, unclassified, limits } = policy;
  const builder = builderFor(policy, keyrings);
  for (const [name, rule] of entriesOf(classes))
    builder.addClassRedactor(DataClass.parse(name), redactorOf(rule, keyrings));
  if (fallback) builder.setFallbackRedactor(redactorOf(fallback, keyrings));
  for (const [path, name] of entriesOf(paths)) builder.classifyPath(path, DataClass.parse(name));
  for (const [words, name] of entriesOf(keyNames))
    builder.classifyKey(words, DataClass.parse(name));
  for (const each of patterns ?? [])
    builder.classifyText(regExpOf(each), DataClass.parse(each.class));
  for (const [template, name] of entriesOf(policy.templates))
    builder.classifyTemplate(template, DataClass.parse(name));
  for (const path of exempt ?? []) builder.exemptPath(path);
  if (policy.searchText) builder.searchText();
  if (unclassified) {
    const { allow } = unclassified;
    builder.setUnclassifiedRedactor(redactorOf(unclassified, keyrings), { allow });
  }
  if (limits) builder.setLimits(limits);
  // `paths.map(loadPolicy)` passes an index.
  if (isObject(options)) checkOptions('A policy', options, ['fieldsOf']);
  for (const type of [options?.fieldsOf ?? []].flat()) builder.classifyFieldsOf(type);
  return builder.build();
}

/**
 * Makes the engine that a policy describes, or throws an error that gives the mistake's place.
 * `resolveKey` is called once for each key, during this call. The engine changes key by the clock.
 */
export function engineFromPolicy(
  // The type of an imported JSON file is too wide to be a `Policy`.
  policy: Policy | object,
  resolveKey: KeyResolver,
  options?: PolicyOptions,
): RedactionEngine {
  const valid = validatePolicy(policy);
  if (typeof resolveKey !== 'function' && entriesOf(valid.keys).length > 0) {
    throw new TypeError(
      'engineFromPolicy() needs a function that finds each key, such as ({ env }) => process.env[env].',
    );
  }
  return buildEngine(valid, resolveKeys(valid, resolveKey), options);
}
