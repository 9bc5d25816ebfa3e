import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { afterAll } from 'vitest';

export const root = join(import.meta.dirname, '../../..');

/** A small `lib` and no `types` keep each program quick. */
export const OPTIONS = { strict: true, module: 'nodenext', lib: ['es2022'], types: [] };

const folders = [];
afterAll(() => {
  for (const folder of folders) rmSync(folder, { recursive: true });
});

/** Writes a project outside the repository. `links` are its packages, and an object is a JSON file. */
export function tempProject(files, links = { blackbar: root }) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'blackbar-lint-')));
  folders.push(folder);
  const place = (name) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    return join(folder, name);
  };
  const all = {
    'package.json': { type: 'module' },
    'tsconfig.json': { compilerOptions: OPTIONS },
    ...files,
  };
  for (const [name, content] of Object.entries(all)) {
    const isText = typeof content === 'string' || content instanceof Uint8Array;
    writeFileSync(place(name), isText ? content : JSON.stringify(content));
  }
  for (const [name, target] of Object.entries(links)) {
    symlinkSync(target, place(`node_modules/${name}`), 'junction');
  }
  return folder;
}
