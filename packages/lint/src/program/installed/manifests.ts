// Finds packages and their files, without loading any.
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';

type Ranges = Record<string, string> | undefined;

export interface Package {
  readonly folder: string;
  readonly name?: string;
  readonly main?: unknown;
  readonly exports?: unknown;
  readonly dependencies?: Ranges;
  readonly devDependencies?: Ranges;
  readonly peerDependencies?: Ranges;
}

function packageIn(folder: string): Package | undefined {
  try {
    const text = readFileSync(join(folder, 'package.json'), 'utf8');
    return { ...(JSON.parse(text.trimStart()) as object), folder: realpathSync(folder) };
  } catch {
    return undefined;
  }
}

const packageByFolder = new Map<string, Package | undefined>();

/** A manifest inside a package may hold only a `type`, and is passed over. */
export function packageAround(folder: string): Package | undefined {
  if (!packageByFolder.has(folder)) {
    const [own, parent] = [packageIn(folder), dirname(folder)];
    const isWhole = own?.name !== undefined || own?.dependencies !== undefined;
    packageByFolder.set(
      folder,
      isWhole ? own : parent === folder ? undefined : packageAround(parent),
    );
  }
  return packageByFolder.get(folder);
}

export function installedPackage(name: string, from: string): Package | undefined {
  const found = packageIn(join(from, 'node_modules', name));
  return found ?? (dirname(from) === from ? undefined : installedPackage(name, dirname(from)));
}

export function usesBlackbar(manifest: Package): boolean {
  const { name, dependencies, devDependencies, peerDependencies } = manifest;
  const lists = [dependencies, devDependencies, peerDependencies];
  return name !== 'blackbar' && lists.some((list) => list?.blackbar !== undefined);
}

/** The JavaScript file that a path names, as `require` would find it. */
export function scriptAt(path: string): string | undefined {
  return [path, `${path}.js`, join(path, 'index.js')].find((each) => {
    try {
      return /\.[cm]?js$/.test(each) && statSync(each).isFile();
    } catch {
      return false;
    }
  });
}

/** The file of an entry such as `.` or `./types`. Its conditions declare the same, so any will do. */
export function entryOf({ folder, exports, main }: Package, entry: string): string | undefined {
  const pathsIn = (target: unknown): string[] =>
    typeof target === 'string' ? [target] : Object.values(target ?? {}).flatMap(pathsIn);
  const byEntry = (entriesOf(exports) ?? { '.': exports ?? main ?? '.' }) as Record<
    string,
    unknown
  >;
  const paths = entry in byEntry ? pathsIn(byEntry[entry]) : [entry];
  return paths.map((path) => scriptAt(join(folder, path))).find((file) => file !== undefined);
}

function entriesOf(exports: unknown): object | undefined {
  const isMap = typeof exports === 'object' && Object.keys(exports ?? {})[0]?.startsWith('.');
  return isMap ? exports! : undefined;
}

export function entryFilesOf(manifest: Package): string[] {
  const entries = Object.keys(entriesOf(manifest.exports) ?? { '.': true });
  return entries.flatMap((entry) => entryOf(manifest, entry) ?? []);
}
