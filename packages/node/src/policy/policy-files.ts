// Reads a policy file with all that it extends, and knows which file gave each part.
import { existsSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import { escapeControls } from '@blackbar/engine';
import {
  checkLayer,
  checkWhole,
  extendedBy,
  keyNamesOf,
  type Location,
  mergePolicies,
  type Policy,
  PolicyError,
  shownName,
} from '@blackbar/policy';
import { PolicyText } from './policy-text.js';
import { readTextFile, whereLooked } from './text-file.js';

/** One file of a policy. */
export interface Layer {
  readonly path: string;
  /** As messages show it: a package's specifier, or a path from the current folder. */
  readonly name: string;
  readonly text: PolicyText;
  readonly policy: Policy;
}

const NOT_EXPORTED =
  'is not exported by its package. Add it to `exports` in that package.json, as a plain path: an `import` condition is not read.';
const NOT_FOUND =
  'is neither a file beside this policy nor in an installed package. Check its path, or install the package.';

/** The path and the name of what the policy at `from` extends. `fail` makes an error of words that follow that name. */
function locate(
  specifier: string,
  from: string,
  fail: (problem: string) => Error,
): [path: string, name: string] {
  const path = resolve(dirname(from), specifier);
  if (isAbsolute(specifier) || /^\.\.?[/\\]/.test(specifier) || existsSync(path))
    return [path, relative('', path)];
  let found: string;
  try {
    // Not imported, since a bundler rewrites each `createRequire` that it can see.
    const { createRequire } = process.getBuiltinModule('node:module');
    found = createRequire(identityOf(from)).resolve(specifier);
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw fail(
      code === 'ERR_PACKAGE_PATH_NOT_EXPORTED'
        ? NOT_EXPORTED
        : NOT_FOUND + whereLooked(specifier, from),
    );
  }
  if (isAbsolute(found) && !/\.[cm]?[jt]s$/.test(found)) return [found, specifier];
  throw fail("is a package's code. Name its policy, as in @acme/privacy/policy.json.");
}

/** The same for each way to reach a file. A pipe has only the path that it was given. */
function identityOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}

export class PolicyFiles {
  /** Each comes after those that it extends, and only once. */
  readonly layers: Layer[] = [];
  /** Valid, with all layers merged. */
  readonly policy: Policy;
  readonly #done = new Set<string>();

  constructor(path: string) {
    // A path that cannot be read may be a key, given in its place.
    const fail = (problem: string): Error =>
      new PolicyError([], `The policy file ${problem}`, { source: shownName(path) });
    this.#read(path, path, fail, new Map());
    // A file may use a key that another of them names.
    const names = new Set(
      this.layers.flatMap(({ text, policy }) => text.locating(() => keyNamesOf(policy))),
    );
    for (const { text, policy } of this.layers) text.locating(() => checkLayer(policy, [...names]));
    this.policy = mergePolicies(this.layers.map(({ policy }) => policy));
    this.locating(() => checkWhole(this.policy));
  }

  /** The last layer that has the part at `location`, or else the nearest part around it. */
  layerOf(location: Location): Layer {
    const layer = this.layers.findLast(({ text }) => text.has(location.slice(0, 2)));
    return layer ?? this.layerOf(location.slice(0, -1));
  }

  /** Runs `step`, and adds the file, the line and the column to a mistake that it finds. */
  locating<T>(step: () => T): T {
    try {
      return step();
    } catch (error) {
      if (!(error instanceof PolicyError)) throw error;
      throw this.layerOf(error.mistake().location).text.located(error);
    }
  }

  /** `open` has the names of the files that lead here. */
  #read(
    path: string,
    name: string,
    fail: (problem: string) => Error,
    open: ReadonlyMap<string, string>,
  ): void {
    const identity = identityOf(path);
    if (this.#done.has(identity)) return;
    if (open.has(identity)) {
      const cycle = [...open.values(), name].slice([...open.keys()].indexOf(identity));
      throw fail(`makes a cycle: ${cycle.map(shownName).join(' extends ')}. Remove one of these.`);
    }
    const text = new PolicyText(escapeControls(name), readTextFile(path, fail));
    const policy = text.value() as Policy;
    for (const [specifier, at] of text.locating(() => extendedBy(policy))) {
      const failHere = (problem: string): Error =>
        text.located(new PolicyError(at, `${shownName(specifier)} ${problem}`));
      const inner = new Map(open).set(identity, name);
      const [found, foundName] = locate(specifier, path, failHere);
      const where = existsSync(found) ? '' : whereLooked(specifier, path);
      this.#read(found, foundName, (problem) => failHere(problem + where), inner);
    }
    this.#done.add(identity);
    this.layers.push({ path, name, text, policy });
  }
}
