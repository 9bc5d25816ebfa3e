// Makes the CommonJS declarations in dist/ the one set of types: for ESM too, and for a second
// installed copy. A package that exports containers then fits a service of either kind.
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';

/** One such member makes a class differ from the same class in another copy. A constructor does not. */
const PRIVATE_MEMBER = /^ +(?:#private|private (?:(?:static|readonly) )*[\w$]+\??);\n/gm;
const LIBRARY_IMPORT = /\bfrom '(?!\.|node:)/;
const LONE_EXPORT = /^export = (\w+);$/m;

/** A library may have types of its own for ESM, so an entry that names one must import it as ESM. */
function asEsm(name, declarations) {
  return LIBRARY_IMPORT.test(declarations) || LONE_EXPORT.test(declarations)
    ? declarations.replace(LONE_EXPORT, 'export { $1 as default };')
    : `export * from './${name}.cjs';\n`;
}

const files = readdirSync('dist');
for (const file of files.filter((each) => each.endsWith('.d.cts'))) {
  const name = file.slice(0, -'.d.cts'.length);
  const declarations = readFileSync(`dist/${file}`, 'utf8').replace(PRIVATE_MEMBER, '');
  writeFileSync(`dist/${file}`, declarations);
  const isEntry = files.includes(`${name}.cjs`);
  if (isEntry) writeFileSync(`dist/${name}.d.ts`, asEsm(name, declarations));
}
